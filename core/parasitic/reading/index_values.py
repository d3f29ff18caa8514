"""The values of a sequence's n: a range, or a list with commas."""

import re
from itertools import pairwise

from parasitic import limits
from parasitic.errors import InvalidInput, option, quoted
from parasitic.reading import quantities
from parasitic.reading.arguments import read_exact
from parasitic.reading.characters import plain
from parasitic.reading.pairs import ONE_OR_TWO, is_range, read_span

_FOR = option("for")


def read_index_values(text: str) -> range | tuple[int, ...]:
    """What can be read as one number or as a range is read so. Anything else may be a list.

    >>> [read_index_values(text) for text in ("3..5", "1,000", "3,4,8", "500, 1,000")]
    [range(3, 6), range(1000, 1001), (3, 4, 8), (500, 1000)]
    """
    try:
        return read_span(text, _FOR, limits.ANY_COUNT)
    except InvalidInput as refusal:
        if "," not in plain(text):
            raise
        if not ONE_OR_TWO.fullmatch(plain(text)):
            return _read_list(text)
        if as_list := _as_rising_list(text):
            raise InvalidInput(f'{refusal.template} For a list, write "{as_list}".') from None
        raise


def note_on_grouping(text: str) -> str:
    """For text that is read as one number, though it may have been meant as a list."""
    as_list = _as_rising_list(text)
    if not as_list or ONE_OR_TWO.fullmatch(plain(text)):  # The second kind is refused.
        return ""
    return (
        f"Note: {_FOR} {quoted(text)} is read as one number, {as_list.replace(', ', '')}. For a "
        f'list, put a space after each comma: "{as_list}".'
    )


def _as_rising_list(text: str) -> str:
    """A number with grouped digits, written as a list, if its groups could be one."""
    if not quantities.GROUPED.fullmatch(plain(text)):
        return ""
    groups = re.split("[, ]", plain(text))
    if len(groups) < 2 or any(group.startswith("0") for group in groups):
        return ""
    return ", ".join(groups) if all(int(a) < int(b) for a, b in pairwise(groups)) else ""


def _read_list(text: str) -> tuple[int, ...]:
    """Where a space follows the commas of a list, a comma without one may group digits."""
    items: list[str] = []
    for piece in re.split(r",\s+", plain(text).removesuffix(",")):
        items += [piece] if quantities.GROUPED.fullmatch(piece) else piece.split(",")
    if any(map(is_range, items)):
        raise InvalidInput(
            f"{_FOR} {quoted(text)} is a list with a range in it. Give one range, or single values."
        )
    values = tuple(_read_value(item) for item in items)
    for earlier, later in pairwise(values):
        if later <= earlier:
            raise InvalidInput(
                f"{_FOR} {quoted(text)} must rise, but {later} comes after {earlier}. Give each "
                "value once, from the smallest."
            )
    return values


def _read_value(item: str) -> int:
    value = read_exact(item, f"the {_FOR} value", quantities.whole, "whole numbers, such as 3,4,8")
    if value.denominator > 1:
        raise InvalidInput(f"{_FOR} has {quoted(item)}, which is not a whole number.")
    return int(value)
