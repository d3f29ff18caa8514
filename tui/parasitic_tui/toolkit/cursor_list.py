"""Rows with a cursor, of which only those in view are ever drawn.

Textual's `DataTable` and `OptionList` hold every row, and here there may be 10^18.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from textual import events
from textual.geometry import Size
from textual.message import Message
from typing_extensions import override

from parasitic_tui.toolkit.canvas import Canvas
from parasitic_tui.toolkit.keys import Rank, key, move_key
from parasitic_tui.toolkit.scrolling import follow

HEADER = 1  # Lines above the rows.


class CursorList(Canvas):
    """Subclasses say which `rows` there are, and draw a header and those `in_view`."""

    ALLOW_SELECT = False
    BINDINGS = [
        key("enter", "choose", "Open", Rank.VITAL, help="In a list, open the row"),
        move_key("up,k", "move(-1)"),
        move_key("down,j", "move(1)"),
        move_key("pageup", "page(-1)"),
        move_key("pagedown", "page(1)"),
        move_key("home", "first"),
        move_key("end", "last"),
    ]

    @dataclass
    class Changed(Message):
        """The cursor has moved, or its row has been worked out."""

    @dataclass
    class Chosen(Message):
        """Enter was pressed on the row at the cursor."""

    def __init__(self, cursor: int = 0) -> None:
        super().__init__()
        self.cursor = cursor
        self.view = range(0)
        """The rows that were last in view."""

    @property
    def rows(self) -> range:
        raise NotImplementedError

    def in_view(self, size: Size) -> range:
        """The rows to draw: scrolled as little as can be, or centred after a jump."""
        return follow(self.cursor, self.view, size.height - HEADER, self.rows)

    @override
    def redraw(self) -> None:
        if self.size:
            self.view = self.in_view(self.size)
        super().redraw()

    def on_resize(self) -> None:
        self.redraw()

    def go_to(self, row: int) -> None:
        if self.rows:
            self.cursor = max(self.rows[0], min(row, self.rows[-1]))
            self.moved()

    def moved(self) -> None:
        """The cursor has moved. A subclass may work out the rows that have come into view."""
        self.redraw()
        self.post_message(self.Changed())

    def action_move(self, down: int) -> None:
        self.go_to(self.cursor + down)

    def action_page(self, down: int) -> None:
        self.action_move(down * len(self.view))

    def action_first(self) -> None:
        self.go_to(self.rows.start)

    def action_last(self) -> None:
        self.go_to(self.rows.stop - 1)

    def action_choose(self) -> None:
        self.post_message(self.Chosen())

    def on_click(self, event: events.Click) -> None:
        point = event.get_content_offset(self)
        if point is not None and 0 <= point.y - HEADER < len(self.view):
            self.go_to(self.view[point.y - HEADER])
            if event.chain == 2:
                self.action_choose()

    def on_mouse_scroll_up(self) -> None:
        self.action_move(-1)

    def on_mouse_scroll_down(self) -> None:
        self.action_move(1)


def aligned(table: Sequence[Sequence[str]]) -> list[str]:
    """Each row's cells as one text, set to the right of their columns.

    >>> aligned([("λ", "N"), ("10", "6")])
    [' λ  N ', '10  6 ']
    """
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    gap = " " if sum(widths) > 12 else "  "
    return [gap.join(map(str.rjust, row, widths)) + " " for row in table]
