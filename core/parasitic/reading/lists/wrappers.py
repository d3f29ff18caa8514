"""The second stage: what stands round a row's numbers is taken off."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from parasitic.reading.characters import plain
from parasitic.reading.latex import without_dollars
from parasitic.reading.numerals import NUMBER_LABEL

IN_QUOTES = r'(?:[^"]++|"")*+'  # Inside the quotes of a cell of CSV, a quote is written twice.
OPENS_A_LIST = re.compile(r"=(?= *[(\[{]+ *\d)")  # The = of "nums = [13, 17,".

_BARE_ROW = re.compile(r'[0-9A-Za-z][0-9A-Za-z,"]*+(?: [0-9A-Za-z,]++)*+')  # Most rows: 4,102564
# Neither the # of "| # | P |" nor that of a spreadsheet's "#N/A," opens a comment.
_COMMENT = r"(?:^|\s)#(?! *\||(?i:n/a|[a-z/0]+[!?])[,;\t])|^# *\|"
_QUOTED_CELL_OR_COMMENT = re.compile(rf'(?:^|[,;\t|]) *+"{IN_QUOTES}"?|(?P<comment>{_COMMENT})')
_BULLET = re.compile(r"^\s*(?:[-*+·] +|[•◦▪‣]\s*)")  # "- ", "* " or "•"
_EMPTY_CELLS = re.compile(r"""[\s,;|"']*""")  # A row such as ,,, or | | |
_BRACKET = re.compile(r"[(\[{}\])]")

_OPENERS = ("(", "[", "{")
_CLOSERS = (")", "]", "}")
_DEEPEST = 3  # Brackets are taken off to this depth, which is enough for a list of rows.


class ListLine(NamedTuple):
    """A row in plain characters. Tabs are kept, since they part cells."""

    number: int
    text: str
    """This is empty if the row holds only wrappers or a comment."""
    in_brackets: bool = False
    with_comment: str | None = None
    """The whole text, if a comment was cut off. In a table, its # may turn out to be text."""
    joined: Sequence[str] = ()
    """The lines as they were typed, if an open quote has joined several into this row."""


def unwrapped(number: int, typed: str) -> ListLine:
    """A row without its wrappers.

    >>> unwrapped(1, "- {102564, 142857},").text
    '102564, 142857'
    """
    if _BARE_ROW.fullmatch(typed):
        return ListLine(number, typed.lower())
    whole = "\t".join(plain(cell) for cell in typed.split("\t")).replace("\n", " ")
    text = without_comment(whole)
    line = _unwrapped(number, text)
    return line if text == whole else line._replace(with_comment=_unwrapped(number, whole).text)


def without_comment(text: str) -> str:
    """A row up to its comment. A # inside a quoted cell opens none."""
    for found in _QUOTED_CELL_OR_COMMENT.finditer(text):
        if found["comment"]:
            return text[: found.start()]
    return text


def _unwrapped(number: int, text: str) -> ListLine:
    text = NUMBER_LABEL.sub("", without_dollars(_BULLET.sub("", text.strip(" "))))
    if text.startswith("|") and text.endswith("|"):
        text = text[1:-1]
    inside = text
    for _ in range(_DEEPEST):
        inside = _without_brackets(inside)
    if _EMPTY_CELLS.fullmatch(inside) or _is_rule(inside):
        return ListLine(number, "")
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
    partners = _matching_brackets(bare)
    last = len(unpunctuated) - 1
    if opens and 0 not in partners:
        return bare[1:]
    if opens and partners[0] == last:
        return bare[1:last]
    if closes and last not in partners:
        return bare[:last]
    return text


def _matching_brackets(text: str) -> dict[int, int]:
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
