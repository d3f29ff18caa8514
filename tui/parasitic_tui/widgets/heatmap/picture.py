"""The heatmap as lines: the cells with their axes, scroll bars and legend."""

from collections.abc import Mapping

from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import scientific
from parasitic.maths.order import Orders
from parasitic_tui import heat
from parasitic_tui.toolkit.canvas import Line, overlaid, text_of
from parasitic_tui.widgets.heatmap.cells import Overview, Patch, Tiles
from parasitic_tui.widgets.heatmap.introduction import introduction
from parasitic_tui.widgets.heatmap.viewport import WIDEST_LABEL, Viewport


class Picture:
    """One view, drawn once. The cursor is laid over it, so a move draws next to nothing."""

    def __init__(self, view: Viewport, columns: Mapping[int, Orders], colours: str | None) -> None:
        self.view, self._ramp = view, heat.ramp(colours)
        self._cells = (Overview if view.overview else Tiles)(view, columns, colours)
        self._lines: list[Line] = [[] for _ in range(view.lines.start)]
        self._lines += [[(" " * view.margin, "plain"), *self._cells.line(y)] for y in view.lines]
        self._lines += [[] for _ in range(max(1, view.area.height - view.lines.stop))]
        # In the overview several rows may share a line, and the highest names it.
        labels = {self._label_line(digit): digit for digit in view.digits}
        for y, digit in labels.items():
            self._lines[y][0] = (self._row_label(digit) + " ", "muted")
        self._lay([(0, 0, self._legend()), *self._horizontal_bar()], self._lines)
        table = view.table
        if (view.multipliers[0], view.digits[0]) == (table.multipliers[0], table.digits[0]):
            taken = [len(text_of(line)) for line in self._lines[:-1]]
            self._lay(
                introduction(taken, view.area.width - 1 - (view.digits != table.digits)),
                self._lines,
            )
        self._lay(self._vertical_bar(), self._lines)

    def lines(self, multiplier: int, digit: int) -> list[Line]:
        lines = [*self._lines[:-1], self._axis(multiplier)]
        label: Patch = (0, self._label_line(digit), [(self._row_label(digit), "marked")])
        self._lay([label, *self._cells.cursor(multiplier, digit)], lines)
        return lines

    @staticmethod
    def _lay(patches: list[Patch], lines: list[Line]) -> None:
        for x, y, pieces in patches:
            lines[y] = overlaid(lines[y], x, pieces)

    def _label_line(self, digit: int) -> int:
        lines = self.view.lines_of(digit)
        return lines[len(lines) // 2]

    def _row_label(self, digit: int) -> str:
        return _tail(digit, self.view.margin - 1).rjust(self.view.margin - 1)

    def _horizontal_bar(self) -> list[Patch]:
        view = self.view
        if not (thumb := _thumb(view.multipliers, view.table.multipliers, view.track)):
            return []
        bar: Line = [("─" * thumb.start, "muted"), ("━" * len(thumb), "strong")]
        return [
            (view.margin, view.lines.start - 1, [*bar, ("─" * (view.track - thumb.stop), "muted")])
        ]

    def _vertical_bar(self) -> list[Patch]:
        view = self.view
        thumb = _thumb(view.digits, view.table.digits, len(view.lines))
        return [
            (view.area.width - 1, y, [("┃", "strong") if height in thumb else ("│", "muted")])
            for height, y in enumerate(reversed(view.lines))
            if thumb
        ]

    def _axis(self, cursor: int) -> Line:
        view, cells = self.view, self._cells

        def label(multiplier: int) -> tuple[int, str]:
            span = view.across.span(multiplier)
            if isinstance(cells, Tiles):
                text = cells.aligned(_tail(multiplier, len(cells.aligned(""))))
                return span.start + 1 + len(text) - len(text.lstrip()), text.strip()
            text = _tail(multiplier, WIDEST_LABEL)
            return min(span[len(span) // 2], view.across.places.stop - len(text)), text

        marked_x, marked = label(cursor)
        crowded = view.overview and view.across.extent < 3 * len(view.multipliers)
        every = 1 if not crowded else 5 if view.multipliers[-1] < 1000 else 10
        others = (multiplier for multiplier in view.multipliers if multiplier % every == 0)
        line: Line = []
        x = 0
        for start, text in sorted({*map(label, others), (marked_x, marked)}):
            is_cursor = (start, text) == (marked_x, marked)
            if is_cursor or (start > x and not marked_x - len(text) <= start <= marked_x):
                line += [(" " * (start - x), "plain"), (text, "marked" if is_cursor else "muted")]
                x = start + len(text)
        return line

    def _legend(self) -> Line:
        scale, width, steps = self._cells.scale, self.view.area.width, len(self._ramp)
        low = f"{'≤' * scale.clipped}{scientific(scale.shortest, WIDEST_LABEL)} "
        high = f" {scientific(scale.longest, WIDEST_LABEL)}"
        wordings = [
            (" The colour shows N: ", " digits, on a log scale"),
            (" Colour: ", " digits (log)"),
            (" N: ", " digits"),
            ("N ", ""),
        ]
        fitting = (pair for pair in wordings if len("".join(pair) + low + high) + steps <= width)
        before, after = next(fitting, ("", ""))
        each = max(1, min(4, (width - len(before + low + high + after)) // steps))
        ramp = [(" " * each, style) for style in self._ramp]
        return [(before + low, "muted"), *ramp, (high + after, "muted")]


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
