"""The third stage: a line is parted, into a table's cells or into the fields of a loose list."""

import csv
import re

from parasitic.digits.notation import LETTERS
from parasitic.reading.attached_base import without_suffix
from parasitic.reading.digit_text import is_listed_digit
from parasitic.reading.latex import without_latex

DELIMITERS = "|\t;,"  # The earlier one wins, since a cell is more likely to hold a later one.

GROUPED_BY_COMMAS = re.compile(r"[1-9]\d{0,2}(?:,\d{3})++\.?")  # 102,564
GROUPED_BY_SPACES = re.compile(r"[1-9]\d{0,2}(?: \d{3})++")  # 102 564
# The same as a whole line, or between separators, as in "102 564; 142 857" and "1. 102 564".
_SPACED_FIELD = re.compile(
    rf"(?:^|(?<=[;|\t])|(?<=[,;|.):] )){GROUPED_BY_SPACES.pattern}(?= ?[;|\t]|, |[,.]?$)"
)
_DIGIT_SEPARATOR = re.compile(r"[\s,;:]+")  # What stands between the digits of 1, 3, 11.
_FIRST_OF_SPACED = re.compile(r"[^\s,]+ +[^\s,]")  # The start of "1 102,564", and not of "1, 260".

# In every base, these are one field whatever stands inside them.
_ENCLOSED = r"""
      (?:\w*\.\w*)? [(\[] [^()\[\]]*+ [)\]] (?: \\?_\{?\d+\}? | [₀-₉]+ )   # (1, 3, 11)_16
    | \w*\.\w* \[ \w+ \]                                                   # 0.1[6]
    | "[^"]*+"                                                             # "102,564"
    | '[^']*+' (?![^\s,;|\]])                                              # '102,564'
"""
_NAMED_BASE = r"\s \(? (?:in[ ])? base[ ] \w+ \)?"  # The end of "10842 (base 16)".


def _field_pattern(bare: str) -> re.Pattern[str]:
    return re.compile(rf"(?: {_ENCLOSED} | {bare} ) (?:{_NAMED_BASE})?", re.VERBOSE)


# Up to base 10, a bare field ends at a space, a semicolon, a bar or a square bracket. It ends at a
# comma too, unless all the commas group by threes.
_FIELD_UP_TO_10 = _field_pattern(
    rf"(?<!\d,) '? {GROUPED_BY_COMMAS.pattern} (?!,?\d) | [^\s;|,\[\]]++"
)
# Up to base 36, spaces may group digits. A bare field ends at a semicolon or a bar, and at a comma
# that stands before a space, a quote or the end of the line.
_FIELD_UP_TO_36 = _field_pattern(r"""[^\s;|,] (?: [^;|,]++ | ,(?![\s"]|$) )*+""")
# Above base 36, spaces, commas and semicolons stand between digits. Only a bar ends a bare field.
_FIELD_ABOVE_36 = _field_pattern(r"[^\s;|,] [^|]*+")


def cells(text: str, delimiter: str) -> list[str]:
    """The cells of a table's row, without their quotes.

    >>> cells('37, "1,0,18",', ",")
    ['37', '1,0,18', '']
    """
    if len(text) < csv.field_size_limit():
        row = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    else:
        row = _cells_of_long_row(text, delimiter)
    return [cell.strip() for cell in row]


def _cells_of_long_row(text: str, delimiter: str) -> list[str]:
    """Part a row that is too long for `csv`, whose limit is global and so not ours to raise."""
    row: list[list[str]] = [[]]
    in_quotes = False
    for stretch in text.split('"'):
        if in_quotes:
            row[-1].append(stretch)
        else:
            rest_of_cell, *new_cells = stretch.split(delimiter)
            row[-1].append(rest_of_cell)
            row.extend([cell] for cell in new_cells)
        in_quotes = not in_quotes
    return ["".join(pieces) for pieces in row]


def delimiter_of(text: str) -> str | None:
    """What parts a row into two or more cells, if anything does."""
    for delimiter in DELIMITERS:
        if delimiter in text and len(cells(text, delimiter)) > 1:
            return delimiter
    return None


def cells_without_header(text: str) -> list[str]:
    """The cells of a row that has no header to name its delimiter. Spaces may part them too.

    >>> cells_without_header("1,260"), cells_without_header("1  102,564")
    (['1', '260'], ['1', '102,564'])
    """
    text = without_latex(text.strip())
    delimiter = delimiter_of(text)
    if delimiter is None or (delimiter == "," and _FIRST_OF_SPACED.match(text)):
        return [cell.rstrip(",;") for cell in cells(text, " ")]
    return cells(text, delimiter)


def fields(text: str, written_in: int) -> list[str]:
    """The text of each number on a line of a loose list.

    >>> fields("102,564; 12,34", 10), fields("2497, 186a35", 12), fields("1, 3, 11", 12)
    (['102,564', '12', '34'], ['2497', '186a35'], ['1, 3, 11'])
    """
    if text.isalnum():
        return [text]
    text = without_latex(text)
    if written_in <= len(LETTERS) and is_digit_list(text, written_in):
        return [text.strip().rstrip(",;")]
    found = [_unquoted(field.rstrip(" \t,;")) for field in _pattern_for(written_in).findall(text)]
    return [field for field in found if field]


def without_grouping(text: str) -> str:
    """A line without the spaces that group a field by threes.

    >>> without_grouping("102 564; 1 260 13")
    '102564; 1 260 13'
    """
    return _SPACED_FIELD.sub(lambda field: field[0].replace(" ", ""), text)


def is_digit_list(text: str, written_in: int) -> bool:
    """Whether a line is one number of a base above 10, with its digits listed in decimal."""
    if written_in <= 10:
        return False
    parts = _DIGIT_SEPARATOR.split(without_suffix(text).strip(" \t,;"))
    return len(parts) > 1 and all(is_listed_digit(part, written_in) for part in parts)


def _pattern_for(written_in: int) -> re.Pattern[str]:
    if written_in <= 10:
        return _FIELD_UP_TO_10
    if written_in <= len(LETTERS):
        return _FIELD_UP_TO_36
    return _FIELD_ABOVE_36


def _unquoted(field: str) -> str:
    if len(field) > 1 and field[0] == field[-1] and field[0] in "\"'":
        return field[1:-1].strip()
    return field
