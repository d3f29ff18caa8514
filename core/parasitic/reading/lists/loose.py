"""The last stage, where no column is named: every field of a list, or the terms of a b-file."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from parasitic.errors import option
from parasitic.reading.latex import without_latex
from parasitic.reading.lists.doubts import FOR_ONE, doubt_line, may_be_one, read_as
from parasitic.reading.lists.entries import Entry, Listener, Style
from parasitic.reading.lists.rows import (
    GROUPED_BY_COMMAS,
    cells,
    delimiter_of,
    fields,
    is_digit_list,
)
from parasitic.reading.lists.wrappers import OPENS_A_LIST, ListLine, unwrapped
from parasitic.reading.spreadsheets import without_apostrophe

NO_TERM = ("", "0", "-1", "'0", "'-1")  # Beside an index, these say that there is no such number.
INDEX = re.compile(r"\(?(?P<digits>-?\d{1,1000})[.):]?")  # 7, or in a numbered list 7. 7) or (7)
USUAL_INDEX = 999  # A list seldom starts from a larger index than this.

_MOST_HELD = 100  # No more rows than this wait for a later one to tell what they are.


class Numbered(NamedTuple):
    """A row that could be an index and a term."""

    line: ListLine
    n: int
    term: str


def loose_entries(lines: Iterator[ListLine], style: Style, listener: Listener) -> Iterator[Entry]:
    """The numbers of a list with no header. Its first rows tell whether it is a b-file."""
    seen: list[ListLine] = []
    consecutive: list[Numbered] = []
    for line in lines:
        seen.append(line)
        row = _numbered(line, style)
        if row is None or (consecutive and row.n != consecutive[-1].n + 1):
            break
        consecutive.append(row)
        if _is_surely_a_b_file(consecutive, style):
            yield from _terms(chain(seen, lines), consecutive[0].n, style, listener)
            return
        if _should_stop_waiting(consecutive, style):
            break
    if doubt := _doubt_about_index(consecutive, style):
        listener.doubt(doubt)
    yield from every_field(chain(seen, lines), style, listener)


def every_field(lines: Iterable[ListLine], style: Style, listener: Listener) -> Iterator[Entry]:
    """Each field of each line, as a number."""
    written_in = style.written_in
    for line in lines:
        parts = _fields_of(without_apostrophe(line.text), written_in)
        doubt_line(line, parts, style, listener)
        for part in parts:
            yield Entry(line.number, part, style, line.text)


def _fields_of(text: str, written_in: int) -> list[str]:
    """A line's fields. Those of "nums = {13, 17}" include 13 and 17, without the braces."""
    opening = OPENS_A_LIST.search(text)
    if opening is None:
        return fields(text, written_in)
    name, items = text[: opening.end()], unwrapped(0, text[opening.end() :]).text
    return [*fields(name, written_in), *fields(items, written_in)]


def _numbered(line: ListLine, style: Style) -> Numbered | None:
    """A line as an index and a term, if it has that shape."""
    parts = fields(line.text, 10)
    if style.written_in > 10 and len(parts) > 2 and not parts[0].isdecimal():
        parts = line.text.split(maxsplit=1)  # After a mark such as 7), all the rest is the term.
    if len(parts) == 1:  # The rows "1,260" and "7," have one field, but two cells.
        text = without_latex(line.text)
        if delimiter := delimiter_of(text):
            parts = cells(text, delimiter)
    if len(parts) != 2:
        return None
    index = INDEX.fullmatch(parts[0])
    return Numbered(line, int(index["digits"]), parts[1]) if index else None


def _is_surely_a_b_file(consecutive: list[Numbered], style: Style) -> bool:
    """Whether rows that count up by one have shown that they are indices and terms."""
    filled = [row for row in consecutive if row.term]
    if len(filled) < 2 or any(_is_joined_by_commas(row, style) for row in filled):
        return False
    return not all(is_digit_list(row.line.text, style.written_in) for row in filled)


def _should_stop_waiting(consecutive: list[Numbered], style: Style) -> bool:
    """Whether there is no point in waiting for another row."""
    if len(consecutive) >= _MOST_HELD:
        return True
    filled = [row for row in consecutive if row.term]
    return len(filled) >= 2 and any(_is_joined_by_commas(row, style) for row in filled)


def _is_joined_by_commas(row: Numbered, style: Style) -> bool:
    """Whether a row is one number as it stands, as 1,260 is, and as 1,22 is in base 60."""
    text = row.line.text.strip()
    if GROUPED_BY_COMMAS.fullmatch(text):
        return True
    return "," in text and is_digit_list(text, style.written_in)


def _doubt_about_index(consecutive: list[Numbered], style: Style) -> str | None:
    """What to say of first rows that were not taken for a b-file, if they could well be one."""
    filled = [row for row in consecutive if row.term]
    if not filled:
        return None
    first = filled[0]
    if len(filled) == 1 and not _looks_like_a_b_file_row(first, style):
        return None
    return _read_as_a_list(first.line, style)


def _read_as_a_list(line: ListLine, style: Style) -> str:
    """The note on a line that could be an index and a term, and is not taken for them."""
    count = len(fields(line.text, style.written_in))
    note = f"{read_as(line, count)} For an index and a term, add {option('column', 2)}."
    if count > 1 and may_be_one(line.text.strip()):
        note += f" {FOR_ONE}"
    return note


def _looks_like_a_b_file_row(row: Numbered, style: Style) -> bool:
    """Whether a row could well be a whole b-file, with no second row to show the count."""
    text = row.line.text.strip()
    if _is_joined_by_commas(row, style):
        return False
    return row.n <= USUAL_INDEX and ", " not in text


def _terms(
    lines: Iterable[ListLine], first: int, style: Style, listener: Listener
) -> Iterator[Entry]:
    """A b-file's terms. A line that does not go on counting is read as a list: nothing is lost."""
    # The next index lies from `least` to `most`. Any line that is no row may be a mistyped row,
    # so it lets the next index be one larger.
    least = most = first
    if first > USUAL_INDEX:
        listener.doubt(
            "the first field of each row counts up by one, so it is read as an index. To check "
            f"those fields, add {option('column', 1)}."
        )
    for line in lines:
        row = _numbered(line, style)
        if row is None or not least <= row.n <= most:
            if row and not listener.has_doubted:
                listener.doubt(_read_as_a_list(line, style))
            yield from every_field([line], style, listener)
            most += 1
            continue
        least = most = row.n + 1
        if row.term in NO_TERM:
            continue
        if style.written_in > 10 and row.term.isdecimal() and not listener.has_doubted:
            listener.doubt(
                f"the term on line {line.number} is read in base {style.written_in}. For values "
                f"in decimal, as OEIS has them, add {option('decimal')}."
            )
        yield Entry(line.number, row.term, style)
