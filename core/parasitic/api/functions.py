"""The public functions."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from math import gcd
from typing import SupportsIndex

from parasitic import limits
from parasitic.api.questions import first, listing, read_question
from parasitic.api.table import Table
from parasitic.arithmetic.ranges import overlap, size
from parasitic.digits.wording import counted
from parasitic.errors import InvalidInput, NoSolution, quoted
from parasitic.maths.check import Check
from parasitic.maths.divisibility import criterion_sum
from parasitic.maths.number import Number
from parasitic.maths.puzzle import MOVES, ZEROS
from parasitic.maths.schema import DigitGroup, groups
from parasitic.prose.proofs import BASE_TWO
from parasitic.reading import (
    Numeral,
    opening_of,
    read_base,
    read_choice,
    read_count,
    read_notation,
    read_number,
    read_numeral,
    read_range,
)
from parasitic.streams import without_pauses

Whole = SupportsIndex | float | str
Ratio = Whole | Fraction | Decimal | range
Written = SupportsIndex | str | Sequence[SupportsIndex]


def find(
    ratio: Ratio,
    digit: Whole | Written | None = None,
    *,
    base: Whole = 10,
    periods: Whole = 1,
    move: str = "right",
    shift: Whole = 1,
    zeros: str = "none",
    length: Whole | range | None = None,
    repeats: bool = True,
) -> Number:
    """The smallest number that is multiplied by `ratio` when its digits move.

    The ratio may be left open, as "any" or a range of multipliers. `digit` fixes the value of the
    moved block, and `length` the count of digits or a range for it. `periods` writes the number
    that many times over, and `repeats=False` leaves out every number that is written so. For one
    ratio the cost is one factoring of the modulus, at any length.

    >>> str(find(5).p), find(5, digit=5).length, str(find("3/2", move="left").p)
    ('142857', 42, '1176470588235294')
    >>> find("any").ratio
    Fraction(4, 1)

    Raises:
        NoSolution: There is no such number. The message says why.
        InvalidInput: An argument is out of range, or cannot be read.
    """
    return first(
        read_question(ratio, digit, base, periods, move, shift, zeros, length, None, repeats)
    )


def find_all(
    ratio: Ratio,
    digit: Whole | Written | None = None,
    *,
    base: Whole = 10,
    periods: Whole = 1,
    move: str = "right",
    shift: Whole = 1,
    zeros: str = "none",
    max_length: Whole | None = None,
    length: Whole | range | None = None,
    repeats: bool = True,
) -> Iterator[Number]:
    """The shortest number for each ratio and digit; or every one of `length`, or to `max_length`.

    They come lazily, shortest first and then by value. Where there is none, nothing comes. Among
    more than 100,000 multipliers, `TooLarge` comes at the first length that is out of reach.

    >>> [number.digit for number in find_all(5)]
    [7, 5, 6, 8, 9]
    >>> [str(number.p) for number in find_all(5, max_length=12)]
    ['142857', '142857142857']
    >>> [str(number.p) for number in find_all(5, max_length=12, repeats=False)]
    ['142857']
    """
    question = read_question(
        ratio, digit, base, periods, move, shift, zeros, length, max_length, repeats
    )
    return without_pauses(listing(question))


def explain(number: Number, format: str = "text", *, notation: str = "auto") -> str:
    """The lesson on a result of `find`, as "text", "markdown" or "latex"."""
    # These are imported here, since most programs never need them.
    from parasitic.document.render import DOCUMENT_FORMATS, render
    from parasitic.lesson import lesson

    if not isinstance(number, Number):
        raise InvalidInput(f"number {quoted(number)} must be a result of find, such as find(4).")
    document = lesson(number, read_notation(notation, number.base))
    return render(document, read_choice(format, "format", DOCUMENT_FORMATS)).text()


def check(
    number: Written | Fraction | Numeral,
    *,
    base: Whole | None = None,
    move: str = "right",
    shift: Whole = 1,
) -> Check:
    """Examine a number: digit text, a value, a fraction, a tuple of digits, or a result's `p`.

    The base is 10 unless `base` or the number itself names another.

    >>> check("102564").parasitic, check("0x10842").multiplier, check(285714).ratio
    (True, 2, Fraction(3, 2))
    """
    numeral = read_number(number, base)
    digits, radix = numeral
    places = read_count(shift, "shift")
    if not any(digits):
        raise InvalidInput("The number is 0, which has no ratio. Give a positive number.")
    if places > len(digits):
        raise InvalidInput(
            f"shift {quoted(shift)} is more than the number's {counted(len(digits), 'digit')}."
        )
    way = read_choice(move, "move", MOVES)
    return Check(tuple(digits), radix, way, places, opening_of(numeral))


def table(
    base: Whole = 10,
    *,
    multipliers: range | Whole | None = None,
    digits: range | Whole | None = None,
    zeros: str = "none",
) -> Table:
    """The table of a base, or the part of it within `multipliers` and `digits`.

    `zeros="any"` adds the cells with b0 < λ, whose P starts with 0.

    Raises:
        NoSolution: There are no cells, as in base 2.
    """
    radix, rule = read_base(base, least=3), read_choice(zeros, "zeros", ZEROS)
    if radix == 2:
        raise NoSolution(BASE_TWO)
    columns = read_range(multipliers, "multipliers", range(2, radix), radix)
    rows = read_range(digits, "digits", range(1, radix), radix)
    if rule != "any":
        columns, rows = overlap(columns, range(rows.stop)), overlap(rows, range(columns[0], radix))
    if not columns:
        raise NoSolution("Every cell there has b0 below λ, so its P would start with 0.")
    return Table(radix, columns, rows, rule)


def schema(table: Table) -> Iterator[DigitGroup]:
    """A table's digits, grouped as in the paper by multiplier and length, a column at a time.

    A group has `multiplier`, `digits`, `length`, `moduli` and `unit_digit`.
    """
    if not isinstance(table, Table):
        raise InvalidInput(f"table {quoted(table)} must be a result of table, such as table(10).")
    if size(table.digits) > limits.LAID_OUT_CELLS:
        raise limits.exceeded("A column", limits.LAID_OUT_CELLS, "cells", "Narrow the digits.")
    return groups(table)


def divisibility_sum(number: Written, w: Whole, u: Whole = 1, *, base: Whole | None = None) -> int:
    """The sum in the paper's divisibility criterion, for the divisor w·base − u.

    >>> divisibility_sum(57, w=2)  # For 19 = 2·10 − 1: 2²·7 + 2·5
    38
    """
    return criterion_sum(list(read_numeral(number, base).digits), *_weights(w, u))


def is_divisible(number: Written, w: Whole, u: Whole = 1, *, base: Whole | None = None) -> bool:
    """Whether w·base − u divides a number, by the criterion. It needs w coprime to the divisor.

    >>> is_divisible(999999, w=4), is_divisible(99999, w=4)  # By 39
    (True, False)
    """
    (digits, radix), (times, less) = read_numeral(number, base), _weights(w, u)
    divisor = times * radix - less
    if divisor < 1 or gcd(times, divisor) > 1:
        raise InvalidInput(
            f"w = {times} and u = {less} give the divisor {divisor}, which must be positive and "
            "share no factor with w."
        )
    return criterion_sum(list(digits), times, less) % divisor == 0


def _weights(w: Whole, u: Whole) -> tuple[int, int]:
    most = limits.MODULUS
    return read_count(w, "w", range(1, most)), read_count(u, "u", range(1 - most, most))
