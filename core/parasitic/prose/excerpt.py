"""Showing a number that may be too long to show: its head, its tail, and how much lies between."""

from collections.abc import Sequence
from typing import NamedTuple

from parasitic.digits.notation import Notation, write
from parasitic.digits.wording import counted
from parasitic.document.blocks import Figure
from parasitic.maths.repetend import Digits

ENDS = 30  # Digits kept at each end of a number that is cut.


class Excerpt(NamedTuple):
    """Digit text, whole in `head` where nothing is `omitted`."""

    head: str
    omitted: int = 0
    tail: str = ""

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

    >>> print(excerpt(Digits(10, 1, 7, 6000), 10, most=100, ends=4))
    1428 … 5,992 more digits … 2857
    """
    length = digits.length if isinstance(digits, Digits) else len(digits)
    if length <= max(most, 2 * ends):
        return Excerpt(write(digits, base, notation))
    head, tail = write(digits[:ends], base, notation), write(digits[-ends:], base, notation)
    return Excerpt(head, length - 2 * ends, tail)


def fitted(digits: Digits, width: int) -> str:
    """Digit text in at most `width` characters.

    >>> fitted(Digits(10, 1, 7, 12), 9), fitted(Digits(60, 1, 7, 3), 9)
    ('1428…2857', '8,34,17')
    """
    if digits.length <= width and len(text := digits.text()) <= width:
        return text
    tries = (excerpt(digits, digits.base, 0, ends=n).tight for n in range(width // 2, 0, -1))
    return next((text for text in tries if len(text) <= width), f"{digits[:1]}"[: width - 1] + "…")


def marked(
    label: str, digits: Sequence[int], base: int, moved: slice, notation: Notation, most: int
) -> Figure:
    """A number with its moved digits marked. They are `digits[moved]`, at one of its ends."""
    block = digits[moved]
    text = excerpt(digits, base, most, notation, ends=min(ENDS, most // 2))
    width = len(write(block, base, notation))
    if text.omitted:
        width = min(width, len(text.tail if moved.start else text.head))
    shown = str(text)
    start = len(shown) - width if moved.start else 0
    return Figure(label, shown, marked=slice(start, start + width))
