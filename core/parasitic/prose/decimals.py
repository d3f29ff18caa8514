"""A number's value in decimal, share·(base^length − 1), without building it where that can be."""

import math
from collections.abc import Iterator
from fractions import Fraction

from parasitic.arithmetic import bigint
from parasitic.arithmetic.ranges import size
from parasitic.digits.excerpt import ENDS, Excerpt, excerpt
from parasitic.maths.repetend import Digits, require_buildable
from parasitic.streams import Pause

NEAR_AN_END = 10**6  # Digits this close to either end are found without the rest.
_PIECE = 1 << 15  # Digits to a piece of text.


def significant(share: Fraction, base: int, length: int) -> Digits:
    """The digits in `base`, without leading zeros."""
    zeros = 0
    while share.numerator * base ** (zeros + 1) <= share.denominator:
        zeros += 1
    return Digits(base, share.numerator, share.denominator, length).window(zeros, length)


def _in_tens(share: Fraction, base: int, length: int) -> Digits | None:
    """In a power of ten, the decimal digits are the same fraction's, and as easily had."""
    places = len(str(base)) - 1
    if base != 10**places:
        return None
    return significant(share, 10, length * places)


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
    ends = decimal_excerpt(share, base, length, most=0)
    return len(ends.head) + ends.omitted + len(ends.tail)


def decimal_chunks(
    share: Fraction, base: int, length: int, indices: range
) -> Iterator[str | Pause]:
    """A stretch of the decimal digits, in pieces. One that is out of reach is refused at once.

    A pause comes first, with a rough cost, since the calls into FLINT that follow may be long.

    >>> list(decimal_chunks(Fraction(2, 31), 16, 5, range(1, 4)))
    [Pause(cost=0), '765']
    """
    if tens := _in_tens(share, base, length):
        return tens.window(indices.start, size(indices)).chunks()
    digits = significant(share, base, length)
    total = decimal_length(share, base, length)
    near = min(NEAR_AN_END, total // 4)
    if indices.stop <= near:
        return _from_head(share, base, length, indices)
    if total - indices.start <= near:
        return _from_tail(digits, total, indices)
    require_buildable(digits)
    return _from_whole(digits, total, indices)


def _from_head(share: Fraction, base: int, length: int, indices: range) -> Iterator[str | Pause]:
    yield Pause(3 * indices.stop)
    yield bigint.leading_decimals(share, base, length, indices.stop)[indices.start :]


def _from_tail(digits: Digits, total: int, indices: range) -> Iterator[str | Pause]:
    width = total - indices.start
    yield Pause(width // 10)
    yield bigint.decimal(digits % 10**width).zfill(width)[: len(indices)]


def _from_whole(digits: Digits, total: int, indices: range) -> Iterator[str | Pause]:
    yield Pause(total // 10)
    ten, count = bigint.big(10), len(indices)
    value = bigint.big(int(digits)) // ten ** (total - indices.stop) % ten**count
    pieces = math.ceil(count / _PIECE)
    width = count - (pieces - 1) * _PIECE  # Only the first piece may be narrower.
    for piece in bigint.to_digits(value, ten**_PIECE, pieces):
        yield bigint.decimal(piece).zfill(width)
        width = _PIECE
