"""The last stage, for a table: one column is chosen, and its cells are the numbers."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from parasitic.digits.wording import counted, listed
from parasitic.errors import InvalidInput, option, quoted
from parasitic.reading.arguments import read_base, read_count
from parasitic.reading.characters import plain
from parasitic.reading.lists.entries import Entry, Listener, Style
from parasitic.reading.lists.headings import INDEX_NAME, USUAL_COLUMNS, Column, Header
from parasitic.reading.lists.loose import INDEX, NO_TERM, USUAL_INDEX
from parasitic.reading.lists.rows import cells, cells_without_header
from parasitic.reading.lists.wrappers import ListLine, unwrapped, without_comment
from parasitic.reading.spreadsheets import ROUNDED, WHOLE_FLOAT, without_apostrophe
from parasitic.terms import TERMS, Kind

_MOST_LISTED = 20  # A refusal names no more columns than this.
_DATE = re.compile(r"\d\d?\.\d\d?\.\d{2,4}|\d{4}\.\d\d?\.\d\d?")  # 25.03.2009 or 2009.03.25
_SPOILT = re.compile(r"\d+(?:\ufffd\d{3})+")  # 102 564, with an old code page's no-break space


def read_column(value: str) -> Column:
    """A column's place, from 1, or its name.

    >>> read_column("2"), read_column(" After ")
    (2, 'after')
    """
    text = plain(value).casefold()
    if not text or text.removeprefix("-").isdecimal():
        return read_count(value, option("column"))
    return text


def style_under(name: str, style: Style) -> Style:
    """How the numbers are written under a name. Those under p_decimal are in decimal."""
    is_decimal = name in TERMS and TERMS[name].kind is Kind.DECIMAL
    return style._replace(decimal=True) if is_decimal else style


def _is_index(name: str) -> bool:
    return name == "n" or bool(INDEX_NAME.fullmatch(name))


def _is_plain_number(cell: str, style: Style) -> bool:
    if _SPOILT.fullmatch(cell) or ROUNDED.fullmatch(cell):  # No other column may take its place.
        return True
    if WHOLE_FLOAT.fullmatch(cell) and len(cell) <= len("1999.0"):  # It may be a score, or a year.
        return False
    return cell == without_apostrophe(cell) and style.is_number(cell)


def _could_be_an_index(cell: str) -> bool:
    return len(cell) <= len(str(USUAL_INDEX))


def _is_date(cell: str, style: Style) -> bool:
    """Above base 10, the same text may be a list of digits."""
    return (style.base or 10) <= 10 and bool(_DATE.fullmatch(cell))


class ChosenColumn:
    """The column to check under a header, which is chosen when the first row is known."""

    def __init__(self, header: Header, first_row: ListLine, column: Column, style: Style) -> None:
        self._header, self._style = header, style
        # Rows are numbered if their first field is an index. Choosing the column depends on that.
        self._is_numbered = header.names[0] == "n" and "base" not in header.names
        self._place = self._chosen(column, header.cells_of(first_row))
        if column is not None:  # Then the first field can be the index under any name.
            n_is_first = header.names[0] == "n" or "n" not in header.names
            self._is_numbered = n_is_first and self._place > 0
        self._name = header.names[self._place]
        self._meaning = header.meanings[self._place]
        has_an_index = header.names[0] == "base" or any(map(_is_index, header.names))
        self._is_indexed = has_an_index and not _is_index(self._name)
        self.column_name = f"column {quoted(self._name) if self._name else self._place + 1}"

    def entries(self, lines: Iterable[ListLine], listener: Listener) -> Iterator[Entry]:
        """The column's cell in each row."""
        for line in lines:
            if not line.text:
                self._note_a_row_in_a_comment(line, listener)
                continue
            row = self._cells_of(line)
            self._note_a_row_in_quotes(line, row, listener)
            try:
                text = self._cell(row)
                if self._is_indexed and text in NO_TERM:
                    continue
                if not text:
                    raise InvalidInput(f"The cell in {self.column_name} is empty.")
                style = self._style_of(row)
            except InvalidInput as error:
                listener.unreadable(line.number, error.template)
                continue
            index = row[0] if self._is_numbered else None
            yield Entry(line.number, text, style, n=index, column=self._place + 1)

    def _note_a_row_in_a_comment(self, line: ListLine, listener: Listener) -> None:
        if line.with_comment and self._number_if_a_row(line.with_comment.lstrip("# ")):
            listener.note_once(
                "comment",
                f"line {line.number}, {quoted(line.with_comment)}, is read as a comment, though "
                "it looks like a row. To check it, take away the # that opens it.",
            )

    def _note_a_row_in_quotes(self, line: ListLine, row: list[str], listener: Listener) -> None:
        for part in line.joined:
            number = self._number_if_a_row(part)
            if number and number not in row:
                listener.note_once(
                    "quote",
                    f"line {line.number} opens a quote that makes one row of {len(line.joined)} "
                    f"lines, so {quoted(number)} is not checked. If each line is a row, take the "
                    "quotes away.",
                )

    def _number_if_a_row(self, text: str) -> str | None:
        """The number in this column, if text has the shape of a row once its stray quote is out."""
        if text.count('"') % 2:
            text = text.replace('"', "")
        row = cells(unwrapped(0, text).text, self._header.delimiter)
        if len(row) != len(self._header.names):
            return None
        with suppress(InvalidInput):  # The row's base may be no base.
            if self._style_of(row).has_figures(row[self._place]):
                return row[self._place]
        return None

    def _cells_of(self, line: ListLine) -> list[str]:
        """A row's cells. A # that would spoil the number to check opens a comment."""
        row = self._header.cells_of(line)
        cell = row[self._place] if self._place < len(row) else ""
        if "#" in cell and not self._style.is_number(cell):
            return cells(line.text, self._header.delimiter)
        return row

    def _cell(self, row: list[str]) -> str:
        width = len(self._header.names)
        if any(row[width:]):
            raise InvalidInput(
                f"It has {len(row)} cells, and the header only {width}. Put double quotes round "
                f"a cell that has {self._header.delimiter!r} in it."
            )
        if len(row) <= self._place:
            raise InvalidInput(f"It has {counted(len(row), 'cell')}, and no {self.column_name}.")
        return row[self._place]

    def _style_of(self, row: list[str]) -> Style:
        """How a row's number is written, by its column's name and by what the other cells say."""
        style = style_under(self._meaning, self._with_base_of(row))
        # A list of one digit has no comma. Only its length tells 11 from B in base 16.
        if self._name in ("p", "q") and self._named_cell(row, "length") == "1":
            return style._replace(notation="list")
        return style

    def _with_base_of(self, row: list[str]) -> Style:
        if self._style.by_index and self._is_numbered:
            return self._style.at(row[0])
        if self._style.base is None and "base" in self._header.names:
            return self._style._replace(base=read_base(self._named_cell(row, "base")))
        return self._style

    def _named_cell(self, row: list[str], name: str) -> str:
        """A row's cell under a name. It is empty if there is none."""
        return dict(zip(self._header.names, row, strict=False)).get(name, "")

    def _chosen(self, column: Column, first_row: list[str]) -> int:
        """The place of the column to check, from 0."""
        names = self._header.names
        if isinstance(column, int):
            if column > len(names):
                raise self._refusal(f"There is no column {column}.")
            return column - 1
        if column is not None:
            return self._place_of(column)
        for name in USUAL_COLUMNS:
            if name in self._header.meanings:
                return self._place_of(name)
        return self._only_column_of_numbers(first_row)

    def _place_of(self, name: str) -> int:
        names = self._header.names if name in self._header.names else self._header.meanings
        if name not in names:
            raise self._refusal(f"No column is named {quoted(name)}.")
        if names.count(name) > 1:
            raise self._refusal(f"More than one column is named {quoted(name)}.")
        return names.index(name)

    def _only_column_of_numbers(self, first_row: list[str]) -> int:
        names = self._header.names
        try:
            style = self._with_base_of(first_row)
        except InvalidInput:  # The mistake is reported with its line, when that row is read.
            style = self._style
        row = [*first_row, *[""] * len(names)]
        places = [
            place for place, name in enumerate(names) if name != "base" and not _is_index(name)
        ]
        # A lone column holds the terms, even if its first is missing or mistyped. But a column n
        # that is not the first may hold the numbers itself, and then the first row must decide.
        is_lone = len(places) == 1 and "n" not in names[1:]
        if is_lone and row[places[0]] in NO_TERM:
            return places[0]
        found = (
            [place for place in places if _is_plain_number(row[place], style)]
            or [place for place in places if style.is_number(without_comment(row[place]))]
            or self._index_columns_of_numbers(row, style)
        )
        if len(found) == 1:
            return found[0]
        if is_lone:
            return places[0]
        undated = [place for place in found if not _is_date(row[place], style)]
        if len(undated) == 1:
            return undated[0]
        if "number" in names and not _could_be_an_index(row[names.index("number")]):
            return self._place_of("number")
        raise self._refusal("It is not clear which column to check.")

    def _index_columns_of_numbers(self, row: list[str], style: Style) -> list[int]:
        """The columns named like an index that may hold the numbers. A short first one does not."""
        return [
            place
            for place, name in enumerate(self._header.names)
            if INDEX_NAME.fullmatch(name) and style.is_number(row[place])
            if place > 0 or not _could_be_an_index(row[place])
        ]

    def _refusal(self, cause: str) -> InvalidInput:
        names = [quoted(name) for name in self._header.names[:_MOST_LISTED]]
        if len(self._header.names) > _MOST_LISTED:
            names.append("more")
        return InvalidInput(
            f"{cause} The header on line {self._header.line.number} has {listed(names)}. Give "
            f"{option('column')} a name, or a place from 1 to {len(self._header.names)}."
        )


def column_without_header(
    lines: Iterable[ListLine], column: int, style: Style, listener: Listener
) -> Iterator[Entry]:
    """The cell at one place, from 1, in rows that are each parted by whatever stands in them."""
    for line in lines:
        row = cells_without_header(line.text)
        index = INDEX.fullmatch(row[0]) if column > 1 else None
        if index and column == len(row) == 2 and row[1] in NO_TERM:
            continue
        if len(row) < column or not row[column - 1]:
            listener.unreadable(line.number, f"It has nothing in column {column}.")
            continue
        yield Entry(line.number, row[column - 1], style, n=index["digits"] if index else None)
