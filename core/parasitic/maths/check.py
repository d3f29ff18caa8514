"""The reverse question: here is a number. Is it parasitic?"""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, cached_property
from itertools import count
from typing import Any

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.digits.excerpt import excerpt
from parasitic.digits.long_division import period_of
from parasitic.digits.notation import write
from parasitic.maths.puzzle import Move
from parasitic.reading import read_notation

LISTED_MULTIPLES = 100
LARGEST_MULTIPLE = 10**18  # No multiple is larger, unless the number starts with zeros.

# Digits of π. Modulo a prime near a power of the base, false suspects would abound.
_PATTERNLESS = 314159265358979323846264338327950288419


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
        return self._rotated(self.shift if self.move == "right" else -self.shift)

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
        return "Q is not larger than P" if self._q <= self._p else "Q is not a whole multiple of P"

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
            """Turning left multiplies by t modulo m. Take whichever way round is shorter."""
            left = self.period - right
            power = bigint.power_mod(self.base, min(left, right), m)
            difference = power - multiplier if left < right else power * multiplier - 1
            return bigint.big(difference) % m == 0 and multiplier * self._p <= self._nines

        return tuple(suspect for suspect in suspects if confirmed(*suspect))

    def as_dict(self, notation: str = "auto") -> dict[str, Any]:
        """What `parasitic check` prints as JSON. Past 100,000 digits, P and Q are None."""
        style, printed = read_notation(notation, self.base), self.length <= limits.PRINTED_DIGITS
        keys = ("base", "move", "shift", "length", "period", "periods")
        return {
            "parasitic": self.parasitic,
            "ratio": ratio_text(self),
            "reason": self.reason,
            **{key: str(getattr(self, key)) for key in keys},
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

    def __repr__(self) -> str:
        text = excerpt(self.digits, self.base, most=40, ends=10).tight
        verdict = f"parasitic, multiplier={self.multiplier}" if self else "not parasitic"
        return f"<Check {text} in base {self.base}: {verdict}>"

    def _suspected_multiples(self) -> Iterator[tuple[int, int]]:
        """Follow each rotation's ratio to P modulo a large prime, where a whole ratio is small."""
        prime = next(n for n in map(_large_prime, count()) if self._p % n)
        per_digit = int(self._nines % prime) * pow(int(self._p % prime), -1, prime)
        ratio, base = 1, self.base
        for places, digit in zip(range(self.period - 1, 0, -1), self.digits, strict=False):
            ratio = (ratio * base - digit * per_digit) % prime  # The first digit goes to the end.
            if 2 <= ratio <= LARGEST_MULTIPLE:
                yield ratio, places

    def _rotated(self, places: int) -> tuple[int, ...]:
        return self.digits[-places:] + self.digits[:-places]

    # Repeating a number changes none of its ratios, so these are taken over one period.
    @cached_property
    def _p(self) -> bigint.Big:
        return bigint.from_digits(self.digits[: self.period], self.base)

    @cached_property
    def _q(self) -> bigint.Big:
        return bigint.from_digits(self.moved[: self.period], self.base)

    @cached_property
    def _nines(self) -> bigint.Big:
        return bigint.big(self.base) ** self.period - 1


@cache
def _large_prime(index: int) -> int:
    start = _large_prime(index - 1) + 2 if index else _PATTERNLESS
    return next(n for n in count(start, 2) if bigint.big(n).is_prime())


def ratio_text(result: Check) -> str | None:
    """Q/P in lowest terms, such as `3/2`, or None where it would take too many digits."""
    return _short(result._q, result._p, limits.PRINTED_DIGITS)


def own_fraction(result: Check, digits: int) -> str | None:
    """The fraction that repeats the number, such as `1/7`, if it takes at most so many digits."""
    return _short(result._p, result._nines, digits)


def _short(numerator: bigint.Big, denominator: bigint.Big, digits: int) -> str | None:
    terms = bigint.short_fraction(numerator, denominator, digits)
    return terms and "/".join(map(bigint.decimal, terms)).removesuffix("/1")


def cyclic_with_zeros(result: Check) -> Check | None:
    """The number with zeros in front, if that is cyclic, as 0588235294117647 is."""
    for zeros in count(1):
        if result.base**zeros > result.length + zeros + 1:  # 1/(N + 1) has no more zeros.
            break
        if (padded := replace(result, digits=(0,) * zeros + result.digits)).cyclic:
            return padded
    return None


def parasitic_in_ten(result: Check) -> Check | None:
    """The same digits read in base 10, if they are parasitic there and not in their own base."""
    if result or result.base == 10 or max(result.digits) > 9:
        return None
    return replace(result, base=10) or None
