"""A ratio: as a number, in words, as growth, or left open."""

import re
from fractions import Fraction

from parasitic import limits
from parasitic.errors import InvalidInput, TooLarge, option, quoted
from parasitic.reading import quantities
from parasitic.reading.arguments import letter_to_decimal, read_exact
from parasitic.reading.characters import plain
from parasitic.reading.number_words import value_of_words
from parasitic.reading.pairs import is_range, read_span

_LARGER = "larger|bigger|greater|higher|more"
_SMALLER = "smaller|lower|less"

_NAME = option("ratio")  # The explorer has another word for it.
_LABEL = re.compile(r"^λ ?= ?")  # A report's own name for the ratio.
# 50% larger, 3 times smaller
_COMPARED = re.compile(rf"(?P<amount>.+?) ?(?:(?P<larger>{_LARGER})|{_SMALLER})")
_AS_LARGE = re.compile(r" as (?:large|big|great|much|many|high)$")  # The end of "twice as large".
_PER_CENT = re.compile(r"(?P<amount>[^+-]+?) ?(?:%|per ?cent)")  # 50%, ten per cent
_DIVIDED = re.compile(r"(?:/|divided? by) ?(?P<amount>.+)")  # ÷3, which `plain` writes as /3
_TIMES_BEFORE = re.compile(r"(?:times|multipl(?:y|ied) by|[x×*]) ?(?P<amount>.+)")  # x4, times 4
_TIMES_AFTER = re.compile(r"(?P<amount>.+?) ?(?:times|[x×*]|-?fold)")  # 4x, four times, 4-fold
_REPEATING = re.compile(r"\D*\d*[.,]\d*[1-9]\d* ?\.\.\.\D*")  # 1.333... or 33,3...%, not 2.0...


def read_ratio(value: object, base: int = 10) -> Fraction:
    """A positive ratio. One letter is a digit of `base`.

    >>> [str(read_ratio(text, 16)) for text in ("x4", "3:2", "150%", "two thirds", "F")]
    ['4', '3/2', '3/2', '2/3', '15']
    """
    expected = "one such as 4, 3/2, 1.5, 50% larger, double or two thirds"
    try:
        ratio = read_exact(value, _NAME, lambda text: _parse(text, base), expected)
    except TooLarge as error:
        raise TooLarge(
            f"{error.template} The modulus stays below {limits.power(limits.MODULUS)}."
        ) from None
    if ratio <= 0:
        raise InvalidInput(f"{_NAME} {quoted(value)} must be above 0.")
    return ratio


def _parse(text: str, base: int) -> Fraction:
    text = _LABEL.sub("", " ".join(text.split()))
    if _REPEATING.fullmatch(text):
        raise ValueError("Write a repeating decimal as a fraction, such as 4/3 for 1.333...")
    if compared := _COMPARED.fullmatch(text):
        return _comparison(compared["amount"], bool(compared["larger"]), base)
    if divided := _DIVIDED.fullmatch(text):
        divisor = _amount(divided["amount"], base)
        if divisor == 0:
            raise ValueError("It divides by zero.")
        return 1 / divisor
    text = _AS_LARGE.sub("", text)
    return _amount(_factor(text) or text, base)


def _comparison(text: str, is_larger: bool, base: int) -> Fraction:
    """The ratio for an amount larger or smaller. As puzzles mean it, "3 times larger" is × 3."""
    if _PER_CENT.fullmatch(text):
        growth = _amount(text, base)
        return 1 + growth if is_larger else 1 - growth
    in_words = value_of_words(text)
    if in_words is not None and in_words < 1:  # "A third larger" is growth too.
        return 1 + in_words if is_larger else 1 - in_words
    factor = text if text in ("twice", "thrice") else _factor(text)
    if factor is None:
        raise ValueError
    times = _amount(factor, base)
    if times <= 1:
        raise ValueError(f"That could be the {_NAME} or the growth: write 3/2, or 50% larger.")
    return times if is_larger else 1 / times


def _factor(text: str) -> str | None:
    """The 4 of "4 times" or "x4", or None if nothing in the text says "times"."""
    if value_of_words(text) is not None:  # The x of "six" is no sign.
        return None
    found = _TIMES_BEFORE.fullmatch(text) or _TIMES_AFTER.fullmatch(text)
    return found["amount"] if found else None


def _amount(text: str, base: int) -> Fraction:
    """A quantity in words, as a digit's letter, or in figures."""
    in_words = value_of_words(text)
    if in_words is not None:
        return in_words
    if per_cent := _PER_CENT.fullmatch(text):
        hundredths = value_of_words(per_cent["amount"])
        if hundredths is not None:
            return hundredths / 100
    return quantities.rational(letter_to_decimal(text, base))


def read_ratios(value: object, base: int = 10) -> Fraction | range:
    """One ratio, or whole multipliers: a range of them, or `any` for those from 2 to base − 1.

    >>> read_ratios("Any"), read_ratios("5.."), read_ratios("50% larger")
    (range(2, 10), range(5, 10), Fraction(3, 2))
    """
    if isinstance(value, str) and plain(value) == "any":
        return range(2, base)
    if is_range(value):
        try:
            return _read_multipliers(value, base)
        except InvalidInput:
            # In a large base, 1,333... is a range. Where it is none, it is a repeating decimal.
            if not isinstance(value, str) or not _REPEATING.fullmatch(plain(value)):
                raise
    return read_ratio(value, base)


def _read_multipliers(value: object, base: int) -> range:
    if isinstance(value, range):
        span = value if value.step > 0 else value[::-1]
    else:
        span = read_span(value, _NAME, range(2, base), base)
    if not span or span.start < 1:
        refusal = f"{_NAME} {quoted(value)} must run upward from 1 or more, such as 2..9."
        if isinstance(value, str) and not span and plain(value).endswith(".."):
            refusal += f" In base {base}, a range with no end stops at {base - 1}."
        raise InvalidInput(refusal)
    read_ratio(span[-1])  # This refuses a multiplier of thousands of digits.
    return span
