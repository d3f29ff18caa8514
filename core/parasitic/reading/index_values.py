"""The values of a sequence's n: a range, or a list with commas."""

import re
from itertools import pairwise

from parasitic import limits
from parasitic.errors import InvalidInput, option, quoted
from parasitic.reading import quantities
from parasitic.reading.arguments import read_exact
from parasitic.reading.characters import plain
from parasitic.reading.pairs import is_range, read_span

_FOR = option("for")
# Grouping is likely only in threes, before a 0 or by spaces: 1,234,567 or 1,00,000 or 12 34 567.
_LIKELY_GROUPED = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+|.*,0.*|[\d ]+")


def read_index_values(text: str) -> range | tuple[int, ...]:
    """A range, or a rising list. Commas group digits only where the parts could be no such list.

    >>> [read_index_values(text) for text in ("3..5", "3,4,100", "500, 1,000")]
    [range(3, 6), (3, 4, 100), (500, 1000)]
    """
    if any(map(is_range, plain(text).split(","))):
        return _read_range(text)
    values: list[int] = []
    for piece in re.split(r",\s+", plain(text).removesuffix(",")):
        if quantities.GROUPED.fullmatch(piece) and _LIKELY_GROUPED.fullmatch(piece):
            _require_no_list(piece, values)
            values.append(_read_value(piece))
        else:
            values += map(_read_value, piece.split(","))
    for earlier, later in pairwise(values):
        if later <= earlier:
            raise InvalidInput(
                f"{_FOR} {quoted(text)} must rise, but {later} comes after {earlier}. Give each "
                "value once, from the smallest."
            )
    return tuple(values)


def _read_range(text: str) -> range:
    try:
        return read_span(text, _FOR, limits.ANY_COUNT)
    except InvalidInput:
        if "," not in plain(text):
            raise
        raise InvalidInput(
            f"{_FOR} {quoted(text)} is a list with a range in it. Give one range, or single values."
        ) from None


def _require_no_list(grouped: str, values_before: list[int]) -> None:
    """Refuse a grouped number whose groups could just as well be the next values of the list."""
    groups = re.split("[, ]", grouped)
    rises = all(a < b for a, b in pairwise([*values_before[-1:], *map(int, groups)]))
    is_a_pair = len(groups) == 2 and not values_before  # 256,128 may be a list that falls.
    if (rises or is_a_pair) and not any(group.startswith("0") for group in groups):
        as_a_list = ", ".join(sorted(set(groups), key=int))
        readings = f"In {_FOR}, {quoted(grouped)} could be a number or a list"
        raise InvalidInput(f'{readings}: write {"".join(groups)} or "{as_a_list}".')


def _read_value(item: str) -> int:
    value = read_exact(item, f"the {_FOR} value", quantities.whole, "whole numbers, such as 3,4,8")
    if value.denominator > 1:
        raise InvalidInput(f"{_FOR} has {quoted(item)}, which is not a whole number.")
    return int(value)
