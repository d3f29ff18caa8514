"""Ranges of digits and positions, which may be far too long for `len`."""

from collections.abc import Iterable
from math import lcm


def size(span: range) -> int:
    """`len`, without its limit of 2^63."""
    return (span[-1] - span[0]) // span.step + 1 if span else 0


def overlap(span: range, bounds: range) -> range:
    """The values of an ascending range that lie between the ends of `bounds`."""
    start = max(span.start, bounds.start + (span.start - bounds.start) % span.step)
    return range(start, min(span.stop, bounds.stop), span.step)


def multiples(step: int, span: range) -> range:
    """The multiples of `step` between the ends of `span`.

    >>> list(multiples(7, range(5, 30)))
    [7, 14, 21, 28]
    """
    return range(span.start + -span.start % step, span.stop, step)


def count_without_multiples(span: range, divisors: list[int]) -> int:
    """How many values of `span`, which are the multiples of its step, no divisor divides.

    >>> count_without_multiples(range(2, 31, 2), [3, 4])
    5
    """
    total = size(span)
    for index, divisor in enumerate(divisors):
        # Each value is taken away once, for the last of the divisors that it has.
        if divisible := multiples(lcm(divisor, span.step), span):
            total -= count_without_multiples(divisible, divisors[index + 1 :])
    return total


def written_short(values: Iterable[int]) -> str:
    """Ascending values, with each run of three or more as its ends.

    >>> written_short([2, 3, 4, 6, 7])
    '2–4, 6, 7'
    """
    parts: list[str] = []
    for run in _runs(values):
        if len(run) > 2:
            parts.append(f"{run[0]}–{run[-1]}")
        else:
            parts.extend(map(str, run))
    return ", ".join(parts)


def _runs(values: Iterable[int]) -> list[list[int]]:
    runs: list[list[int]] = []
    for value in values:
        if runs and runs[-1][-1] == value - 1:
            runs[-1].append(value)
        else:
            runs.append([value])
    return runs
