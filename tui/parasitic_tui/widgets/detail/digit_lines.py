"""Stretches of P and Q as lines, with the moved digits and the joins of the periods marked."""

from itertools import groupby

from parasitic.arithmetic.ranges import overlap
from parasitic.digits.notation import digit_width, separator
from parasitic.digits.wording import scientific
from parasitic.document.fitting import first_that_fits
from parasitic.maths.number import Number, Side, sides
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.widgets.selectable_digits import DigitLine

GUTTER = 4  # The letter that starts a line stands here.
LEFT_OUT = "…"  # This opens the line that stands for the digits between a head and a tail.


def per_line(number: Number, width: int) -> int:
    """How many digits are sure to fit on a line."""
    return max(1, (width - GUTTER) // digit_width(number.base))


def stretch(
    number: Number, side: Side, indices: range, padded: bool = False, marked: int | None = None
) -> Line:
    """The digits at `indices`. With `padded`, all the digits of a list take the same width."""
    comma = separator(number.base)
    text = side.digits.window(indices.start, len(indices)).text()
    digits = text.split(comma) if comma else list(text)
    if padded and comma:
        digits = [digit.rjust(digit_width(number.base) - 1) for digit in digits]

    def role_at(index: int) -> str:
        if index == marked:
            return "marked"
        if index in side.moved:
            return "moved"
        return "alternate" if index // number.period % 2 else "plain"

    line: Line = []
    for role, run in groupby(indices, key=role_at):
        places = list(run)
        line.append((comma.join(digits[index - indices.start] for index in places), role))
        if comma and places[-1] + 1 < number.length:
            line.append((comma, "muted"))
    return line


def whole_or_ends(number: Number, side: Side, width: int, height: int, opener: str) -> list[Line]:
    """All of P or Q if it fits in `height` lines. If not, its head, a count, and its tail."""
    across, length = per_line(number, width), number.length

    def lines_of(indices: range) -> list[Line]:
        return [stretch(number, side, row) for row in _rows(indices, across)]

    if length <= across * height:
        return labelled(side.letter, side.letter, lines_of(range(length)))
    head = range(across * max(1, (height - 1) // 2))
    tail = range(length - len(head), length) if height > 2 else range(0)
    omitted = length - len(head) - len(tail)
    between = _left_out(omitted, opener, width - GUTTER)
    lines: list[Line] = [*lines_of(head), [(between, "muted")], *lines_of(tail)]
    return labelled(side.letter, side.letter, lines)


def _left_out(count: int, opener: str, width: int) -> str:
    """How many digits are left out, and how to see them."""
    roughly = f"about {scientific(count, 0)} more"
    wordings = [
        f"{count:,} more digits: {opener} shows all",
        f"{count:,} more: {opener} shows all",
        f"{count:,} more: {opener} for all",
        f"{roughly} digits: {opener} shows all",
        f"{roughly}: {opener} shows all",
        f"{roughly}: {opener} for all",
        f"more: {opener} shows all",
        f"{count:,} more",
        roughly,
        "more",
    ]
    return first_that_fits([f"{LEFT_OUT} {wording}" for wording in wordings], width)


def labelled(name: str, label: str, lines: list[Line]) -> list[Line]:
    """The lines of the number that is copied as `name`, with a label on the first."""
    result: list[Line] = []
    for line in lines:
        lead = "" if result else label
        result.append(DigitLine(name, (lead.ljust(GUTTER), "strong"), line))
    return result


def ruled(
    number: Number, indices: range, across: int, width: int, marked: int | None
) -> list[Line]:
    """The digits at `indices`, as rows of a ruler, P and Q."""
    lines: list[Line] = []
    for row in _rows(overlap(indices, range(number.length)), across):
        lines.append([(_ruler(number, row, width), "muted")])
        for side in sides(number):
            line = stretch(number, side, row, padded=True, marked=marked)
            lines += labelled(side.letter, side.letter, [line])
    return lines


def _rows(indices: range, across: int) -> list[range]:
    return [indices[start : start + across] for start in range(0, len(indices), across)]


def _ruler(number: Number, row: range, width: int) -> str:
    """Positions, counted from 1, each starting above its digit."""
    step = digit_width(number.base)
    ruler = ""
    for index in row[::10] if step == 1 else row:
        x, label = GUTTER + (index - row.start) * step, f"╷{index + 1:,}"
        if x > len(ruler) and x + len(label) <= width:
            ruler = ruler.ljust(x) + label
        elif not ruler:  # Even the first label is too long, so it stands alone and bare.
            return str(index + 1).rjust(width)
    return ruler
