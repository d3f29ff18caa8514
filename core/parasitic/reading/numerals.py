"""Digit text as people write it: grouped, wrapped, listed, or with its base attached."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, cast

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.digits.notation import LETTERS, Notation
from parasitic.errors import InvalidInput, quoted
from parasitic.reading.arguments import read_base, read_count, read_digit, whole_or_none
from parasitic.reading.characters import digit_values, plain

_PREFIXES = {"0b": 2, "0o": 8, "0x": 16}
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_SUFFIX = re.compile(
    r"""(?: (?<=[)\]]) [ ]?_?\{? (\d+) \}?      # (10113)_4
          | _\{ (\d+) \}                        # 10113_{4}
          | ([₀-₉]+)                            # 1012₃
          | \s\(? (?:in[ ])? base[ ] (\w+) \)?  # 10842 (base 16)
        )$""",
    re.VERBOSE,
)
_MARK = re.compile(r"[,;:._'·]")
_BRACKETS = ("()", "[]", "{}", '""', "''")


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
    elif isinstance(number, Numeral):
        numeral = number
    elif isinstance(number, Sequence) and isinstance(own := getattr(number, "base", None), int):
        numeral = Numeral(number, own)  # The p or q of a result.
    elif isinstance(number, tuple | list) or getattr(number, "ndim", 0) == 1:
        numeral = _from_digits(list(cast(Sequence[object], number)), given or default)
    elif isinstance(number, bool | float) or (value := whole_or_none(number)) is None or value < 0:
        raise InvalidInput(
            f"number {quoted(number)} must be digit text, a positive integer, a tuple of digits, "
            "or the p or q of a result."
        )
    else:
        numeral = from_value(value, given or default)
    _require_agreement("the number", numeral.base, given)
    if numeral.digits[limits.CHECKED_DIGITS :]:
        raise too_long()
    return numeral


def read_block(value: object, base: int, shift: int) -> int:
    """The value of the moved digits. Typed for a shift above 1, they are digit text."""
    if shift == 1 and (isinstance(value, str) or not isinstance(value, Sequence)):
        return read_digit(value, base)
    if not isinstance(value, Sequence):
        return read_count(value, "digit", range(base**shift))
    digits = read_numeral(value, base).digits
    if len(digits) > shift:
        moving = f"{shift} digits that move" if shift > 1 else "one digit that moves"
        raise InvalidInput(f"digit {quoted(value)} has more than the {moving}.")
    return int(bigint.from_digits(list(digits), base))


def too_long() -> InvalidInput:
    return limits.exceeded("The number", limits.CHECKED_DIGITS, "digits")


def _require_agreement(subject: str, attached: int, given: int | None) -> None:
    if given not in (None, attached):
        raise InvalidInput(
            f"Base {given} was asked for, but {subject} is written in base {attached}. "
            "Leave one of the two out."
        )


def _from_digits(digits: list[object], base: int) -> Numeral:
    if not digits:
        raise InvalidInput("The number has no digits.")
    return Numeral([read_digit(digit, base) for digit in digits], base)


def from_value(value: "int | bigint.Big", base: int) -> Numeral:
    """The digits of a value."""
    if value.bit_length() > limits.CHECKED_DIGITS * base.bit_length():
        raise too_long()
    big = bigint.big(value)
    digits = bigint.to_digits(big, base, bigint.digit_count(big, base))
    return Numeral(list(map(int, digits)), base)


def _from_text(typed: str, given: int | None, default: int, notation: Notation) -> Numeral:
    if len(typed) > limits.CHECKED_CHARACTERS:
        raise too_long()
    text = plain(typed).replace("\\\n", "")  # bc ends each line of a long number with \.
    text, attached = _detach_base(_unwrapped(text.removesuffix(".")), given or default)
    if attached:
        _require_agreement(quoted(typed), attached, given)
    base = attached or given or (12 if "↊" in text or "↋" in text else default)
    try:
        return Numeral(_digits(_unwrapped(text), base, notation), base)
    except InvalidInput:
        raise
    except ValueError as error:
        raise InvalidInput(f"Cannot read the number {quoted(typed)}. {error}") from None


def _unwrapped(text: str) -> str:
    text = text.strip()
    return text[1:-1].strip() if text[:1] + text[1:][-1:] in _BRACKETS else text


def _detach_base(text: str, assumed: int) -> tuple[str, int | None]:
    # Where the prefix's letter is a digit, 0B… is how a number with a leading zero is printed.
    if text[:2] in _PREFIXES and not LETTERS.index(text[1].upper()) < assumed <= len(LETTERS):
        return text[2:], _PREFIXES[text[:2]]
    if suffix := _SUFFIX.search(text, max(0, len(text) - 40)):
        name = next(group for group in suffix.groups() if group)
        return text[: suffix.start()], read_base(name.translate(_SUBSCRIPTS))
    head, _, tail = text.partition("_")
    if re.fullmatch(r"\d\d?", tail):
        if tail == "1" or tail[0] == "0":
            raise InvalidInput(
                f"In {quoted(text)} the underscore would name the base, and {tail} is none. "
                "Leave it out, or group by threes."
            )
        return head, read_base(tail)
    return text, None


def _digits(text: str, base: int, notation: Notation) -> list[int]:
    if not text:
        raise ValueError("It has no digits.")
    if ".." in text:
        raise ValueError("It has been shortened, and every digit is needed.")
    if text.count(".") == 1 and not re.fullmatch(r"[^\W0]\w{0,2}\.\w{3}", text):
        raise ValueError("The '.' could be a decimal point: give a whole number, without it.")
    groups = _MARK.split(text, limits.CHECKED_DIGITS)
    if len(groups) > limits.CHECKED_DIGITS:
        raise too_long()
    if not all(map(str.strip, groups)):
        raise ValueError("A separator has no digits on one side.")
    parts = " ".join(groups).split(None, limits.CHECKED_DIGITS)
    if len(parts) > limits.CHECKED_DIGITS:
        raise too_long()
    if base > len(LETTERS) or (base > 10 and (len(parts) > 1 or notation == "list")):
        stray = next((part for part in parts if not _is_digit(part, base)), None)
        if stray is None:
            _require_clear_line_breaks(groups, base)
            if base <= len(LETTERS) and max(map(len, parts)) > 2:
                raise ValueError(
                    "It could be grouped digits or a list: leave out the separators, or the "
                    "zeros that pad the list."
                )
            return [int(part) for part in parts]
        if base > len(LETTERS):
            raise ValueError(
                f"{quoted(stray)} is not a digit of base {base}: give decimal numbers from 0 to "
                f"{base - 1}, with commas between them."
            )
    return _spelled("".join(parts), base)


def _is_digit(part: str, base: int) -> bool:
    return part.isdecimal() and len(part) <= 40 and int(part) < base


def _require_clear_line_breaks(groups: list[str], base: int) -> None:
    """In a list with commas, a bare line break may have cut one digit in two."""
    if len(groups) == 1:
        return
    for group in (group for group in groups if "\n" in group):
        lines = [line.split() for line in group.split("\n") if line.strip()]
        for above, below in pairwise(lines):
            if above[-1] != "0" and _is_digit(joined := above[-1] + below[0], base):
                raise ValueError(
                    f"A line break could part {above[-1]} and {below[0]}, or cut {joined} in two: "
                    "put a comma there, or join the lines."
                )


def _spelled(text: str, base: int) -> list[int]:
    if len(text) > limits.CHECKED_DIGITS:
        raise too_long()
    values = digit_values(base)
    try:
        return [values[character] for character in text]
    except KeyError as error:
        stray = error.args[0].upper() if error.args[0].isascii() else error.args[0]
        raise ValueError(
            f"{quoted(stray)} is not a digit of base {base}, whose digits run from 0 to "
            f"{LETTERS[base - 1]}."
        ) from None
