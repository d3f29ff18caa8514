"""The general divisibility criterion of the paper's appendix (Grinberg and Luryi).

For a divisor p = w·t − u, the sum Σ u^k·w^(N − k)·b_k over a number's N digits is congruent to
w^N times the number, because w·t ≡ u (mod p).
"""

from math import gcd

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.errors import InvalidInput
from parasitic.reading import read_count, read_numeral


def divisibility_sum(
    number: str | int, w: int, u: int = 1, *, base: int | str | None = None
) -> int:
    """The criterion's sum for the divisor w·base − u.

    >>> divisibility_sum(57, w=2)  # For 19 = 2·10 − 1: 2²·7 + 2·5
    38
    """
    digits, _ = read_numeral(number, base)
    w = read_count(w, "w", range(1, limits.MODULUS))
    u = read_count(u, "u", range(1 - limits.MODULUS, limits.MODULUS))
    return bigint.weighted_sum(digits, u, w)


def is_divisible(number: str | int, w: int, u: int = 1, *, base: int | str | None = None) -> bool:
    """Whether w·base − u divides a number, by the criterion. It needs w coprime to the divisor.

    >>> is_divisible(999999, w=4), is_divisible(99999, w=4)  # By 39
    (True, False)
    """
    total = divisibility_sum(number, w, u, base=base)
    divisor = w * read_numeral(number, base).base - u
    if divisor < 1 or gcd(w, divisor) > 1:
        raise InvalidInput(
            f"w = {w} and u = {u} give the divisor {divisor}, which must be positive and share "
            "no factor with w."
        )
    return total % divisor == 0


def repdigit_sum(digit: int, length: int, w: int, u: int, modulus: int) -> int:
    """The sum for `length` equal digits, modulo `modulus`, at any length: a geometric series."""
    if w == u:
        return digit * length * pow(w, length, modulus) % modulus
    wide = modulus * abs(w - u)
    return digit * w * ((pow(w, length, wide) - pow(u, length, wide)) // (w - u)) % modulus
