"""A number to check, which may also be given as a fraction or as its value in decimal."""

import numbers
import re
from collections.abc import Sequence
from fractions import Fraction
from math import gcd
from typing import NamedTuple

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.digits.long_division import Division, period_of
from parasitic.digits.notation import Notation
from parasitic.errors import InvalidInput, quoted
from parasitic.reading.arguments import read_base, read_count
from parasitic.reading.attached_base import detach_base, require_agreement, without_suffix
from parasitic.reading.characters import plain
from parasitic.reading.latex import without_latex
from parasitic.reading.numerals import NUMBER_LABEL, Numeral, from_value, implied_base, read_numeral
from parasitic.reading.spreadsheets import without_apostrophe

# 0.03(571428), or above base 36, 1,6.1,30(8,34,17). With no point, the first comma stands for one.
_BRACKETED = re.compile(
    r"(?P<whole>[\w,']*+(?=\.)|\w*+)[.,](?P<after_point>[\w,']*)\((?P<period>[^()]+)\)"
)
# 0.[142857] and 0.\overline{142857} are not read, but the message gives the form that is.
MARKED_OTHERWISE = re.compile(r"([\w,]*\.[\w,]*)(?:\[|\\(?:overline|bar)\{)([\w,]+)[\]}]")
_QUOTIENT = re.compile(r"(?P<top>-?\d[^/]*)/ ?(?P<bottom>\d[^/]*)")  # 1/28


class Opening(NamedTuple):
    """The digits of a fraction that come before its repeating part, either side of the point."""

    whole: Sequence[int]
    after_point: Sequence[int]


class _RepeatingPart(Numeral):
    """The period of a fraction. It is a numeral like any other, but remembers its opening."""

    opening: Opening


def read_number(
    number: object,
    base: object = None,
    default: int = 10,
    notation: Notation = "auto",
    decimal: bool = False,
) -> Numeral:
    """Like `read_numeral`. A fraction stands for its repeating part, with any leading zeros.

    >>> read_number("1/13").digits, read_number("0.1(0909)").digits
    ([0, 7, 6, 9, 2, 3], [0, 9])
    >>> read_number("315", 16, decimal=True)
    Numeral(digits=[1, 3, 11], base=16)
    """
    given = None if base is None else read_base(base)
    target = given or default
    if isinstance(number, numbers.Rational) and number.denominator != 1:
        top, bottom = bigint.decimal(int(number.numerator)), bigint.decimal(int(number.denominator))
        number = f"{top}/{bottom}"
    if isinstance(number, str) and not number.isalnum():  # Most rows of a list are bare digits.
        text = plain(number)
        if text != without_apostrophe(text):
            number = text = without_apostrophe(text)
        text = NUMBER_LABEL.sub("", without_latex(text))
        if "(" in text and _BRACKETED.fullmatch(without_suffix(text)):
            return _from_brackets(number, text, given, default, notation)
        if "." in text and (marked := MARKED_OTHERWISE.fullmatch(without_suffix(text))):
            usual = marked.expand(r"\1(\2)").upper() + text[marked.end() :]
            advice = f"Put the repeating part in round brackets: {quoted(usual)}."
            raise InvalidInput(f"Cannot read the fraction {quoted(number)}. {advice}")
        if quotient := _QUOTIENT.fullmatch(text):
            numerator = read_count(quotient["top"], "the fraction's term")
            denominator = read_count(quotient["bottom"], "the fraction's term")
            return _from_quotient(number, Fraction(numerator, denominator), target)
    if not decimal:
        return read_numeral(number, given, default, notation)
    in_decimal = read_numeral(number, 10)
    if target == 10:
        return in_decimal
    return from_value(bigint.from_digits(in_decimal.digits, 10), target)


def is_fraction(text: str) -> bool:
    """Whether plain text has the form of 1/28 or of 0.03(571428)."""
    return bool(_QUOTIENT.fullmatch(text) or _BRACKETED.fullmatch(without_suffix(text)))


def opening_of(number: Numeral) -> Opening | None:
    """What came before a number that was read from a fraction, unless that was only "0.".

    >>> opening_of(read_number("1/28")), opening_of(read_number("1/7"))
    (Opening(whole=[0], after_point=[0, 3]), None)
    """
    return number.opening if isinstance(number, _RepeatingPart) else None


def _from_brackets(
    typed: str, text: str, given: int | None, default: int, notation: Notation
) -> Numeral:
    """The digits in the brackets of a fraction such as 0.03(571428)."""
    attached = None
    if without_suffix(text) != text:
        text, attached = detach_base(text, default)
    if attached:
        require_agreement(quoted(typed), attached, given)
    base = attached or given or implied_base(text, default)

    def digits(part: str) -> Sequence[int]:
        return read_numeral(part, base, notation=notation).digits if part else []

    found = _BRACKETED.fullmatch(text)
    if not found:
        raise InvalidInput(f"Cannot read the fraction {quoted(typed)}. Write it as 0.1(6).")
    repeating = digits(found["period"])
    if not any(repeating):
        raise _ends(typed, base)
    opening = Opening(digits(found["whole"] or "0"), digits(found["after_point"]))
    return _repeating_part(repeating[: period_of(repeating)], base, opening)


def _from_quotient(typed: str, fraction: Fraction, base: int) -> Numeral:
    """The period of a fraction such as 1/28, by long division."""
    whole, remainder = divmod(fraction.numerator, fraction.denominator)
    # Each digit after the point cancels a factor that the denominator shares with the base.
    # The digits repeat from the place where no such factor is left.
    repeating_modulus, places = fraction.denominator, 0
    while (shared := gcd(repeating_modulus, base)) > 1:
        repeating_modulus //= shared
        places += 1
    if repeating_modulus == 1:
        raise _ends(typed, base)
    before = Division(remainder, fraction.denominator, base, places)
    rest = Fraction(before.remainder_after(places), fraction.denominator)
    period = Division(rest.numerator, rest.denominator, base, limits.CHECKED_DIGITS).period()
    if period is None:
        raise limits.exceeded(f"The period of {quoted(typed)}", limits.CHECKED_DIGITS, "digits")
    repeating = Division(rest.numerator, rest.denominator, base, period)
    opening = Opening(from_value(whole, base).digits, list(before.digits()))
    return _repeating_part(list(repeating.digits()), base, opening)


def _repeating_part(digits: Sequence[int], base: int, opening: Opening) -> Numeral:
    if not any(opening.whole) and not opening.after_point:
        return Numeral(digits, base)
    part = _RepeatingPart(digits, base)
    part.opening = opening
    return part


def _ends(typed: str, base: int) -> InvalidInput:
    return InvalidInput(
        f"The fraction {quoted(typed)} ends in base {base}, so it has no repeating part to check."
    )
