"""Primes and divisors. Every factoring is checked before it is handed out."""

import math
import os
from array import array
from collections.abc import Iterator
from functools import cache
from itertools import count

from parasitic.arithmetic.bigint import SMALL, Big, big
from parasitic.errors import InternalError

Factors = list[tuple[int, int]]

WORD = 1 << 64  # Below this FLINT has another method, which has none of the faults noted here.
TABLED = 1 << 21  # Below this, a table gives a number's least prime.
TRIALS = 3000  # After so many factorings by trial division, that table is worth making.
_ROOT_OF_SMALL = math.isqrt(SMALL) + 1
_trials = count()


def factor(value: int) -> Factors:
    """Primes and their exponents, smallest first.

    >>> factor(175), factor(1280892851 * 10**12 - 1)
    ([(5, 2), (7, 1)], [(51517, 2), (121631, 1), (3967961, 1)])
    """
    if value < SMALL and next(_trials) < TRIALS:
        factors = _by_trial(value)
    else:
        factors = _by_table(value) if value < TABLED else _by_flint(value)
    product = last = 1
    for prime, exponent in factors:
        product, last = product * prime**exponent * (prime > last), prime
    if product != value:
        raise InternalError(f"the factors found for {value} are wrong")
    return factors


def _by_trial(value: int) -> Factors:
    factors, root = [], math.isqrt(value)
    for prime in _primes(_ROOT_OF_SMALL):
        if prime > root:
            break
        if not value % prime:
            exponent = 0
            while not value % prime:
                value, exponent = value // prime, exponent + 1
            factors.append((prime, exponent))
            root = math.isqrt(value)
    return [*factors, (value, 1)] if value > 1 else factors


def _by_table(value: int) -> Factors:
    factors, least = [], _least_primes(TABLED)
    while value > 1:
        prime, exponent = least[value] or value, 0
        while not value % prime:
            value, exponent = value // prime, exponent + 1
        factors.append((prime, exponent))
    return factors


@cache
def _least_primes(stop: int) -> "array[int]":
    """Each number's least prime, or 0 for a prime."""
    least, root = array("H", [0]) * stop, math.isqrt(stop)
    for prime in reversed(_primes(root + 1) if root > 1 else []):
        least[prime * prime :: prime] = array("H", [prime]) * len(range(prime * prime, stop, prime))
    return least


@cache
def _primes(stop: int) -> list[int]:
    return [n for n, least in enumerate(_least_primes(stop)) if n > 1 and not least]


def _by_flint(value: int) -> Factors:
    exponents: dict[int, int] = {}
    bits = min(32, value.bit_length() // 3)  # Looking further costs more than it saves.
    for part, exponent in big(value).factor() if value < WORD else _in_stages(big(value), bits):
        if not part.is_probable_prime():
            raise InternalError(f"{part} was taken for a prime")
        prime = int(part)
        exponents[prime] = exponents.get(prime, 0) + exponent  # FLINT can list a prime twice.
    return sorted(exponents.items())


def _in_stages(value: Big, bits: int) -> Iterator[tuple[Big, int]]:
    """Small primes first, by elliptic curves: where one is repeated, the sieve takes seconds."""
    for part, exponent in value.factor_smooth(bits):
        if part.is_probable_prime():
            yield part, exponent
        else:
            yield from ((prime, exponent * times) for prime, times in _split(part, bits))


def _split(composite: Big, bits: int) -> Iterator[tuple[Big, int]]:
    if composite < WORD or _sieve_has_room():
        yield from composite.factor()
    elif bits < 64:
        yield from _in_stages(composite, bits + 16)
    else:  # Elliptic curves can be unlucky. sympy keeps trying.
        from sympy import factorint

        yield from ((big(int(p)), int(times)) for p, times in factorint(int(composite)).items())


def _sieve_has_room() -> bool:
    """FLINT's sieve writes to /tmp, whatever TMPDIR says, and aborts the process if it cannot."""
    if os.name != "posix":
        return True
    if not os.access("/tmp", os.W_OK | os.X_OK):
        return False
    disk = os.statvfs("/tmp")
    return not disk.f_blocks or disk.f_bavail * disk.f_frsize > 1 << 20


def cyclotomic_parts(base: int, length: int) -> list[int]:
    """base^length − 1 as a product, with a part of about base^φ(d) for each d that divides length.

    >>> cyclotomic_parts(10, 6)
    [9, 11, 111, 91]
    """
    parts: dict[int, int] = {}
    for d in (d for d in range(1, length + 1) if length % d == 0):
        parts[d] = (base**d - 1) // math.prod(part for e, part in parts.items() if d % e == 0)
    return list(parts.values())


def divisors(factors: Factors, most: int, times: int = 1) -> Iterator[int]:
    """The divisors up to `most` of a factored number, each `times` over, in no special order.

    >>> sorted(divisors(factor(60), 12))
    [1, 2, 3, 4, 5, 6, 10, 12]
    """
    yield times
    for index, (prime, exponent) in enumerate(factors):
        if times * prime > most:
            return
        rest = [(prime, exponent - 1)] * (exponent > 1) + factors[index + 1 :]
        yield from divisors(rest, most, times * prime)
