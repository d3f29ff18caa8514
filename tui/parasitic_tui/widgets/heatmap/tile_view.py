"""The usual view: a tile for each cell near the cursor, with its N written on it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import product

from textual.geometry import Offset, Size

from parasitic import Table
from parasitic.arithmetic.ranges import overlap
from parasitic.maths.marks import Marks
from parasitic.maths.order import Orders
from parasitic.maths.table import column
from parasitic_tui.state.listing import Listing
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.background import Turn
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.widgets.heatmap.layout import fit
from parasitic_tui.widgets.heatmap.picture import TilePicture
from parasitic_tui.widgets.heatmap.view import Display
from parasitic_tui.widgets.heatmap.viewport import Viewport

AHEAD = 2  # This many columns are made ready on each side of the view.


class TileView:
    """It holds only the columns near the view, so every base is as quick."""

    def __init__(self) -> None:
        self._viewport: Viewport | None = None
        self._marked: Listing | None = None
        self._found: dict[tuple[int, int], Orders] = {}
        """The factored columns, by base and multiplier."""
        self._shown: dict[tuple[int, int], Orders] = {}

    @property
    def viewport(self) -> Viewport:
        assert self._viewport
        return self._viewport

    @property
    def part(self) -> Table:
        view = self.viewport
        return replace(view.table, multipliers=view.multipliers, digits=view.digits)

    def follow(self, here: Selection, size: Size, marked: Listing) -> Iterator[object] | None:
        before = self._viewport, self._marked
        self._viewport, self._marked = fit(here, size, self._viewport), marked
        if (self._viewport, self._marked) == before:
            return None
        return self._fill_in(here, self._viewport.multipliers, marked.marks)

    def _fill_in(self, here: Selection, seen: range, marks: Marks) -> Iterator[object]:
        """Factor the columns in view, find the marks, and then factor the columns just outside.

        Columns that are further from the view are forgotten.
        """
        wanted = overlap(range(seen.start - AHEAD, seen.stop + AHEAD), here.table.multipliers)
        self._found = {
            (base, multiplier): orders
            for (base, multiplier), orders in self._found.items()
            if base == here.base and multiplier in wanted
        }
        yield from self._factor(here, seen)
        yield from marks.find()
        if len(self._found) < len(wanted):
            yield Turn.END  # The frame need not wait for the rest.
            yield from self._factor(here, wanted)

    def _factor(self, here: Selection, multipliers: range) -> Iterator[object]:
        """Factor a column at a time, from the cursor's outwards."""
        for multiplier in sorted(multipliers, key=lambda each: abs(each - here.multiplier)):
            if (here.base, multiplier) not in self._found:
                self._found[here.base, multiplier] = column(here.table, multiplier)
                yield None

    def show_progress(self) -> None:
        self._shown = dict(self._found)

    def draw(self, here: Selection, size: Size, display: Display) -> list[Line]:
        view = fit(here, size, self._viewport)
        columns = tuple(self._shown.get((here.base, m)) for m in view.multipliers)
        marked = None
        if self._marked and self._marked.marks.count_in(view.table):
            in_view = product(view.multipliers, view.digits)
            marked = frozenset(cell for cell in in_view if cell in self._marked.marks.lengths)
        return _picture(view, columns, marked, display).with_cursor(here)

    def stepped(self, here: Selection, right: int, up: int) -> Selection:
        return here.moved(right, up)

    def paged(self, here: Selection, right: int, up: int) -> Selection:
        return here.moved(right * len(self.viewport.multipliers), up * len(self.viewport.digits))

    def cell_at(self, point: Offset) -> tuple[int, int] | None:
        return self.viewport.cell_at(*point)


_picture = lru_cache(maxsize=1)(TilePicture)
