"""P and Q in large type, a row each, for a pane that has the room."""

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
        if height >= lowest_pane and GUTTER + number.length * _pitch(font) <= width:
            p, q = (_enlarged(side, font) for side in sides(number))
            return [*p, [], *q]
    return []


def _pitch(font: Font) -> int:
    """The width of a digit, with the space that parts it from the next."""
    return font.width("0") + font.scale - 1


def _enlarged(side: Side, font: Font) -> list[Line]:
    lines: list[Line] = [[(label.ljust(GUTTER), "strong")] for label in font.beside(side.letter)]
    for index, digit in enumerate(side.digits):
        role = "moved" if index in side.moved else "strong"
        for line, part in zip(lines, font.lines(CHARACTERS[digit]), strict=True):
            line.append((part.ljust(_pitch(font)), role))
    return lines
