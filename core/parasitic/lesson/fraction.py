"""A number's fraction, and which other answers are its rotations."""

from collections.abc import Iterator

from parasitic.arithmetic.ranges import size
from parasitic.digits.notation import Notation, digit_width, write
from parasitic.digits.wording import counted
from parasitic.document.blocks import Block, Formula, Heading, Paragraph
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.pencil import factor_of
from parasitic.maths.rotations import Rotations, rotations
from parasitic.prose.facts import describe_move, format_block, with_base
from parasitic.prose.formulas import base_in_power

COPIES = 3  # Copies of P to write out, as far as they fit the width below.
REPEATING_WIDTH = 54


def part(number: Number, notation: Notation) -> Iterator[Block]:
    power = f"{base_in_power(number.base)}^{number.length}"
    yield Heading("Its fraction and its rotations")
    point = "a decimal point" if number.base == 10 else "a point"
    yield Paragraph(f"Repeat P for ever after {point}, and call that x:")
    yield Formula(f"x = {_repeating(number, notation)}")
    yield Paragraph(
        f"Multiplying by {power} brings one copy of P in front of the point, and still leaves x "
        "behind it:"
    )
    yield Formula(f"{power}·x = P + x")
    yield Paragraph(
        f"Take x from both sides, and divide by {power} − 1. Then put in P from the last line of "
        "part 5, and cancel:"
    )
    yield Formula(f"x = P/({power} − 1) = {number.fraction}")
    if factor_of(number) is None:
        yield Paragraph("That is why the long division of part 2 gives the digits of P.")
    others = size(puzzle_of(number).blocks) - 1
    if others:
        found = rotations(number)
        yield Paragraph(
            "Write the digits of P round a circle. Starting at another place gives a rotation of "
            f"P, such as Q. {_verdict(found, others)} {_example(number, found)}".rstrip()
        )


def _repeating(number: Number, notation: Notation) -> str:
    """The first digits of x: enough to show that they repeat, if there is room."""
    room = max(1, REPEATING_WIDTH // digit_width(number.base, notation))
    count = min(COPIES * number.period, room)
    digits = [number.p[place % number.period] for place in range(count)]
    return with_base(f"0.{write(digits, number.base, notation)}…", number.base)


def _verdict(found: Rotations, others: int) -> str:
    hits = len(found.places)
    if others == 1:
        verdict = f"The other number of part 3 is {'a' if hits else 'not a'} rotation of P"
    elif hits == others:
        verdict = f"Each of the {others:,} other numbers of part 3 is a rotation of P"
    else:
        verdict = f"Of the {others:,} other numbers of part 3, {_how_many_are(hits)} of P"
    if found.complete or hits == others:
        return f"{verdict}."
    return f"{verdict} by up to {counted(found.reach, 'place')}. No further ones were tried."


def _how_many_are(hits: int) -> str:
    if hits == 0:
        return "none is a rotation"
    if hits == 1:
        return "1 is a rotation"
    return f"{hits} are rotations"


def _example(number: Number, found: Rotations) -> str:
    if not found.places:
        return ""
    block, places = next(iter(found.places.items()))
    move = describe_move("right" if places > 0 else "left", abs(places))
    spelled = format_block(block, number.base, number.shift)
    end = "ends in" if number.move == "right" else "starts with"
    return f"For example, move {move}, and you get the one that {end} {spelled}."
