"""The stages put together: from lines of text to the entries of a list."""

from collections.abc import Iterable, Iterator
from itertools import chain

from parasitic.errors import InvalidInput, option, quoted
from parasitic.reading.lists.columns import ChosenColumn, column_without_header, style_under
from parasitic.reading.lists.doubts import FOR_A_COLUMN
from parasitic.reading.lists.entries import Entry, Listener, Style
from parasitic.reading.lists.headings import Column, Preamble
from parasitic.reading.lists.lines import list_lines
from parasitic.reading.lists.loose import INDEX, every_field, loose_entries
from parasitic.reading.lists.rows import fields
from parasitic.reading.lists.wrappers import ListLine


def read_list(
    texts: Iterable[str], style: Style, column: Column, listener: Listener, first_line: int = 1
) -> Iterator[Entry]:
    """Each number of a list, as its lines come. All else that there is to say goes to `listener`.

    Raises:
        InvalidInput: The column is not there, one has to be chosen, or the text is JSON.
    """
    lines = list_lines(texts, listener, first_line)
    style = style._replace(in_a_table=column is not None)
    heading = Preamble(style, column)
    for line in lines:
        if heading.takes(line):
            continue
        if heading.last:  # Under a title, a list may be a table of one column.
            style = style._replace(in_a_table=True)
        if heading.header is None and column is None and not _has_a_number(line, style):
            # A mistyped line is reported, and a heading may still follow it.
            yield from every_field(line, style)
            continue
        yield from _entries_under(heading, line, lines, style, column, listener)
        return
    if heading.last:
        advice = f" {FOR_A_COLUMN}" if heading.long_numbers and column is None else ""
        listener.note(heading.note(", and no number follows") + advice)


def _has_a_number(line: ListLine, style: Style) -> bool:
    """Whether a line has a number on it. A row's index is one too, and is always decimal."""
    if any(INDEX.fullmatch(part) for part in fields(line.text, 10)):
        return True
    return any(style.is_number(part) for part in fields(line.text, style.written_in))


def _entries_under(
    heading: Preamble,
    first_row: ListLine,
    more_lines: Iterator[ListLine],
    style: Style,
    column: Column,
    listener: Listener,
) -> Iterator[Entry]:
    """The entries of the rows under a heading. The heading itself may be empty."""
    lines = chain(heading.comments, [first_row], more_lines)
    if header := heading.header_over(first_row):
        table = ChosenColumn(header, first_row, column, style)
        listener.note(heading.note(f", and {table.column_name} is checked"))
        return table.entries(lines, listener)
    rows = (line for line in lines if line.text)
    if heading.last:
        listener.note(heading.note())
        # A title may be the name of a list's only column.
        name = heading.last.text.strip('" \t').casefold()
        style = style_under(name, style)
        if column == name:
            column = None
    if column is None:
        return loose_entries(rows, style)
    if isinstance(column, int):
        return column_without_header(rows, column, style, listener)
    raise InvalidInput(
        f"No header names a column {quoted(column)}. Give {option('column')} its place, from 1."
    )
