"""The heatmap: its keys, its mouse, and the factoring of its columns between frames."""

import time
from collections.abc import Iterator
from dataclasses import dataclass

from textual import events
from textual.geometry import Size
from textual.message import Message
from textual.reactive import var

from parasitic.arithmetic.ranges import overlap
from parasitic.maths.order import Orders
from parasitic.maths.table import column
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.background import BackgroundWork, Turn
from parasitic_tui.toolkit.canvas import Canvas, Line
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.widgets.heatmap import edges
from parasitic_tui.widgets.heatmap.layout import fit, whole_widths
from parasitic_tui.widgets.heatmap.picture import Picture
from parasitic_tui.widgets.heatmap.viewport import Viewport
from parasitic_tui.widgets.topics import Topic

FILL_IN_EVERY = 0.15  # Seconds. Near λ = 10^18 a column takes 10 ms to factor.
AHEAD = 2  # This many columns are made ready on each side of the view.
BESIDE = 31  # The detail pane keeps at least this width.
BORDER = 2


class Heatmap(Canvas):
    """N over λ and b0. It holds only the columns near the view, so every base is as quick."""

    ALLOW_SELECT = False
    BINDINGS = [
        key(
            "up,k", "move(0, 1)", help="Walk the table", topic=Topic.FIRST, shown_as="Arrows, hjkl"
        ),
        key(
            "enter",
            "open",
            "Steps",
            Rank.VITAL,
            help="Watch this number build itself",
            topic=Topic.FIRST,
        ),
        key("down,j", "move(0, -1)"),
        key("left,h", "move(-1, 0)"),
        key("right,l", "move(1, 0)"),
        key("pageup", "page(0, 1)", help="A page up", topic=Topic.TABLE),
        key("pagedown", "page(0, -1)", help="A page down", topic=Topic.TABLE),
        key("shift+left,H", "page(-1, 0)", help="A page left", topic=Topic.TABLE),
        key("shift+right,L", "page(1, 0)", help="A page right", topic=Topic.TABLE),
        key("home", "row_end('first')", help="The row's first cell", topic=Topic.TABLE),
        key("end", "row_end('last')", help="The row's last cell", topic=Topic.TABLE),
        key("ctrl+home", "column_end('top')", help="The column's top", topic=Topic.TABLE),
        key("ctrl+end", "column_end('foot')", help="The column's foot", topic=Topic.TABLE),
        key("ctrl+pageup", "column_end('top')"),
        key("ctrl+pagedown", "column_end('foot')"),
    ]

    selection = var(Selection(), init=False)
    overview = var(False)

    @dataclass
    class Moved(Message):
        selection: Selection

    class Opened(Message):
        """The user asks for the multiplication of the cell at the cursor."""

    def __init__(self) -> None:
        super().__init__()
        self.view: Viewport | None = None
        self._picture: Picture | None = None
        self._columns: dict[int, Orders] = {}
        self._background = BackgroundWork(self, self._fill_in)
        self._fill_in_at: float | None = None
        """When to draw the picture again, while it has gaps."""

    def watch_selection(self, old: Selection, new: Selection) -> None:
        if new.base != old.base:
            self.refresh(layout=True)
        self.redraw()

    def watch_overview(self) -> None:
        self.redraw()

    def get_content_width(self, container: Size, viewport: Size) -> int:
        """About half the terminal, or more if that makes the table whole."""
        share = 0.58 if self.screen.has_class("-wide") else 0.5
        usual = int(viewport.width * share) - BORDER
        for needed in whole_widths(self.selection.table):
            if needed + BORDER + BESIDE <= viewport.width:
                return max(usual, needed)
        return usual

    def draw(self, size: Size) -> list[Line]:
        here = self.selection
        view = fit(here, size, self.overview, self.view)
        if view != self.view or here.multiplier not in self._columns:
            self.view, self._picture, self._fill_in_at = view, None, None
            self._name_the_axes(view)
            self._background.start(self._factor(view, here.multiplier))
        if self._picture is None:
            self._picture = Picture(view, self._columns, self.app.console.color_system)
            self._fill_in_at = None if self._complete else time.monotonic() + FILL_IN_EVERY
        return self._picture.lines(here.multiplier, here.digit)

    def _name_the_axes(self, view: Viewport) -> None:
        room = view.area.width - 4  # A title keeps clear of the border's corners.
        titles = edges.rows_title(view, room), edges.columns_title(view, room)
        if titles != (self.border_title, self.border_subtitle):  # Setting them repaints everything.
            self.border_title, self.border_subtitle = titles

    def _factor(self, view: Viewport, cursor: int) -> Iterator[object]:
        """Fill `_columns` a column at a time, and forget those that are far from the view.

        The cursor's column comes first, then the rest of the view, and then those just outside it.
        """
        seen = view.multipliers
        wanted = overlap(range(seen.start - AHEAD, seen.stop + AHEAD), view.table.multipliers)
        self._columns = {
            multiplier: orders
            for multiplier, orders in self._columns.items()
            if multiplier in wanted and orders.base == view.table.base
        }

        def in_view_then_nearest(multiplier: int) -> tuple[bool, int]:
            return multiplier not in seen, abs(multiplier - cursor)

        for multiplier in sorted(wanted, key=in_view_then_nearest):
            if multiplier not in self._columns:
                if multiplier not in seen:
                    yield Turn.END  # The frame need not wait for it.
                self._columns[multiplier] = column(view.table, multiplier)
                yield None

    @property
    def _complete(self) -> bool:
        return self.view is not None and self._columns.keys() >= set(self.view.multipliers)

    def _fill_in(self) -> None:
        if self._fill_in_at and (self._complete or time.monotonic() > self._fill_in_at):
            self._picture = None
            self.redraw()

    def action_move(self, right: int, up: int) -> None:
        self.post_message(self.Moved(self.selection.moved(right, up)))

    def action_open(self) -> None:
        self.post_message(self.Opened())

    def action_page(self, right: int, up: int) -> None:
        if self.view:
            self.action_move(right * len(self.view.multipliers), up * len(self.view.digits))

    def action_row_end(self, end: str) -> None:
        here = self.selection
        row = range(2, here.base if here.zeros == "any" else here.digit + 1)
        target = row[0] if end == "first" else row[-1]
        self.action_move(target - here.multiplier, 0)

    def action_column_end(self, end: str) -> None:
        here = self.selection
        digits = here.table.digits_for(here.multiplier)
        target = digits[-1] if end == "top" else digits[0]
        self.action_move(0, target - here.digit)

    def on_click(self, event: events.Click) -> None:
        point, here = event.get_content_offset(self), self.selection
        if point is None or self.view is None:
            return
        if cell := self.view.cell_at(*point):
            self.post_message(self.Moved(here.at(*cell)))
            if event.chain == 2:
                self.action_open()
        elif multiplier := self.view.multiplier_on_bar(*point):
            self.action_move(multiplier - here.multiplier, 0)
        elif digit := self.view.digit_on_bar(*point):
            self.action_move(0, digit - here.digit)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self._turn_wheel(event, up=1)

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self._turn_wheel(event, up=-1)

    def _turn_wheel(self, event: events.MouseEvent, up: int) -> None:
        if event.shift or event.ctrl:
            self.action_move(-up, 0)
        elif self.view and self.view.scrolls_down:
            self.action_move(0, 3 * up)
        else:
            self.action_move(0, up)

    def on_mouse_scroll_left(self) -> None:
        self.action_move(-1, 0)

    def on_mouse_scroll_right(self) -> None:
        self.action_move(1, 0)
