"""An answer: a number P, and its rotation Q."""

from dataclasses import dataclass, replace
from fractions import Fraction
from math import gcd

from typing_extensions import override

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.maths.puzzle import Move, Puzzle, Zeros
from parasitic.maths.repetend import Digits

_PLAIN_KEYS = ("base", "ratio", "digit", "length", "period", "periods", "move", "shift", "zeros")


@dataclass(frozen=True, repr=False, slots=True, weakref_slot=True)
class Number:
    """A number P whose rotation is Q = ratio × P. It takes the same few bytes at any length.

    Attributes:
        p, q: The digits of P and of Q.
        ratio: Q/P.
        digit: The value of the moved block: b0 in the paper.
        period: After how many digits P repeats: the paper's N.
        periods, length: How many periods P has, and how many digits in all.
        fraction: P/(base^length − 1), whose expansion is P over and over.
        base, move, shift, zeros: As they were asked for.
    """

    _puzzle: Puzzle
    digit: int
    period: int
    length: int
    # This is set only where zeros alone move. Otherwise the fraction follows from the digit.
    _fraction: Fraction | None = None

    @property
    def base(self) -> int:
        return self._puzzle.base

    @property
    def ratio(self) -> Fraction:
        return self._puzzle.ratio

    @property
    def move(self) -> Move:
        return self._puzzle.move

    @property
    def shift(self) -> int:
        return self._puzzle.shift

    @property
    def zeros(self) -> Zeros:
        return self._puzzle.zeros

    @property
    def periods(self) -> int:
        return self.length // self.period

    @property
    def fraction(self) -> Fraction:
        return self._fraction or Fraction(self.digit * self._puzzle.v, self._puzzle.modulus)

    @property
    def p(self) -> Digits:
        return self._digits(self._puzzle.v)

    @property
    def q(self) -> Digits:
        return self._digits(self._puzzle.u)

    def _digits(self, factor: int) -> Digits:
        """With the ratio u/v, these are the digits of P if `factor` is v, and of Q if it is u."""
        puzzle = self._puzzle
        top, bottom = factor * self.digit, puzzle.modulus
        if self._fraction:
            top = factor * self._fraction.numerator
            bottom = puzzle.v * self._fraction.denominator
        shared = gcd(top, bottom)
        return Digits(puzzle.base, top // shared, bottom // shared, self.length)

    def as_dict(self, notation: str = "auto") -> dict[str, str | None]:
        """What `parasitic find` prints as JSON. Past 100,000 digits, P and Q are None."""
        record: dict[str, str | None] = {key: str(getattr(self, key)) for key in _PLAIN_KEYS}
        if self.length > limits.PRINTED_DIGITS:
            return record | dict.fromkeys(["p", "q", "p_decimal", "q_decimal"])
        p, q = self.p, self.q
        return record | {
            "p": p.text(notation),
            "q": q.text(notation),
            "p_decimal": bigint.decimal(int(p)),
            "q_decimal": bigint.decimal(int(q)),
        }

    @override
    def __repr__(self) -> str:
        return f"<Number ratio={self.ratio} digit={self.digit} p={self.p!r}>"


@dataclass(frozen=True)
class Side:
    """P or Q, with what it takes to show it."""

    letter: str
    digits: Digits
    fraction: Fraction
    moved: range
    """The indices of the moved block."""


def sides(number: Number) -> tuple[Side, Side]:
    """P and Q."""
    front, end = range(number.shift), range(number.length - number.shift, number.length)
    before, after = (end, front) if number.move == "right" else (front, end)
    return (
        Side("P", number.p, number.fraction, before),
        Side("Q", number.q, number.fraction * number.ratio, after),
    )


def puzzle_of(number: Number) -> Puzzle:
    """The question that a number answers. It is no attribute, since `Puzzle` is not public."""
    return number._puzzle


def repeated(number: Number, times: int) -> Number:
    """A number written `times` times over."""
    return replace(number, length=number.length * times) if times > 1 else number
