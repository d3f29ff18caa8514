"""P and Q in large type, a row each, for a pane that has the room."""

from functools import cache

from parasitic.digits.notation import digit_width, separator, write
from parasitic.maths.number import Number, Side, sides
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.toolkit.font import Font, has_large_type
from parasitic_tui.widgets.detail.digit_lines import GUTTER, stretch

LARGE, HUGE = Font(scale=1), Font(scale=2)
LOWEST_PANE = {LARGE: 34, HUGE: 42}  # In fewer lines, it would crowd out what explains it.
FEWEST_DIGITS = 3
GAP = "..."
KEPT = ("moved", "muted")  # An underline, which marks every second period, would cross the type.


def headline(number: Number, width: int, height: int) -> list[Line]:
    """Both numbers whole or, if they are too long for a row, their two ends."""
    if height < LOWEST_PANE[LARGE] or not _has_type(number.base):
        return []
    font = LARGE
    if height >= LOWEST_PANE[HUGE] and number.length <= _digits_in(width, HUGE, number.base):
        font = HUGE
    room = _digits_in(width, font, number.base)
    if room < min(FEWEST_DIGITS, number.length):
        return []
    p, q = (_enlarged(side.letter, _row(number, side, room), font) for side in sides(number))
    return [*p, [], *q]


def _has_type(base: int) -> bool:
    """Above base 36 a digit is written in decimal, which has large type again."""
    return bool(separator(base)) or has_large_type(write([base - 1], base))


def _digits_in(width: int, font: Font, base: int) -> int:
    each = len(_glyph(font, "0")[0])
    return (width - GUTTER) // (each * digit_width(base))


def _row(number: Number, side: Side, room: int) -> Line:
    if number.length <= room:
        return stretch(number, side, range(number.length))
    end = (room - 1) // 2  # The gap takes the place of one digit.
    head, tail = range(end), range(number.length - end, number.length)
    return [*stretch(number, side, head), (GAP, "muted"), *stretch(number, side, tail)]


def _enlarged(letter: str, row: Line, font: Font) -> list[Line]:
    lines: list[Line] = [[(label.ljust(GUTTER), "strong")] for label in font.beside(letter)]
    for text, role in row:
        for line, part in zip(lines, _set_in(font, text), strict=True):
            line.append((part, role if role in KEPT else "strong"))
    return lines


def _set_in(font: Font, text: str) -> list[str]:
    return ["".join(parts) for parts in zip(*(_glyph(font, sign) for sign in text), strict=True)]


@cache
def _glyph(font: Font, sign: str) -> list[str]:
    """One character, with the space that parts it from the next."""
    return [line + " " * (font.scale - 1) for line in font.lines(sign)]
