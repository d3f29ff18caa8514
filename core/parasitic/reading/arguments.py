"""Arguments that are one value: a count, a position, a base, a digit, a choice."""

import numbers
import operator
from collections.abc import Callable, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from typing import SupportsFloat, SupportsIndex, TypeVar, cast

from parasitic import limits
from parasitic.digits.notation import NOTATIONS, Notation, alphabet
from parasitic.errors import InvalidInput, TooLarge, quoted
from parasitic.reading import quantities
from parasitic.reading.characters import digit_values, plain

Word = TypeVar("Word", bound=str)
Parser = Callable[[str], Fraction]
"""Reads plain text. It fails as the functions of `quantities` do."""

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
_USUAL_COUNTS = range(1, limits.MODULUS)
_BASES = {name: base for base, names in _BASE_NAMES.items() for name in names.split()}


def whole_or_none(value: object) -> int | None:
    """Any library's whole number as an `int`, and anything else as None. Text is not read."""
    with suppress(TypeError):
        return operator.index(cast(SupportsIndex, value))
    if isinstance(value, numbers.Real | Decimal):
        # An infinity or a NaN raises one of these.
        with suppress(ArithmeticError, TypeError, ValueError):
            if value % 1 == 0:
                return int(value)  # type: ignore[arg-type]
    return None


def read_exact(value: object, name: str, parse: Parser, expected: str) -> Fraction:
    """The exact value of text or of a Python number. A refusal asks for what is `expected`."""
    try:
        return _exact(value, parse)
    except OverflowError:
        subject = f"{name} {quoted(value)}"
        raise limits.exceeded(subject, limits.TYPED_DIGITS, "digits for a typed value") from None
    except ValueError as error:
        advice = str(error) or f"Give {expected}."
        raise InvalidInput(f"Cannot read {name} {quoted(value)}. {advice}") from None


def _exact(value: object, parse: Parser) -> Fraction:
    if isinstance(value, str):
        return parse(plain(value))
    if isinstance(value, bool):
        raise ValueError
    if isinstance(value, numbers.Rational):
        return quantities.bounded(Fraction(int(value.numerator), int(value.denominator)))
    if isinstance(value, float | Decimal):
        return _exact_float(value, parse)
    whole = whole_or_none(value)
    if whole is not None:
        return quantities.bounded(Fraction(whole))
    if isinstance(value, numbers.Real) or getattr(value, "is_Float", False):  # numpy's, or sympy's.
        return _exact_float(cast(SupportsFloat, value), parse)
    raise ValueError("To be exact, it must be text, an int or a Fraction.")


def _exact_float(value: SupportsFloat, parse: Parser) -> Fraction:
    """A float that is just what it prints as. The floats 1.5 and 1e6 are, and 0.1 is not."""
    printed = parse(plain(str(value)))
    held = value if isinstance(value, Decimal) else float(value)
    if printed == held:
        return printed
    simple = Fraction(held).limit_denominator(10**6)
    was_rounded = simple != held and float(simple) == held  # As 1/3 is.
    meant = simple if was_rounded else str(value)
    raise ValueError(
        f"A float cannot hold it exactly: this one is {Decimal(held):.20g}, or so. "
        f'Give it as text, "{meant}", or as a Fraction.'
    )


def read_count(value: object, name: str, allowed: range | None = None) -> int:
    """A whole number: 1 or more, unless `allowed` says otherwise.

    >>> [read_count(text, "periods") for text in ("1,000", "1e6", "2**16", "10^6-1")]
    [1000, 1000000, 65536, 999999]
    """
    if type(value) is int and value in (allowed or _USUAL_COUNTS):
        return value
    bounds = "of 1 or more" if allowed is None else f"from {allowed[0]} to {allowed[-1]}"
    count = read_exact(value, name, quantities.whole, f"a whole number {bounds}")
    in_bounds = count >= 1 if allowed is None else int(count) in allowed
    if count.denominator > 1 or not in_bounds:
        raise InvalidInput(f"{name} {quoted(value)} must be a whole number {bounds}.")
    return int(count)


def read_position(value: str, name: str, positions: range) -> int:
    """One of `positions`, which count from 1. A negative one counts from the last.

    >>> read_position("2", "start", range(1, 7)), read_position("-2", "start", range(1, 7))
    (2, 5)
    """
    last = positions[-1]
    bounds = f"a whole number from 1 to {last}, or from -1 to -{last} to count from the right"
    place = read_exact(value, name, quantities.whole, bounds)
    if place.denominator > 1 or not 1 <= abs(place) <= last:
        raise InvalidInput(f"{name} {quoted(value)} must be {bounds}.")
    if place < 0:
        return last + 1 + int(place)
    return int(place)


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
        base = read_exact(value, "base", quantities.whole, f"{bounds}, or a name such as hex")
    except TooLarge:
        raise past_the_limit from None
    if base > limits.BASE:
        raise past_the_limit
    if base < 2 or base.denominator > 1:
        raise InvalidInput(f"base {quoted(value)} must be {bounds}.")
    return int(base)


def letter_to_decimal(text: str, base: int) -> str:
    """A lone letter as the decimal value of that digit. Other text is unchanged."""
    return str(digit_values(base).get(text, text))


def read_digit(value: object, base: int, name: str = "digit", allowed: range | None = None) -> int:
    """One digit of a base, in decimal or as a letter."""
    if isinstance(value, str):
        value = digit_values(base).get(plain(value), value)
    return read_count(value, name, allowed or range(base))


def read_choice(value: object, name: str, choices: Sequence[Word]) -> Word:
    """One of a few words, in any letter case."""
    if type(value) is str and value in choices:
        return cast(Word, value)
    for choice in choices:
        if isinstance(value, str) and plain(value) == plain(choice):
            return choice
    raise InvalidInput(f"{name} {quoted(value)} must be one of: {', '.join(choices)}.")


def read_flag(value: object, name: str) -> bool:
    """True or False. Text such as "no" is refused, since Python would take it for true."""
    if value not in (True, False):
        raise InvalidInput(f"{name} {quoted(value)} must be True or False.")
    return bool(value)


def read_notation(value: object, base: int) -> Notation:
    """A notation that suits a base."""
    notation: Notation = read_choice(value, "notation", NOTATIONS)
    alphabet(base, notation)  # This refuses the dozenal notation outside base 12.
    return notation
