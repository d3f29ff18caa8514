"""The heatmap as lines: the cells with their axes, scroll bars and legend."""

from collections.abc import Mapping

from parasitic.maths.order import Orders
from parasitic_tui import heat
from parasitic_tui.toolkit.canvas import Line, Patch, patched, text_of
from parasitic_tui.widgets.heatmap import edges
from parasitic_tui.widgets.heatmap.cells import Overview, Tiles
from parasitic_tui.widgets.heatmap.introduction import introduction
from parasitic_tui.widgets.heatmap.layout import WIDEST_LABEL
from parasitic_tui.widgets.heatmap.viewport import RIGHT_EDGE, Viewport


class Picture:
    """One view, drawn once. The cursor is laid over it, so a move draws next to nothing."""

    def __init__(self, view: Viewport, columns: Mapping[int, Orders], colours: str | None) -> None:
        self._view = view
        self._cells = (Overview if view.overview else Tiles)(view, columns, colours)
        # In the overview several rows may share a line, and the highest names it.
        labelled = {self._label_line(digit): digit for digit in view.digits}
        lines: list[Line] = [[] for _ in range(max(view.area.height, view.lines.stop + 1))]
        for y in view.lines:
            label = self._row_label(labelled[y]) if y in labelled else ""
            lines[y] = [(label.ljust(view.margin), "muted"), *self._cells.line(y)]
        legend = edges.legend(view, self._cells.scale, heat.ramp(colours))
        lines = patched(lines, [legend, *edges.horizontal_bar(view)])
        table = view.table
        if (view.multipliers[0], view.digits[0]) == (table.multipliers[0], table.digits[0]):
            taken = [len(text_of(line)) for line in lines]
            taken[view.lines.stop] = view.area.width  # The axis comes later.
            room = view.area.width - RIGHT_EDGE - 1
            lines = patched(lines, introduction(view, taken, room))
        self._lines = patched(lines, edges.vertical_bar(view))

    def lines(self, multiplier: int, digit: int) -> list[Line]:
        """The picture with the cursor on a cell."""
        axis = Patch(0, self._view.lines.stop, self._axis(multiplier))
        label = Patch(0, self._label_line(digit), [(self._row_label(digit), "current")])
        return patched(self._lines, [axis, label, *self._cells.cursor(multiplier, digit)])

    def _label_line(self, digit: int) -> int:
        lines = self._view.lines_of(digit)
        return lines[len(lines) // 2]

    def _row_label(self, digit: int) -> str:
        width = self._view.margin - 1
        return _last_digits(digit, width).rjust(width)

    def _axis(self, cursor: int) -> Line:
        """The labels of the columns. One that would run into another is left out."""
        cursor_x, cursor_text = self._column_label(cursor)
        labels = {(cursor_x, cursor_text), *map(self._column_label, self._labelled_columns())}
        line: Line = []
        end = 0
        for x, text in sorted(labels):
            is_cursor = (x, text) == (cursor_x, cursor_text)
            runs_into_cursor = x <= cursor_x <= x + len(text)
            if is_cursor or (x > end and not runs_into_cursor):
                line += [(" " * (x - end), "plain"), (text, "current" if is_cursor else "muted")]
                end = x + len(text)
        return line

    def _labelled_columns(self) -> list[int]:
        multipliers, every = self._view.multipliers, 1
        if len(self._view.across.places) < 3 * len(multipliers):
            every = 5 if multipliers[-1] < 1000 else 10
        return [multiplier for multiplier in multipliers if multiplier % every == 0]

    def _column_label(self, multiplier: int) -> tuple[int, str]:
        """Where a column's label starts, and its text."""
        span = self._view.across.span(multiplier)
        if isinstance(self._cells, Tiles):
            text = _last_digits(multiplier, len(self._cells.aligned("", multiplier)))
            indent = self._cells.aligned(text, multiplier).index(text)
            return span.start + 1 + indent, text
        text = _last_digits(multiplier, WIDEST_LABEL)
        return min(span[len(span) // 2], self._view.across.places.stop - len(text)), text


def _last_digits(value: int, width: int) -> str:
    """An axis label. Neighbours differ in their last digits, so those are kept."""
    text = str(value)
    return text if len(text) <= width else "…" + text[1 - width :]
