"""Which cells of a table are in view, and where. All in integers: floats fail past 2^53."""

from dataclasses import dataclass
from functools import cached_property

from textual.geometry import Size

from parasitic import Table
from parasitic.arithmetic.ranges import size

WHOLE_DIGITS = 7  # A longer N is shortened to 1.8e30.
LARGEST_CELL = Size(11, 5)
HEADER, FOOTER = 1, 2  # Lines above the cells; the axis and the legend below them.
RIGHT_EDGE = 2  # For the scroll bar and the letter λ.


@dataclass(frozen=True)
class Viewport:
    table: Table
    multipliers: range
    digits: range
    cell: Size
    """In the overview, the height counts half-lines."""
    margin: int
    overview: bool
    area: Size

    @property
    def lines(self) -> int:
        """How many lines the cells take."""
        return self.line_of(self.digits[0]) + self.cell.height

    @property
    def track(self) -> int:
        """The length of the horizontal scroll bar."""
        return self.area.width - self.margin - RIGHT_EDGE

    @cached_property
    def inset(self) -> int:
        """The blanks to the right of a cell's text."""
        return (self.cell.width - _text_width(self.table)) // 2

    def line_of(self, digit: int) -> int:
        """The first line of a row, counted from the top row."""
        return (self.digits[-1] - digit) * self.cell.height // (2 if self.overview else 1)

    def x_of(self, multiplier: int) -> int:
        return self.margin + (multiplier - self.multipliers[0]) * self.cell.width

    def cell_at(self, x: int, y: int) -> tuple[int, int] | None:
        """The multiplier and digit drawn at a point of the widget."""
        multiplier = self.multipliers[0] + (x - self.margin) // self.cell.width
        digit = self.digits[-1] - (y - HEADER) * (2 if self.overview else 1) // self.cell.height
        seen = multiplier in self.multipliers and digit in self.digits
        return (multiplier, digit) if seen and (multiplier, digit) in self.table else None

    def jump_at(self, x: int, y: int) -> tuple[int | None, int | None]:
        """The multiplier or the digit that a point on a scroll bar stands for."""
        table, track = self.table, self.track
        if y < HEADER and 0 <= x - self.margin < track and self.multipliers != table.multipliers:
            return _along(table.multipliers, x - self.margin, track), None
        if (
            x == self.area.width - 1
            and 0 <= y - HEADER < self.lines
            and self.digits != table.digits
        ):
            return None, _along(table.digits[::-1], y - HEADER, self.lines)
        return None, None


def _along(values: range, place: int, track: int) -> int:
    return values[(size(values) - 1) * place // max(1, track - 1)]


def fit(
    table: Table, area: Size, cursor: tuple[int, int], overview: bool, before: Viewport | None
) -> Viewport:
    """A view that holds the cursor, and has scrolled as little as it can from the one `before`."""
    margin = min(max(2, len(str(table.base - 1))), WHOLE_DIGITS) + 1
    width = max(1, area.width - margin - RIGHT_EDGE)
    height = max(1, area.height - HEADER - FOOTER)
    if overview:
        cell, height = Size(1, 1), 2 * height
    else:
        least = _text_width(table) + 1  # A table that leaves room to spare gets larger cells.
        cell_width = max(least, min(width // size(table.multipliers), LARGEST_CELL.width))
        cell_height = min(height // size(table.digits), LARGEST_CELL.height, (cell_width + 1) // 2)
        cell = Size(cell_width, max(1, cell_height))
    columns, rows = (before.multipliers, before.digits) if before else (None, None)
    return Viewport(
        table,
        _follow(cursor[0], columns, max(1, width // cell.width), table.multipliers),
        _follow(cursor[1], rows, height // cell.height, table.digits),
        cell,
        margin,
        overview,
        area,
    )


def _text_width(table: Table) -> int:
    return min(len(str(table.base * (table.base - 1))), WHOLE_DIGITS)  # N is below λt.


def _follow(cursor: int, before: range | None, count: int, whole: range) -> range:
    count = min(count, size(whole))
    if before and len(before) == count and before.start - count <= cursor < before.stop + count:
        start = min(max(before.start, cursor - count + 1), cursor)
    else:  # After a jump or a change of scale, the cursor is in the middle.
        start = cursor - count // 2
    start = max(whole.start, min(start, whole.stop - count))
    return range(start, start + count)
