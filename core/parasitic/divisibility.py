"""The general divisibility criterion of the paper's appendix (Grinberg and Luryi).

For a divisor p = w·t − u, the sum Σ u^k·w^(N − k)·b_k over a number's N digits is congruent to
w^N times the number, because w·t ≡ u (mod p).
"""


def repdigit_sum(digit: int, length: int, w: int, u: int, modulus: int) -> int:
    """The sum for `length` equal digits, modulo `modulus`, at any length: a geometric series."""
    if w == u:
        return digit * length * pow(w, length, modulus) % modulus
    wide = modulus * abs(w - u)
    return digit * w * ((pow(w, length, wide) - pow(u, length, wide)) // (w - u)) % modulus
