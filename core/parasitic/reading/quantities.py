"""The value of a quantity such as `1,000`, `1.5`, `1e6`, `10^18-1` or `3/2`, read exactly.

Text here is already `plain`. What cannot be read raises `ValueError`, which says what to write
where the text is ambiguous. What is too large raises `OverflowError`, before it is evaluated.
"""

import math
import re
import unicodedata
from fractions import Fraction

from parasitic import limits

_LARGEST = 10**limits.TYPED_DIGITS
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")

_GROUPED = re.compile(r"[1-9]\d{0,2}([,._' ])(?:\d{2,3}\1)*\d{3}")
_DECIMAL = re.compile(r"(\d+\.?\d*|\.\d+)(?:e([+-]?\d+))?")
_POWER = re.compile(r"(?:([\d.]+) ?[*x×·] ?)?(\d+(?: ?\^ ?\d+)+)")
_OFFSET = re.compile(r"(.+[\^e] ?\d+) ?([+-]) ?(\d+)")
_MIXED = re.compile(r"(\d+) (\d+)/(\d+)")


def whole(text: str) -> Fraction:
    """A quantity that ought to be whole, so that `1,000` is a thousand."""
    text = _prepared(text)
    if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text):
        raise _ambiguous(text, ".")
    return _term(text)


def rational(text: str) -> Fraction:
    """A quantity that may be a fraction or per cent, so that `1.500` is one and a half."""
    if re.fullmatch(r"\+.*(%|cent)", text):
        raise ValueError("That could be the ratio or the growth: write 150%, or 50% larger.")
    text = _prepared(text)
    if re.fullmatch(r"\d+ \d{3}/\d+", text):
        raise ValueError(
            "The space could part a whole from a fraction, or be grouping: leave it out."
        )
    if (mixed := _MIXED.fullmatch(text)) and int(mixed[2]) < int(mixed[3]):
        return int(mixed[1]) + Fraction(int(mixed[2]), int(mixed[3]))
    if percent := re.fullmatch(r"(.+?) ?(?:%|per ?cent)", text):
        terms = [percent[1], "100"]
    else:
        terms = re.split(r" ?[/:] ?", text)
    if len(terms) > 2 or (len(terms) == 2 and any(map(_OFFSET.fullmatch, terms))):
        raise ValueError
    for term in terms:
        if re.fullmatch(r"\d+,\d+", term):
            raise _ambiguous(term, ",")
    numerator, denominator = _term(terms[0]), _term(terms[1]) if terms[1:] else 1
    if not denominator:
        raise ValueError("It divides by zero.")
    return bounded(numerator / denominator)


def bounded(value: Fraction) -> Fraction:
    """The value, if neither of its terms is past the limit."""
    if max(abs(value.numerator), value.denominator) >= _LARGEST:
        raise OverflowError
    return value


def _prepared(text: str) -> str:
    """Spell powers with ^, and fractions with /."""
    if len(text) > 4 * limits.TYPED_DIGITS:
        raise OverflowError if text[0].isdecimal() else ValueError
    text = re.sub("[⁰¹²³⁴-⁹]+", lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text)
    text = re.sub("[¼-¾⅐-⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    text = re.sub(r"\^[({](\d+)[)}]", r"^\1", text.replace("**", "^").replace("⁄", "/"))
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
        return bounded(_unsigned(offset[1]) + int(offset[2] + offset[3]))
    return _unsigned(text)


def _unsigned(text: str) -> Fraction:
    if decimal := _DECIMAL.fullmatch(text):
        exponent = int(decimal[2] or 0)
        scale = Fraction(_power(10, abs(exponent)))
        return bounded(Fraction(decimal[1]) * (scale if exponent > 0 else 1 / scale))
    if grouped := _GROUPED.fullmatch(text):
        return bounded(Fraction(text.replace(grouped[1], "")))
    if power := _POWER.fullmatch(text):
        value = 1
        for level in reversed(power[2].split("^")):
            value = _power(int(level), value)
        return bounded(_unsigned(power[1] or "1") * value)
    raise ValueError


def _power(value: int, exponent: int) -> int:
    if value > 1 and exponent > limits.TYPED_DIGITS / math.log10(value):
        raise OverflowError
    return int(value**exponent)
