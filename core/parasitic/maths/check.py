"""The reverse question: here is a number. Is it parasitic?"""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import count
from typing import Any

from typing_extensions import override

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.digits.excerpt import excerpt
from parasitic.digits.long_division import period_of
from parasitic.digits.notation import write
from parasitic.maths.puzzle import Move
from parasitic.reading import Opening, read_notation

LISTED_MULTIPLES = 100
LARGEST_MULTIPLE = 10**18  # No multiple is larger, unless the number starts with zeros.

# The search for multiples works modulo a prime. One near a power of the base would suggest many
# false multiples, so this one opens with the digits of π.
_PATTERNLESS_PRIME = 314159265358979323846264338327950288459
_TELLING_PERIOD = 5  # From this many digits on, Q/P hardly ever has terms below `_SIMPLE_TERM`.
_SIMPLE_TERM = 100


@dataclass(frozen=True, repr=False)
class Check:
    """What a move does to a given number. It is true if the number is parasitic.

    Each finding is worked out when first asked for.

    Attributes:
        parasitic, reason: The verdict and, if it is no, why.
        ratio, multiplier: Q/P, and λ if the number is parasitic.
        digits, moved: The digits of P and of Q.
        length, period, periods: How many digits there are, how many repeat, and how often.
        cyclic, multiples: What the other rotations are.
        base, move, shift: As they were asked for.
    """

    digits: tuple[int, ...]
    base: int
    move: Move
    shift: int
    opening: Opening | None = None
    """What came before a fraction's repeating part. This is for the report, and is not public."""

    @property
    def length(self) -> int:
        return len(self.digits)

    @cached_property
    def period(self) -> int:
        """The length of the shortest block that the number repeats."""
        return period_of(self.digits)

    @property
    def periods(self) -> int:
        return self.length // self.period

    @property
    def moved(self) -> tuple[int, ...]:
        """The digits after the move."""
        cut = -self.shift if self.move == "right" else self.shift
        return self.digits[cut:] + self.digits[:cut]

    @cached_property
    def ratio(self) -> Fraction:
        """Q/P in lowest terms."""
        return bigint.fraction(self._q, self._p)

    @cached_property
    def parasitic(self) -> bool:
        """Whether the move gives a whole multiple of 2 or more, and P has no leading zero."""
        return self.digits[0] != 0 and self._q > self._p and self._q % self._p == 0

    @property
    def reason(self) -> str | None:
        """Why the number is not parasitic, or None if it is."""
        if self.parasitic:
            return None
        if self.digits[0] == 0:
            return "P starts with 0"
        if self._q <= self._p:
            return "Q is not larger than P"
        return "Q is not a whole multiple of P"

    @property
    def multiplier(self) -> int | None:
        """λ, if the number is parasitic."""
        return int(self._q // self._p) if self.parasitic else None

    @cached_property
    def cyclic(self) -> bool:
        """Whether the rotations are the number times 1, 2, …, N, as those of 142857 are."""
        # Those numbers are the periods of 1/(N + 1) that have all N digits.
        return 1 < self.period == self.length and self._p * (self.length + 1) == self._nines

    @cached_property
    def multiples(self) -> tuple[tuple[int, int], ...]:
        """(multiplier, places to the right) for each rotation that is a whole multiple.

        These are the 100 smallest, up to 10^18.
        """
        suspects = heapq.nsmallest(LISTED_MULTIPLES, self._suspected_multiples())
        if not suspects:
            return ()
        m = int(self._nines // self._nines.gcd(self._p))  # P is the period of a fraction over m.

        def confirmed(multiplier: int, right: int) -> bool:
            # Each place to the left multiplies by t modulo m, and each to the right divides by t.
            # The shorter way round takes the smaller power.
            left = self.period - right
            if left < right:
                difference = bigint.power_mod(self.base, left, m) - multiplier
            else:
                difference = bigint.power_mod(self.base, right, m) * multiplier - 1
            return bigint.big(difference) % m == 0 and multiplier * self._p <= self._nines

        return tuple(suspect for suspect in suspects if confirmed(*suspect))

    def as_dict(self, notation: str = "auto") -> dict[str, Any]:
        """What `parasitic check` prints as JSON. Past 100,000 digits, P and Q are None."""
        style = read_notation(notation, self.base)
        printed = self.length <= limits.PRINTED_DIGITS
        return {
            "parasitic": self.parasitic,
            "ratio": ratio_text(self),
            "reason": self.reason,
            "base": str(self.base),
            "move": self.move,
            "shift": str(self.shift),
            "length": str(self.length),
            "period": str(self.period),
            "periods": str(self.periods),
            "p": write(self.digits, self.base, style) if printed else None,
            "q": write(self.moved, self.base, style) if printed else None,
            "cyclic": self.cyclic,
            "multiples": [
                {"multiplier": str(multiplier), "places_right": str(places)}
                for multiplier, places in self.multiples
            ],
        }

    def __bool__(self) -> bool:
        return self.parasitic

    @override
    def __repr__(self) -> str:
        text = excerpt(self.digits, self.base, most=40, ends=10).tight
        verdict = f"parasitic, multiplier={self.multiplier}" if self else "not parasitic"
        return f"<Check {text} in base {self.base}: {verdict}>"

    def _suspected_multiples(self) -> Iterator[tuple[int, int]]:
        """Follow each rotation's ratio to P modulo a large prime, where a whole ratio is small."""
        prime = _PATTERNLESS_PRIME
        while self._p % prime == 0:
            prime = _next_prime(prime)
        # Moving a first digit d to the end turns a rotation R into R·t − d·(t^N − 1).
        per_digit = int(self._nines % prime) * pow(int(self._p % prime), -1, prime)
        ratio, base = 1, self.base
        for places, digit in zip(range(self.period - 1, 0, -1), self.digits, strict=False):
            ratio = (ratio * base - digit * per_digit) % prime
            if 2 <= ratio <= LARGEST_MULTIPLE:
                yield ratio, places

    # Repeating a number changes none of its ratios, so these are taken over one period.
    @cached_property
    def _p(self) -> bigint.Big:
        return bigint.from_digits(self.digits[: self.period], self.base)

    @cached_property
    def _q(self) -> bigint.Big:
        return bigint.from_digits(self.moved[: self.period], self.base)

    @cached_property
    def _nines(self) -> bigint.Big:
        """t^N − 1, which in base 10 is all nines."""
        return bigint.big(self.base) ** self.period - 1


def _next_prime(odd: int) -> int:
    return next(n for n in count(odd + 2, 2) if bigint.big(n).is_prime())


def ratio_text(result: Check) -> str | None:
    """Q/P in lowest terms, such as `3/2`, or None where it would take too many digits."""
    return _short(result._q, result._p, limits.PRINTED_DIGITS)


def own_fraction(result: Check, digits: int) -> str | None:
    """The fraction that repeats the number, such as `1/7`, if it fits in `digits` digits."""
    return _short(result._p, result._nines, digits)


def _short(numerator: bigint.Big, denominator: bigint.Big, digits: int) -> str | None:
    terms = bigint.short_fraction(numerator, denominator, digits)
    if terms is None:
        return None
    top, bottom = map(bigint.decimal, terms)
    return top if bottom == "1" else f"{top}/{bottom}"


def may_have_larger_multiples(result: Check) -> bool:
    """Whether a number starts with so many zeros that a rotation could pass `LARGEST_MULTIPLE`."""
    return bool(result._p * (LARGEST_MULTIPLE + 1) <= result._nines)


def confirms_reading(result: Check) -> bool:
    """Whether a number is so special that misread text would hardly ever give it by chance.

    Such a number is parasitic or cyclic, or it has a simple Q/P, as Bronowski's 3/2 is.
    """
    if result.parasitic or result.cyclic:
        return True
    block = result.moved if result.move == "right" else result.digits
    # Q/P is simple for any number if its period is short, or if all that moves is 0.
    if result.period < _TELLING_PERIOD or not any(block[: result.shift]):
        return False
    terms = bigint.short_fraction(result._q, result._p, 4)
    return terms is not None and max(terms) < _SIMPLE_TERM


def cyclic_with_zeros(result: Check) -> Check | None:
    """The number with zeros in front, if that is cyclic, as 0588235294117647 is."""
    zeros = 1
    # A cyclic number is the period of 1/(N + 1), which opens with z zeros only if t^z ≤ N + 1.
    while result.base**zeros <= result.length + zeros + 1:
        padded = replace(result, digits=(0,) * zeros + result.digits)
        if padded.cyclic:
            return padded
        zeros += 1
    return None


def parasitic_in_ten(result: Check) -> Check | None:
    """The same digits read in base 10, if they are parasitic there and not in their own base."""
    digits = result.digits
    if len(digits) == 1:  # In a large base, 230769 is written just so, but is a single digit.
        digits = tuple(map(int, str(digits[0])))
    if result.parasitic or result.base == 10 or max(digits) > 9:
        return None
    in_ten = replace(result, digits=digits, base=10)
    return in_ten if in_ten.parasitic else None
