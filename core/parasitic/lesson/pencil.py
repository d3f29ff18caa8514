"""Finding a number with pencil and paper, by multiplying its own digits one at a time."""

from collections.abc import Iterator
from typing import NamedTuple

from parasitic.number import Number


class Step(NamedTuple):
    """digit × λ + carry = total, of which `written` is written and `carried` is carried."""

    place: int  # Counted from 1 at the right.
    digit: int
    carry: int
    total: int
    written: int
    carried: int


def can_multiply(number: Number) -> bool:
    """Whether the method applies: each digit written is then one that a later step needs."""
    return number.move == "right" and number.ratio.denominator == 1


def first_steps(number: Number, count: int) -> Iterator[Step]:
    """The first `count` steps, which start at P's last digit.

    >>> from parasitic import find
    >>> [step.total for step in first_steps(find(4), 6)]
    [16, 25, 22, 10, 1, 4]
    """
    digits = list(number.p.window(max(0, number.length - count), count))
    return _steps(number, digits, place=1, carry=0)


def last_steps(number: Number, count: int) -> Iterator[Step]:
    """The last `count` steps, without working through those before them."""
    p, q = number.p.window(0, count), number.q.window(0, count)
    carry = int(q) - number.ratio.numerator * int(p)
    return _steps(number, list(p), number.length - p.length + 1, carry)


def _steps(number: Number, digits: list[int], place: int, carry: int) -> Iterator[Step]:
    for offset, digit in enumerate(reversed(digits)):
        total = digit * number.ratio.numerator + carry
        carried, written = divmod(total, number.base)
        yield Step(place + offset, digit, carry, total, written, carried)
        carry = carried
