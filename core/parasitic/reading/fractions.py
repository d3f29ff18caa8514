"""A number to check, which may also be given as a fraction or as its value in decimal."""

import numbers
import re
from fractions import Fraction
from math import gcd

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.digits.long_division import Division, period_of
from parasitic.digits.notation import Notation
from parasitic.errors import InvalidInput, quoted
from parasitic.reading.arguments import read_base, read_count
from parasitic.reading.characters import plain
from parasitic.reading.numerals import Numeral, from_value, read_numeral

_REPEATING = re.compile(r"(\w*)[.,](\w*)\(([^()]+)\)")


def read_number(
    number: object,
    base: object = None,
    default: int = 10,
    notation: Notation = "auto",
    decimal: bool = False,
) -> Numeral:
    """Like `read_numeral`. A fraction stands for one period, with its leading zeros.

    >>> read_number("1/13").digits, read_number("0.(0909)").digits
    ([0, 7, 6, 9, 2, 3], [0, 9])
    >>> read_number("315", 16, decimal=True)
    Numeral(digits=[1, 3, 11], base=16)
    """
    target = default if base is None else read_base(base)
    if isinstance(number, numbers.Rational) and number.denominator != 1:
        number = (
            f"{bigint.decimal(int(number.numerator))}/{bigint.decimal(int(number.denominator))}"
        )
    text = plain(number) if isinstance(number, str) else ""
    if repeating := _REPEATING.fullmatch(text):
        if repeating[1].strip("0") or repeating[2]:
            raise _not_from_the_start(number, "it has digits before the bracket")
        digits, target = read_numeral(repeating[3], target, notation=notation)
        return Numeral(digits[: period_of(digits)], target)
    if terms := re.fullmatch(r"(-?\d[^/]*)/ ?(\d[^/]*)", text):
        top, bottom = (read_count(term, "the fraction's term") for term in terms.groups())
        return Numeral(_expansion(number, Fraction(top, bottom), target), target)
    if not decimal:
        return read_numeral(number, base, default, notation)
    written = read_numeral(number, 10)
    return written if target == 10 else from_value(bigint.from_digits(written.digits, 10), target)


def _not_from_the_start(typed: object, cause: str) -> InvalidInput:
    return InvalidInput(
        f"The fraction {quoted(typed)} does not repeat from its first digit: {cause}."
    )


def _expansion(typed: object, fraction: Fraction, base: int) -> list[int]:
    first, modulus = fraction.as_integer_ratio()
    if fraction >= 1:
        raise _not_from_the_start(typed, "it is not below 1")
    if (shared := gcd(modulus, base)) > 1:
        raise _not_from_the_start(typed, f"{modulus} shares the factor {shared} with base {base}")
    if period := Division(first, modulus, base, limits.CHECKED_DIGITS).period():
        return list(Division(first, modulus, base, period).digits())
    raise limits.exceeded(f"The period of {quoted(typed)}", limits.CHECKED_DIGITS, "digits")
