"""The question, and the equation that it comes to.

Moving a block B of k digits so that Q = (u/v)·P gives

    P = B·v·(t^N − 1)/M,  with the modulus M = u·t^k − v (right) or v·t^k − u (left).

The paper's case is v = k = 1, to the right: P = b0·(t^N − 1)/(λt − 1).
"""

import math
from fractions import Fraction
from typing import Literal, NamedTuple, get_args

from parasitic import limits
from parasitic.arithmetic.ranges import multiples
from parasitic.order import Orders, orders

Move = Literal["right", "left"]
Zeros = Literal["none", "result", "any"]
MOVES: tuple[Move, ...] = get_args(Move)
ZEROS: tuple[Zeros, ...] = get_args(Zeros)


class Question(NamedTuple):
    """What was asked. A range of multipliers, no block and no length each leave something open."""

    ratios: Fraction | range
    base: int = 10
    move: Move = "right"
    shift: int = 1
    zeros: Zeros = "none"
    block: int | None = None
    length: int | None = None
    max_length: int | None = None
    periods: int = 1

    def puzzle(self, ratio: Fraction | int) -> "Puzzle":
        """The question for one of its ratios."""
        return Puzzle.of(ratio, self.base, self.move, self.shift, self.zeros)


class Puzzle(NamedTuple):
    """Which numbers are multiplied by u/v when `shift` digits move to the other end?"""

    u: int
    v: int
    base: int
    move: Move
    shift: int
    zeros: Zeros
    modulus: int

    @classmethod
    def of(
        cls,
        ratio: Fraction | int,
        base: int = 10,
        move: Move = "right",
        shift: int = 1,
        zeros: Zeros = "none",
    ) -> "Puzzle":
        """
        >>> Puzzle.of(4).modulus, Puzzle.of(Fraction(3, 2), move="left").modulus
        (39, 17)
        """
        u, v = ratio.as_integer_ratio()
        a, b = (u, v) if move == "right" else (v, u)
        # Sizes first, so that an absurd power is never evaluated.
        absurd = shift > (limits.MODULUS + b).bit_length() / math.log2(base)
        if absurd or (modulus := a * base**shift - b) >= limits.MODULUS:
            raise limits.modulus_exceeded()
        return cls(u, v, base, move, shift, zeros, modulus)

    @property
    def ratio(self) -> Fraction:
        return Fraction(self.u, self.v)

    @property
    def step(self) -> int:
        """The part of the modulus that is made of the base's primes.

        t^N − 1 has none of them, so B must supply it. In the paper's case it is 1.
        """
        if math.gcd(self.modulus, self.base) == 1:
            return 1
        return math.gcd(self.modulus, pow(self.base, self.modulus.bit_length(), self.modulus))

    @property
    def bounds(self) -> range:
        """The blocks for which P and Q fit in N digits, and start as the rule on zeros allows."""
        u, v, base, _, _, zeros, modulus = self
        # P and Q are the periods of B·v/M and B·u/M. Below 1/t, a fraction starts with 0.
        guarded = modulus if zeros == "any" else v if zeros == "result" else min(u, v)
        return range(-(-modulus // (guarded * base)), modulus // max(u, v) + 1)

    @property
    def blocks(self) -> range:
        """Every block B that gives a number."""
        if self.modulus == 0:
            allowed = self.zeros == "any" or (self.zeros == "result" and self.move == "right")
            return range(1 if allowed else 0)
        return multiples(self.step, self.bounds) if self.modulus > 0 else range(0)

    @property
    def orders(self) -> Orders:
        return orders(self.base, self.modulus // self.step)

    @property
    def is_papers(self) -> bool:
        """Whether this is the paper's case: a whole multiplier, and one digit to the front."""
        return self.move == "right" and self.shift == 1 and self.v == 1
