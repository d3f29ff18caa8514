"""The value of a quantity such as `1,000`, `1.5`, `1e6`, `10^18-1` or `3/2`, read exactly.

Text here is already `plain`. What cannot be read raises `ValueError`, which says what to write
where the text is ambiguous. What is too large raises `OverflowError`, before it is evaluated.
"""

import math
import re
import unicodedata
from fractions import Fraction

from parasitic import limits
from parasitic.errors import option

_LARGEST = 10**limits.TYPED_DIGITS
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")

GROUPED = re.compile(r"[1-9]\d{0,2}(?P<mark>[,._' ])(?:\d{2,3}(?P=mark))*\d{3}")  # 1,000,000
_DECIMAL = re.compile(r"(?P<digits>\d+\.?\d*|\.\d+)(?:e(?P<exponent>[+-]?\d+))?")  # 12, 1.5, 1e6
_POWER = re.compile(r"(?:(?P<factor>[\d.]+) ?[*x×·] ?)?(?P<tower>\d+(?: ?\^ ?\d+)+)")  # 2×10^6
_OFFSET = re.compile(r"(?P<power>.+[\^e] ?\d+) ?(?P<sign>[+-]) ?(?P<gap>\d+)")  # 10^18 - 1
_MIXED = re.compile(r"(\d+) (\d+)/(\d+)")  # 1 1/2
_PER_CENT = re.compile(r"(?P<amount>.+?) ?(?:%|per ?cent)")  # 150%, 150 per cent
_FRACTION_BAR = re.compile(r" ?[/:] ?")  # The middle of 3/2 or 3:2.

# Each of these could mean two things.
_POINT_OR_GROUPING = re.compile(r"[1-9]\d{0,2}\.\d{3}")  # 1.000
_COMMA_OR_GROUPING = re.compile(r"\d+,\d+")  # 1,500
_MIXED_OR_GROUPING = re.compile(r"\d+ \d{3}/\d+")  # 2 100/300
_RATIO_OR_GROWTH = re.compile(r"\+.*(%|cent)")  # +50%

# Each of these is spelled another way before it is read.
_RAISED_DIGITS = re.compile("[⁰¹²³⁴-⁹]+")  # The exponent of 10⁶.
_BRACKETED_EXPONENT = re.compile(r"\^[({](\d+)[)}]")  # The exponent of 10^{6} or 10^(6).
_FRACTION_SIGN = re.compile("[¼-¾⅐-⅞]")  # A fraction in one character, such as ½.


def whole(text: str) -> Fraction:
    """A quantity that ought to be whole, so that `1,000` is a thousand."""
    text = _normalised(text)
    if _POINT_OR_GROUPING.fullmatch(text):
        raise _ambiguous(text, ".")
    return _term(text)


def rational(text: str) -> Fraction:
    """A quantity that may be a fraction or per cent, so that `1.500` is one and a half."""
    if _RATIO_OR_GROWTH.fullmatch(text):
        raise ValueError(
            f"That could be the {option('ratio')} or the growth: write 150%, or 50% larger."
        )
    text = _normalised(text)
    if _MIXED_OR_GROUPING.fullmatch(text):
        raise ValueError(
            "The space could part a whole from a fraction, or be grouping: leave it out."
        )
    if mixed := _MIXED.fullmatch(text):
        units, top, bottom = map(int, mixed.groups())
        if top < bottom:
            return units + Fraction(top, bottom)
    if per_cent := _PER_CENT.fullmatch(text):
        return _quotient(per_cent["amount"], "100")
    terms = _FRACTION_BAR.split(text)
    if len(terms) > 2:
        raise ValueError
    if len(terms) == 2:
        return _quotient(terms[0], terms[1])
    _require_no_comma(text)
    return _term(text)


def _quotient(top: str, bottom: str) -> Fraction:
    if _OFFSET.fullmatch(top) or _OFFSET.fullmatch(bottom):
        raise ValueError  # In 10^6-1/2 it is not clear what is divided.
    _require_no_comma(top)
    _require_no_comma(bottom)
    numerator, denominator = _term(top), _term(bottom)
    if denominator == 0:
        raise ValueError("It divides by zero.")
    return bounded(numerator / denominator)


def _require_no_comma(term: str) -> None:
    if _COMMA_OR_GROUPING.fullmatch(term):
        raise _ambiguous(term, ",")


def bounded(value: Fraction) -> Fraction:
    """The value, if neither of its terms is past the limit."""
    if max(abs(value.numerator), value.denominator) >= _LARGEST:
        raise OverflowError
    return value


def _normalised(text: str) -> str:
    """Text with ^ for its powers and / for its fractions, single spaces, and no + in front."""
    if len(text) > 4 * limits.TYPED_DIGITS:
        if text[0].isdecimal():
            raise OverflowError
        raise ValueError
    text = text.replace("**", "^")
    text = _RAISED_DIGITS.sub(lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text)
    text = _BRACKETED_EXPONENT.sub(r"^\1", text)
    text = _FRACTION_SIGN.sub(lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    text = text.replace("⁄", "/")  # NFKC writes ½ with this slash.
    return " ".join(text.split()).removeprefix("+")


def _ambiguous(text: str, mark: str) -> ValueError:
    as_fraction = text.replace(mark, ".").rstrip("0").rstrip(".")
    return ValueError(
        f"The '{mark}' could be a decimal mark or grouping: write {as_fraction} or "
        f"{text.replace(mark, '')}."
    )


def _term(text: str) -> Fraction:
    if text.startswith("-"):
        return -_unsigned(text[1:])
    if offset := _OFFSET.fullmatch(text):
        gap = int(offset["sign"] + offset["gap"])
        return bounded(_unsigned(offset["power"]) + gap)
    return _unsigned(text)


def _unsigned(text: str) -> Fraction:
    if decimal := _DECIMAL.fullmatch(text):
        exponent = int(decimal["exponent"] or 0)
        scale = _power(10, abs(exponent))
        if exponent < 0:
            return bounded(Fraction(decimal["digits"]) / scale)
        return bounded(Fraction(decimal["digits"]) * scale)
    if grouped := GROUPED.fullmatch(text):
        return bounded(Fraction(text.replace(grouped["mark"], "")))
    if power := _POWER.fullmatch(text):
        value = 1
        for level in reversed(power["tower"].split("^")):  # 2^2^4 is 2^(2^4).
            value = _power(int(level), value)
        return bounded(_unsigned(power["factor"] or "1") * value)
    raise ValueError


def _power(value: int, exponent: int) -> int:
    if value > 1 and exponent > limits.TYPED_DIGITS / math.log10(value):
        raise OverflowError
    return int(value**exponent)
