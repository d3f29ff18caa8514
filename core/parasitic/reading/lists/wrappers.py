"""The first stage: what stands round a line's numbers is taken off."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from parasitic import limits
from parasitic.errors import InvalidInput
from parasitic.reading.characters import plain
from parasitic.reading.lists.entries import Listener
from parasitic.reading.numerals import NUMBER_LABEL

_BARE_ROW = re.compile(r'[0-9A-Za-z][0-9A-Za-z,"]*+(?: [0-9A-Za-z,]++)*+')  # Most rows: 4,102564
# Neither the # of "| # | P |" nor that of a spreadsheet's "#N/A," opens a comment.
_COMMENT = re.compile(r"(?:^|\s)#(?! *\||(?:n/a|[a-z/0]+[!?])[,;\t]).*|^# *\|.*")
_BULLET = re.compile(r"^\s*(?:[-*+·] +|[•◦▪‣]\s*)")  # "- ", "* " or "•"
_OEIS_LABEL = re.compile(r"\s*%[STU]\s+A\d{6}\b", re.IGNORECASE)  # %S A146569
_JSON_KEY = re.compile(r'[\s\[{]*+"\w+" ?:')  # The start of {"p": "102564"}
_EMPTY_CELLS = re.compile(r"""[\s,;|"']*""")  # A row such as ,,, or | | |
_BRACKET = re.compile(r"[(\[{}\])]")

_OPENERS = ("(", "[", "{")
_CLOSERS = (")", "]", "}")
_DEEPEST = 3  # Brackets are taken off to this depth, which is enough for a list of rows.


class ListLine(NamedTuple):
    """A line with something on it, in plain characters. Tabs are kept, since they part cells."""

    number: int
    text: str
    in_brackets: bool = False


def unwrapped_lines(texts: Iterable[str], listener: Listener, first: int) -> Iterator[ListLine]:
    """The lines that are not empty once their wrappers are gone, numbered from `first`."""
    for number, text in enumerate(texts, first):
        if len(text) > limits.CHECKED_CHARACTERS:
            longest = f"{limits.CHECKED_CHARACTERS:,} characters"
            listener.unreadable(number, f"It is past the limit of {longest} for a line.")
        elif _BARE_ROW.fullmatch(text):
            yield ListLine(number, text.lower())
        elif _JSON_KEY.match(text):
            raise InvalidInput(
                f"Line {number} is a JSON record, and those are not read. Write the list as CSV."
            )
        else:
            for row in _rows_on(text):
                if line := unwrapped(number, row):
                    yield line


def _rows_on(text: str) -> list[str]:
    """A line is one row. But on a line from OEIS, each term is a row of its own."""
    label = _OEIS_LABEL.match(text)
    if label is None:
        return [text]
    return _COMMENT.sub("", text[label.end() :]).split(",")


def unwrapped(number: int, typed: str) -> ListLine | None:
    """A line without its wrappers, or None if nothing else is on it.

    >>> unwrapped(1, "- {102564, 142857},  # Two of them")
    ListLine(number=1, text='102564, 142857', in_brackets=True)
    """
    text = "\t".join(plain(cell) for cell in typed.split("\t")).replace("\n", " ")
    text = _COMMENT.sub("", text).strip(" ")
    text = NUMBER_LABEL.sub("", _BULLET.sub("", text))
    if text.startswith("|") and text.endswith("|"):
        text = text[1:-1]
    inside = text
    for _ in range(_DEEPEST):
        inside = _without_brackets(inside)
    if _EMPTY_CELLS.fullmatch(inside) or _is_rule(inside):
        return None
    return ListLine(number, inside.strip(" "), in_brackets=inside != text)


def _is_rule(text: str) -> bool:
    """Whether a line is ruled off, as by |---|:-:| or =====."""
    return not text.strip(" \t|:+=-")


def _without_brackets(text: str) -> str:
    """Text without a pair of brackets round it, or a bracket whose partner is on another line."""
    bare = text.strip()
    unpunctuated = bare.rstrip(" ,;.")
    opens, closes = bare.startswith(_OPENERS), unpunctuated.endswith(_CLOSERS)
    if not opens and not closes:
        return text
    partners = _partners(bare)
    last = len(unpunctuated) - 1
    if opens and 0 not in partners:
        return bare[1:]
    if opens and partners[0] == last:
        return bare[1:last]
    if closes and last not in partners:
        return bare[:last]
    return text


def _partners(text: str) -> dict[int, int]:
    """For the position of each bracket that has a partner, the position of that partner."""
    partners = {}
    still_open = []
    for bracket in _BRACKET.finditer(text):
        if bracket[0] in _OPENERS:
            still_open.append(bracket.start())
        elif still_open:
            opener = still_open.pop()
            partners[opener] = bracket.start()
            partners[bracket.start()] = opener
    return partners
