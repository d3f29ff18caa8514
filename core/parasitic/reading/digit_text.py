"""The digits of text whose base is known: spelled out, grouped, or listed in decimal.

Text here is already `plain`. What cannot be read raises `ValueError`, which says why.
"""

import re
from itertools import pairwise

from parasitic import limits
from parasitic.digits.notation import LETTERS, Notation
from parasitic.errors import InvalidInput, quoted
from parasitic.reading.characters import digit_values
from parasitic.reading.spreadsheets import ROUNDED

_MARK = re.compile(r"[,;:._'·]")  # What may stand between digits, besides white space.
_GROUPED_BY_A_POINT = re.compile(r"[^\W0]\w{0,2}\.\w{3}")  # 102.564
_LONGEST_DIGIT = 40  # Characters, with any zeros that pad it.


def digits_of(text: str, base: int, notation: Notation) -> list[int]:
    """The digits, most significant first.

    >>> digits_of("11 23", 35, "auto"), digits_of("11 23", 16, "auto")
    ([11, 23], [1, 1, 2, 3])
    """
    _require_a_whole_number(text)
    groups = _MARK.split(text, limits.CHECKED_DIGITS)
    if len(groups) > limits.CHECKED_DIGITS:
        raise too_long()
    if not all(map(str.strip, groups)):
        raise ValueError("A separator has no digits on one side.")
    parts = " ".join(groups).split(None, limits.CHECKED_DIGITS)
    if len(parts) > limits.CHECKED_DIGITS:
        raise too_long()
    if base > len(LETTERS):
        return _listed(parts, groups, base)
    may_be_a_list = base > 10 and (len(parts) > 1 or notation == "list")
    if may_be_a_list and all(is_listed_digit(part, base) for part in parts):
        return _listed(parts, groups, base)
    return _one_digit_each("".join(parts), base)


def is_listed_digit(part: str, base: int) -> bool:
    """Whether text is a digit of the base, written in decimal."""
    return part.isdecimal() and len(part) <= _LONGEST_DIGIT and int(part) < base


def too_long() -> InvalidInput:
    return limits.exceeded("The number", limits.CHECKED_DIGITS, "digits")


def _require_a_whole_number(text: str) -> None:
    if not text:
        raise ValueError("It has no digits.")
    if "\ufffd" in text or "\0" in text:  # A decoder leaves these in text of another encoding.
        raise ValueError("It has bytes that are not Unicode text. Save the file as UTF-8.")
    if ".." in text:
        raise ValueError("It has been shortened, and every digit is needed.")
    if ROUNDED.fullmatch(text):
        raise ValueError(
            "A data frame or a spreadsheet rounds a long number to this form, so digits may have "
            "been lost. Give every digit, in a column that is formatted as text."
        )
    if text.count(".") == 1 and not _GROUPED_BY_A_POINT.fullmatch(text):
        raise ValueError("The '.' could be a decimal point: give a whole number, without it.")


def _listed(parts: list[str], groups: list[str], base: int) -> list[int]:
    """A digit for each part. `groups` is the same text, parted only at its marks."""
    for part in parts:
        if not is_listed_digit(part, base):
            raise ValueError(
                f"{quoted(part)} is not a digit of base {base}: give decimal numbers from 0 to "
                f"{base - 1}, with commas between them."
            )
    if len(groups) > 1:
        for group in groups:
            if "\n" in group:
                _require_clear_line_breaks(group, base)
    if base <= len(LETTERS) and max(map(len, parts)) > 2:
        raise ValueError(
            "It could be grouped digits or a list: leave out the separators, or the "
            "zeros that pad the list."
        )
    return [int(part) for part in parts]


def _require_clear_line_breaks(group: str, base: int) -> None:
    """In a list with commas, a bare line break may have cut one digit in two."""
    lines = [line.split() for line in group.split("\n") if line.strip()]
    for above, below in pairwise(lines):
        joined = above[-1] + below[0]
        if above[-1] != "0" and is_listed_digit(joined, base):
            raise ValueError(
                f"A line break could part {above[-1]} and {below[0]}, or cut {joined} in two: "
                "put a comma there, or join the lines."
            )


def _one_digit_each(text: str, base: int) -> list[int]:
    """A digit for each character."""
    if len(text) > limits.CHECKED_DIGITS:
        raise too_long()
    values = digit_values(base)
    try:
        return [values[character] for character in text]
    except KeyError as error:
        stray = error.args[0]
        if stray.isascii():
            stray = stray.upper()
        raise ValueError(
            f"{quoted(stray)} is not a digit of base {base}, whose digits run from 0 to "
            f"{LETTERS[base - 1]}."
        ) from None
