"""Fitting a table to the pane: how finely it is cut, and which of its blocks are in view."""

from math import log
from typing import NamedTuple

from textual.geometry import Offset, Size

from parasitic import Table
from parasitic.arithmetic.ranges import size
from parasitic.maths.spots import Blocks, Cuts, Place
from parasitic_tui.state.selection import Selection
from parasitic_tui.widgets.heatmap.layout import margin_for
from parasitic_tui.widgets.heatmap.viewport import RIGHT_EDGE, Ruler

STEP = 4  # A step of the zoom makes a block about this many times narrower.
LEGEND = 2  # Lines above the spots. The axis takes one line below them.
LARGEST_SPOT = 8  # In characters across, and in half-lines down.


class SpotLayout(NamedTuple):
    blocks: Blocks
    across: Ruler
    down: Ruler
    """This runs from the highest row of blocks, and its places are half-lines."""
    deepest: int
    """The zoom at which each cell has a spot of its own."""
    area: Size

    @property
    def table(self) -> Table:
        assert isinstance(self.blocks.table, Table)
        return self.blocks.table

    @property
    def xs(self) -> range:
        return self.across.values

    @property
    def ys(self) -> range:
        return self.down.values[::-1]

    @property
    def multipliers(self) -> range:
        return self.blocks.columns.covered_by(self.xs)

    @property
    def digits(self) -> range:
        return self.blocks.rows.covered_by(self.ys)

    @property
    def lines(self) -> range:
        """The lines that the spots take."""
        return _lines(self.down.places)

    def places_at(self, point: Offset) -> list[Place]:
        """The blocks that the two halves of a character show."""
        if point.x not in self.across.places:
            return []
        halves = [half for half in (2 * point.y, 2 * point.y + 1) if half in self.down.places]
        places = [Place(self.across.value_at(point.x), self.down.value_at(h)) for h in halves]
        return [place for place in places if self.blocks.has_cells(*place)]

    def column_of(self, multiplier: int) -> range:
        """The characters across that show a multiplier's strip."""
        return self.across.span(self.blocks.columns.part_of(multiplier))

    def lines_of(self, y: int) -> range:
        """The lines that show a row of blocks."""
        return _lines(self.down.span(y))

    def line_of(self, y: int) -> int:
        lines = self.lines_of(y)
        return lines[len(lines) // 2]


def _lines(halves: range) -> range:
    return range(halves.start // 2, (halves.stop + 1) // 2)


def lay_out(here: Selection, area: Size, zoom: int, before: SpotLayout | None) -> SpotLayout:
    """A layout that holds the cursor, and keeps it where it was `before` if it can."""
    table, margin = here.table, margin_for(here.table)
    room = Size(max(1, area.width - margin - RIGHT_EDGE), 2 * max(1, area.height - LEGEND - 1))
    crowding = max(size(table.multipliers) / room.width, size(table.digits) / room.height)
    deepest = max(1, round(log(crowding, STEP))) if crowding > 1 else 0
    depth = min(1, zoom / deepest) if deepest else 0
    columns = _cuts(table.multipliers, room.width, depth)
    rows = _cuts(table.digits, room.height, depth)
    blocks = Blocks(table, columns, rows)

    # A zoom leaves the cursor at its place on the screen. A step out of view centres it.
    across_from, up_from = room.width // 2, room.height // 2
    if before:
        old = before.blocks.place_of(here.multiplier, here.digit)
        if old.x in before.xs:
            across_from = old.x - before.xs.start
        if old.y in before.ys:
            up_from = old.y - before.ys.start
    x, y = blocks.place_of(here.multiplier, here.digit)
    xs = _in_view(x, across_from, room.width, columns.parts)
    ys = _in_view(y, up_from, room.height, rows.parts)

    width = min(room.width // len(xs), LARGEST_SPOT)
    height = min(room.height // len(ys), LARGEST_SPOT)
    spare_lines = (room.height - height * len(ys)) // 2
    top = 2 * (LEGEND + (spare_lines + 1) // 2)
    across = Ruler.of(xs, margin, [width] * len(xs))
    down = Ruler.of(ys[::-1], top, [height] * len(ys))
    return SpotLayout(blocks, across, down, deepest, area)


def _cuts(values: range, room: int, depth: float) -> Cuts:
    """At depth 0 the values are cut into as many parts as fit, and at depth 1 into single ones."""
    count = size(values)
    if depth == 1 or count <= room:
        return Cuts(values, count)
    return Cuts(values, min(count, round(room * (count / room) ** depth)))


def _in_view(cursor: int, offset: int, room: int, parts: int) -> range:
    """The parts to show along one axis, with the cursor's at `offset` among them if it can be."""
    count = min(room, parts)
    start = max(0, min(cursor - min(offset, count - 1), parts - count))
    return range(start, start + count)
