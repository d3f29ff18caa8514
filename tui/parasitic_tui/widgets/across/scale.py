"""The scales of the bars. Each is fitted to the rows in view, so that they differ in any base."""

from collections.abc import Sequence
from math import ceil, log10
from typing import NamedTuple

from parasitic.digits.wording import compact, scientific


class LengthScale(NamedTuple):
    """A log scale on which an empty bar is 10^low, and a full one is 10^high."""

    low: int
    high: int

    @classmethod
    def around(cls, lengths: Sequence[int]) -> "LengthScale":
        """The narrowest scale that gives each of these lengths a bar.

        Its ends are powers of ten, so it seldom changes while the rows scroll.

        >>> LengthScale.around([2, 36]), LengthScale.around([100, 1000])
        (LengthScale(low=0, high=2), LengthScale(low=1, high=3))
        """
        powers = [len(str(length - 1)) for length in lengths]  # Each is the next at or above.
        return cls(min(powers, default=1) - 1, max(powers, default=1))

    def wordings(self) -> list[str]:
        """The scale in words, from the longest wording to the shortest."""
        span = f"{compact(10**self.low)} to {compact(10**self.high)}"
        return [f"Bars: N from {span}, on a log scale", f"Bars: {span} (log)", f"{span} (log)"]

    def share(self, length: int) -> float:
        return (log10(length) - self.low) / (self.high - self.low)


class CountScale(NamedTuple):
    """A linear scale from 0, on which counts are easier to compare."""

    high: int

    @classmethod
    def around(cls, counts: Sequence[int]) -> "CountScale":
        return cls(max(counts, default=1))

    def wordings(self) -> list[str]:
        span = f"0 to {scientific(self.high, 9)}"
        return [f"Bars: the count, from {span}", f"Bars: {span}", span]

    def share(self, count: int) -> float:
        return count / self.high


def bar(share: float, width: int) -> str:
    """A bar, padded to `width`. Blocks would touch those of the next row.

    >>> bar(0.5, width=5)
    '━━╸  '
    """
    full, half = divmod(max(1, ceil(2 * share * width)), 2)
    return ("━" * full + "╸" * half)[:width].ljust(width)
