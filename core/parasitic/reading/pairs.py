"""Arguments that are two values: a range, and a cell."""

import re
from fractions import Fraction

from parasitic.arithmetic.ranges import overlap
from parasitic.errors import InvalidInput, quoted
from parasitic.reading import quantities
from parasitic.reading.arguments import letter_to_decimal, read_digit, read_exact
from parasitic.reading.characters import plain

_DASHED_RANGE = re.compile(r"(?P<first>\d+|[a-z]) ?- ?(?P<last>\d+|[a-z])")  # 2-9, a-f
_DOTS = re.compile(r" ?\.\.\.? ?")  # The middle of 2..9 or 2 ... 9.
_ONE_OR_TWO = re.compile(r"(\d{1,3})[, ]([1-9]\d\d)")  # 100,200 or 100 200
_CELL_LABEL = re.compile(r"(?:λ|b0) ?= ?")  # The names in "λ = 4, b0 = 9".
_CELL_SEPARATOR = re.compile(r"[,;]? |;")  # The middle of "4 9", "4, 9" or "4;9".
_COMMA_PAIR = re.compile(r"[^,]+,[^,0][^,]*")  # 4,9 is a pair, and 4,096 is not.


def is_range(value: object) -> bool:
    """Whether a value names two ends, as 2..9, 5.. and 2-9 do, and 10^18-1 does not."""
    if not isinstance(value, str):
        return isinstance(value, range)
    text = plain(value)
    return ".." in text or bool(_DASHED_RANGE.fullmatch(text))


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
    if isinstance(value, range):
        if value.step != 1:
            raise InvalidInput(f"{name} {quoted(value)} must go up in steps of 1.")
        return value
    example = f"{default.start}..{min(default.stop - 1, default.start + 97)}"

    def read_end(end: object, if_open: int) -> int:
        def parse(text: str) -> Fraction:
            if not text:
                return Fraction(if_open)
            return quantities.whole(letter_to_decimal(text, base))

        number = read_exact(end, name, parse, f"a range such as {example}")
        if number.denominator > 1:
            raise InvalidInput(f"{name} {quoted(value)} must be whole numbers.")
        return int(number)

    first, last = _ends(value)
    return range(read_end(first, default.start), read_end(last, default.stop - 1) + 1)


def _ends(value: object) -> tuple[object, object]:
    """The two ends of a range, not yet read. A single value is both of them."""
    if not isinstance(value, str):
        return value, value
    _require_one_number(value, "..")
    text = plain(value)
    if dashed := _DASHED_RANGE.fullmatch(text):
        return dashed["first"], dashed["last"]
    ends = _DOTS.split(text, maxsplit=1)
    return ends[0], ends[-1]


def _require_one_number(text: str, joint: str) -> None:
    """Refuse text such as 100,200, which may be one number or two where two are welcome."""
    if pair := _ONE_OR_TWO.fullmatch(plain(text)):
        first, second = pair.groups()
        raise InvalidInput(
            f"{quoted(text)} could be one number or two: write {first}{second} or "
            f"{first}{joint}{second}."
        )


def read_cell(text: str, base: int) -> tuple[int, int]:
    """A multiplier and a digit, such as `4 9`. A multiplier alone is its own digit.

    >>> read_cell("4 9", 10), read_cell("λ = 9, b0 = B", 16), read_cell("5", 10)
    ((4, 9), (9, 11), (5, 5))
    """
    single_spaced = " ".join(plain(text).split())
    bare = _CELL_LABEL.sub("", single_spaced.strip("()[]"))
    parts = _CELL_SEPARATOR.split(bare)
    if len(parts) == 1 and _COMMA_PAIR.fullmatch(bare):
        _require_one_number(bare, " ")
        parts = bare.split(",")
    if len(parts) > 2:
        raise InvalidInput(f"Cannot read the cell {quoted(text)}. Give λ and b0, such as 2 2.")
    multiplier = read_digit(parts[0], base, "λ", range(2, base))
    digit = read_digit(parts[-1], base, "b0", range(1, base))
    return multiplier, digit
