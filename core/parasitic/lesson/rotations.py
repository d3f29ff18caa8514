"""A number's fraction, and which other answers are the same digits started at another place."""

from collections.abc import Iterator
from typing import NamedTuple

from parasitic.arithmetic.ranges import size
from parasitic.digits.excerpt import excerpt
from parasitic.digits.notation import Notation
from parasitic.digits.wording import counted
from parasitic.document.blocks import Block, Heading, Paragraph, Rows
from parasitic.lesson.layout import FIRST_ROWS, INLINE_DIGITS, opening_digits
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.solve import smallest
from parasitic.prose.facts import spell_block
from parasitic.prose.formulas import base_in_power

SEARCHED_PLACES = 100_000  # In each direction.
LISTED = 100


class Rotations(NamedTuple):
    places: dict[int, int]
    """For each block found, how many places P turns to the right to give its number."""
    reach: int
    """How many places were searched in each direction."""
    complete: bool


def rotations(number: Number) -> Rotations:
    """The rotations of a number among its puzzle's answers, nearest first. Left is negative.

    >>> from parasitic import find
    >>> rotations(find(4, digit=5)).places  # 128205 → 205128
    {8: 3}
    """
    puzzle = puzzle_of(number)
    # Turning P one place to the left multiplies its fraction, and so its block, by t.
    modulus, base, blocks, unit = puzzle.orders.modulus, puzzle.base, puzzle.blocks, puzzle.step
    inverse = pow(base, -1, modulus)
    right = left = number.digit // unit
    found: dict[int, int] = {}
    reach = 0
    while reach < min(number.period // 2, SEARCHED_PLACES) and len(found) < LISTED:
        reach += 1
        right, left = right * inverse % modulus, left * base % modulus
        for block, places in ((right * unit, reach), (left * unit, -reach)):
            if block in blocks:
                found.setdefault(block, places)
    return Rotations(found, reach, complete=reach == number.period // 2)


def step(number: Number, notation: Notation) -> Iterator[Block]:
    puzzle, base = puzzle_of(number), number.base
    a, m = number.fraction.as_integer_ratio()
    period = excerpt(number.p[: number.period], base, INLINE_DIGITS, notation, ends=FIRST_ROWS)
    yield Heading("Its fraction and its rotations")
    nines, mark = f"({base_in_power(base)}^{number.length} − 1)", f"_{base}" * (base != 10)
    yield Paragraph(
        f"In decimal, 0.121212… is 12/99. In the same way, P written over and over after the point "
        f"is P/{nines}. By part 5, that is {a}/{m}."
    )
    yield Paragraph(
        f"So {a}/{m} = 0.({period}){mark}, where the bracket repeats for ever. Q comes from "
        f"{number.fraction * number.ratio}."
    )
    others = size(puzzle.blocks) - 1
    if not others:
        return
    found = rotations(number)
    complete = found.complete or len(found.places) == others
    scope = "" if complete else f" by up to {counted(found.reach, 'place')}"
    hits = len(found.places)
    share = f"{'None' if not hits else 'Each' if hits == others else hits} of their numbers"
    verdict = f"{share} {'are rotations' if 1 < hits < others else 'is a rotation'}"
    if others == 1:
        verdict = f"Its number is {'a' if hits else 'not a'} rotation"
    yield Paragraph(
        "Write the digits of P round a circle. Starting at another place on it gives a rotation "
        f"of P, such as Q. Part 3 had {counted(others, 'other choice')} of what moves. {verdict} "
        f"of P{scope}.{' Further rotations were not searched.' * (not complete)}"
    )
    rows = [
        (
            spell_block(block, base, number.shift),
            f"{counted(abs(places), 'digit')} to the {'front' if places > 0 else 'end'}",
            opening_digits(smallest(puzzle, block) or number, notation),
        )
        for block, places in sorted(found.places.items())
    ]
    if rows:
        yield Rows(("what moves", "from this P, move", "its P"), rows)
