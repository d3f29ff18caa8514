"""Digit text: `10842` up to base 36, `1,0,37,4` above it, and ↊ and ↋ for dozenal."""

import string
from collections.abc import Iterable
from typing import Literal, get_args

from parasitic.errors import InvalidInput

Notation = Literal["auto", "list", "dozenal"]
NOTATIONS: tuple[Notation, ...] = get_args(Notation)

LETTERS = string.digits + string.ascii_uppercase
DOZENAL = string.digits + "↊↋"


def alphabet(base: int, notation: Notation = "auto") -> str | None:
    """A character for each digit, or None where digits are a list of decimal numbers."""
    if notation == "dozenal":
        if base != len(DOZENAL):
            raise InvalidInput(f"The dozenal notation is for base 12, and this is base {base}.")
        return DOZENAL
    return LETTERS if notation == "auto" and base <= len(LETTERS) else None


def separator(base: int, notation: Notation = "auto") -> str:
    """What stands between two digits."""
    return "" if alphabet(base, notation) else ","


def digit_width(base: int, notation: Notation = "auto") -> int:
    """The most characters that a digit takes, with its separator."""
    return 1 if alphabet(base, notation) else len(f"{base - 1},")


def write(digits: Iterable[int], base: int, notation: Notation = "auto") -> str:
    """Digit text.

    >>> write([1, 3, 11], 16), write([1, 3, 11], 16, "list"), write([1, 3, 11], 12, "dozenal")
    ('13B', '1,3,11', '13↋')
    """
    symbols = alphabet(base, notation)
    if symbols:
        return "".join([symbols[digit] for digit in digits])
    return ",".join(map(str, digits))
