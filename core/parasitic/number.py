"""An answer: a number P, and its rotation Q."""

from dataclasses import dataclass
from fractions import Fraction

from parasitic.puzzle import Move, Puzzle, Zeros
from parasitic.repetend import Digits


@dataclass(frozen=True, repr=False)
class Number:
    """A number P whose rotation is Q = ratio × P. It takes the same few bytes at any length."""

    _puzzle: Puzzle
    digit: int
    """The value of the moved block: b0 in the paper."""
    fraction: Fraction
    """P/(t^length − 1): the fraction whose expansion is P, over and over."""
    period: int
    """After how many digits P repeats: the paper's N."""
    length: int
    """How many digits P has, over all its periods."""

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
    def p(self) -> Digits:
        return Digits(self.base, *self.fraction.as_integer_ratio(), self.length)

    @property
    def q(self) -> Digits:
        return Digits(self.base, *(self.fraction * self.ratio).as_integer_ratio(), self.length)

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
