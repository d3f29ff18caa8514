"""Lists of numbers: one to a line, several to a line, or an OEIS b-file."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from parasitic.digits.notation import LETTERS
from parasitic.reading.characters import plain

_COMMENT = re.compile(r"(?:^|\s)#.*", re.DOTALL)
_FIELD = re.compile(
    r"""(?: [(\[] [^()\[\]]* [)\]] (?: _\{?\d+\}? | [₀-₉]+ )   # (1, 3, 11)_16
          | "[^"]*"                                           # A spreadsheet's "102,564"
          | [1-9]\d{0,2} (?:,\d{3})+ (?!,?\d)                 # 102,564
          | [^\s;,\[\]]+
        )
        (?: \s \(? (?:in[ ])? base[ ] \w+ \)? )?              # 10842 (base 16)
    """,
    re.VERBOSE,
)
_NO_TERM = ("", "0", "-1")


class Entry(NamedTuple):
    line: int
    """Counted from 1."""
    text: str


def entries(lines: Iterable[str], written_in: int = 10) -> Iterator[Entry]:
    """Each number's text. Above base 10, spaces and commas may part digits, so a line is one.

    >>> [entry.text for entry in entries(["102,564; 12,34  # two and one", "", "7"])]
    ['102,564', '12', '34', '7']
    >>> list(entries(["1 0", "2 105263157894736842"]))
    [Entry(line=2, text='105263157894736842')]
    """
    texts = (_COMMENT.sub("", plain(line)).strip() for line in lines)
    filled = (Entry(line, text) for line, text in enumerate(texts, 1) if text)
    if written_in > 10:
        yield from filled
        return
    for first in filled:
        if (index := _index(first)) is None:
            yield from _fields(first)
            if re.match(r"\W*\d", first.text):  # No title, so this is no b-file.
                break
            continue
        second = next(filled, None)
        rest = chain([first], [second] if second else [], filled)
        is_b_file = second and _index(second) == index + 1
        yield from _terms(rest, index) if is_b_file else chain.from_iterable(map(_fields, rest))
    yield from chain.from_iterable(map(_fields, filled))


def _fields(entry: Entry) -> list[Entry]:
    fields = []
    for found in _FIELD.finditer(entry.text):
        inside = re.search(r"\d,$", entry.text[max(0, found.start() - 2) : found.start()])
        # In 1234,567,890 the commas do not group by threes, so each of them parts two numbers.
        fields += found[0].split(",") if inside and found[0][-1].isdecimal() else [found[0]]
    return [Entry(entry.line, field) for field in fields]


def _index(entry: Entry) -> int | None:
    """The first field, if the line could be a b-file's."""
    fields = [field.text.strip('"') for field in _fields(entry)]
    fields += [""] * (len(fields) == 1 and entry.text.endswith(","))  # CSV with no term.
    return int(fields[0]) if len(fields) == 2 and re.fullmatch(r"-?\d{1,1000}", fields[0]) else None


def _terms(lines: Iterable[Entry], first: int) -> Iterator[Entry]:
    """A b-file's terms. A line that does not go on counting is read as a list: nothing is lost."""
    expected = range(first, first + 1)
    for entry in lines:
        found = re.fullmatch(r'"?(-?\d{1,1000})"?(?:\s*[;,]\s*|\s+)"?([^\s;"]*)"?[;,]?', entry.text)
        if found and (index := int(found[1])) in expected:
            yield from [Entry(entry.line, found[2])] * (found[2] not in _NO_TERM)
            expected = range(index + 1, index + 2)
        else:
            yield from _fields(entry)
            expected = range(expected.start, expected.stop + 1)


def looks_like_a_list(parts: Iterable[str], written_in: int = 10) -> bool:
    """Whether lines or arguments that were read as one number could be meant as several."""
    lines = [line for part in parts for line in plain(part).replace("\\\n", "").split("\n") if line]
    if len(lines) != 1 or written_in > 10:
        return len(lines) > 1 or any(joins_several(line, written_in) for line in lines)
    # On one line, groups of a few digits are the usual way to write one long number.
    lengths = [len(field.text) for field in _fields(Entry(1, lines[0]))]
    return len(lengths) > 1 and max(lengths) > 3


def joins_several(line: str, written_in: int) -> bool:
    """Whether a line, which above base 10 is one number, has parts that are no digits of a list."""
    if not 10 < written_in <= len(LETTERS):
        return False
    fields = [field.text for field in _fields(Entry(1, line))]
    spelled = (
        not (field.isdecimal() and len(field) < 3 and int(field) < written_in) for field in fields
    )
    return len(fields) > 1 and any(spelled)
