"""What the heatmap asks of a view. There are two: the cells as tiles, and the whole table."""

from collections.abc import Callable, Iterator
from typing import NamedTuple, Protocol

from rich.color_triplet import ColorTriplet
from textual.geometry import Offset, Size

from parasitic import Table
from parasitic_tui import heat
from parasitic_tui.state.listing import Listing
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.canvas import Line

Motion = Callable[[Selection], Selection]
"""Something that the user asked for, such as "three rows up", which works from any cell."""


class Display(NamedTuple):
    """What the terminal can show."""

    color_system: str | None
    is_ascii: bool
    has_colour: bool
    background: ColorTriplet

    def colours(self, has_marks: bool) -> heat.Colours:
        if has_marks:
            return heat.with_marks(self.color_system, self.background)
        return heat.plain(self.color_system)

    @property
    def needs_stars(self) -> bool:
        """Whether a mark must be more than a colour."""
        return self.is_ascii or not self.has_colour


class View(Protocol):
    @property
    def part(self) -> Table:
        """The part of the table that was in view at the last `follow`."""

    def follow(self, here: Selection, size: Size, marked: Listing) -> Iterator[object] | None:
        """Scroll to the cursor. If the view or its marks changed, return work to fill it in."""

    def show_progress(self) -> None:
        """Let `draw` use what that work has found so far."""

    def draw(self, here: Selection, size: Size, display: Display) -> list[Line]:
        """The lines for any cursor and size, with gaps where the work has not yet reached."""

    def stepped(self, here: Selection, right: int, up: int) -> Selection:
        """The cell that is `right` and `up` tiles or spots away."""

    def paged(self, here: Selection, right: int, up: int) -> Selection:
        """The cell that is `right` and `up` pages away."""

    def cell_at(self, point: Offset) -> tuple[int, int] | None:
        """The multiplier and the digit that a click at a point chooses."""
