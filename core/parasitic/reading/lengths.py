"""A length, or a range of them: as a count, with dots, with a sign, or in words."""

import re

from parasitic import limits
from parasitic.errors import InvalidInput, option, quoted
from parasitic.reading import quantities
from parasitic.reading.arguments import read_count, read_exact
from parasitic.reading.characters import plain
from parasitic.reading.pairs import is_range, read_span

_EXPECTED = "a length such as 6, a range such as 4..6, or ..6 for up to 6"
_UNIT = re.compile(r"(?<=.) digits?$")
# Each way to say it, and what it is with dots. Reports write several of these.
_SPELLINGS = {
    re.compile(r"(?:up to|at most|(?:n ?)?(?:<=|≤)) ?([^.]+)"): r"..\1",
    re.compile(r"(?:at least|(?:n ?)?(?:>=|≥)) ?([^.]+)"): r"\1..",
    re.compile(r"([^.]+) or more"): r"\1..",
    re.compile(r"([^.]+) to ([^.]+)"): r"\1..\2",
    re.compile(r"(?:exactly|n in|n ?=) ?(.+)"): r"\1",
}


def with_dots(value: object) -> object:
    """A length in words or signs as it is written with dots. Anything else is unchanged.

    >>> [with_dots(text) for text in ("Up to 6 digits", "N ≥ 13", "at most n", "4..6")]
    ['..6', '13..', '..n', '4..6']
    """
    if not isinstance(value, str):
        return value
    text, has_unit = _UNIT.subn("", " ".join(plain(value).split()))
    for spelling, dotted in _SPELLINGS.items():
        if found := spelling.fullmatch(text):
            return found.expand(dotted)
    return text if has_unit else value


def read_lengths(value: object) -> range:
    """The lengths that a number may have.

    >>> read_lengths("6"), read_lengths("at most 6")
    (range(6, 7), range(1, 7))
    """
    dotted = with_dots(value)
    if not is_range(dotted):
        read_exact(dotted, "length", quantities.whole, _EXPECTED)  # Its refusal shows a range.
        length = read_count(dotted, "length")
        return range(length, length + 1)
    lengths = read_span(dotted, "length", limits.ANY_COUNT)
    if not lengths or lengths.start < 1:
        raise InvalidInput(f"length {quoted(value)} must run upward from 1 or more, like 4..6.")
    read_count(lengths[-1], "length")  # This refuses one of thousands of digits.
    return lengths


def read_max_length(value: object) -> int:
    """A count, which may be written as the upper bound that it is, as in "at most 6"."""
    dotted = with_dots(value)
    if isinstance(dotted, str):
        dotted = dotted.removeprefix("..")
    return read_count(dotted, option("max_length"))
