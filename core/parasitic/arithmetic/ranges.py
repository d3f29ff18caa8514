"""Ranges of digits and positions, which may be far too long for `len`."""

from collections.abc import Iterable
from itertools import groupby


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


def written_short(values: Iterable[int]) -> str:
    """Ascending values, with each run of three or more as its ends.

    >>> written_short([2, 3, 4, 6, 7])
    '2–4, 6, 7'
    """
    parts: list[str] = []
    for _, pairs in groupby(enumerate(values), key=lambda pair: pair[1] - pair[0]):
        run = [value for _, value in pairs]
        parts += [f"{run[0]}–{run[-1]}"] if len(run) > 2 else map(str, run)
    return ", ".join(parts)
