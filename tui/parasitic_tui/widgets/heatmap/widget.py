"""The heatmap: its keys, its mouse, and the factoring of its columns between frames."""

import time
from dataclasses import dataclass

from textual import events
from textual.geometry import Size
from textual.message import Message
from textual.reactive import var
from textual.timer import Timer

from parasitic.arithmetic.ranges import overlap
from parasitic.order import Orders
from parasitic.tables import column
from parasitic_tui import heat
from parasitic_tui.keys import key
from parasitic_tui.selection import Selection
from parasitic_tui.widgets.canvas import Canvas, Line
from parasitic_tui.widgets.heatmap.picture import Picture
from parasitic_tui.widgets.heatmap.viewport import Viewport, fit

# Near λ = 10^18 a column takes 10 ms to factor. A thread would not help, as FLINT holds the GIL,
# so columns are factored in short turns, and keys are handled between them.
TURN = 0.015
PAUSE = 0.01
FILL_IN_EVERY = 0.15
AHEAD = 2  # Columns made ready on each side of the view.


class Heatmap(Canvas):
    """N over λ and b0. It holds the columns in view and nothing else, so any base is as quick."""

    ALLOW_SELECT = False
    BORDER_TITLE = "N, the digits in one period"
    BINDINGS = [
        key("up,k", "move(0, 1)", "Up: the next b0"),
        key("down,j", "move(0, -1)", "Down, and along the diagonal"),
        key("left,h", "move(-1, 0)", "Left: the previous λ"),
        key("right,l", "move(1, 0)", "Right, and along the diagonal"),
        key("pageup", "page(0, 1)", "A page up"),
        key("pagedown", "page(0, -1)", "A page down"),
        key("shift+left,H", "page(-1, 0)", "A page left"),
        key("shift+right,L", "page(1, 0)", "A page right"),
        key("home", "row_end(0)", "The row's first cell"),
        key("end", "row_end(-1)", "The row's last cell"),
        key("ctrl+home,ctrl+pageup", "column_end(-1)", "The column's top"),
        key("ctrl+end,ctrl+pagedown", "column_end(0)", "The column's foot"),
    ]

    selection = var(Selection())
    overview = var(False)

    @dataclass
    class Moved(Message):
        selection: Selection

    def __init__(self) -> None:
        super().__init__()
        self.view: Viewport | None = None
        self._picture: Picture | None = None
        self._columns: dict[int, Orders] = {}
        self._next_turn: Timer | None = None
        self._pictured_at = 0.0

    def watch_selection(self) -> None:
        self.redraw()

    def watch_overview(self, overview: bool) -> None:
        self.border_title = "Overview: z zooms in" if overview else self.BORDER_TITLE
        self.redraw()

    def draw(self, size: Size) -> list[Line]:
        cursor = self.selection.multiplier, self.selection.digit
        view = fit(self.selection.table, size, cursor, self.overview, self.view)
        if view != self.view:
            self.view, self._picture = view, None
            self._columns = {
                multiplier: orders
                for multiplier, orders in self._columns.items()
                if multiplier in self._wanted(view) and orders.base == view.table.base
            }
            self._factor(view, view.multipliers)
            self._plan_turn()
        if cursor[0] not in self._columns:
            self._factor(view, range(cursor[0], cursor[0] + 1))
            self._picture = None
        if self._picture is None:
            self._picture = Picture(view, self._columns, heat.ramp(self.app.console.color_system))
            self._pictured_at = time.monotonic()
        return self._picture.lines(cursor)

    def _wanted(self, view: Viewport) -> range:
        wide = range(view.multipliers.start - AHEAD, view.multipliers.stop + AHEAD)
        return overlap(wide, view.table.multipliers)

    def _missing(self, multipliers: range) -> list[int]:
        return [multiplier for multiplier in multipliers if multiplier not in self._columns]

    def _factor(self, view: Viewport, multipliers: range) -> None:
        """Factor the missing columns for one turn, those nearest the cursor first."""
        end, cursor = time.monotonic() + TURN, self.selection.multiplier
        for multiplier in sorted(self._missing(multipliers), key=lambda m: abs(m - cursor)):
            self._columns[multiplier] = column(view.table, multiplier)
            if time.monotonic() > end:
                break

    def _plan_turn(self) -> None:
        if self.view and self._next_turn is None and self._missing(self._wanted(self.view)):
            self._next_turn = self.set_timer(PAUSE, self._take_turn)

    def _take_turn(self) -> None:
        assert self.view
        self._next_turn, seen = None, self.view.multipliers
        if self._missing(seen):
            self._factor(self.view, seen)
            if not self._missing(seen) or time.monotonic() > self._pictured_at + FILL_IN_EVERY:
                self._picture = None
                self.redraw()
        else:
            self._factor(self.view, self._wanted(self.view))
        self._plan_turn()

    def action_move(self, right: int, up: int) -> None:
        self.post_message(self.Moved(self.selection.moved(right, up)))

    def action_page(self, right: int, up: int) -> None:
        if self.view:
            self.action_move(right * len(self.view.multipliers), up * len(self.view.digits))

    def action_row_end(self, end: int) -> None:
        here = self.selection
        row = range(2, here.base if here.zeros == "any" else here.digit + 1)
        self.action_move(row[end] - here.multiplier, 0)

    def action_column_end(self, end: int) -> None:
        here = self.selection
        self.action_move(0, here.table.digits_for(here.multiplier)[end] - here.digit)

    def on_click(self, event: events.Click) -> None:
        point, here = event.get_content_offset(self), self.selection
        if point is None or self.view is None:
            return
        if cell := self.view.cell_at(*point):
            self.post_message(self.Moved(here.at(*cell)))
        elif any(target := self.view.jump_at(*point)):
            multiplier, digit = target[0] or here.multiplier, target[1] or here.digit
            self.action_move(multiplier - here.multiplier, digit - here.digit)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.action_move(*((-1, 0) if event.shift or event.ctrl else (0, self._notch)))

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.action_move(*((1, 0) if event.shift or event.ctrl else (0, -self._notch)))

    def on_mouse_scroll_left(self) -> None:
        self.action_move(-1, 0)

    def on_mouse_scroll_right(self) -> None:
        self.action_move(1, 0)

    @property
    def _notch(self) -> int:
        """Rows to a turn of the wheel."""
        return 1 if self.view and self.view.digits == self.view.table.digits else 3
