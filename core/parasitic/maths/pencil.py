"""The long multiplication in which a number makes its own digits, one step at a time."""

from typing import NamedTuple

from parasitic.digits.long_division import Division
from parasitic.maths.number import Number, puzzle_of


class Step(NamedTuple):
    """digit × factor + carry = total, of which `written` is written and `carried` is carried."""

    digit: int
    factor: int
    carry: int
    total: int
    written: int
    carried: int


def factor_of(number: Number) -> int | None:
    """What the number that ends in the moved digits is multiplied by, if that is whole."""
    puzzle = puzzle_of(number)
    times, over = (puzzle.u, puzzle.v) if puzzle.move == "right" else (puzzle.v, puzzle.u)
    return times if over == 1 and puzzle.modulus else None


def step_at(number: Number, place: int) -> Step:
    """The step at a place, counted from 1 at the right. It costs the same at any place.

    The number must have a `factor_of`.

    >>> from parasitic import find
    >>> [step_at(find(4), place).total for place in range(1, 7)]
    [16, 25, 22, 10, 1, 4]
    """
    factor = factor_of(number)
    assert factor
    base, modulus = number.base, puzzle_of(number).modulus
    # What is multiplied is the period of block/modulus, so its digits come from that division.
    division = Division(number.digit, modulus, base, number.length)
    before = division.remainder_after(number.length - place)
    this_place = Division(before, modulus, base, length=1)
    digit, after = next(this_place.digits()), this_place.remainder_after(1)
    # The digits to the right are those of after/modulus. The carry is what their product overflows.
    carry = (after * factor - 1) // modulus
    total = digit * factor + carry
    carried, written = divmod(total, base)
    return Step(digit, factor, carry, total, written, carried)
