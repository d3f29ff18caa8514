"""The heatmap: its keys, its mouse, and the work that fills its view in between frames."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from rich.color_triplet import ColorTriplet
from textual import events
from textual.color import Color
from textual.geometry import Size
from textual.message import Message
from textual.reactive import var
from typing_extensions import override

from parasitic import Table, limits
from parasitic_tui.state.listing import Listing
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.background import BackgroundWork
from parasitic_tui.toolkit.canvas import TITLE_MARGIN, Canvas, Line
from parasitic_tui.toolkit.frames import before_next_frame
from parasitic_tui.toolkit.keys import Rank, key, move_key
from parasitic_tui.toolkit.requests import NoticeRequested
from parasitic_tui.toolkit.scrolling import follow
from parasitic_tui.widgets.heatmap import edges
from parasitic_tui.widgets.heatmap.layout import whole_widths, widest
from parasitic_tui.widgets.heatmap.spot_view import CLOSEST, SpotView
from parasitic_tui.widgets.heatmap.tile_view import TileView
from parasitic_tui.widgets.heatmap.view import Display, Motion, View
from parasitic_tui.widgets.topics import Topic

FILL_IN_EVERY = 0.15  # Seconds. Near λ = 10^18 a column takes 10 ms to factor.
BESIDE = 31  # The detail pane keeps at least this width.
BORDER = 2
OTHER_LINES = 4  # The three lines at the top of the screen, and the footer.
NEVER_SHRUNK_BELOW = 68  # The legend has its fullest words at this width.
NEARBY = 100  # Where too many cells are in view, an export suggests this many each way.


class Heatmap(Canvas):
    """N over λ and b0."""

    ALLOW_SELECT = False
    BINDINGS = [
        move_key(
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
        key(
            "z",
            "see_all",
            "See all",
            Rank.SPARE,
            help="See the whole table",
            topic=Topic.FIRST,
            needed_if=lambda heatmap: heatmap.hides_cells,
        ),
        key(
            "enter,z,escape",
            "see_cells",
            "Cells",
            Rank.VITAL,
            help="From the spots, back to the cells",
            topic=Topic.WHOLE,
        ),
        key(
            "plus,equals_sign",
            "zoom_in",
            "Zoom in",
            help="Zoom in, as far as the cells",
            topic=Topic.WHOLE,
        ),
        key(
            "minus",
            "zoom_out",
            "Out",
            help="Zoom out, as far as the whole table",
            topic=Topic.WHOLE,
        ),
        # These two act on the cells.
        key("minus", "leave_cells", "Zoom out", Rank.SPARE),
        key("plus,equals_sign", "refuse_to_zoom_in"),
        move_key("down,j", "move(0, -1)"),
        move_key("left,h", "move(-1, 0)"),
        move_key("right,l", "move(1, 0)"),
        move_key("pageup", "page(0, 1)", help="A page up", topic=Topic.TABLE),
        move_key("pagedown", "page(0, -1)", help="A page down", topic=Topic.TABLE),
        move_key("shift+left,H", "page(-1, 0)", help="A page left", topic=Topic.TABLE),
        move_key("shift+right,L", "page(1, 0)", help="A page right", topic=Topic.TABLE),
        move_key("home", "row_end('first')", help="The row's first cell", topic=Topic.TABLE),
        move_key("end", "row_end('last')", help="The row's last cell", topic=Topic.TABLE),
        move_key(
            "ctrl+home,ctrl+pageup", "column_end('top')", help="The column's top", topic=Topic.TABLE
        ),
        move_key(
            "ctrl+end,ctrl+pagedown",
            "column_end('foot')",
            help="The column's foot",
            topic=Topic.TABLE,
        ),
    ]

    selection = var(Selection(), init=False)
    listing = var(Listing.by_size(10), init=False)
    """The list whose cells are marked."""

    @dataclass
    class Moved(Message):
        """The owner of the selection applies the move, to the selection as it is by then."""

        move: Motion

    class Opened(Message):
        """The user asks for the multiplication of the cell at the cursor."""

    def __init__(self) -> None:
        super().__init__()
        self._tiles = TileView()
        self._spots: SpotView | None = None
        """The view of the whole table, while it shows."""
        self._background = BackgroundWork(self, self._show_progress, FILL_IN_EVERY)
        self._work: Iterator[object] = iter(())
        """What fills in the view as it now stands."""
        self._titles: tuple[object, ...] = ()
        self._is_partial = False
        """Whether some of the table is out of view."""

    @property
    def view(self) -> View:
        return self._spots or self._tiles

    @property
    def shows_spots(self) -> bool:
        return self._spots is not None

    @property
    def hides_cells(self) -> bool:
        """Whether the cells are shown, and some of them are out of view."""
        return not self._spots and self._is_partial

    @override
    def get_content_width(self, container: Size, viewport: Size) -> int:
        """About half the terminal: more if that makes the table whole, and less for a small one."""
        share = 0.58 if self.screen.has_class("-wide") else 0.5
        usual = int(viewport.width * share) - BORDER
        usual = min(usual, max(widest(self.selection.table), NEVER_SHRUNK_BELOW))
        for needed in whole_widths(self.selection.table):
            if needed + BORDER + BESIDE <= viewport.width:
                return max(usual, needed)
        return usual

    @override
    def draw(self, size: Size) -> list[Line]:
        app = self.app
        display = Display(
            app.console.color_system, self.is_ascii, not app.no_color, self._background_colour
        )
        return self.view.draw(self.selection, size, display)

    @property
    def _background_colour(self) -> ColorTriplet:
        """Where a theme keeps the terminal's own background, this is black or white."""
        colour = Color.parse(self.app.theme_variables["background"])
        if colour.ansi is not None:
            colour = Color.parse("black" if self.app.current_theme.dark else "white")
        return ColorTriplet(*colour.rgb)

    def on_mount(self) -> None:
        self.app.theme_changed_signal.subscribe(self, lambda _: self.redraw())

    def part_to_list(self) -> Table:
        """The table or, if it is too large to lay out or is zoomed, the part in view."""
        here, in_view = self.selection, self.view.part
        if not self._spots and here.table.count <= limits.LAID_OUT_CELLS:
            return here.table
        if in_view.count <= limits.LAID_OUT_CELLS:
            return in_view
        multipliers = follow(here.multiplier, None, NEARBY, here.table.multipliers)
        digits = follow(here.digit, None, NEARBY, here.table.digits)
        return replace(here.table, multipliers=multipliers, digits=digits)

    # Following the cursor.

    def watch_selection(self, old: Selection, new: Selection) -> None:
        if new.base != old.base:
            self.refresh(layout=True)
        self._follow()

    def watch_listing(self) -> None:
        self._follow()

    def on_resize(self) -> None:
        self._follow()

    def _follow(self) -> None:
        """Bring the view to the cursor, and start on whatever has come into it."""
        work = self.view.follow(self.selection, self._size_to_fill, self.listing)
        if work is None:
            before_next_frame(self._write_titles)
            self.redraw()
            return
        self._work = work
        was_partial = self._is_partial
        self._is_partial = self.view.part != self.selection.table
        if self._spots or self._is_partial != was_partial:
            self.refresh_bindings()
        before_next_frame(self._fill_in)

    def _fill_in(self) -> None:
        self._background.start(self._work)

    @property
    def _size_to_fill(self) -> Size:
        """The size or, before the first layout, a guess. A wrong one costs only a repaint."""
        if self.size:
            return self.size
        terminal = self.app.size
        width = self.get_content_width(terminal, terminal)
        return Size(max(1, width), max(1, terminal.height - OTHER_LINES - BORDER))

    def _write_titles(self) -> None:
        here, listing = self.selection, self.listing
        part, whole = self.view.part, here.table
        is_at_a_mark = listing.mark == (here.multiplier, here.digit)
        rank = listing.marks.rank_in(whole, listing.mark) if is_at_a_mark else None
        room = self._size_to_fill.width - TITLE_MARGIN
        top = edges.top_title(part, whole, listing.marks, room, rank)
        bottom = edges.columns_title(part, whole, room)
        if (top, bottom) != self._titles:  # Setting them repaints everything.
            self.border_title, self.border_subtitle = self._titles = top, bottom

    def _show_progress(self) -> None:
        self.view.show_progress()
        self._write_titles()
        self.redraw()

    # The keys.

    def _ask(self, move: Motion) -> None:
        self.post_message(self.Moved(move))

    def action_move(self, right: int, up: int) -> None:
        self._ask(lambda here: self.view.stepped(here, right, up))

    def action_page(self, right: int, up: int) -> None:
        self._ask(lambda here: self.view.paged(here, right, up))

    def action_row_end(self, end: Literal["first", "last"]) -> None:
        self._ask(lambda here: here.at_row_end(end))

    def action_column_end(self, end: Literal["top", "foot"]) -> None:
        self._ask(lambda here: here.at_column_end(end))

    def action_open(self) -> None:
        self.post_message(self.Opened())

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("open", "see_all", "leave_cells", "refuse_to_zoom_in"):
            return not self._spots
        if action in ("see_cells", "zoom_in"):
            return bool(self._spots)
        if action == "zoom_out":
            return bool(self._spots and self._spots.can_zoom(-1))
        return True

    # The zoom is one ladder: the whole table, the levels of spots, and the cells.

    def action_see_all(self) -> None:
        self._spots = SpotView(zoom=0)
        self._follow()

    def action_leave_cells(self) -> None:
        self._spots = SpotView(zoom=CLOSEST)
        self._follow()

    def action_see_cells(self) -> None:
        self._spots, self._tiles = None, TileView()
        self._follow()
        self.refresh_bindings()

    def action_zoom_in(self) -> None:
        if not self._zoom(1):
            self.action_see_cells()

    def action_zoom_out(self) -> None:
        self._zoom(-1)

    def _zoom(self, steps: int) -> bool:
        """Go to the next level of spots, and say whether there was one."""
        if not self._spots or not self._spots.can_zoom(steps):
            return False
        self._spots.zoom(steps)
        self._follow()
        return True

    def action_refuse_to_zoom_in(self) -> None:
        self.post_message(NoticeRequested("The cells are the closest zoom. r repeats the digits."))

    # The mouse.

    def on_click(self, event: events.Click) -> None:
        point = event.get_content_offset(self)
        if point is None:
            return
        if cell := self.view.cell_at(point):
            self._ask(lambda here: here.at(*cell) if cell in here.table else here)
            if event.chain == 2 and self._spots:
                self.action_see_cells()
            elif event.chain == 2:
                self.action_open()
        elif self._spots:
            return
        elif multiplier := self._tiles.viewport.multiplier_on_bar(*point):
            self._ask(lambda here: here.moved(right=multiplier - here.multiplier))
        elif digit := self._tiles.viewport.digit_on_bar(*point):
            self._ask(lambda here: here.moved(up=digit - here.digit))

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self._turn_wheel(event, up=1)

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self._turn_wheel(event, up=-1)

    def _turn_wheel(self, event: events.MouseEvent, up: int) -> None:
        if event.shift or event.ctrl:
            self.action_move(-up, 0)
        elif self._spots:
            self._zoom(up)
        elif self._tiles.viewport.scrolls_down:
            self.action_move(0, 3 * up)
        else:
            self.action_move(0, up)

    def on_mouse_scroll_left(self) -> None:
        self.action_move(-1, 0)

    def on_mouse_scroll_right(self) -> None:
        self.action_move(1, 0)
