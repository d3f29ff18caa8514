"""P and Q in large type, a row each, for a pane that has the room."""

from functools import cache
from itertools import groupby

from parasitic.maths.number import Number, Side, sides
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.toolkit.font import CHARACTERS, Font
from parasitic_tui.widgets.detail.digit_lines import GUTTER

# Each font, and the lowest pane in which it leaves room for what explains the number.
FONTS = {Font(scale=2): 42, Font(scale=1): 34}


def headline(number: Number, width: int, height: int) -> list[Line]:
    """Both numbers in the largest font in which they fit whole, if there is one."""
    if number.base > len(CHARACTERS):
        return []
    for font, lowest_pane in FONTS.items():
        if height >= lowest_pane and GUTTER + number.length * len(_glyph(font, 0)[0]) <= width:
            p, q = (_enlarged(side, font) for side in sides(number))
            return [*p, [], *q]
    return []


@cache
def _glyph(font: Font, digit: int) -> list[str]:
    """A digit's lines, with the space that parts it from the next."""
    return [line + " " * (font.scale - 1) for line in font.lines(CHARACTERS[digit])]


def _enlarged(side: Side, font: Font) -> list[Line]:
    lines: list[Line] = [[(label.ljust(GUTTER), "strong")] for label in font.beside(side.letter)]
    for is_moved, run in groupby(enumerate(side.digits), key=lambda item: item[0] in side.moved):
        glyphs = [_glyph(font, digit) for _, digit in run]
        for line, parts in zip(lines, zip(*glyphs, strict=True), strict=True):
            line.append(("".join(parts), "moved" if is_moved else "strong"))
    return lines
