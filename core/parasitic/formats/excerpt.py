"""Showing a number that may be too long to show: its head, its tail, and how much lies between."""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from parasitic.arithmetic import bigint
from parasitic.digits.notation import Notation
from parasitic.digits.wording import counted
from parasitic.repetend import Digits, require_buildable

ENDS = 30  # Digits kept at each end of a number that is cut.
_DECIMAL_PIECE = 1 << 15


class Excerpt(NamedTuple):
    """Digit text, whole in `head` where nothing is `omitted`."""

    head: str
    omitted: int = 0
    tail: str = ""

    def __str__(self) -> str:
        if not self.omitted:
            return self.head
        return f"{self.head} … {counted(self.omitted, 'more digit')} … {self.tail}"


def excerpt(digits: Digits, most: int, notation: Notation = "auto", ends: int = ENDS) -> Excerpt:
    """All the digits if there are at most `most`, and otherwise `ends` from each end.

    >>> print(excerpt(Digits(10, 1, 7, 6000), most=100, ends=4))
    1428 … 5,992 more digits … 2857
    """
    if digits.length <= max(most, 2 * ends):
        return Excerpt(digits.text(notation))
    head, tail = digits.window(0, ends), digits.window(digits.length - ends, ends)
    return Excerpt(head.text(notation), digits.length - 2 * ends, tail.text(notation))


def significant(share: Fraction, base: int, length: int) -> Digits:
    """The digits of share·(base^length − 1), without leading zeros."""
    zeros = 0
    while share.numerator * base ** (zeros + 1) <= share.denominator:
        zeros += 1
    return Digits(base, share.numerator, share.denominator, length).window(zeros, length)


def decimal_excerpt(
    share: Fraction, base: int, length: int, most: int, ends: int = ENDS
) -> Excerpt:
    """Like `excerpt`, for share·(base^length − 1) in decimal. Exact, and quick at any length."""
    places = len(str(base)) - 1
    if base == 10**places:
        return excerpt(significant(share, 10, length * places), most, ends=ends)
    digits = significant(share, base, length)
    most = max(most, 2 * ends)
    if digits.length - 1 <= most / math.log10(base):
        text = bigint.decimal(int(digits))
        if len(text) <= most:
            return Excerpt(text)
        return Excerpt(text[:ends], len(text) - 2 * ends, text[-ends:])
    head, total = bigint.leading_decimals(share, base, length, ends)
    return Excerpt(head, total - 2 * ends, str(digits % 10**ends).zfill(ends))


def decimal_length(share: Fraction, base: int, length: int) -> int:
    """How many decimal digits share·(base^length − 1) has."""
    head, omitted, tail = decimal_excerpt(share, base, length, most=0)
    return len(head) + omitted + len(tail)


def decimal_chunks(digits: Digits, start: int, count: int, total: int) -> Iterator[str]:
    """`count` of the `total` decimal digits of a number from index `start`, in pieces."""
    require_buildable(digits)
    ten = bigint.big(10)
    value = bigint.big(int(digits)) // ten ** (total - start - count)
    if start:
        value %= ten**count
    pieces = -(-count // _DECIMAL_PIECE)
    width = count - (pieces - 1) * _DECIMAL_PIECE
    for piece in bigint.to_digits(value, ten**_DECIMAL_PIECE, pieces):
        yield bigint.decimal(piece).zfill(width)
        width = _DECIMAL_PIECE
