"""The tiles as lines, with their axes, scroll bars and legend."""

from collections.abc import Sequence

from parasitic.maths.order import Orders
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.canvas import Line, Patch, patched
from parasitic_tui.widgets.heatmap import edges
from parasitic_tui.widgets.heatmap.corner import corner_note
from parasitic_tui.widgets.heatmap.measures import measures
from parasitic_tui.widgets.heatmap.tiles import Cells, Tiles
from parasitic_tui.widgets.heatmap.view import Display
from parasitic_tui.widgets.heatmap.viewport import Viewport


class TilePicture:
    """One viewport, drawn once. The cursor is laid over it, so a move draws next to nothing."""

    def __init__(
        self,
        view: Viewport,
        columns: Sequence[Orders | None],
        marked: Cells | None,
        display: Display,
    ) -> None:
        """`columns` are those in view, with None for any that is not yet factored.

        `marked` are the marked cells in view, or None if the table has no marks.
        """
        self._view = view
        self._tiles = Tiles(view, columns, marked, display)
        labels = {self._label_line(digit): self._row_label(digit) for digit in view.digits}
        lines: list[Line] = [[] for _ in range(max(view.area.height, view.lines.stop + 1))]
        for y in view.lines:
            lines[y] = [(labels.get(y, "").ljust(view.margin), "muted"), *self._tiles.line(y)]
        width, is_for_the_view = view.area.width, not measures(view.table.base)
        top = view.lines.start - (2 if view.scrolls_across else 1)
        if top > 0 and self._tiles.is_flat:  # Without a gap, the legend would look like a row.
            top -= 1
        lines[top] = edges.legend(self._tiles.scale, self._tiles.colours, width, is_for_the_view)
        lines = patched(lines, corner_note(view, lines))
        self._lines = patched(lines, [*edges.horizontal_bar(view), *edges.vertical_bar(view)])

    def with_cursor(self, here: Selection) -> list[Line]:
        columns = map(self._column_label, self._view.multipliers)
        axis = edges.axis(self._column_label(here.multiplier), columns)
        patches = [
            Patch(0, self._view.lines.stop, axis),
            edges.cursors_row(self._row_label(here.digit), self._label_line(here.digit)),
            *self._tiles.cursor(here.multiplier, here.digit, here.number.period),
        ]
        return patched(self._lines, patches)

    def _label_line(self, digit: int) -> int:
        lines = self._view.down.span(digit)
        return lines[len(lines) // 2]

    def _row_label(self, digit: int) -> str:
        width = self._view.margin - 1
        return edges.last_digits(str(digit), width).rjust(width)

    def _column_label(self, multiplier: int) -> tuple[int, str]:
        """Where a column's label starts, and its text."""
        text = edges.last_digits(str(multiplier), len(self._tiles.aligned("", multiplier)))
        indent = self._tiles.aligned(text, multiplier).index(text)
        return self._view.across.span(multiplier).start + 1 + indent, text
