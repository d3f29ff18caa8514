"""Showing a number that may be too long to show: its head, its tail, and how much lies between."""

from collections.abc import Sequence
from typing import NamedTuple

from typing_extensions import override

from parasitic.digits.notation import Notation, write
from parasitic.digits.wording import counted

ENDS = 30  # This many digits are kept at each end of a number that is cut.


class Excerpt(NamedTuple):
    """Digit text, whole in `head` where nothing is `omitted`."""

    head: str
    omitted: int = 0
    tail: str = ""

    @override
    def __str__(self) -> str:
        if not self.omitted:
            return self.head
        return f"{self.head} … {counted(self.omitted, 'more digit')} … {self.tail}"

    @property
    def tight(self) -> str:
        """Without the count, for a narrow column."""
        return f"{self.head}…{self.tail}" if self.omitted else self.head


def excerpt(
    digits: Sequence[int], base: int, most: int, notation: Notation = "auto", ends: int = ENDS
) -> Excerpt:
    """All the digits if there are at most `most`, and otherwise `ends` from each end.

    >>> print(excerpt([1, 4, 2, 8, 5, 7] * 1000, 10, most=100, ends=4))
    1428 … 5,992 more digits … 2857
    """
    length = _length(digits)
    if length <= max(most, 2 * ends):
        return Excerpt(write(digits, base, notation))
    head = write(digits[:ends], base, notation)
    tail = write(digits[-ends:], base, notation)
    return Excerpt(head, length - 2 * ends, tail)


def fitted(digits: Sequence[int], base: int, width: int) -> str:
    """Digit text in at most `width` characters.

    >>> fitted([1, 4, 2, 8, 5, 7] * 2, 10, width=9), fitted([8, 34, 17], 60, width=9)
    ('1428…2857', '8,34,17')
    """
    if _length(digits) <= width:
        whole = write(digits, base)
        if len(whole) <= width:
            return whole
    for ends in range(width // 2, 0, -1):
        text = excerpt(digits, base, most=0, ends=ends).tight
        if len(text) <= width:
            return text
    return write(digits[:1], base)[: width - 1] + "…"


def _length(digits: Sequence[int]) -> int:
    """`len` stops at 2^63, so the digits of a result state their own `length`."""
    return getattr(digits, "length", None) or len(digits)
