"""What stands above the first number: titles, and a header that names the columns."""

import re
from typing import NamedTuple

from parasitic.digits.wording import listed
from parasitic.errors import quoted
from parasitic.reading.attached_base import without_suffix
from parasitic.reading.fractions import MARKED_OTHERWISE
from parasitic.reading.lists.entries import Style
from parasitic.reading.lists.rows import cells, cells_without_header, delimiter_of, fields
from parasitic.reading.lists.wrappers import OPENS_A_LIST, ListLine
from parasitic.terms import TERMS, term_under

USUAL_COLUMNS = ("p", "p_decimal")  # The first of these that a header has is the one to check.
INDEX_NAME = re.compile(r"id|index|#|[^#]+ #")  # Such a column, as "row #" is, numbers the rows.

# The product writes these. In base 36 most of them could be read as numbers.
_OWN_HEADERS = [
    ["base", "ratio", "digit", "length", "p", "q"],
    ["p", "base", "parasitic", "ratio", "length", "cyclic"],
    ["multiplier", "digit", "length"],
]
# A run of three letters, or letters alone. Each letter of an old code page may arrive as U+FFFD.
_WORD = re.compile(r"[^\W\d_]{3}|\ufffd{3}(?![\d\ufffd])|\b[^\W\d_]+\b")
_OPENS_WITH_A_DIGIT = re.compile(r"\W*\d")
_OPEN_A_SEQUENCE = ("n", "base")  # One of these is the first column of a sequence's table.
_YEAR = 4  # A number with more figures than a year may well be one to check.
_MOST_QUOTED = 5  # The note on the titles quotes no more of their numbers than this.
_MOST_COMMENTS = 100  # No more comments than this are kept until a table's first row comes.
_GROUPING = re.compile(r"[,.'_]")
_CODE_SIGNS = re.compile(r"[=:(){}]")  # In code, these may touch a number, as in x={102564}.

Column = int | str | None
"""The column that was asked for: by its place from 1, by its name, or not at all."""


class Header(NamedTuple):
    """The names of a table's columns, and what parts its cells."""

    line: ListLine
    names: list[str]
    delimiter: str

    @property
    def meanings(self) -> list[str]:
        """The names. In a sequence's Markdown table, each heading stands for its term's name."""
        first, *others = self.names
        terms = [term for term in map(term_under, others) if term]
        if self.delimiter == "|" and first in _OPEN_A_SEQUENCE and len(terms) == len(others):
            return [first, *(term.name for term in terms)]
        return self.names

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
        self._first_line: int | None = None
        self._waiting: Header | None = None
        """A line such as #,p,ratio. It is a comment unless the next row has as many cells."""
        self.long_numbers: list[str] = []
        """The first few in the lines that were taken."""
        self.last: ListLine | None = None
        self.header: Header | None = None
        """The last line that was taken, if it could be a header."""
        self.comments: list[ListLine] = []
        """The first few after that line."""

    def takes(self, line: ListLine) -> bool:
        """Take a line if it is empty, a title or a header, and say whether it was."""
        if line.text and (waiting := self._waiting):
            self._waiting = None
            if len(waiting.cells_of(line)) == len(waiting.names):
                self._takes_heading(waiting.line)
        self._waiting = _as_header_with_a_hash(line) or self._waiting
        if line.text:
            return self._takes_heading(line)
        if line.with_comment and len(self.comments) < _MOST_COMMENTS:
            self.comments.append(line)
        return True

    def _takes_heading(self, line: ListLine) -> bool:
        as_header, header = _as_header(line), self.header
        if header and header.line.number == line.number:
            header = None  # The same line has come again, with what was taken for its comment.
        if header and self._is_row_under(header, line, as_header):
            return False
        is_known_header = as_header is not None and self._is_known(as_header)
        if is_known_header or self._is_title(line):
            self._first_line = self._first_line or line.number
            found = [*self.long_numbers, *_long_numbers(line.text, self._style)]
            self.long_numbers = list(dict.fromkeys(found))[: _MOST_QUOTED + 1]
            self.last, self.header, self.comments = line, as_header, []
            return True
        return False

    def header_over(self, row: ListLine) -> Header | None:
        """The header, unless the first row shows that it was only a title with a comma in it."""
        header = self.header
        if header is None or self._names_the_column(header):
            return header
        if not any(map(self._style.is_number, header.cells_of(row))):
            row = row._replace(with_comment=None)  # As in "102564 # four, the first".
        return header if _has_several_cells(row, header) else None

    def note(self, outcome: str = "") -> str:
        """The note on the lines that were taken. `outcome` ends its first sentence."""
        assert self.last
        if self._first_line == self.last.number:
            text = quoted(self.last.text.strip())
            note = f"line {self.last.number}, {text}, is read as a heading{outcome}."
        else:
            lines = f"lines {self._first_line} to {self.last.number}"
            note = f"the words on {lines} are read as headings{outcome}."
        numbers = [quoted(number) for number in self.long_numbers]
        if len(numbers) > _MOST_QUOTED:
            numbers[-1] = "more"
        if len(numbers) == 1:
            note += f" The number {numbers[0]} there is not checked."
        elif numbers:
            note += f" The numbers {listed(numbers)} there are not checked."
        return note

    def _is_known(self, header: Header) -> bool:
        """Whether a line is a header even if its names could be read as numbers."""
        first, *others = header.meanings
        if first in _OPEN_A_SEQUENCE and all(name in TERMS for name in others):
            return True
        return header.names in _OWN_HEADERS or self._column in header.names

    def _names_the_column(self, header: Header) -> bool:
        names = [*header.names, *header.meanings]
        return any(name in names for name in (self._column, *USUAL_COLUMNS))

    def _is_row_under(self, header: Header, line: ListLine, as_header: Header | None) -> bool:
        """Whether a line belongs to the table that `header` opens, whatever words it holds."""
        if self._names_the_column(header):
            return True
        if not _has_several_cells(line, header):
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
        if not _WORD.search(line.text) or OPENS_A_LIST.search(line.text):
            return False
        if MARKED_OTHERWISE.match(line.text):  # The name of a LaTeX command is no word.
            return False
        has_a_long_number = bool(_long_numbers(line.text, self._style))
        if isinstance(self._column, int):
            row = cells_without_header(line.text)
            cell = row[self._column - 1] if len(row) >= self._column else ""
            if self._style.has_figures(cell) or (has_a_long_number and self._style.is_number(cell)):
                return False
        parts = fields(line.text, self._style.written_in)
        if not any(_holds_a_word(part) and not self._style.is_number(part) for part in parts):
            return False
        numbers = sum(map(self._style.has_figures, parts))
        words = len(parts) - numbers
        if self._style.has_figures(parts[0]):
            # "10 cyclic numbers" is a title. "2024 abc" and "102564 is parasitic" are not.
            return numbers < words and not _long_numbers(parts[0], self._style)
        # "Report 2024" and "Numbers below 1000000" are titles. "first 102564" is not.
        return numbers < words or (numbers == words and not has_a_long_number)


def _long_numbers(text: str, style: Style) -> list[str]:
    """The numbers of five or more figures that stand among words."""
    return [
        part.rstrip(".")
        for part in fields(_CODE_SIGNS.sub(" ", text), 10)
        if len(_GROUPING.sub("", part)) > _YEAR and _looks_like_a_number(part, style)
    ]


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
    hashed = [name for name in header.names if "#" in name] if header else []
    return header if any(map(INDEX_NAME.fullmatch, hashed)) else None


def _has_several_cells(line: ListLine, header: Header) -> bool:
    return len(header.cells_of(line)) > 1


def _holds_a_word(text: str) -> bool:
    return bool(_WORD.search(without_suffix(text)))
