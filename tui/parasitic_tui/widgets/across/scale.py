"""The scale of the bars. It is fitted to the rows in view, so that they differ in any base."""

from collections.abc import Sequence
from math import ceil, log10
from typing import NamedTuple

from parasitic.digits.wording import compact


class BarScale(NamedTuple):
    """A log scale on which an empty bar is 10^low, and a full one is 10^high."""

    low: int
    high: int

    @classmethod
    def around(cls, lengths: Sequence[int]) -> "BarScale":
        """The narrowest scale that gives each of these lengths a bar.

        Its ends are powers of ten, so it seldom changes while the rows scroll.

        >>> BarScale.around([2, 36]), BarScale.around([100, 1000])
        (BarScale(low=0, high=2), BarScale(low=1, high=3))
        """
        powers = [len(str(length - 1)) for length in lengths]  # Each is the next at or above.
        return cls(min(powers, default=1) - 1, max(powers, default=1))

    def wordings(self) -> list[str]:
        """The scale in words, from the longest wording to the shortest."""
        span = f"{compact(10**self.low)} to {compact(10**self.high)}"
        return [f"Bars: N from {span}, on a log scale", f"Bars: {span} (log)", f"{span} (log)"]

    def bar(self, length: int, width: int) -> str:
        """A length as a bar, padded to `width`. Blocks would touch those of the next row.

        >>> BarScale(0, 2).bar(10, width=5)
        '━━╸  '
        """
        share = (log10(length) - self.low) / (self.high - self.low)
        full, half = divmod(max(1, ceil(2 * share * width)), 2)
        return ("━" * full + "╸" * half)[:width].ljust(width)
