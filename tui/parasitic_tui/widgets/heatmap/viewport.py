"""Which cells of a table are in view, and where. All in integers: floats fail past 2^53."""

from typing import NamedTuple

from textual.geometry import Size

from parasitic import Table
from parasitic.arithmetic.ranges import size
from parasitic_tui.toolkit.scrolling import follow

WIDEST_LABEL = 7  # A longer N is shortened to 1.8e30.
LARGEST_CELL = Size(11, 5)
RIGHT_EDGE = 2  # For the scroll bar, and the cursor's last arrow.


class Ruler(NamedTuple):
    """Values laid along `extent` places from `origin`, which they share as evenly as they can.

    >>> ruler = Ruler(range(7, 10), origin=1, extent=8)
    >>> ruler.span(7), ruler.span(8), ruler.value_at(3)
    (range(1, 3), range(3, 6), 8)
    """

    values: range
    origin: int
    extent: int

    @property
    def places(self) -> range:
        return range(self.origin, self.origin + self.extent)

    def span(self, value: int) -> range:
        index, count = self.values.index(value), len(self.values)
        return range(*(self.origin + edge * self.extent // count for edge in (index, index + 1)))

    def value_at(self, place: int) -> int:
        return self.values[((place - self.origin + 1) * len(self.values) - 1) // self.extent]


class Viewport(NamedTuple):
    """From the top: the legend, a scroll bar if one is needed, the cells, and the axis of λ."""

    table: Table
    across: Ruler
    down: Ruler
    """From the highest digit. In the overview its places are half-lines."""
    overview: bool
    area: Size

    @property
    def multipliers(self) -> range:
        return self.across.values

    @property
    def digits(self) -> range:
        return self.down.values[::-1]

    @property
    def margin(self) -> int:
        return self.across.origin

    @property
    def track(self) -> int:
        """The length of the horizontal scroll bar."""
        return self.area.width - self.margin - RIGHT_EDGE

    @property
    def lines(self) -> range:
        """The lines that the cells take."""
        return self._in_lines(self.down.places)

    def lines_of(self, digit: int) -> range:
        return self._in_lines(self.down.span(digit))

    def _in_lines(self, places: range) -> range:
        return range(places.start // 2, (places.stop + 1) // 2) if self.overview else places

    def cell_at(self, x: int, y: int) -> tuple[int, int] | None:
        """The multiplier and digit drawn at a point of the widget."""
        place = 2 * y if self.overview else y
        if x not in self.across.places or place not in self.down.places:
            return None
        cell = self.across.value_at(x), self.down.value_at(place)
        return cell if cell in self.table else None

    def jump_at(self, x: int, y: int) -> tuple[int | None, int | None]:
        """The multiplier or the digit that a point on a scroll bar stands for."""
        table, track, lines = self.table, self.track, self.lines
        if (
            y == lines.start - 1
            and 0 <= x - self.margin < track
            and self.multipliers != table.multipliers
        ):
            return _along(table.multipliers, x - self.margin, track), None
        if x == self.area.width - 1 and y in lines and self.digits != table.digits:
            return None, _along(table.digits[::-1], y - lines.start, len(lines))
        return None, None


def _along(values: range, place: int, track: int) -> int:
    return values[(size(values) - 1) * place // max(1, track - 1)]


def text_width(table: Table) -> int:
    return min(len(str(table.base * (table.base - 1))), WIDEST_LABEL)  # N is below λt.


def fit(
    table: Table, area: Size, cursor: tuple[int, int], overview: bool, before: Viewport | None
) -> Viewport:
    """A view that holds the cursor, and has scrolled as little as it can from the one `before`."""
    margin = min(max(2, len(str(table.base - 1))), WIDEST_LABEL) + 1
    width, all_columns = max(1, area.width - margin - RIGHT_EDGE), size(table.multipliers)
    least = 1 if overview else text_width(table) + 1
    cell = max(least, min(width // all_columns, LARGEST_CELL.width))
    columns = _follow(cursor[0], before and before.multipliers, width // cell, table.multipliers)
    lines = max(1, area.height - 2 - (len(columns) < all_columns))
    places = 2 * lines if overview else lines
    rows = _follow(cursor[1], before and before.digits, places, table.digits)
    if overview:
        wide = min(width, len(columns) * LARGEST_CELL.width)
        high = min(places, len(rows) * 2 * LARGEST_CELL.height)
        top = 2 * (area.height - 1) - high - high % 2
    else:
        wide, tallest = len(columns) * cell, max(2, min((cell + 1) // 2, LARGEST_CELL.height))
        # A row's first line is half gap. The top row alone can do without it.
        high = min(lines, len(rows) * tallest) if lines >= 2 * len(rows) - 1 else len(rows)
        top = area.height - 1 - high - (len(rows) < high < lines)  # Room for the cursor's frame.
    across, down = Ruler(columns, margin, wide), Ruler(rows[::-1], max(0, top), high)
    return Viewport(table, across, down, overview, area)


def _follow(cursor: int, before: range | None, count: int, whole: range) -> range:
    if before and len(before) != min(count, size(whole)):  # A change of scale counts as a jump.
        before = None
    return follow(cursor, before, count, whole)
