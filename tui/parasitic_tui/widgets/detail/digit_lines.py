"""Stretches of P and Q as lines, with the moved digits and the joins of the periods marked."""

from itertools import pairwise

from parasitic.arithmetic.ranges import multiples, overlap
from parasitic.digits.notation import digit_width, separator
from parasitic.digits.wording import scientific
from parasitic.maths.number import Number, Side, sides
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.widgets.selectable_digits import DigitLine

GUTTER = 4  # For the letter that starts a line.


def per_line(number: Number, width: int) -> int:
    """How many digits are sure to fit on a line."""
    return max(1, (width - GUTTER) // digit_width(number.base))


def stretch(number: Number, side: Side, indices: range, padded: bool = False) -> Line:
    """The digits at `indices`. With `padded`, all the digits of a list take the same width."""
    comma, period = separator(number.base), number.period
    text = side.digits.window(indices.start, len(indices)).text()
    digits = text.split(comma) if comma else text
    if padded and comma:
        digits = [digit.rjust(digit_width(number.base) - 1) for digit in digits]
    joins = multiples(period, indices)
    moved = overlap(side.moved, indices)
    cuts = {indices.start, indices.stop, *joins, *((moved.start, moved.stop) if moved else ())}
    line: Line = []
    for start, stop in pairwise(sorted(cuts)):
        role = "moved" if start in moved else "alternate" if start // period % 2 else "plain"
        line.append((comma.join(digits[start - indices.start : stop - indices.start]), role))
        if comma and stop < number.length:
            line.append((comma, "muted"))
    return line


def whole_or_ends(number: Number, side: Side, width: int, height: int) -> list[Line]:
    """All of P or Q if it fits in `height` lines. If not, its head, a count, and its tail."""
    across, length = per_line(number, width), number.length
    if length <= across * height:
        lines = [_line(number, side, start, across) for start in range(0, length, across)]
    else:
        shown = across * max(1, (height - 1) // 2)
        tail = range(length - shown, length, across) if height > 2 else range(0)
        omitted = length - shown - len(tail) * across
        roughly = f"about {scientific(omitted, 0)} more"
        counts = f"{omitted:,} more digits", f"{omitted:,} more", f"{roughly} digits", roughly
        between = next((text for text in counts if len(text) + 4 <= width - GUTTER), "more")
        lines = [
            *(_line(number, side, start, across) for start in range(0, shown, across)),
            [(f"… {between} …", "muted")],
            *(_line(number, side, start, across) for start in tail),
        ]
    return labelled(side.letter, side.letter, lines)


def labelled(name: str, label: str, lines: list[Line]) -> list[Line]:
    """The lines of the number that is copied as `name`."""
    return [
        DigitLine(name, ((label * (not y)).ljust(GUTTER), "strong"), line)
        for y, line in enumerate(lines)
    ]


def _line(number: Number, side: Side, start: int, across: int, padded: bool = False) -> Line:
    return stretch(number, side, range(start, min(start + across, number.length)), padded)


def ruled(number: Number, top: int, across: int, count: int, width: int) -> list[Line]:
    """`count` times a ruler, P and Q, from index `top` on."""
    lines: list[Line] = []
    for start in range(top, min(top + across * count, number.length), across):
        lines.append([(_ruler(number, start, across, width), "muted")])
        for side in sides(number):
            line = _line(number, side, start, across, padded=True)
            lines += labelled(side.letter, side.letter, [line])
    return lines


def _ruler(number: Number, start: int, across: int, width: int) -> str:
    """Positions, counted from 1, each starting above its digit."""
    step = digit_width(number.base)
    ruler = ""
    for index in range(start, min(start + across, number.length), 10 if step == 1 else 1):
        x, label = GUTTER + (index - start) * step, f"╷{index + 1:,}"
        if x > len(ruler) and x + len(label) <= width:
            ruler = ruler.ljust(x) + label
        elif not ruler:
            return str(index + 1).rjust(width)
    return ruler
