"""The cells in view, as tiles with N on them."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from rich.style import Style

from parasitic.digits.wording import scientific
from parasitic.maths.order import Orders
from parasitic.maths.table import is_shown
from parasitic.writers.heat_scale import Scale
from parasitic_tui.toolkit.canvas import Line, Patch
from parasitic_tui.widgets.heatmap.layout import WIDEST_LABEL, text_width
from parasitic_tui.widgets.heatmap.measures import measures
from parasitic_tui.widgets.heatmap.view import Display
from parasitic_tui.widgets.heatmap.viewport import Viewport

# This is not bold, which some terminals would turn into grey.
CURSOR = Style(reverse=True)

Cells = frozenset[tuple[int, int]]


class Shade(NamedTuple):
    length: int
    style: Style


class Tiles:
    """Half blocks leave a gap to each tile's left and, if there is room, right and above."""

    def __init__(
        self,
        view: Viewport,
        columns: Sequence[Orders | None],
        marked: Cells | None,
        display: Display,
    ) -> None:
        self.view = view
        self._marked = marked or frozenset()
        self._starred = self._marked if display.needs_stars else frozenset()
        self.colours = display.colours(has_marks=marked is not None)
        self._widths = {m: len(view.across.span(m)) for m in view.multipliers}
        self._is_roomy = min(self._widths.values()) >= text_width(view.table) + 2
        self.is_flat = len(view.lines) == len(view.digits)
        self._digits = view.digits
        self._lengths: dict[int, list[int]] = {}
        seen: set[int] = set()
        for multiplier, orders in zip(view.multipliers, columns, strict=True):
            if orders:
                self._lengths[multiplier] = orders.periods(self._digits)
                absent = max(0, view.table.digits_for(multiplier).start - self._digits.start)
                seen.update(self._lengths[multiplier][absent:])
        measured = measures(view.table.base)
        self.scale = measured.scale if measured else Scale.of(seen)
        self._places = {length: self.scale.place(length) for length in seen}

    def _shade(self, multiplier: int, digit: int) -> Shade | None:
        """A cell's N and style, if its column has been factored."""
        lengths = self._lengths.get(multiplier)
        if lengths is None:
            return None
        length = lengths[digit - self._digits.start]
        starts_with_zero = digit < multiplier
        if self.colours.mark and (multiplier, digit) in self._marked:
            return Shade(length, self.colours.mark + Style(italic=starts_with_zero))
        return Shade(length, self.colours.at(self._places[length], starts_with_zero))

    def aligned(self, text: str, multiplier: int) -> str:
        """Text that fills the room between a tile's edges."""
        width = self._widths[multiplier]
        if self._is_roomy:
            return text.rjust((width - 1 + len(text)) // 2).ljust(width - 2)
        return text.rjust(width - 1)

    def line(self, y: int) -> Line:
        digit = self.view.down.value_at(y)
        span = self.view.down.span(digit)
        is_cap = y == span.start and not self.is_flat
        is_labelled = y == span[len(span) // 2]
        line: Line = []
        for multiplier in self.view.multipliers:
            if not is_shown(multiplier, digit, self.view.table):
                break
            shade = self._shade(multiplier, digit)
            if shade is None:
                dot = "." if is_labelled else ""
                line.append((dot.center(self._widths[multiplier]), "muted"))
            elif is_cap:
                line.append((self._cap(multiplier), _ink(shade.style)))
            else:
                text = scientific(shade.length, WIDEST_LABEL) if is_labelled else ""
                has_star = is_labelled and (multiplier, digit) in self._starred
                line += self._body(self.aligned(text, multiplier), shade.style, has_star)
        return line

    def _cap(self, multiplier: int) -> str:
        if self._is_roomy:
            return "▗".ljust(self._widths[multiplier] - 1, "▄") + "▖"
        return "▗".ljust(self._widths[multiplier], "▄")

    def _body(self, text: str, style: Style, has_star: bool) -> Line:
        line: Line = [("*", style) if has_star else ("▐", _ink(style)), (text, style)]
        if self._is_roomy:
            line.append(("▌", _ink(style)))
        return line

    def cursor(self, multiplier: int, digit: int, length: int) -> list[Patch]:
        """The cursor is its tile in reverse, with a pointer. It keeps within its own cell."""
        x, width = self.view.across.span(multiplier).start, self._widths[multiplier]
        span = self.view.down.span(digit)
        label = "▸" + self.aligned(scientific(length, WIDEST_LABEL), multiplier)
        patches = []
        for y in span:
            if y == span[len(span) // 2]:
                patches.append(Patch(x, y, [(label.ljust(width, "◂"), CURSOR)]))
            elif y == span.start:
                patches.append(Patch(x, y, [("▄" * width, "plain")]))
            else:
                patches.append(Patch(x, y, [(" " * width, CURSOR)]))
        return patches


@cache
def _ink(style: Style) -> Style:
    """A tile's colour, for the half blocks at its edges."""
    return Style(color=style.bgcolor)
