"""The cells in view: as tiles with N on them or, in the overview, as colour alone."""

from collections.abc import Mapping
from functools import cache
from itertools import groupby

from rich.style import Style

from parasitic.digits.wording import scientific
from parasitic.maths.order import Orders
from parasitic.writers.heat_scale import Scale
from parasitic_tui import heat
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.widgets.heatmap.viewport import WIDEST_LABEL, Viewport, text_width

Patch = tuple[int, int, Line]
"""Pieces to lay over the picture at x and y."""


class Cells:
    def __init__(self, view: Viewport, columns: Mapping[int, Orders], colours: str | None) -> None:
        self.view, self._colours, self._digits = view, colours, view.digits
        self._lengths = {
            multiplier: columns[multiplier].periods(self._digits)
            for multiplier in view.multipliers
            if multiplier in columns
        }
        lowest, ramp = self._digits[0], heat.ramp(colours)
        seen = {
            length
            for multiplier, lengths in self._lengths.items()
            for length in lengths[max(0, view.table.digits_for(multiplier).start - lowest) :]
        }
        self.scale = Scale.of(seen)
        self._styles = {n: ramp[heat.step_for(self.scale.place(n), len(ramp))] for n in seen}

    def line(self, y: int) -> Line:
        raise NotImplementedError

    def cursor(self, multiplier: int, digit: int) -> list[Patch]:
        raise NotImplementedError

    def _exists(self, multiplier: int, digit: int) -> bool:
        return digit >= multiplier or self.view.table.zeros == "any"

    def _shade(self, multiplier: int, digit: int) -> tuple[int, Style] | None:
        """A cell's N and style, if it is in view and its column has been factored."""
        lengths = self._lengths.get(multiplier)
        if lengths is None or digit not in self._digits or not self._exists(multiplier, digit):
            return None
        length = lengths[digit - self._digits[0]]
        style = self._styles[length]
        return length, style if digit >= multiplier else heat.faded(style)


class Tiles(Cells):
    """Half blocks leave a gap round each tile, and the cursor is a frame that fills that gap."""

    def __init__(self, view: Viewport, columns: Mapping[int, Orders], colours: str | None) -> None:
        super().__init__(view, columns, colours)
        self._width = view.across.extent // len(view.multipliers)
        self._roomy = self._width >= text_width(view.table) + 2
        self._flat = view.down.extent == len(self._digits) > 1

    def aligned(self, text: str) -> str:
        """Text between a tile's edges."""
        if self._roomy:
            return f"{text:>{(self._width - 1 + len(text)) // 2}}".ljust(self._width - 2)
        return text.rjust(self._width - 1)

    def line(self, y: int) -> Line:
        digit = self.view.down.value_at(y)
        span = self.view.down.span(digit)
        is_cap, labelled = y == span.start and len(span) > 1, y == span[len(span) // 2]
        line: Line = []
        for multiplier in self.view.multipliers:
            if not self._exists(multiplier, digit):
                break
            if not (shade := self._shade(multiplier, digit)):
                line.append((" " + self.aligned("·" * labelled) + " " * self._roomy, "muted"))
                continue
            style = self._body(shade[1], digit)
            if is_cap:
                line.append(
                    (f"▗{self.aligned('').replace(' ', '▄')}{'▖' * self._roomy}", _ink(style))
                )
                continue
            text = self.aligned(scientific(shade[0], WIDEST_LABEL) * labelled)
            line += [("▐", _ink(style)), (text, style), *[("▌", _ink(style))] * self._roomy]
        return line

    def _body(self, style: Style, digit: int) -> Style:
        return heat.striped(style, digit % 2 == 1, self._colours) if self._flat else style

    def cursor(self, multiplier: int, digit: int) -> list[Patch]:
        shade = self._shade(multiplier, digit)
        assert shade
        x, span = self.view.across.span(multiplier).start, self.view.down.span(digit)
        middle, body = span[len(span) // 2], shade[1] + Style(bold=True)
        text = self.aligned(scientific(shade[0], WIDEST_LABEL))
        if self._flat or not self._roomy:
            return [(x, middle, [("▸", "marked"), (text, body), ("◂", "marked")])]
        frame, inner = _paper(body), len(text)
        patches: list[Patch] = [
            (x, y, [("▌", frame), (text if y == middle else " " * inner, body), ("▐", frame)])
            for y in span[len(span) > 1 :]
        ]
        if len(span) > 1:
            patches.append((x, span.start, [(f"▛{'▀' * inner}▜", frame)]))
        if below := self._shade(multiplier, digit - 1):
            foot: Line = [("▀", "plain"), ("▀" * inner, _paper(below[1])), ("▀", "plain")]
            patches.append((x, span.stop, foot))
        elif span.stop < self.view.area.height - 1:
            patches.append((x, span.stop, [("▀" * self._width, "plain")]))
        return patches


class Overview(Cells):
    """Two rows of colour to a line."""

    def line(self, y: int) -> Line:
        down, across = self.view.down, self.view.across
        upper = down.value_at(2 * y)
        lower = down.value_at(2 * y + 1) if 2 * y + 1 in down.places else 0
        cells: Line = []
        for multiplier in map(across.value_at, across.places):
            if top := self._shade(multiplier, upper):
                bottom = self._shade(multiplier, lower)
                cells.append(("▀", _halves(top[1], bottom and bottom[1])))
            elif self._exists(multiplier, upper):
                cells.append(("·", "muted"))
        return [(text * len(list(run)), style) for (text, style), run in groupby(cells)]

    def cursor(self, multiplier: int, digit: int) -> list[Patch]:
        xs, halves = self.view.across.span(multiplier), self.view.down.span(digit)
        y, lower = divmod(halves[len(halves) // 2], 2)
        return [(xs[len(xs) // 2], y, [("◆" if len(halves) > 1 else "▲▼"[lower], "marked")])]


@cache
def _ink(style: Style) -> Style:
    return Style(color=style.bgcolor)


@cache
def _paper(style: Style) -> Style:
    return Style(bgcolor=style.bgcolor)


@cache
def _halves(upper: Style, lower: Style | None) -> Style:
    return Style(color=upper.bgcolor, bgcolor=lower.bgcolor if lower else None)
