"""The last stage, where no column is named: every field of a list, or the terms of a b-file."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from parasitic.reading.latex import without_latex
from parasitic.reading.lists.doubts import doubt_about_line
from parasitic.reading.lists.entries import Entry, Style
from parasitic.reading.lists.rows import (
    GROUPED_BY_COMMAS,
    GROUPED_BY_SPACES,
    cells,
    delimiter_of,
    fields,
    is_digit_list,
    without_grouping,
)
from parasitic.reading.lists.wrappers import OPENS_A_LIST, ListLine, unwrapped
from parasitic.reading.spreadsheets import without_apostrophe

NO_TERM = ("", "0", "-1", "'0", "'-1", "0.0", "-1.0")  # Beside an index: there is no such number.
INDEX = re.compile(r"\(?(?P<digits>-?\d{1,1000})[.):]?")  # 7, or in a numbered list 7. 7) or (7)
USUAL_INDEX = 999  # A list seldom starts from a larger index than this.

_MOST_HELD = 100  # No more rows than this wait for a later one to tell what they are.


class Numbered(NamedTuple):
    """A row that could be an index and a term."""

    line: ListLine
    n: int
    term: str


def loose_entries(lines: Iterator[ListLine], style: Style) -> Iterator[Entry]:
    """The numbers of a list with no header. Its first rows tell whether it is a b-file."""
    if style.by_index:
        return _numbered_rows(lines, 0, style, is_a_b_file=True)
    seen: list[ListLine] = []
    consecutive: list[Numbered] = []
    filled: list[Numbered] = []
    is_a_b_file = False
    for line in islice(lines, _MOST_HELD):
        seen.append(line)
        row = _numbered(line, style)
        if row is None or (consecutive and row.n != consecutive[-1].n + 1):
            break
        consecutive.append(row)
        filled = [row for row in consecutive if row.term]
        if len(filled) < 2:
            continue
        if any(_is_one_number(row, style) for row in filled):
            break
        if not all(is_digit_list(row.line.text, style.written_in) for row in filled):
            is_a_b_file = True
            break
    if len(filled) > 1 or (filled and _could_be_a_lone_row(filled[0], style)):
        return _numbered_rows(chain(seen, lines), consecutive[0].n, style, is_a_b_file)
    return (entry for line in chain(seen, lines) for entry in every_field(line, style))


def every_field(line: ListLine, style: Style, may_be_a_row: bool = False) -> list[Entry]:
    """Each field of a line, as a number. Spaces group no digits in what may be a b-file's row."""
    text = without_apostrophe(line.text)
    is_an_array = line.in_brackets and "," not in text  # numpy prints a list as [102 128 142].
    if " " in text and style.is_judged_in_ten and not (may_be_a_row or is_an_array):
        text = without_grouping(text)
    parts = _fields_of(text, style.written_in)
    doubt = doubt_about_line(line, parts, style, may_be_a_row)
    return [Entry(line.number, part, style, line.text, doubt) for part in parts]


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
    if len(parts) > 2:
        has_a_mark = style.written_in > 10 and not parts[0].isdecimal()  # As "7) 1, 3, 11" has.
        if has_a_mark or style.by_index or GROUPED_BY_SPACES.fullmatch(line.text):
            parts = line.text.split(maxsplit=1)  # All that follows the index is the term.
        elif style.is_judged_in_ten:
            parts = fields(without_grouping(line.text), 10)
    if len(parts) == 1:  # The rows "1,260" and "7," have one field, but two cells.
        text = without_latex(line.text)
        if delimiter := delimiter_of(text):
            parts = cells(text, delimiter)
    if len(parts) != 2:
        return None
    index = INDEX.fullmatch(parts[0])
    return Numbered(line, int(index["digits"]), parts[1]) if index else None


def _is_one_number(row: Numbered, style: Style) -> bool:
    """Whether a row is one number as it stands: 1,260 or 1 260 315, or in base 60, 1,22."""
    text = row.line.text.strip()
    if GROUPED_BY_COMMAS.fullmatch(text) or (" " in row.term and GROUPED_BY_SPACES.fullmatch(text)):
        return True
    return "," in text and is_digit_list(text, style.written_in)


def _could_be_a_lone_row(row: Numbered, style: Style) -> bool:
    """Whether a row could well be a b-file's, with no second row to show the count."""
    text = row.line.text.strip()
    if _is_one_number(row, style) or (style.is_judged_in_ten and GROUPED_BY_SPACES.fullmatch(text)):
        return False
    return row.n <= USUAL_INDEX and ", " not in text


def _numbered_rows(
    lines: Iterable[ListLine], first: int, style: Style, is_a_b_file: bool
) -> Iterator[Entry]:
    """A b-file's terms. Every other line is read as a list, in doubt if it has a row's shape."""
    # The next index lies from `least` to `most`. Any line that is no row may be a mistyped row,
    # so it lets the next index be one larger.
    least = most = first
    for line in lines:
        row = _numbered(line, style)
        if row and (style.by_index or least <= row.n <= most):
            least = most = row.n + 1
            if is_a_b_file:
                if row.term not in NO_TERM:
                    yield Entry(line.number, row.term, style, n=row.n)
                continue
        else:
            most += 1
        may_be_a_row = row is not None and (is_a_b_file or row.n <= max(most, USUAL_INDEX))
        yield from every_field(line, style, may_be_a_row)
