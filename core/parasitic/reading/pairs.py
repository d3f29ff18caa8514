"""Arguments that are two values: a range, and a cell."""

import re
from collections.abc import Sequence
from fractions import Fraction

from parasitic.arithmetic.ranges import overlap
from parasitic.errors import InvalidInput, quoted
from parasitic.reading import quantities
from parasitic.reading.arguments import read_digit, read_exact, spelled_out
from parasitic.reading.characters import plain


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
        number = read_exact(text, name, lambda text: _bound(text, base, open_end), expected)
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
    return quantities.whole(spelled_out(text, base)) if text else Fraction(default)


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
