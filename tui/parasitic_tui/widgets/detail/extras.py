"""What the summary adds where there is room: the multiplication, and the column's other numbers."""

from functools import lru_cache

from parasitic.arithmetic.ranges import size
from parasitic.digits.notation import digit_width, write
from parasitic.digits.wording import counted, scientific
from parasitic.document.fitting import first_that_fits
from parasitic.maths.number import Number, puzzle_of, sides
from parasitic.maths.pencil import Step, factor_of, step_at
from parasitic.maths.puzzle import Puzzle
from parasitic.maths.solve import smallest
from parasitic.prose.pencil import working
from parasitic_tui.toolkit.canvas import Line, text_of
from parasitic_tui.toolkit.scrolling import follow
from parasitic_tui.widgets.detail.digit_lines import GUTTER, per_line, stretch

HEADING = 2  # A list's title, and the blank line above it.
FEWEST_ROWS = 3  # A shorter list is not worth its heading.


def steps_fit(number: Number, width: int) -> bool:
    """Whether the number has a multiplication, and its widest step would fit on a line."""
    factor = factor_of(number)
    if number.move != "right" or factor is None or factor < 2:
        return False
    widest = _widest_step(number.base, factor)
    return len(text_of(_step_line(widest, number.base))) <= width


def by_hand(number: Number, width: int, room: int) -> list[Line]:
    """The long multiplication, which shows that the number works."""
    if room < HEADING + FEWEST_ROWS or not steps_fit(number, width):
        return []
    count = _rows_shown(number.period, room)
    lines: list[Line] = [[], [("By hand, from P's last digit", "strong")]]
    lines += [_step_line(step_at(number, place), number.base) for place in range(1, count + 1)]
    return lines + _note_on_the_rest(number.period - count, "step", width)


def _widest_step(base: int, factor: int) -> Step:
    carry = factor - 1
    return Step(base - 1, factor, carry, (base - 1) * factor + carry, base - 1, carry)


def _step_line(step: Step, base: int) -> Line:
    widest = _widest_step(base, step.factor)
    written = write([step.written], base).rjust(len(write([widest.written], base)))
    return [
        (working(step, aligned_with=widest), "plain"),
        ("  write ", "muted"),
        (written, "strong"),
        (f", carry {step.carried}", "muted"),
    ]


def column(number: Number, width: int, room: int) -> list[Line]:
    """The numbers with the same multiplier and a nearby digit."""
    puzzle = puzzle_of(number)
    title = f"P for each b0 with λ = {number.ratio}"
    if room <= HEADING + FEWEST_ROWS or not puzzle.is_papers or len(title) > width:
        return []
    choices = size(puzzle.blocks)
    blocks = follow(number.digit, None, _rows_shown(choices, room), puzzle.blocks)
    label_width = len(str(blocks[-1]))
    digits_width = width - label_width - len(" …")
    if digits_width < digit_width(number.base):
        return []
    lines: list[Line] = [[], [(title, "strong")]]
    for block in reversed(blocks):
        label = (str(block).rjust(label_width), "marked" if block == number.digit else "muted")
        lines.append([label, (" ", "plain"), *_opening_of_p(puzzle, block, digits_width)])
    return lines + _note_on_the_rest(choices - len(blocks), "number", width)


@lru_cache(maxsize=256)  # A move up or down lists the same numbers again.
def _opening_of_p(puzzle: Puzzle, block: int, width: int) -> Line:
    number = smallest(puzzle, block)
    assert number
    shown = min(number.length, per_line(number, GUTTER + width))
    line = stretch(number, sides(number)[0], range(shown))
    if shown < number.length:
        line.append(("…", "muted"))
    return line


def _rows_shown(rows: int, room: int) -> int:
    """How many rows of a list are shown. One that is cut keeps a line to say so."""
    return rows if HEADING + rows <= room else room - HEADING - 1


def _note_on_the_rest(count: int, noun: str, width: int) -> list[Line]:
    if count == 0:
        return []
    wordings = [f"… and {counted(count, f'more {noun}')}", f"… about {scientific(count, 0)} more"]
    return [[(first_that_fits(wordings, width), "muted")]]
