"""Periods. The fraction a/m repeats, in base t, after as many digits as the order of t modulo m.

One factoring of a modulus gives the period of every fraction over it.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from math import gcd, lcm
from typing import NamedTuple

from parasitic.arithmetic import bigint
from parasitic.arithmetic.ranges import multiples


class PrimePower(NamedTuple):
    """A power of a prime, and the order of the base modulo it."""

    prime: int
    value: int
    order: int


@dataclass(frozen=True)
class Orders:
    """The order of a base modulo each prime power that divides a modulus coprime to it."""

    base: int
    modulus: int
    powers: tuple[PrimePower, ...]

    def period(self, numerator: int) -> int:
        """The period of numerator/modulus.

        >>> orders(10, 49).period(5), orders(10, 49).period(7)
        (42, 6)
        """
        denominator = self.modulus // gcd(numerator, self.modulus)
        return lcm(*[power.order for power in self.powers if denominator % power.value == 0])

    def sieve(self, numerators: range) -> Iterator[tuple[range, int]]:
        """(indices, period) for a run of numerators, at the cost of one period for each gcd.

        The first pair covers them all. Each later one, for a larger divisor, overrides some.
        """
        divisors = {1}
        for power in self.powers:
            products = (divisor * power.value for divisor in divisors if divisor % power.prime)
            divisors |= {product for product in products if multiples(product, numerators)}
        for divisor in sorted(divisors):
            yield range(-numerators.start % divisor, len(numerators), divisor), self.period(divisor)

    def periods(self, numerators: range) -> list[int]:
        """`period` for each of a run of numerators."""
        periods = [0] * len(numerators)
        for indices, period in self.sieve(numerators):
            periods[indices.start :: indices.step] = [period] * len(indices)
        return periods

    def stride(self, length: int) -> int:
        """The numerators whose period divides `length` are the multiples of this."""
        stride = self.modulus
        for power in self.powers:
            if length % power.order == 0:
                stride //= power.prime
        return stride


@lru_cache(maxsize=1024)
def orders(base: int, modulus: int) -> Orders:
    """Factor a modulus and find its orders: microseconds for a small one, 10 ms at 36 digits."""
    powers = []
    for prime, exponent in bigint.factor(modulus):
        order = _order_modulo_prime(base, prime)
        for value in (prime**e for e in range(1, exponent + 1)):
            # Each further power of the prime keeps the order or multiplies it by that prime.
            if value > prime and pow(base, order, value) != 1:
                order *= prime
            powers.append(PrimePower(prime, value, order))
    return Orders(base, modulus, tuple(powers))


@lru_cache(maxsize=1024)  # Small primes come back column after column.
def _order_modulo_prime(base: int, prime: int) -> int:
    order = prime - 1  # By Fermat, the order divides this.
    for factor, _ in bigint.factor(order):
        while order % factor == 0 and bigint.power_mod(base, order // factor, prime) == 1:
            order //= factor
    return order
