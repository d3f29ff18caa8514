"""The heatmap as lines: cells, axes, scroll bars and legend."""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import groupby

from rich.style import Style

from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import scientific
from parasitic.formats.scale import Scale
from parasitic.order import Orders
from parasitic_tui import heat
from parasitic_tui.widgets.canvas import Line
from parasitic_tui.widgets.heatmap.viewport import WHOLE_DIGITS, Viewport

Cell = tuple[int, int]


class Picture:
    """One view's cells. Rows are kept, so that a move of the cursor draws only its own."""

    def __init__(
        self, view: Viewport, columns: Mapping[int, Orders], ramp: Sequence[Style]
    ) -> None:
        self.view, self._ramp = view, ramp
        self._lengths = {
            multiplier: columns[multiplier].periods(view.digits)
            for multiplier in view.multipliers
            if multiplier in columns
        }
        lowest = view.digits[0]
        seen = {
            length
            for multiplier, lengths in self._lengths.items()
            for length in lengths[max(0, view.table.digits_for(multiplier).start - lowest) :]
        }
        self._scale = Scale.of(seen)
        self._styles = {n: ramp[heat.step_for(self._scale.place(n), len(ramp))] for n in seen}
        self._rows: dict[int, Line] = {}
        self._thumb = _thumb(view.digits, view.table.digits, view.lines)
        self._header, self._legend = self._draw_header(), self._draw_legend()

    def lines(self, cursor: Cell) -> list[Line]:
        view = self.view
        top = view.line_of(cursor[1])
        rows = [
            self._row(y, cursor) if top <= y < top + view.cell.height else self._kept_row(y)
            for y in range(view.lines)
        ]
        return [self._header, *rows, self._axis(cursor[0]), self._legend]

    def _kept_row(self, y: int) -> Line:
        if y not in self._rows:
            self._rows[y] = self._row(y, None)
        return self._rows[y]

    def _row(self, y: int, cursor: Cell | None) -> Line:
        view = self.view
        if view.overview:
            digit, labelled = view.digits[-1] - 2 * y, True
            cells = self._half_blocks(digit, cursor)
        else:
            row, within = divmod(y, view.cell.height)
            digit, labelled = view.digits[-1] - row, within == (view.cell.height - 1) // 2
            cells = [self._tile(m, digit, labelled, cursor) for m in view.multipliers]
        label = _tail(cursor[1] if cursor else digit, view.margin - 1) * labelled
        line: Line = [(label.rjust(view.margin - 1), "axis" if cursor and label else "muted")]
        line += [(" ", "plain"), *cells]
        if self._thumb:
            gap = view.area.width - 1 - view.x_of(view.multipliers.stop)
            held = view.lines - 1 - y in self._thumb
            line.append((" " * gap + "│┃"[held], "strong" if held else "muted"))
        return line

    def _shade(self, multiplier: int, digit: int) -> tuple[int, Style] | None:
        """A cell's N and style, if it exists and its column has been factored."""
        view, lengths = self.view, self._lengths.get(multiplier)
        if lengths is None or digit < view.digits[0]:
            return None
        if digit < multiplier and view.table.zeros != "any":
            return None
        length = lengths[digit - view.digits[0]]
        style = self._styles[length]
        return length, style if digit >= multiplier else heat.faded(style)

    def _tile(
        self, multiplier: int, digit: int, labelled: bool, cursor: Cell | None
    ) -> tuple[str, str | Style]:
        if not (shade := self._shade(multiplier, digit)):
            waiting = labelled and (multiplier, digit) in self.view.table
            return self._aligned("·" * waiting), "muted"
        text = scientific(shade[0], WHOLE_DIGITS) * labelled
        if cursor == (multiplier, digit):
            return self._aligned("▸" * labelled + text), "cursor"
        return self._aligned(text), shade[1]

    def _aligned(self, text: str) -> str:
        """Text in a cell: to the right, but towards the middle where the cell has room."""
        return (text + " " * self.view.inset).rjust(self.view.cell.width)

    def _half_blocks(self, digit: int, cursor: Cell | None) -> Line:
        """Two rows in one line: `digit` in the upper halves, and the row below in the lower."""
        cells: Line = []
        for multiplier in self.view.multipliers:
            upper, lower = self._shade(multiplier, digit), self._shade(multiplier, digit - 1)
            if cursor and cursor[0] == multiplier:
                cells.append(("▲" if cursor[1] == digit else "▼", "cursor"))
            elif upper:
                cells.append(("▀", _halves(upper[1], lower and lower[1])))
            else:
                cells.append(("·" if (multiplier, digit) in self.view.table else " ", "muted"))
        return [(text * len(list(run)), style) for (text, style), run in groupby(cells)]

    def _draw_header(self) -> Line:
        view = self.view
        line: Line = [("b0".rjust(view.margin - 1) + " ", "strong")]
        if thumb := _thumb(view.multipliers, view.table.multipliers, view.track):
            line += [("─" * thumb.start, "muted"), ("━" * len(thumb), "strong")]
            line += [("─" * (view.track - thumb.stop), "muted")]
        return line

    def _axis(self, cursor: int) -> Line:
        view = self.view
        end = view.x_of(view.multipliers.stop)

        def label(multiplier: int) -> tuple[int, str]:
            if not view.overview:
                text = self._aligned(_tail(multiplier, view.cell.width - view.inset - 1))
                return view.x_of(multiplier) + len(text) - len(text.lstrip()), text.strip()
            text = _tail(multiplier, WHOLE_DIGITS)
            return min(view.x_of(multiplier), end - len(text)), text

        marked_x, marked = label(cursor)
        every = 5 if view.multipliers[-1] < 1000 else 10
        others = (m for m in view.multipliers if not view.overview or m % every == 0)
        line: Line = []
        x = 0
        for start, text in sorted({*map(label, others), (marked_x, marked)}):
            is_cursor = (start, text) == (marked_x, marked)
            if is_cursor or (start > x and not marked_x - len(text) <= start <= marked_x):
                line += [(" " * (start - x), "plain"), (text, "axis" if is_cursor else "muted")]
                x = start + len(text)
        return [*line, (" " * (end - x) + " λ", "strong")]

    def _draw_legend(self) -> Line:
        scale = self._scale
        low = f" N {'≤' * scale.clipped}{scientific(scale.shortest, WHOLE_DIGITS)} "
        high = f" {scientific(scale.longest, WHOLE_DIGITS)}, log scale"
        width = max(1, min(4, (self.view.area.width - len(low + high)) // len(self._ramp)))
        return [(low, "muted"), *((" " * width, style) for style in self._ramp), (high, "muted")]


@cache
def _halves(upper: Style, lower: Style | None) -> Style:
    return Style(color=upper.bgcolor, bgcolor=lower.bgcolor if lower else None)


def _tail(value: int, width: int) -> str:
    """An axis label. Neighbours differ in their last digits, so those are kept."""
    text = str(value)
    return text if len(text) <= width else "…" + text[1 - width :]


def _thumb(seen: range, whole: range, track: int) -> range | None:
    """The part of a scroll bar that stands for what is in view, if not everything is."""
    hidden = size(whole) - len(seen)
    if not hidden:
        return None
    length = max(1, track * len(seen) // size(whole))
    start = (track - length) * (seen.start - whole.start) // hidden
    return range(start, start + length)
