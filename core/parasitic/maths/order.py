"""Periods. The fraction a/m repeats, in base t, after as many digits as the order of t modulo m.

One factoring of a modulus gives the period of every fraction over it.
"""

from collections.abc import Iterator
from functools import lru_cache
from math import gcd, lcm
from typing import NamedTuple

from parasitic.arithmetic.bigint import power_mod
from parasitic.arithmetic.factoring import factor
from parasitic.arithmetic.ranges import multiples
from parasitic.errors import InternalError


class PrimePower(NamedTuple):
    """A power of a prime, and the order of the base modulo it."""

    prime: int
    value: int
    order: int


class Orders(NamedTuple):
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


@lru_cache(maxsize=1024)
def orders(base: int, modulus: int) -> Orders:
    """Factor a modulus and find its orders: microseconds for a small one, 10 ms at 36 digits."""
    powers = []
    for prime, exponent in factor(modulus):
        powers.append(power := _first_power(base % prime, prime))
        while exponent > 1:
            # Each further power of the prime keeps the order or multiplies it by that prime.
            value, order, exponent = power.value * prime, power.order, exponent - 1
            if pow(base, order, value) != 1:
                order = _checked(base, value, order * prime)
            powers.append(power := PrimePower(prime, value, order))
    return Orders(base, modulus, tuple(powers))


@lru_cache(maxsize=8192)  # A prime comes back with the same residue, by column and by base.
def _first_power(residue: int, prime: int) -> PrimePower:
    return PrimePower(prime, prime, least_period(residue, prime, prime - 1))  # By Fermat.


def least_period(base: int, modulus: int, period: int) -> int:
    """The order of a base, given a multiple of it. The modulus is not factored.

    >>> least_period(10, 7, 600)
    6
    """
    one = 1 % modulus
    for prime, _ in factor(period):
        while period % prime == 0 and power_mod(base, period // prime, modulus) == one:
            period //= prime
    return _checked(base, modulus, period)


def _checked(base: int, modulus: int, order: int) -> int:
    if power_mod(base, order, modulus) != 1 % modulus:
        raise InternalError(f"{order} is not the order of {base} modulo {modulus}")
    return order


def stride(base: int, modulus: int, length: int) -> int:
    """The fractions over a modulus that repeat after `length` digits have its multiples on top.

    >>> stride(10, 49, 6)
    7
    """
    return modulus // gcd(modulus, pow(base, length, modulus) - 1)
