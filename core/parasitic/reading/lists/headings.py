"""What stands above the first number: titles, and a header that names the columns."""

import re
from typing import NamedTuple

from parasitic.errors import quoted
from parasitic.reading.attached_base import without_suffix
from parasitic.reading.lists.entries import Style
from parasitic.reading.lists.rows import cells, cells_without_header, delimiter_of, fields
from parasitic.reading.lists.wrappers import ListLine

USUAL_COLUMNS = ("p", "p_decimal")  # The first of these that a header has is the one to check.
INDEX_NAME = re.compile(r"#|[^#]+ #")  # A column named "#" or "row #" numbers the rows.

# The product writes these. In base 36 most of them could be read as numbers.
_TERMS = ("p_decimal", "q_decimal", "p", "q", "length", "digit", "ratio")
_OWN_HEADERS = [
    ["base", "ratio", "digit", "length", "p", "q"],
    ["p", "base", "parasitic", "ratio", "length", "cyclic"],
    ["multiplier", "digit", "length"],
    *(["n", term] for term in _TERMS),
]
_WORD = re.compile(r"[^\W\d_]{3}|\b[^\W\d_]+\b")  # A run of three letters, or letters alone.
_OPENS_WITH_A_DIGIT = re.compile(r"\W*\d")
_YEAR = 4  # A number in a title is no longer than a year, which has this many figures.
_GROUPING = re.compile(r"[,.'_]")
_CODE_SIGNS = re.compile(r"[=:(){}]")  # In code, these may touch a number, as in x={102564}.
_OPENS_A_LIST = re.compile(r"= *[(\[{]+ *\d")  # The start of "nums = [13, 17,".

Column = int | str | None
"""The column that was asked for: by its place from 1, by its name, or not at all."""


class Header(NamedTuple):
    """The names of a table's columns, and what parts its cells."""

    line: ListLine
    names: list[str]
    delimiter: str

    def cells_of(self, line: ListLine) -> list[str]:
        """A row's cells. A # is text if the row needs the cells after it, as in item #1,102564."""
        row = cells(line.text, self.delimiter)
        if line.with_comment and len(row) < len(self.names):
            whole_row = cells(line.with_comment, self.delimiter)
            if len(whole_row) == len(self.names):
                return whole_row
        return row


class Preamble:
    """Takes the lines at the top of a list, one by one, for as long as they are not its rows."""

    def __init__(self, style: Style, column: Column) -> None:
        self._style, self._column = style, column
        self._first: ListLine | None = None
        self._waiting: Header | None = None
        """A line such as #,p,ratio. It is a comment unless the next row has as many cells."""
        self.last: ListLine | None = None
        self.header: Header | None = None
        """The last line that was taken, if it could be a header."""

    def takes(self, line: ListLine) -> bool:
        """Take a line if it is empty, a title or a header, and say whether it was."""
        if line.text and (waiting := self._waiting):
            self._waiting = None
            if len(waiting.cells_of(line)) == len(waiting.names):
                self._takes_heading(waiting.line)
        self._waiting = _as_header_with_a_hash(line) or self._waiting
        return not line.text or self._takes_heading(line)

    def _takes_heading(self, line: ListLine) -> bool:
        as_header, header = _as_header(line), self.header
        if header and header.line.number == line.number:
            header = None  # The same line has come again, with what was taken for its comment.
        if header and self._is_row_under(header, line, as_header):
            return False
        is_known_header = as_header is not None and self._is_known(as_header)
        if is_known_header or self._is_title(line):
            self._first = self._first or line
            self.last, self.header = line, as_header
            return True
        return False

    def header_over(self, row: ListLine) -> Header | None:
        """The header, unless the first row shows that it was only a title with a comma in it."""
        header = self.header
        if header and (self._names_the_column(header) or _is_parted(row, header)):
            return header
        return None

    def described(self) -> str | None:
        """The lines that were taken, in words, or None if there were none."""
        if self._first is None or self.last is None:
            return None
        if self._first.number == self.last.number:
            text = quoted(self.last.text.strip())
            return f"line {self.last.number}, {text}, is read as a heading"
        return f"the words on lines {self._first.number} to {self.last.number} are read as headings"

    def _is_known(self, header: Header) -> bool:
        """Whether a line is a header even if its names could be read as numbers."""
        return header.names in _OWN_HEADERS or self._column in header.names

    def _names_the_column(self, header: Header) -> bool:
        return any(name in header.names for name in (self._column, *USUAL_COLUMNS))

    def _is_row_under(self, header: Header, line: ListLine, as_header: Header | None) -> bool:
        """Whether a line belongs to the table that `header` opens, whatever words it holds."""
        if self._names_the_column(header):
            return True
        if not _is_parted(line, header):
            return False
        if as_header is None:
            return True
        # A row of words may be the true header, under a title that has a comma in it.
        if self._is_known(as_header) or self._names_the_column(as_header):
            return False
        row = header.cells_of(line)
        return len(row) == len(header.names) or any(map(self._style.is_number, row))

    def _is_title(self, line: ListLine) -> bool:
        """Whether a line holds a word, cannot be read as numbers, and is not mostly numbers."""
        if not _WORD.search(line.text) or self._surely_has_data(line):
            return False
        if isinstance(self._column, int):
            row = cells_without_header(line.text)
            if len(row) >= self._column and self._style.has_figures(row[self._column - 1]):
                return False
        parts = fields(line.text, self._style.written_in)
        if not any(_holds_a_word(part) and not self._style.is_number(part) for part in parts):
            return False
        numbers = sum(map(self._style.has_figures, parts))
        words = len(parts) - numbers
        if self._style.has_figures(parts[0]):
            return numbers < words  # "10 cyclic numbers" is a title, and "2024 abc" is not.
        return numbers <= words  # "Report 2024" is a title too.

    def _surely_has_data(self, line: ListLine) -> bool:
        """Whether a line has a long number on it, or opens a list, whatever words it holds too."""
        if _OPENS_A_LIST.search(line.text):
            return True
        return any(
            len(_GROUPING.sub("", part)) > _YEAR and _looks_like_a_number(part, self._style)
            for part in fields(_CODE_SIGNS.sub(" ", line.text), 10)
        )


def _looks_like_a_number(text: str, style: Style) -> bool:
    """Whether text has a figure in it, and is a number in the list's base or in decimal."""
    has_a_figure = any(map(str.isdecimal, text))
    return has_a_figure and (style.is_number(text) or Style().is_number(text))


def _as_header(line: ListLine) -> Header | None:
    """A line as a header, if its cells could be names."""
    delimiter = delimiter_of(line.text)
    if delimiter is None:
        return None
    names = [cell.casefold() for cell in cells(line.text, delimiter)]
    filled = [name for name in names if name]
    if any(_OPENS_WITH_A_DIGIT.match(name) and not _holds_a_word(name) for name in filled):
        return None
    # A spreadsheet pads a title with empty cells. A data frame's ",p" is a header all the same.
    if len(filled) < 2 and not any(name in USUAL_COLUMNS for name in filled):
        return None
    return Header(line, names, delimiter)


def _as_header_with_a_hash(line: ListLine) -> Header | None:
    """A line as a header, if its # could be a column's name and not the start of a comment."""
    if line.with_comment is None:
        return None
    header = _as_header(ListLine(line.number, line.with_comment))
    return header if header and any(map(INDEX_NAME.fullmatch, header.names)) else None


def _is_parted(line: ListLine, header: Header) -> bool:
    return len(header.cells_of(line)) > 1


def _holds_a_word(text: str) -> bool:
    return bool(_WORD.search(without_suffix(text)))
