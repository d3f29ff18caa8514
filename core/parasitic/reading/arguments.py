"""Arguments by kind: a count, a base, a ratio, a digit, a range, a cell, a choice."""

import numbers
import operator
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from typing import SupportsIndex, TypeVar, cast

from parasitic import limits
from parasitic.arithmetic.ranges import overlap
from parasitic.digits.notation import NOTATIONS, Notation, alphabet
from parasitic.errors import InvalidInput, TooLarge, quoted
from parasitic.reading import quantities
from parasitic.reading.characters import digit_values, plain

Choice = TypeVar("Choice", bound=str)

_BASE_NAMES = {
    2: "bin binary",
    3: "ternary trinary",
    4: "quaternary",
    5: "quinary",
    6: "senary seximal",
    7: "septenary",
    8: "oct octal",
    9: "nonary",
    10: "dec decimal denary",
    11: "undecimal",
    12: "doz dozenal duodecimal",
    16: "hex hexadecimal",
    20: "vigesimal",
    60: "sexagesimal",
}
_RATIO_WORDS = {
    "1": "same once",
    "2": "double twice doubled doubles",
    "3": "triple treble thrice tripled triples",
    "4": "quadruple",
    "5": "quintuple",
    "6": "sextuple",
    "7": "septuple",
    "8": "octuple",
    "9": "nonuple",
    "1/2": "half halve halved",
    "1/3": "third",
    "1/4": "quarter",
    "1/5": "fifth",
}
_USUAL_COUNTS = range(1, limits.MODULUS)
_GROWTH = re.compile(
    r"([^+-]+(?:%|per ?cent)) ?(?:(larger|bigger|greater|higher|more)|smaller|lower|less)"
)
_BASES = {name: base for base, names in _BASE_NAMES.items() for name in names.split()}
_RATIOS = {word: ratio for ratio, words in _RATIO_WORDS.items() for word in words.split()}


def whole_or_none(value: object) -> int | None:
    """Any library's whole number as an `int`, and anything else as None. Text is not read."""
    if isinstance(value, SupportsIndex) and not hasattr(value, "__len__"):
        with suppress(TypeError):
            return operator.index(value)
    if isinstance(value, numbers.Real | Decimal):
        with suppress(ArithmeticError, TypeError, ValueError):  # An infinity, or not a number.
            return int(value) if value % 1 == 0 else None  # type: ignore[arg-type]
    return None


def _exact(value: object, name: str, parse: Callable[[str], Fraction], expected: str) -> Fraction:
    """The exact value of text or of a Python number."""
    try:
        if isinstance(value, str):
            return parse(plain(value))
        if isinstance(value, bool):
            raise ValueError
        if isinstance(value, numbers.Rational):
            return quantities.bounded(Fraction(int(value.numerator), int(value.denominator)))
        if isinstance(value, float | Decimal):
            if (exact := parse(plain(str(value)))) == value:
                return exact  # The floats 1.5 and 1e6 are what they seem. 0.1 is not.
            simple = Fraction(value).limit_denominator(10**6)
            raise ValueError(
                f"A float cannot hold it exactly: this one is {Decimal(value):.20g}, or so. "
                f'Give it as text, "{simple if float(simple) == value else value}", or as a Fraction.'
            )
        if (whole := whole_or_none(value)) is not None:
            return quantities.bounded(Fraction(whole))
        raise ValueError("To be exact, it must be text, an int or a Fraction.")
    except OverflowError:
        subject = f"{name} {quoted(value)}"
        raise limits.exceeded(subject, limits.TYPED_DIGITS, "digits for a typed value") from None
    except ValueError as error:
        advice = str(error) or f"Give {expected}."
        raise InvalidInput(f"Cannot read {name} {quoted(value)}. {advice}") from None


def read_count(value: object, name: str, allowed: range | None = None) -> int:
    """A whole number: 1 or more, unless `allowed` says otherwise.

    >>> [read_count(text, "periods") for text in ("1,000", "1e6", "2**16", "10^6-1")]
    [1000, 1000000, 65536, 999999]
    """
    if type(value) is int and value in (allowed or _USUAL_COUNTS):
        return value
    bounds = "of 1 or more" if allowed is None else f"from {allowed[0]} to {allowed[-1]}"
    count = _exact(value, name, quantities.whole, f"a whole number {bounds}")
    if count.denominator > 1 or not (count >= 1 if allowed is None else int(count) in allowed):
        raise InvalidInput(f"{name} {quoted(value)} must be a whole number {bounds}.")
    return int(count)


def read_position(value: str, name: str, positions: range) -> int:
    """One of `positions`, which count from 1. A negative one counts from the last.

    >>> read_position("2", "start", range(1, 7)), read_position("-2", "start", range(1, 7))
    (2, 5)
    """
    last = positions[-1]
    bounds = f"a whole number from 1 to {last}, or from -1 to -{last} to count from the right"
    place = _exact(value, name, quantities.whole, bounds)
    if place.denominator > 1 or not 1 <= abs(place) <= last:
        raise InvalidInput(f"{name} {quoted(value)} must be {bounds}.")
    return int(place if place > 0 else place + last + 1)


def read_base(value: object, least: int = 2) -> int:
    """A base, as a number or a name. A message offers those from `least` on.

    >>> read_base("Hex"), read_base("10^6")
    (16, 1000000)
    """
    if type(value) is int and 2 <= value <= limits.BASE:
        return value
    if isinstance(value, str) and plain(value) in _BASES:
        return _BASES[plain(value)]
    bounds = f"a whole number from {least} to {limits.power(limits.BASE)}"
    past_the_limit = limits.exceeded(f"base {quoted(value)}", limits.BASE)
    try:
        base = _exact(value, "base", quantities.whole, f"{bounds}, or a name such as hex")
    except TooLarge:
        raise past_the_limit from None
    if base > limits.BASE:
        raise past_the_limit
    if base < 2 or base.denominator > 1:
        raise InvalidInput(f"base {quoted(value)} must be {bounds}.")
    return int(base)


def read_ratio(value: object, base: int = 10) -> Fraction:
    """A positive ratio. One letter is a digit of `base`.

    >>> [str(read_ratio(text, 16)) for text in ("x4", "3:2", "150%", "half", "F")]
    ['4', '3/2', '3/2', '1/2', '15']
    """

    def parse(text: str) -> Fraction:
        if growth := _GROWTH.fullmatch(" ".join(text.split())):
            return 1 + quantities.rational(growth[1]) * (1 if growth[2] else -1)
        if len(text) > 1:
            times = re.fullmatch(r"(?:times|[x×*]) ?(.+)|(.+?) ?(?:times|[x×*]|-?fold)", text)
            text = (times[1] or times[2]) if times else text
        return quantities.rational(_RATIOS.get(text) or _spelled_out(text, base))

    try:
        ratio = _exact(value, "ratio", parse, "one such as 4, 3/2, 1.5, 50% larger or double")
    except TooLarge as error:
        raise TooLarge(f"{error} The modulus stays below {limits.power(limits.MODULUS)}.") from None
    if ratio <= 0:
        raise InvalidInput(f"ratio {quoted(value)} must be above 0.")
    return ratio


def read_ratios(value: object, base: int = 10) -> Fraction | range:
    """One ratio, or whole multipliers: a range of them, or `any` for those from 2 to base − 1.

    >>> read_ratios("Any"), read_ratios("5.."), read_ratios("50% larger")
    (range(2, 10), range(5, 10), Fraction(3, 2))
    """
    if isinstance(value, range):
        span = value if value.step > 0 else value[::-1]
    elif isinstance(value, str) and plain(value) == "any":
        return range(2, base)
    elif isinstance(value, str) and re.fullmatch(r"[^.]*\.\.\.?[^.]*", plain(value)):
        span = read_span(value, "ratio", range(2, base), base)
    else:
        return read_ratio(value, base)
    if not span or span.start < 1:
        advice = "such as 2..9" if span else f"and an open end stands for 2 or {base - 1}"
        raise InvalidInput(f"ratio {quoted(value)} must run upward from 1 or more, {advice}.")
    read_ratio(span[-1])  # Refuses one of thousands of digits.
    return span


def _spelled_out(text: str, base: int) -> str:
    """A lone letter as the decimal value of that digit. Other text is unchanged."""
    return str(digit_values(base).get(text, text))


def read_digit(value: object, base: int, name: str = "digit", allowed: range | None = None) -> int:
    """One digit of a base, in decimal or as a letter."""
    if isinstance(value, str):
        value = digit_values(base).get(plain(value), value)
    return read_count(value, name, allowed or range(base))


def read_range(value: object, name: str, within: range, base: int = 10) -> range:
    """The part of `within` that `A..B`, `A..`, `..B` or `A` names. None and "" name it all.

    >>> read_range("3..F", "digits", range(1, 16), 16), read_range("7..", "digits", range(1, 10))
    (range(3, 16), range(7, 10))
    """

    if value is None:
        return within
    span = read_span(value, name, within, base)
    if not overlap(span, within):
        raise InvalidInput(
            f"{name} {quoted(value)} must run upward, within {within[0]}..{within[-1]}."
        )
    return overlap(span, within)


def read_span(value: object, name: str, default: range, base: int = 10) -> range:
    """A range as it was given, which may be empty. An end that is left open is `default`'s."""

    def bound(text: object, open_end: int) -> int:
        expected = f"a range such as {default.start}..{min(default.stop - 1, default.start + 97)}"
        number = _exact(text, name, lambda text: _bound(text, base, open_end), expected)
        if number.denominator > 1:
            raise InvalidInput(f"{name} {quoted(value)} must be whole numbers.")
        return int(number)

    if isinstance(value, range):
        if value.step != 1:
            raise InvalidInput(f"{name} {quoted(value)} must go up in steps of 1.")
        return value
    ends: Sequence[object] = [value]
    if isinstance(value, str):
        _require_one_number(value, "..")
        text = re.sub(r"^(\d+|[a-z]) ?- ?(\d+|[a-z])$", r"\1..\2", plain(value))
        ends = re.split(r" ?\.\.\.? ?", text, maxsplit=1)
    return range(bound(ends[0], default.start), bound(ends[-1], default.stop - 1) + 1)


def _require_one_number(text: str, joint: str) -> None:
    """Where two numbers are welcome, 100,200 may be one or two."""
    if pair := re.fullmatch(r"(\d{1,3})[, ]([1-9]\d\d)", plain(text)):
        raise InvalidInput(
            f"{quoted(text)} could be one number or two: write {pair[1]}{pair[2]} or "
            f"{pair[1]}{joint}{pair[2]}."
        )


def _bound(text: str, base: int, default: int) -> Fraction:
    return quantities.whole(_spelled_out(text, base)) if text else Fraction(default)


def read_cell(text: str, base: int) -> tuple[int, int]:
    """A multiplier and a digit, such as `4 9`. A multiplier alone is its own digit.

    >>> read_cell("4 9", 10), read_cell("λ = 9, b0 = B", 16), read_cell("5", 10)
    ((4, 9), (9, 11), (5, 5))
    """
    bare = re.sub(r"(?:λ|b0) ?= ?", "", " ".join(plain(text).split()).strip("()[]"))
    parts = re.split(r"[,;]? |;", bare)
    if len(parts) == 1 and re.fullmatch(r"[^,]+,[^,0][^,]*", bare):
        _require_one_number(bare, " ")
        parts = bare.split(",")
    if len(parts) > 2:
        raise InvalidInput(f"Cannot read the cell {quoted(text)}. Give λ and b0, such as 2 2.")
    multiplier = read_digit(parts[0], base, "λ", range(2, base))
    return multiplier, read_digit(parts[-1], base, "b0", range(1, base))


def read_choice(value: object, name: str, choices: Sequence[Choice]) -> Choice:
    """One of a few words, in any letter case."""
    if type(value) is str and value in choices:
        return cast(Choice, value)
    for choice in choices:
        if isinstance(value, str) and plain(value) == plain(choice):
            return choice
    raise InvalidInput(f"{name} {quoted(value)} must be one of: {', '.join(choices)}.")


def read_notation(value: object, base: int) -> Notation:
    """A notation that suits a base."""
    notation: Notation = read_choice(value, "notation", NOTATIONS)
    alphabet(base, notation)
    return notation
