"""The general divisibility criterion of the paper's appendix (Grinberg and Luryi).

For a divisor p = w·t − u, the sum Σ u^k·w^(N − k)·b_k over a number's N digits is congruent to
w^N times the number, because w·t ≡ u (mod p).
"""

from collections.abc import Sequence

from parasitic.arithmetic import bigint


def criterion_sum(digits: Sequence[int], w: int, u: int = 1) -> int:
    """The sum, for digits given most significant first."""
    return int(bigint.polynomial_at(digits, u, w) * bigint.big(w) ** len(digits))


def repdigit_sum(digit: int, length: int, w: int, modulus: int) -> int:
    """The sum for u = 1 and `length` equal digits, modulo `modulus`: a geometric series."""
    return digit * w * ((pow(w, length, modulus * (w - 1)) - 1) // (w - 1)) % modulus
