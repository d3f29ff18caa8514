"""Which other answers of a puzzle are the same digits, started at another place."""

from typing import NamedTuple

from parasitic.maths.number import Number, puzzle_of

SEARCHED_PLACES = 100_000  # This many are searched in each direction.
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
