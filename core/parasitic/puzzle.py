"""The question, and the equation that it comes to.

Moving a block B of k digits so that Q = (u/v)·P gives

    P = B·v·(t^N − 1)/M,  with the modulus M = u·t^k − v (right) or v·t^k − u (left).

The paper's case is v = k = 1, to the right: P = b0·(t^N − 1)/(λt − 1).
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal, get_args

from parasitic import limits
from parasitic.arithmetic.ranges import multiples
from parasitic.order import Orders, orders

Move = Literal["right", "left"]
Zeros = Literal["none", "result", "any"]
MOVES: tuple[Move, ...] = get_args(Move)
ZEROS: tuple[Zeros, ...] = get_args(Zeros)


@dataclass(frozen=True)
class Puzzle:
    """Which numbers are multiplied by `ratio` when `shift` digits move to the other end?"""

    ratio: Fraction
    base: int = 10
    move: Move = "right"
    shift: int = 1
    zeros: Zeros = "none"

    @cached_property
    def terms(self) -> tuple[int, int]:
        """The ratio's two terms, in the order (a, b) that makes the modulus a·t^k − b."""
        u, v = self.ratio.as_integer_ratio()
        return (u, v) if self.move == "right" else (v, u)

    @cached_property
    def modulus(self) -> int:
        a, b = self.terms
        # Sizes first, so that an absurd power is never evaluated.
        if self.shift <= (limits.MODULUS + b).bit_length() / math.log2(self.base):
            modulus: int = a * self.base**self.shift - b
            if modulus < limits.MODULUS:
                return modulus
        raise limits.exceeded(
            "The modulus, which is about ratio × base^shift,",
            limits.MODULUS,
            advice="Choose a simpler ratio, a smaller base or a smaller shift.",
        )

    @cached_property
    def step(self) -> int:
        """The part of the modulus that is made of the base's primes.

        t^N − 1 has none of them, so B must supply it. In the paper's case it is 1.
        """
        return math.gcd(self.modulus, pow(self.base, self.modulus.bit_length(), self.modulus))

    @cached_property
    def bounds(self) -> range:
        """The blocks for which P and Q fit in N digits, and start as the rule on zeros allows."""
        u, v = self.ratio.as_integer_ratio()
        # P and Q are the periods of B·v/M and B·u/M. Below 1/t, a fraction starts with 0.
        guarded = {"none": min(u, v), "result": v, "any": self.modulus}[self.zeros]
        return range(-(-self.modulus // (guarded * self.base)), self.modulus // max(u, v) + 1)

    @cached_property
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
        return self.move == "right" and self.shift == 1 and self.ratio.denominator == 1
