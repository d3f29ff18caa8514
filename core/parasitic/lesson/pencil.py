"""Finding a number with pencil and paper, by multiplying its own digits one at a time."""

from collections.abc import Iterator

from parasitic.digits.notation import Notation, write
from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Block, Heading, Paragraph
from parasitic.lesson.layout import ends_of, moved_digits
from parasitic.maths.number import Number
from parasitic.maths.pencil import factor_of, step_at
from parasitic.prose.facts import with_base
from parasitic.prose.formulas import base_in_power
from parasitic.prose.pencil import digit_with_value, working

ALL_STEPS = 60  # Enough for every parasitic number of base 10.


def step(number: Number, notation: Notation) -> Iterator[Block]:
    yield Heading("With pencil and paper")
    if factor := factor_of(number):
        yield from _multiplication(number, factor, notation)
    else:
        yield from _division(number, notation)


def _multiplication(number: Number, factor: int, notation: Notation) -> Iterator[Block]:
    base, shift = number.base, number.shift
    source, result = "PQ" if number.move == "right" else "QP"
    if source == "Q":
        yield Paragraph(f"Read it backwards: P is {factor} times Q.")
    split = "Write the last digit of the total, and carry the rest."
    if base != 10:
        split = f"Divide the total by {compact(base)}: write the remainder, and carry the quotient."
    yield Paragraph(
        f"Suppose that all you know is that {source} ends in {moved_digits(number)}. Multiply "
        f"{source} by {factor} as you would on paper, starting from its last digit. {split}"
    )
    when = "the next one that you multiply" if shift == 1 else f"multiplied {shift} steps later"
    yield Paragraph(
        f"The digit that you write belongs to {result}. It is also in {source}, "
        f"{counted(shift, 'place')} further left, because {result} has the same digits moved "
        f"along. So the digit that you write is {when}, and the carry goes "
        f"{'with it' if shift == 1 else 'to the very next step'}."
    )

    if shift == 1 and number.length > 2:
        first = step_at(number, 1)
        ending = with_base(write([first.written, first.digit], base, notation), base)
        yield Paragraph(
            f"For example, {first.digit} × {factor} = {first.total}, so {result} ends in "
            f"{digit_with_value(first.written, base, notation)}. Then {source} ends in {ending}, "
            f"and {first.written} is the next digit to multiply."
        )

    def row(place: int) -> tuple[str, ...]:
        step = step_at(number, place)
        return (
            str(place),
            working(step),
            digit_with_value(step.written, base, notation),
            str(step.carried),
        )

    again = f"you have just written {moved_digits(number)}"
    if shift > 1:
        again = f"the last {shift} digits written, read upwards, are {moved_digits(number)}"
    header = ("step", f"digit × {factor} + carry", "write", "carry")
    yield from ends_of(header, row, number.length, ALL_STEPS)
    yield Paragraph(
        f"Stop here: {again} again, and there is nothing to carry. From "
        f"the bottom up, the digits that you multiplied spell {source}, and those that you wrote "
        f"spell {result}."
    )


def _division(number: Number, notation: Notation) -> Iterator[Block]:
    (a, m), base = number.fraction.as_integer_ratio(), number.base
    yield Paragraph(
        f"The digits of P can be found by long division: divide {a} by {m}. (Parts 4 to 6 of this "
        f"lesson show why.) Start with the remainder {a}. Multiply it by "
        f"{compact(base)}, write how many times {m} goes into that, and keep the new remainder."
    )

    def row(place: int) -> tuple[str, ...]:
        before = a * pow(base, place - 1, m) % m
        digit, after = divmod(before * base, m)
        working = f"{before} × {base_in_power(base)} = {digit} × {m} + {after}"
        return str(place), working, digit_with_value(digit, base, notation), str(after)

    yield from ends_of(("step", "working", "write", "remainder"), row, number.period, ALL_STEPS)
    spell = "they spell P"
    if number.periods > 1:
        spell = f"write them {number.periods} times, as P must have {number.shift} digits to move"
    yield Paragraph(
        f"Stop here: the remainder {a} has come back, so the digits will repeat. Read them from "
        f"the top down, and {spell}."
    )
