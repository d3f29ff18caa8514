"""Big integers. No other module imports FLINT.

Python's own conversions, divisions and gcds are quadratic, and `str` stops at 4,300 digits. But
FLINT takes longer to load than small numbers take altogether, so it is loaded when first needed.
"""

from __future__ import annotations

import math
import numbers
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple, TypeAlias, cast

if TYPE_CHECKING:
    from flint import arb, fmpq, fmpz

Big: TypeAlias = "fmpz"
SMALL = 1 << 27  # Below this, Python factors and takes powers about as quickly as FLINT.
SHORT_BITS = 2000  # Up to this, Python multiplies, divides and prints about as quickly.


def big(value: int | Big) -> Big:
    """A value as FLINT's integer, which has the usual operators."""
    import flint

    return flint.fmpz(value)


def power_mod(value: int, exponent: int, modulus: int) -> int:
    """`pow`, several times faster for moduli of many digits."""
    if modulus < SMALL:
        return pow(value, exponent, modulus)
    if modulus.bit_length() <= SHORT_BITS:
        return int(pow(big(value), big(exponent), big(modulus)))
    return int(_power_mod_in_steps(big(value), exponent, big(modulus)))


def _power_mod_in_steps(value: Big, exponent: int, modulus: Big) -> Big:
    """Square and multiply. Ctrl+C is heard between two calls into FLINT, but never during one."""
    result = big(1)
    for bit in f"{exponent:b}":
        result = result * result % modulus
        if bit == "1":
            result = result * value % modulus
    return result


def power(value: int, exponent: int) -> int | Big:
    """`**`. A long result is FLINT's, so that what is done with it next is quick too."""
    if value.bit_length() * exponent <= SHORT_BITS:
        return int(value**exponent)
    return big(value) ** exponent


def decimal(value: int | Big) -> str:
    """`str`, at any size."""
    return str(value) if value.bit_length() <= SHORT_BITS else big(value).str()


def from_digits(digits: Sequence[int], base: int) -> Big:
    """The value of digits given most significant first."""
    from flint import fmpz_poly

    return big(fmpz_poly(list(reversed(digits)))(base))


def polynomial_at(coefficients: Sequence[int], numerator: int, denominator: int) -> fmpq:
    """The value at a fraction of a polynomial, whose highest coefficient comes first."""
    from flint import fmpq, fmpz_poly

    return fmpq(fmpz_poly(list(reversed(coefficients)))(fmpq(numerator, denominator)))


def to_digits(value: Big, base: int | Big, count: int) -> Iterator[Big]:
    """The `count` digits of a value, most significant first, by halving it."""
    if count == 1:
        yield value
        return
    high, low = divmod(value, big(base) ** (count // 2))
    yield from to_digits(high, base, count - count // 2)
    yield from to_digits(low, base, count // 2)


def digit_count(value: Big, base: int) -> int:
    """How many digits a positive value has."""
    count = max(1, int((value.bit_length() - 1) / math.log2(base)))  # This is never too many.
    bound = big(base) ** count
    while bound <= value:
        count += 1
        bound *= base
    return count


def decimal_count(share: Fraction, base: int, length: int) -> int:
    """How many decimal digits the whole number share·(base^length − 1) has. It is never built.

    The number has at most d digits exactly where share·base^length is at most 10^d.

    >>> decimal_count(Fraction(1000, 1999), 2000, 1), decimal_count(Fraction(1), 1000, 10**9)
    (4, 3000000000)
    """
    from flint import arb

    rest, zeros = _without_zeros(base)

    def logarithm() -> arb:
        return (arb(rest) ** length * share.numerator / share.denominator).log() / arb(10).log()

    return zeros * length + int(_ceiling(logarithm, 2 * length.bit_length()))


def leading_decimals(share: Fraction, base: int, length: int, count: int) -> str:
    """The first `count` decimal digits of the same number.

    >>> leading_decimals(Fraction(1), 20, 10, count=6)  # 20^10 − 1 = 10239999999999
    '102399'
    """
    from flint import arb

    rest, zeros = _without_zeros(base)
    places = zeros * length + count - decimal_count(share, base, length)

    def above_head() -> arb:
        return arb(rest) ** length * share.numerator / share.denominator * arb(10) ** places

    # share·base^length is above the number by at most 1. With its point moved, it is above the
    # head by at most 1.
    return decimal(_ceiling(above_head, 2 * length.bit_length() + 4 * count) - 1)


def _without_zeros(base: int) -> tuple[int, int]:
    """A base without its final decimal zeros, and how many those are.

    An interval round a whole number never settles its ceiling, unless it is exact. With the zeros
    set aside, the values above are whole only where nothing is divided, and then they are exact.
    """
    zeros = 0
    while base % 10 == 0:
        base //= 10
        zeros += 1
    return base, zeros


def _ceiling(interval: Callable[[], arb], bits: int) -> Big:
    """The ceiling of a real number, proved by intervals. The precision doubles until it shows."""
    from flint import ctx

    precision = bits + 128
    while True:
        with ctx.workprec(precision):
            ceiling: Big | None = interval().ceil().unique_fmpz()
        if ceiling is not None:
            return ceiling
        precision *= 2


@numbers.Rational.register
class _LowestTerms(NamedTuple):
    """`Fraction` takes any `Rational` on trust, which spares it a quadratic gcd."""

    numerator: int
    denominator: int


def fraction(numerator: Big, denominator: Big) -> Fraction:
    """`Fraction`, at any size."""
    from flint import fmpq

    reduced = fmpq(numerator, denominator)
    return Fraction(cast(numbers.Rational, _LowestTerms(int(reduced.p), int(reduced.q))))


def short_fraction(numerator: Big, denominator: Big, digits: int) -> tuple[Big, Big] | None:
    """A fraction's lowest terms, or None if together they have more than `digits` decimal digits.

    The gcd of two huge numbers is slow, but short terms can be told from the leading bits alone.
    """
    from flint import fmpq, fmpz_mat

    bits = 4 * digits  # A decimal digit takes less than four bits.
    smaller, larger = sorted((numerator.bit_length(), denominator.bit_length()))
    if larger - smaller > bits:
        return None
    dropped = max(0, smaller - 2 * bits - 16)
    if dropped:
        # Terms u/v make (v, v·n − u·d) by far the shortest vector of this lattice.
        n, d = numerator >> dropped, denominator >> dropped
        v, error = fmpz_mat([[1, n], [0, d]]).lll().tolist()[0]
        u = (v * n - error) // d
        if v * numerator != u * denominator:
            return None
        numerator, denominator = u, v
    reduced = fmpq(numerator, denominator)
    taken = sum(digit_count(term, 10) for term in (reduced.p, reduced.q))
    return (reduced.p, reduced.q) if taken <= digits else None
