"""Finding a number with pencil and paper, one digit at a time."""

from collections.abc import Iterator

from parasitic.digits.long_division import Division
from parasitic.digits.notation import Notation
from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Block, Heading, Paragraph
from parasitic.lesson.layout import moved_digits, steps_table
from parasitic.maths.number import Number
from parasitic.maths.pencil import factor_of, step_at
from parasitic.prose.formulas import base_in_power
from parasitic.prose.pencil import digit_with_value, why_it_stops, working


def part(number: Number, notation: Notation) -> Iterator[Block]:
    yield Heading("With pencil and paper")
    if factor := factor_of(number):
        yield from _multiplication(number, factor, notation)
    else:
        yield from _division(number, notation)


def _multiplication(number: Number, factor: int, notation: Notation) -> Iterator[Block]:
    base, shift, moved = number.base, number.shift, moved_digits(number)
    source, result = ("P", "Q") if number.move == "right" else ("Q", "P")
    if source == "Q":
        yield Paragraph(f"Read it backwards: P is {factor} times Q.")
    split = "Write the last digit of each total, and carry the rest."
    if base != 10:
        split = f"Divide each total by {compact(base)}: write the remainder, and carry the answer."
    yield Paragraph(
        f"Suppose that all you know is that {source} ends in {moved}. Multiply {source} by "
        f"{factor} as you would on paper, starting from its last digit. {split}"
    )
    when = "the next one that you multiply" if shift == 1 else f"multiplied {shift} steps later"
    yield Paragraph(
        f"The digit that you write belongs to {result}. It is also in {source}, "
        f"{counted(shift, 'place')} further left, because {result} has the same digits moved "
        f"along. So the digit that you write is {when}."
    )

    def row(place: int) -> tuple[str, ...]:
        step = step_at(number, place)
        written = digit_with_value(step.written, base, notation)
        return str(place), working(step), written, str(step.carried)

    header = ("step", f"digit × {factor} + carry", "write", "carry")
    yield from steps_table(header, row, number.length)
    again = f"you have written the {moved} that you started with"
    if shift > 1:
        again = f"the last {shift} digits written, read upwards, are {moved} again"
    yield Paragraph(
        f"{why_it_stops(again)} From the bottom up, the digits that you multiplied spell {source}, "
        f"and those that you wrote spell {result}."
    )


def _division(number: Number, notation: Notation) -> Iterator[Block]:
    base = number.base
    top, bottom = number.fraction.as_integer_ratio()
    yield Paragraph(
        f"The digits of P can be found by long division: divide {top} by {bottom}. (Parts 4 to 6 "
        f"show why.) Start with the remainder {top}. Multiply it by {compact(base)}, write how "
        f"many times {bottom} goes into that, and keep the new remainder."
    )
    division = Division(top, bottom, base, number.period)

    def row(place: int) -> tuple[str, ...]:
        before, after = division.remainder_after(place - 1), division.remainder_after(place)
        digit = number.p[place - 1]
        sums = f"{before} × {base_in_power(base)} = {digit} × {bottom} + {after}"
        return str(place), sums, digit_with_value(digit, base, notation), str(after)

    yield from steps_table(("step", "working", "write", "remainder"), row, number.period)
    ending = "they spell P"
    if number.periods > 1:
        ending = f"write them {number.periods} times, as P must have {number.shift} digits to move"
    yield Paragraph(
        f"Stop here: the remainder {top} has come back, so the digits will repeat. Read them from "
        f"the top down, and {ending}."
    )
