"""A number's digits, from text as people write it, from a value, or from a sequence of digits."""

import re
from collections.abc import Sequence
from typing import NamedTuple, cast

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.digits.notation import Notation
from parasitic.errors import InvalidInput, quoted
from parasitic.reading.arguments import read_base, read_count, read_digit, whole_or_none
from parasitic.reading.attached_base import detach_base, require_agreement, without_suffix
from parasitic.reading.characters import plain
from parasitic.reading.digit_text import digits_of, too_long
from parasitic.reading.latex import without_latex

NUMBER_LABEL = re.compile(r"^[pq] ?= ?")  # A report's own name for a number: "P = ".
_BLOCK_LABEL = re.compile(r"^b0? ?= ?")  # Its name for what moves: "b0 = " or "B = ".
_UPRIGHT = re.compile(r"\\mathrm\{(?P<digits>.*)\}")  # LaTeX's \mathrm{13B}.
_ENCLOSING = ("()", "[]", "{}", '""', "''")


class Numeral(NamedTuple):
    """Digits, most significant first, and their base."""

    digits: Sequence[int]
    base: int


def read_numeral(
    number: object, base: object = None, default: int = 10, notation: Notation = "auto"
) -> Numeral:
    """A number's digits. Its base is `base` or the one attached to it, or failing both `default`.

    >>> read_numeral("(1, 3, 11)_16"), read_numeral("102 564").digits
    (Numeral(digits=[1, 3, 11], base=16), [1, 0, 2, 5, 6, 4])
    """
    given = None if base is None else read_base(base)
    if isinstance(number, str):
        numeral = _from_text(number, given, default, notation)
    else:
        numeral = _from_object(number, given or default)
    require_agreement("the number", numeral.base, given)
    # A result's digits may be too many for `len`, but they can always be sliced.
    if numeral.digits[limits.CHECKED_DIGITS :]:
        raise too_long()
    return numeral


def read_block(value: object, base: int, shift: int) -> int:
    """The value of the moved digits. Typed for a shift above 1, they are digit text."""
    if isinstance(value, str):
        text = plain(value)
        if _BLOCK_LABEL.match(text):
            value = _BLOCK_LABEL.sub("", text)
        names_its_base = without_suffix(text) != text
        if shift == 1 and not names_its_base:
            return read_digit(value, base)
    elif not isinstance(value, Sequence):
        return read_count(value, "digit", range(base**shift))
    digits = read_numeral(value, base).digits
    if len(digits) > shift:
        moving = f"{shift} digits that move" if shift > 1 else "one digit that moves"
        raise InvalidInput(f"digit {quoted(value)} has more than the {moving}.")
    return int(bigint.from_digits(list(digits), base))


def from_value(value: "int | bigint.Big", base: int) -> Numeral:
    """The digits of a value."""
    if value.bit_length() > limits.CHECKED_DIGITS * base.bit_length():
        raise too_long()
    big = bigint.big(value)
    digits = bigint.to_digits(big, base, bigint.digit_count(big, base))
    return Numeral(list(map(int, digits)), base)


def _from_object(number: object, base: int) -> Numeral:
    """Anything but text. It is in `base` unless it has a base of its own."""
    if isinstance(number, Numeral):
        return number
    own_base = getattr(number, "base", None)
    if isinstance(number, Sequence) and isinstance(own_base, int):  # It is a result's p or q.
        return Numeral(number, own_base)
    is_array = getattr(number, "ndim", 0) == 1
    if isinstance(number, tuple | list) or is_array:
        digits = [read_digit(digit, base) for digit in cast(Sequence[object], number)]
        if not digits:
            raise InvalidInput("The number has no digits.")
        return Numeral(digits, base)
    value = whole_or_none(number)
    if isinstance(number, bool | float) or value is None or value < 0:
        raise InvalidInput(
            f"number {quoted(number)} must be digit text, a positive integer, a tuple of digits, "
            "or the p or q of a result."
        )
    return from_value(value, base)


def _from_text(typed: str, given: int | None, default: int, notation: Notation) -> Numeral:
    if len(typed) > limits.CHECKED_CHARACTERS:
        raise too_long()
    text = plain(typed).replace("\\\n", "")  # bc ends each line of a long number with \.
    text = NUMBER_LABEL.sub("", without_latex(text)).removesuffix(".")
    text, attached = detach_base(_unwrapped(text), given or default)
    if attached:
        require_agreement(quoted(typed), attached, given)
    base = attached or given or implied_base(text, default)
    try:
        return Numeral(digits_of(_unwrapped(text), base, notation), base)
    except InvalidInput:
        raise
    except ValueError as error:
        raise InvalidInput(f"Cannot read the number {quoted(typed)}. {error}") from None


def implied_base(text: str, default: int) -> int:
    """The base of plain text that names none. Only base 12 has the digits ↊ and ↋."""
    return 12 if "↊" in text or "↋" in text else default


def _unwrapped(text: str) -> str:
    """Text without one pair of brackets or quotes round it."""
    text = text.strip()
    if len(text) >= 2 and text[0] + text[-1] in _ENCLOSING:
        text = text[1:-1].strip()
    if upright := _UPRIGHT.fullmatch(text):
        return upright["digits"]
    return text
