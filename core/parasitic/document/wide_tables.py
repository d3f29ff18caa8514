"""Fitting a table of long numbers to a printed page."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from parasitic.document.blocks import Block, Paragraph, Rows
from parasitic.document.fitting import digit_lines

TYPEWRITER_WIDTH = 86  # Characters across a page, in the type of long numbers.
GAP = 2  # The gap beside a column takes as much room as two characters. So does the sign below.
CONTINUES = "↩"
NARROWEST_DIGITS = 22  # This holds any one digit of a list, with its comma and that sign.
WIDEST_FIRST = TYPEWRITER_WIDTH - NARROWEST_DIGITS - 2 * GAP
# The count of digits that are left out starts a line, so that no part of it is taken for a digit.
_BEFORE_A_COUNT = re.compile(r"(?=\.\.\. [\d,]+ more)")


def fitted_to_page(rows: Rows) -> Iterator[Block]:
    """The table as one or more that fit, each of which opens with the first column.

    Digit text that is too long goes on in the rows below. Any other cell does so only if it is too
    wide for the page by itself.
    """
    # In typewriter type "..." is three characters wide, but the width of "…" is not known.
    rows = rows._replace(body=[[cell.replace("…", "...") for cell in row] for row in rows.body])
    first, *others = rows.widths
    first = min(first, WIDEST_FIRST)
    room = TYPEWRITER_WIDTH - first - GAP
    sheets: list[dict[int, int]] = [{}]  # Each has the least width of each of its columns.
    for x, width in enumerate(others, 1):
        least = min(width, NARROWEST_DIGITS if x in rows.digit_columns else room - GAP)
        if _across(sheets[-1]) + least + GAP > room:
            sheets.append({})
        sheets[-1][x] = least
    tables = [_sheet(rows, {0: first} | _widened(rows, sheet, room)) for sheet in sheets]
    if any(len(table.body) > len(rows.body) for table in tables):
        yield Paragraph(f"Where a cell ends in {CONTINUES}, it continues in the row below.")
    yield from tables


def _across(widths: dict[int, int]) -> int:
    return sum(widths.values()) + GAP * len(widths)


def _widened(rows: Rows, least: dict[int, int], room: int) -> dict[int, int]:
    """The widths of some columns, once those of digit text have shared the room that is left."""
    widths, whole = dict(least), rows.widths
    while _across(widths) < room:
        short = [x for x in widths if x in rows.digit_columns and widths[x] < whole[x]]
        if not short:
            break
        widths[min(short, key=lambda x: widths[x])] += 1
    return widths


def _sheet(rows: Rows, widths: dict[int, int]) -> Rows:
    """The columns that have a width, with their cells cut to it."""
    body: list[Sequence[str]] = []
    for row in rows.body:
        body += zip_longest(*(_lines(row[x], width) for x, width in widths.items()), fillvalue="")
    digit_columns = [place for place, x in enumerate(widths) if x in rows.digit_columns]
    return Rows([rows.header[x] for x in widths], body, digit_columns)


def _lines(cell: str, width: int) -> list[str]:
    if len(cell) <= width:
        return [cell]
    parts = _BEFORE_A_COUNT.split(cell)
    *continued, last = (line for part in parts for line in digit_lines(part, width - GAP))
    return [*(line + CONTINUES for line in continued), last]
