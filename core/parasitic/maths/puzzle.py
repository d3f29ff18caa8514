"""The question, and the equation that it comes to.

Moving a block B of k digits so that Q = (u/v)·P gives

    P = B·v·(t^N − 1)/M,  with the modulus M = u·t^k − v (right) or v·t^k − u (left).

The paper's case is v = k = 1, to the right: P = b0·(t^N − 1)/(λt − 1).
"""

import math
from fractions import Fraction
from typing import Literal, NamedTuple, get_args

from parasitic import limits
from parasitic.arithmetic.ranges import multiples, overlap
from parasitic.maths.order import Orders, orders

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
    length: range | None = None
    max_length: int | None = None
    periods: int = 1
    no_repeats: bool = False
    """Whether each number that is a shorter one written several times is left out."""
    one_period: bool = False
    """Whether the user typed 1 for `periods`. Together with a length, that leaves repeats out."""
    digits: range | None = None
    """If this is given, only these blocks count. It keeps a search within a part of a table."""

    @property
    def lengths(self) -> range | None:
        """The lengths that a number may have before it is repeated, if they are bounded at all."""
        allowed = range(1, self.max_length + 1) if self.max_length else self.length
        if allowed is None:
            return None
        return range(allowed.start, allowed[-1] // self.periods + 1)

    @property
    def only_zeros_may_move(self) -> bool:
        """Whether one of the ratios has numbers in which all that moves is 0."""
        if self.zeros == "none" or self.block not in (None, 0):
            return False
        scale = self.base**self.shift
        if self.move == "right":
            return self.ratios == Fraction(1, scale)
        is_asked = scale in self.ratios if isinstance(self.ratios, range) else scale == self.ratios
        return is_asked and self.zeros == "any"

    @property
    def can_leave_out_repeats(self) -> bool:
        """Whether the shortest number for a block is the only one of them that is no repeat."""
        return self.periods == 1 and self.shift == 1 and not self.only_zeros_may_move

    @property
    def repeats(self) -> bool:
        """Whether a number may be a shorter one written several times."""
        if self.one_period and self.lengths is not None and self.can_leave_out_repeats:
            return False
        return not self.no_repeats

    @property
    def fixes_periods(self) -> bool:
        """Whether the count of periods is a condition that leaving out repeats does not cover."""
        return self.periods > 1 or (self.one_period and not self.can_leave_out_repeats)

    def long_enough(self, lengths: range) -> range:
        """Those of the lengths that can hold all the digits that move."""
        return overlap(lengths, range(self.shift, lengths.stop))

    def in_base(self, base: int) -> "Question":
        """The same question in another base. All of one base's multipliers become all of its."""
        ratios = range(2, base) if self.ratios == range(2, self.base) else self.ratios
        return self._replace(ratios=ratios, base=base)

    def puzzle(self, ratio: Fraction | int) -> "Puzzle":
        """The question for one of its ratios."""
        puzzle = Puzzle.of(ratio, self.base, self.move, self.shift, self.zeros)
        if self.digits is None:
            return puzzle
        return puzzle._replace(blocks=overlap(puzzle.blocks, self.digits))


class Puzzle(NamedTuple):
    """Which numbers are multiplied by u/v when `shift` digits move to the other end?"""

    u: int
    v: int
    base: int
    move: Move
    shift: int
    zeros: Zeros
    modulus: int
    step: int
    """The part of the modulus that is made of the base's primes.

    t^N − 1 has none of them, so B must supply it. In the paper's case it is 1.
    """
    bounds: range
    """The blocks for which P and Q fit in N digits, and start as the rule on zeros allows."""
    blocks: range
    """Every block B that gives a number."""

    @classmethod
    def of(
        cls,
        ratio: Fraction | int,
        base: int = 10,
        move: Move = "right",
        shift: int = 1,
        zeros: Zeros = "none",
    ) -> "Puzzle":
        """A puzzle, with its equation worked out.

        >>> Puzzle.of(4).modulus, Puzzle.of(4).blocks, Puzzle.of(Fraction(3, 2)).blocks
        (39, range(4, 10), range(4, 10, 4))
        """
        u, v = ratio.as_integer_ratio()
        times, minus = (u, v) if move == "right" else (v, u)
        # A huge shift is refused by its size, before base**shift is worked out.
        if shift > 1 and shift > (limits.MODULUS + minus).bit_length() / math.log2(base):
            raise limits.modulus_exceeded()
        modulus = times * base**shift - minus
        if modulus >= limits.MODULUS:
            raise limits.modulus_exceeded()
        step = 1
        if modulus > 0:
            # P and Q are the periods of B·v/M and B·u/M. Neither fraction may be above 1, and one
            # that is 1/t or less starts with 0.
            most = modulus // (u if u > v else v)
            least = 1
            if zeros != "any":
                # P may not start with 0. Where Q may not either, the smaller one sets the bound.
                factor = u if zeros == "none" and u < v else v
                least = modulus // (factor * base) + 1
            bounds = blocks = range(least, most + 1)
            if math.gcd(modulus, base) > 1:
                # No prime divides the modulus more often than the modulus has bits.
                step = math.gcd(modulus, pow(base, modulus.bit_length(), modulus))
                blocks = multiples(step, bounds)
        else:  # With the modulus 0, only zeros can move. Below that, nothing can.
            zeros_may_move = zeros == "any" or (zeros == "result" and move == "right")
            bounds = blocks = range(0, 1) if modulus == 0 and zeros_may_move else range(0)
        return cls._make((u, v, base, move, shift, zeros, modulus, step, bounds, blocks))

    @property
    def ratio(self) -> Fraction:
        return Fraction(self.u, self.v)

    @property
    def orders(self) -> Orders:
        return orders(self.base, self.modulus // self.step)

    @property
    def is_papers(self) -> bool:
        """Whether this is the paper's case: a whole multiplier, and one digit to the front."""
        return self.move == "right" and self.shift == 1 and self.v == 1
