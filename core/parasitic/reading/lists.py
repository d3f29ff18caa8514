"""Lists of numbers: one to a line, several to a line, or an OEIS b-file."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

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
_NO_TERM = ("0", "-1")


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
        yield from chain.from_iterable(map(_term if is_b_file else _fields, rest))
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
    return int(fields[0]) if len(fields) == 2 and re.fullmatch(r"-?\d{1,1000}", fields[0]) else None


def _term(entry: Entry) -> list[Entry]:
    """A b-file's term. A line of another shape is read as a list, so that nothing is lost."""
    found = re.fullmatch(r'"?-?\d+"?(?:\s*[;,]\s*|\s+)"?([^\s;"]*)"?[;,]?', entry.text)
    if not found:
        return _fields(entry)
    return [Entry(entry.line, found[1])] if found[1] not in ("", *_NO_TERM) else []


def looks_like_a_list(parts: Iterable[str], written_in: int = 10) -> bool:
    """Whether lines or arguments that were read as one number could be meant as several."""
    lines = [line for part in parts for line in plain(part).replace("\\\n", "").split("\n") if line]
    if len(lines) != 1 or written_in > 10:
        return len(lines) > 1
    # On one line, groups of a few digits are the usual way to write one long number.
    lengths = [len(field.text) for field in _fields(Entry(1, lines[0]))]
    return len(lengths) > 1 and max(lengths) > 3
