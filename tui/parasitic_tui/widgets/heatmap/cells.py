"""The cells in view: as tiles with N on them or, in the overview, as colour alone."""

from collections.abc import Mapping
from functools import cache
from itertools import groupby
from typing import NamedTuple

from rich.style import Style

from parasitic.digits.wording import scientific
from parasitic.maths.order import Orders
from parasitic.writers.heat_scale import Scale
from parasitic_tui import heat
from parasitic_tui.toolkit.canvas import Line, Patch
from parasitic_tui.widgets.heatmap.layout import WIDEST_LABEL, text_width
from parasitic_tui.widgets.heatmap.measures import measures
from parasitic_tui.widgets.heatmap.viewport import Viewport


class Shade(NamedTuple):
    length: int
    style: Style


class Cells:
    """The lengths in view, and their colours. A subclass draws them."""

    def __init__(self, view: Viewport, columns: Mapping[int, Orders], colours: str | None) -> None:
        self.view = view
        self._colours = colours
        self._digits = view.digits
        self._lengths: dict[int, list[int]] = {}
        seen: set[int] = set()
        for multiplier in view.multipliers:
            if multiplier in columns:
                self._lengths[multiplier] = columns[multiplier].periods(self._digits)
                absent = max(0, view.table.digits_for(multiplier).start - self._digits.start)
                seen.update(self._lengths[multiplier][absent:])
        measured = measures(view.table.base)
        self.scale = measured.scale if measured else Scale.of(seen)
        ramp = heat.ramp(colours)
        self._styles = {n: ramp[heat.step_for(self.scale.place(n), len(ramp))] for n in seen}

    def line(self, y: int) -> Line:
        raise NotImplementedError

    def cursor(self, multiplier: int, digit: int) -> list[Patch]:
        raise NotImplementedError

    def _exists(self, multiplier: int, digit: int) -> bool:
        return digit >= multiplier or self.view.table.zeros == "any"

    def _shade(self, multiplier: int, digit: int) -> Shade | None:
        """A cell's N and style, if it is in view and its column has been factored."""
        lengths = self._lengths.get(multiplier)
        if lengths is None or digit not in self._digits or not self._exists(multiplier, digit):
            return None
        length = lengths[digit - self._digits.start]
        style = self._styles[length]
        return Shade(length, style if digit >= multiplier else heat.faded(style))


class Tiles(Cells):
    """Half blocks leave a gap to each tile's left and, if there is room, right and above."""

    def __init__(self, view: Viewport, columns: Mapping[int, Orders], colours: str | None) -> None:
        super().__init__(view, columns, colours)
        self._widths = {m: len(view.across.span(m)) for m in view.multipliers}
        self._is_roomy = min(self._widths.values()) >= text_width(view.table) + 2
        self._is_flat = len(view.lines) == len(self._digits)

    def aligned(self, text: str, multiplier: int) -> str:
        """Text that fills the room between a tile's edges."""
        width = self._widths[multiplier]
        if self._is_roomy:
            return text.rjust((width - 1 + len(text)) // 2).ljust(width - 2)
        return text.rjust(width - 1)

    def line(self, y: int) -> Line:
        digit = self.view.down.value_at(y)
        span = self.view.down.span(digit)
        is_cap = y == span.start and not self._is_flat
        is_labelled = y == span[len(span) // 2]
        line: Line = []
        for multiplier in self.view.multipliers:
            if not self._exists(multiplier, digit):
                break
            shade = self._shade(multiplier, digit)
            if shade is None:
                dot = "·" if is_labelled else ""
                line.append((dot.center(self._widths[multiplier]), "muted"))
            elif is_cap:
                line.append((self._cap(multiplier), _ink(shade.style)))
            else:
                text = scientific(shade.length, WIDEST_LABEL) if is_labelled else ""
                line += self._body(self.aligned(text, multiplier), shade.style, digit)
        return line

    def _cap(self, multiplier: int) -> str:
        if self._is_roomy:
            return "▗".ljust(self._widths[multiplier] - 1, "▄") + "▖"
        return "▗".ljust(self._widths[multiplier], "▄")

    def _body(self, text: str, style: Style, digit: int) -> Line:
        if self._is_flat:
            style = heat.striped(style, digit % 2 == 1, self._colours)
        line: Line = [("▐", _ink(style)), (text, style)]
        if self._is_roomy:
            line.append(("▌", _ink(style)))
        return line

    def cursor(self, multiplier: int, digit: int) -> list[Patch]:
        """The cursor is its tile in reverse, with a pointer. It keeps within its own cell."""
        shade = self._shade(multiplier, digit)
        assert shade
        x, width = self.view.across.span(multiplier).start, self._widths[multiplier]
        span = self.view.down.span(digit)
        label = "▸" + self.aligned(scientific(shade.length, WIDEST_LABEL), multiplier)
        patches = []
        for y in span:
            if y == span[len(span) // 2]:
                patches.append(Patch(x, y, [(label.ljust(width, "◂"), "marked")]))
            elif y == span.start:
                patches.append(Patch(x, y, [("▄" * width, "plain")]))
            else:
                patches.append(Patch(x, y, [(" " * width, "marked")]))
        return patches


class Overview(Cells):
    """Each line holds two rows of colour, as the halves of its characters."""

    def line(self, y: int) -> Line:
        down, across = self.view.down, self.view.across
        upper = down.value_at(2 * y)
        lower = down.value_at(2 * y + 1) if 2 * y + 1 in down.places else None
        cells: Line = []
        for multiplier in map(across.value_at, across.places):
            if top := self._shade(multiplier, upper):
                bottom = self._shade(multiplier, lower) if lower else None
                cells.append(("▀", _halves(top.style, bottom.style if bottom else None)))
            elif self._exists(multiplier, upper):
                cells.append(("·", "muted"))
        return [(text * len(list(run)), style) for (text, style), run in groupby(cells)]

    def cursor(self, multiplier: int, digit: int) -> list[Patch]:
        xs, halves = self.view.across.span(multiplier), self.view.down.span(digit)
        y, is_lower = divmod(halves[len(halves) // 2], 2)
        sign = "◆"
        if len(halves) == 1:  # The cell is half a character, so the sign points to its half.
            sign = "▼" if is_lower else "▲"
        return [Patch(xs[len(xs) // 2], y, [(sign, "marked")])]


@cache
def _ink(style: Style) -> Style:
    """A tile's colour, for the half blocks at its edges."""
    return Style(color=style.bgcolor)


@cache
def _halves(upper: Style, lower: Style | None) -> Style:
    return Style(color=upper.bgcolor, bgcolor=lower.bgcolor if lower else None)
