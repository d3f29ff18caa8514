"""A widget drawn with Textual's line API, which repaints only the lines that change."""

from itertools import zip_longest

from rich.segment import Segment
from rich.style import Style
from textual.geometry import Region, Size
from textual.strip import Strip
from textual.widget import Widget

Line = list[tuple[str, str | Style]]
"""Pieces of text, each with a style, or with the name of one: "moved" for `canvas--moved`."""


class Canvas(Widget, can_focus=True):
    """Subclasses say what to `draw`, and call `redraw` when that may have changed."""

    COMPONENT_CLASSES = {
        f"canvas--{role}"
        for role in ("plain", "muted", "strong", "moved", "alternate", "cursor", "axis")
    }

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[Line] = []
        self._drawn_size = Size(0, 0)

    def draw(self, size: Size) -> list[Line]:
        raise NotImplementedError

    def redraw(self) -> None:
        if not self._drawn_size.area:
            return
        old, self.lines = self.lines, self.draw(self._drawn_size)
        changed = [y for y, (was, now) in enumerate(zip_longest(old, self.lines)) if was != now]
        if changed:
            self.refresh(*(Region(0, y, self._drawn_size.width, 1) for y in changed))

    def render_lines(self, crop: Region) -> list[Strip]:
        # Here and not on Resize, which comes a frame late.
        if self._drawn_size != (size := self.size):
            self._drawn_size, self.lines = size, self.draw(size) if size.area else []
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        line = self.lines[y] if y < len(self.lines) else []
        strip = Strip([Segment(text, self._style(style)) for text, style in line])
        return strip.adjust_cell_length(self._drawn_size.width, self._style("plain"))

    def _style(self, style: str | Style) -> Style:
        if isinstance(style, str):
            return self.get_component_rich_style(f"canvas--{style}")
        return style if style.bgcolor else self._style("plain") + style
