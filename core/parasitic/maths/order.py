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
        """The periods of a run of numerators. Those with the same gcd with the modulus share one.

        For each such gcd, smallest first, this gives the positions of its multiples in the run,
        and their period. So the first pair covers every position, and later ones overwrite some.
        """
        divisors = {1}
        for power in self.powers:
            products = (divisor * power.value for divisor in divisors if divisor % power.prime)
            divisors |= {product for product in products if multiples(product, numerators)}
        for divisor in sorted(divisors):
            first_multiple = -numerators.start % divisor
            yield range(first_multiple, len(numerators), divisor), self.period(divisor)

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
        power = _first_power(base % prime, prime)
        powers.append(power)
        while exponent > 1:  # It is mostly 1, and then this is quicker than a loop over a range.
            power = _next_power(base, power)
            powers.append(power)
            exponent -= 1
    return Orders(base, modulus, tuple(powers))


@lru_cache(maxsize=12_000)  # A prime comes back with the same residue, by column and by base.
def _first_power(residue: int, prime: int) -> PrimePower:
    """By Fermat's theorem, the order modulo a prime p divides p − 1."""
    return PrimePower(prime, prime, least_period(residue, prime, prime - 1))


def _next_power(base: int, power: PrimePower) -> PrimePower:
    """Each further power of a prime keeps the order or multiplies it by that prime."""
    value, order = power.value * power.prime, power.order
    if pow(base, order, value) != 1:
        order = _checked(base, value, order * power.prime)
    return PrimePower(power.prime, value, order)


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
    """a/modulus repeats after `length` digits exactly when a is a multiple of this.

    >>> stride(10, 49, 6)
    7
    """
    return modulus // gcd(modulus, pow(base, length, modulus) - 1)
