"""The logarithmic scale on which a heatmap places its lengths."""

from collections.abc import Set
from math import log
from typing import NamedTuple


class Scale(NamedTuple):
    shortest: int
    longest: int
    clipped: bool = False
    """Whether some lengths lie below `shortest`."""
    capped: bool = False
    """Whether some lengths may lie above `longest`."""

    @classmethod
    def of(cls, lengths: Set[int]) -> "Scale":
        """The scale for the lengths in view.

        One length of 60 among others near 10^18 would give all those one colour, so the scale
        starts above such outliers, at Tukey's fence.

        >>> Scale.of({6, 13, 18, 58})
        Scale(shortest=6, longest=58, clipped=False, capped=False)
        >>> Scale.of({2, 10**17, 2 * 10**17, 4 * 10**17}).clipped
        True
        """
        ordered = sorted(lengths) or [1]
        quarter = len(ordered) // 4
        lower, upper = log(ordered[quarter]), log(ordered[-1 - quarter])
        fence = lower - max(1.5 * (upper - lower), log(10))
        shortest = next(length for length in ordered if log(length) >= fence)
        return cls(shortest, ordered[-1], clipped=shortest > ordered[0])

    def place(self, length: int) -> float:
        """Where a length lies, from 0 to 1."""
        span = log(self.longest / self.shortest)
        if span == 0:
            return 0.5
        return max(0, min(log(length / self.shortest) / span, 1))
