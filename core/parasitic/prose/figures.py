"""P and Q as they stand on a page, with their moved digits marked."""

from collections.abc import Iterator, Sequence

from parasitic.digits.excerpt import ENDS, excerpt
from parasitic.digits.notation import Notation, write
from parasitic.document.blocks import Figure
from parasitic.maths.number import Number, sides


def figures(number: Number, notation: Notation, most: int) -> Iterator[Figure]:
    """P and Q, cut if they have more than `most` digits."""
    for side in sides(number):
        moved = slice(side.moved.start, side.moved.stop)
        yield marked(side.letter, side.digits, number.base, moved, notation, most)


def marked(
    label: str, digits: Sequence[int], base: int, moved: slice, notation: Notation, most: int
) -> Figure:
    """A number with its moved digits marked. They are `digits[moved]`, at one of its ends."""
    shown = excerpt(digits, base, most, notation, ends=min(ENDS, most // 2))
    text = str(shown)
    width = len(write(digits[moved], base, notation))
    if not moved.start:
        return Figure(label, text, marked=slice(0, min(width, len(shown.head))))
    if shown.omitted:
        width = min(width, len(shown.tail))
    return Figure(label, text, marked=slice(len(text) - width, len(text)))
