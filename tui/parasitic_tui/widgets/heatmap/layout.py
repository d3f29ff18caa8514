"""Choosing a viewport: how large the cells are, and which of them are in view."""

from textual.geometry import Size

from parasitic import Table
from parasitic.arithmetic.ranges import size
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.scrolling import follow
from parasitic_tui.widgets.heatmap.measures import measures
from parasitic_tui.widgets.heatmap.viewport import RIGHT_EDGE, Ruler, Viewport

WIDEST_LABEL = 7  # A longer N is shortened to 1.8e30.
LARGEST_CELL = Size(8, 4)


def text_width(table: Table) -> int:
    """The most characters that any cell's N takes."""
    if measured := measures(table.base):
        return max(measured.text_widths)
    return min(len(str(table.base * (table.base - 1))), WIDEST_LABEL)  # N is below λt.


def whole_widths(table: Table) -> list[int]:
    """The widths in which the whole table can be drawn: with roomy tiles, and with tight ones."""
    measured = measures(table.base)
    if measured is None:
        return []
    edges, columns = margin_for(table) + RIGHT_EDGE, len(measured.text_widths)
    return [edges + columns * (text_width(table) + 2), edges + columns + sum(measured.text_widths)]


def widest(table: Table) -> int:
    """The width past which a table's tiles grow no larger."""
    return margin_for(table) + size(table.multipliers) * LARGEST_CELL.width + RIGHT_EDGE


def fit(cell: Selection, area: Size, before: Viewport | None) -> Viewport:
    """A view that holds a cell, and has scrolled as little as it can from the one `before`."""
    table, margin = cell.table, margin_for(cell.table)
    if before and before.area != area:
        before = None  # After a change of size, the cursor is in the middle.

    widths = _column_widths(table, max(1, area.width - margin - RIGHT_EDGE))
    seen = before.multipliers if before else None
    multipliers = follow(cell.multiplier, seen, len(widths), table.multipliers)

    # The legend stands above the cells, with the scroll bar if there is one, and the axis below.
    above = 1 if multipliers == table.multipliers else 2
    lines = max(1, area.height - above - 1)
    digits = follow(cell.digit, before.digits if before else None, lines, table.digits)
    tallest = min(max(2, (widths[0] + 1) // 2), LARGEST_CELL.height)
    height = min(lines // len(digits), tallest)
    spare_lines = lines - height * len(digits)
    top = above + (spare_lines + 1) // 2

    across = Ruler.of(multipliers, margin, widths)
    down = Ruler.of(digits[::-1], top, [height] * len(digits))
    return Viewport(table, across, down, area)


def margin_for(table: Table) -> int:
    """The width that the rows' labels take."""
    return min(max(2, len(str(table.base - 1))), WIDEST_LABEL) + 1


def _column_widths(table: Table, room: int) -> list[int]:
    """The width of each column in view, with the gap before it."""
    columns = size(table.multipliers)
    least = text_width(table) + 1
    if columns * least <= room:
        return [min(room // columns, LARGEST_CELL.width)] * columns
    measured = measures(table.base)
    if measured and columns + sum(measured.text_widths) <= room:
        return [width + 1 for width in measured.text_widths]
    return [least] * max(1, room // least)
