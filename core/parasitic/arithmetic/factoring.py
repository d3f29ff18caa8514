"""Primes and divisors. Every factoring is checked before it is handed out."""

import math
from array import array
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from parasitic.arithmetic.bigint import Big, big
from parasitic.arithmetic.sieve_folder import sieve_can_run
from parasitic.errors import InternalError

Factors = list[tuple[int, int]]

# Below this, a table is quicker than FLINT, and spares loading it. The bounds on the explorer's
# launch and on a sequence over bases both need that.
TABLED = 1 << 21
WORD = 1 << 64  # Below this, FLINT never uses its sieve.


def factor(value: int) -> Factors:
    """Primes and their exponents, smallest first.

    >>> factor(175), factor(1280892851 * 10**12 - 1)
    ([(5, 2), (7, 1)], [(51517, 2), (121631, 1), (3967961, 1)])
    """
    factors = _by_table(value) if value < TABLED else _by_library(value)
    product = previous = 1
    for prime, exponent in factors:
        if prime <= previous:
            raise InternalError(f"a factor of {value} was found twice")
        product *= prime**exponent
        previous = prime
    if product != value:
        raise InternalError(f"the factors found for {value} are wrong")
    return factors


def _by_table(value: int) -> Factors:
    least_primes = _least_primes(value.bit_length())
    factors = []
    while value > 1:
        prime = 2
        if value % 2 == 1:
            prime = least_primes[value // 2] or value
        value //= prime
        exponent = 1
        while value % prime == 0:
            value //= prime
            exponent += 1
        factors.append((prime, exponent))
    return factors


@cache
def _least_primes(bits: int) -> "array[int]":
    """At n // 2, the least prime of each odd n of up to `bits` bits, or 0 if n is prime."""
    stop = 1 << bits
    table = array("H", [0]) * (stop // 2)
    # Smaller primes come later, so that they overwrite the larger.
    for odd in reversed(range(3, math.isqrt(stop - 1) + 1, 2)):
        if _least_primes(odd.bit_length())[odd // 2] == 0:
            first = odd * odd // 2
            table[first::odd] = array("H", [odd]) * len(range(first, len(table), odd))
    return table


def _by_library(value: int) -> Factors:
    if value < WORD:
        parts = big(value).factor()
    elif sieve_can_run():
        parts = list(_small_primes_first(big(value)))
    else:
        parts = _by_sympy(value)
    exponents: defaultdict[int, int] = defaultdict(int)
    for part, exponent in parts:
        if not part.is_probable_prime():
            raise InternalError(f"{part} was taken for a prime")
        exponents[int(part)] += exponent  # FLINT can list a prime twice.
    return sorted(exponents.items())


def _small_primes_first(value: Big) -> Iterator[tuple[Big, int]]:
    """Elliptic curves find the small primes, since the sieve takes seconds if one is repeated."""
    bits = min(32, value.bit_length() // 3)  # Looking further costs more than it saves.
    for part, exponent in value.factor_smooth(bits):
        if part.is_probable_prime():
            yield part, exponent
        else:
            for prime, times in part.factor():
                yield prime, exponent * times


def _by_sympy(value: int) -> list[tuple[Big, int]]:
    from sympy import factorint

    return [(big(int(prime)), int(exponent)) for prime, exponent in factorint(value).items()]


def factoring_cost(value: int) -> int:
    """Roughly what `factor` costs, counted in small steps such as one modular power.

    >>> factoring_cost(59), factoring_cost(10**36)
    (1, 1200)
    """
    if value < TABLED:
        return 1
    if value < WORD:
        return 5
    return 20 * (value.bit_length() - 60)


def cyclotomic_parts(base: int, length: int) -> list[int]:
    """base^length − 1 as a product, with a part of about base^φ(d) for each d that divides length.

    >>> cyclotomic_parts(10, 6)
    [9, 11, 111, 91]
    """
    parts: dict[int, int] = {}
    for d in sorted(divisors(factor(length), length)):
        known = math.prod(part for smaller, part in parts.items() if d % smaller == 0)
        parts[d] = (base**d - 1) // known
    return list(parts.values())


def divisors(factors: Factors, most: int, chosen: int = 1) -> Iterator[int]:
    """The divisors up to `most` of a factored number, in no special order.

    `chosen` is the product of the primes that the recursion has taken so far.

    >>> sorted(divisors(factor(60), 12))
    [1, 2, 3, 4, 5, 6, 10, 12]
    """
    yield chosen
    for index, (prime, exponent) in enumerate(factors):
        if chosen * prime > most:
            return
        rest = factors[index + 1 :]
        if exponent > 1:
            rest.insert(0, (prime, exponent - 1))
        yield from divisors(rest, most, chosen * prime)
