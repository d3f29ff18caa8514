"""Long division, which turns a repeating fraction into digits, and the period of such digits."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from parasitic.arithmetic.bigint import power_mod
from parasitic.arithmetic.factoring import factor


class Division(NamedTuple):
    """The first `length` digits after the point of remainder/modulus.

    Remainders run from 1 to the modulus, and not from 0, so that 1/1 comes out as 0.999…

    >>> list(Division(1, 7, 10, 6).digits()), Division(1, 7, 10, 6).remainder_after(2)
    ([1, 4, 2, 8, 5, 7], 2)
    """

    remainder: int
    modulus: int
    base: int
    length: int

    def digits(self) -> Iterator[int]:
        remainder, modulus, base = self.remainder, self.modulus, self.base
        for _ in range(self.length):
            digit, remainder = divmod(remainder * base - 1, modulus)
            remainder += 1
            yield digit

    def remainder_after(self, steps: int) -> int:
        """The remainder after `steps` digits. It costs one modular power."""
        shifted = self.remainder * power_mod(self.base, steps, self.modulus)
        return (shifted - 1) % self.modulus + 1

    def period(self) -> int | None:
        """After how many digits the first remainder comes back, if it does within `length`."""
        remainder = self.remainder
        for steps in range(1, self.length + 1):
            remainder = (remainder * self.base - 1) % self.modulus + 1
            if remainder == self.remainder:
                return steps
        return None


def period_of(digits: Sequence[int]) -> int:
    """The length of the shortest block that the digits repeat.

    >>> period_of([1, 2, 1, 2, 1, 2]), period_of([1, 2, 1])
    (2, 3)
    """
    period = len(digits)
    for prime, _ in factor(period):
        while period % prime == 0:
            shorter = period // prime
            if digits[shorter:] != digits[:-shorter]:
                break
            period = shorter
    return period
