"""What the summary adds where there is room: the multiplication, and the column's other numbers."""

from parasitic.digits.notation import digit_width, write
from parasitic.digits.wording import counted
from parasitic.maths.number import Number, puzzle_of, sides
from parasitic.maths.pencil import Step, factor_of, step_at
from parasitic.maths.solve import smallest
from parasitic_tui.toolkit.canvas import Line, text_of
from parasitic_tui.widgets.detail.digit_lines import GUTTER, per_line, stretch


def _step(number: Number, factor: int, step: Step) -> Line:
    wide, wider = len(str(number.base - 1)), len(str(factor * number.base - 1))
    product = f"{step.digit:>{wide}} × {factor} + {step.carry:>{len(str(factor))}}"
    written = write([step.written], number.base).rjust(len(write([number.base - 1], number.base)))
    return [
        (f"{product} = {step.total:>{wider}}", "plain"),
        ("  write ", "muted"),
        (written, "strong"),
        (f", carry {step.carried}", "muted"),
    ]


def steps_fit(number: Number, width: int) -> bool:
    factor = factor_of(number) or 0
    if number.move != "right" or factor < 2:
        return False
    return len(text_of(_step(number, factor, Step(0, factor, 0, 0, 0, factor)))) <= width


def by_hand(number: Number, width: int, room: int) -> list[Line]:
    """The long multiplication, which shows that the number works."""
    if room < 5 or not steps_fit(number, width):
        return []
    count, factor = number.period if number.period <= room - 2 else room - 3, int(number.ratio)
    lines: list[Line] = [[], [("By hand, from P's last digit", "strong")]]
    lines += [_step(number, factor, step_at(number, n)) for n in range(1, count + 1)]
    if count < number.period:
        lines.append([(f"… {counted(number.period - count, 'more step')}: x explains", "muted")])
    return lines


def column(number: Number, width: int, room: int) -> list[Line]:
    """The numbers with the same ratio and a nearby digit."""
    puzzle, count = puzzle_of(number), room - 2
    title = f"P for each b0 with λ = {number.ratio}"
    if count < 4 or not puzzle.is_papers or len(title) > width:
        return []
    first = max(0, puzzle.blocks.index(number.digit) - count // 2)
    blocks = puzzle.blocks[: first + count][-count:]
    margin = len(str(blocks[-1])) + 1
    if margin + digit_width(number.base) + 1 > width:
        return []
    lines: list[Line] = [[], [(title, "strong")]]
    for block in reversed(blocks):
        other = smallest(puzzle, block) or number
        shown = min(other.length, per_line(other, width + GUTTER - margin - 2))
        label = (f"{block:>{margin - 1}}", "marked" if block == number.digit else "muted")
        digits = stretch(other, sides(other)[0], range(shown))
        lines.append([label, (" ", "plain"), *digits, ("…" * (shown < other.length), "muted")])
    return lines
