"""A number's value in decimal, share·(base^length − 1), without building it where that can be."""

import math
from collections.abc import Iterator
from fractions import Fraction

from parasitic.arithmetic import bigint
from parasitic.digits.excerpt import ENDS, Excerpt, excerpt
from parasitic.maths.repetend import Digits, require_buildable

NEAR_AN_END = 10**6  # Within so many digits of either end, the rest is not needed.
_PIECE = 1 << 15


def significant(share: Fraction, base: int, length: int) -> Digits:
    """The digits in `base`, without leading zeros."""
    zeros = 0
    while share.numerator * base ** (zeros + 1) <= share.denominator:
        zeros += 1
    return Digits(base, share.numerator, share.denominator, length).window(zeros, length)


def _in_tens(share: Fraction, base: int, length: int) -> Digits | None:
    """In a power of ten, the decimal digits are the same fraction's, and as easily had."""
    places = len(str(base)) - 1
    return significant(share, 10, length * places) if base == 10**places else None


def decimal_excerpt(
    share: Fraction, base: int, length: int, most: int, ends: int = ENDS
) -> Excerpt:
    """Like `excerpt`. Exact, and quick at any length."""
    if tens := _in_tens(share, base, length):
        return excerpt(tens, 10, most, ends=ends)
    digits = significant(share, base, length)
    most = max(most, 2 * ends)
    if digits.length - 1 <= most / math.log10(base):
        text = bigint.decimal(int(digits))
        if len(text) <= most:
            return Excerpt(text)
        return Excerpt(text[:ends], len(text) - 2 * ends, text[-ends:])
    head = bigint.leading_decimals(share, base, length, ends)
    total = bigint.decimal_count(share, base, length)
    return Excerpt(head, total - 2 * ends, str(digits % 10**ends).zfill(ends))


def decimal_length(share: Fraction, base: int, length: int) -> int:
    """How many decimal digits there are."""
    head, omitted, tail = decimal_excerpt(share, base, length, most=0)
    return len(head) + omitted + len(tail)


def decimal_chunks(share: Fraction, base: int, length: int, indices: range) -> Iterator[str]:
    """A stretch of the decimal digits, in pieces. One that is out of reach is refused at once.

    >>> "".join(decimal_chunks(Fraction(2, 31), 16, 5, range(1, 4)))
    '765'
    """
    count = indices.stop - indices.start
    if tens := _in_tens(share, base, length):
        return tens.window(indices.start, count).chunks()
    digits, total = significant(share, base, length), decimal_length(share, base, length)
    if indices.stop <= min(NEAR_AN_END, total // 4):
        return iter([bigint.leading_decimals(share, base, length, indices.stop)[indices.start :]])
    if total - indices.start <= min(NEAR_AN_END, total // 4):
        width = total - indices.start
        return iter([bigint.decimal(digits % 10**width).zfill(width)[:count]])
    require_buildable(digits)
    return _built(digits, total - indices.stop, count)


def _built(digits: Digits, dropped: int, count: int) -> Iterator[str]:
    ten = bigint.big(10)
    value = bigint.big(int(digits)) // ten**dropped % ten**count
    pieces = -(-count // _PIECE)
    width = count - (pieces - 1) * _PIECE
    for piece in bigint.to_digits(value, ten**_PIECE, pieces):
        yield bigint.decimal(piece).zfill(width)
        width = _PIECE
