"""A widget drawn with Textual's line API, which repaints only what changes."""

from collections.abc import Iterable
from itertools import zip_longest
from typing import NamedTuple

from rich.segment import Segment
from rich.style import Style
from textual.geometry import Region, Size
from textual.strip import Strip
from textual.widget import Widget
from typing_extensions import override

from parasitic_tui.toolkit.ascii_only import AsciiOnly
from parasitic_tui.toolkit.frames import before_next_frame

Piece = tuple[str, str | Style]
"""Text with a style, or with the name of one: "moved" for `canvas--moved`."""
Line = list[Piece]

TITLE_MARGIN = 4  # A title on a pane's border is this much narrower than its lines.


class Patch(NamedTuple):
    """Pieces to lay over a drawing, from column x of line y on."""

    x: int
    y: int
    pieces: Line


class Canvas(Widget, can_focus=True):
    """Subclasses say what to `draw`, and call `redraw` when that may have changed."""

    DEFAULT_CSS = """
    /* What has to stand out does so by more than colour. */
    Canvas > .canvas--plain { color: $foreground; }
    Canvas > .canvas--muted { color: $foreground 70%; }
    Canvas > .canvas--strong { color: $text-primary; text-style: bold; }
    Canvas > .canvas--alternate { color: $text-success; text-style: underline; }
    Canvas > .canvas--warning { color: $text-warning; }
    Canvas > .canvas--marked { color: $foreground; text-style: bold reverse; }
    Canvas > .canvas--current { color: $text-primary; text-style: bold underline; }
    Canvas > .canvas--moved { color: #ffb040; background: #000000; text-style: bold reverse; }
    """
    COMPONENT_CLASSES = {
        f"canvas--{role}"
        for role in (
            "plain",
            "muted",
            "strong",
            "moved",
            "alternate",
            "marked",
            "current",
            "warning",
        )
    }

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[Line] = []
        self._drawn_size = Size(0, 0)
        self._styles: dict[str | Style, Style] = {}

    def draw(self, size: Size) -> list[Line]:
        """The lines for a size. This reads the widget's state, and must not change it."""
        raise NotImplementedError

    def redraw(self) -> None:
        before_next_frame(self._repaint_changes)

    def _repaint_changes(self) -> None:
        if not self._drawn_size.area:
            return
        old, self.lines = self.lines, self.draw(self._drawn_size)
        changed = []
        for y, (was, now) in enumerate(zip_longest(old, self.lines, fillvalue=Line())):
            if was != now:
                changed.append(_difference(was, now, y, self._drawn_size.width))
        if changed:
            self.refresh(*changed)

    @override
    def render_lines(self, crop: Region) -> list[Strip]:
        # A new size is noticed here, because the Resize event comes a frame late.
        size = self.size
        if size != self._drawn_size:
            self._drawn_size = size
            self.lines = self.draw(size) if size.area else []
        return super().render_lines(crop)

    @override
    def render_line(self, y: int) -> Strip:
        line = self.lines[y] if y < len(self.lines) else []
        room = self._drawn_size.width
        segments = []
        for text, style in [*line, (" " * room, "plain")]:
            text = text[:room]  # Every character that is drawn takes one cell.
            if text:
                segments.append(Segment(text, self._styles.get(style) or self._resolve(style)))
                room -= len(text)
        return Strip(segments, self._drawn_size.width)

    @property
    def is_ascii(self) -> bool:
        """Large type and half blocks have no likeness in ASCII, so a pane must do without."""
        return any(isinstance(each, AsciiOnly) for each in self.app.get_line_filters())

    def _resolve(self, style: str | Style) -> Style:
        if isinstance(style, str):
            resolved = self.get_component_rich_style(f"canvas--{style}")
        else:
            resolved = self.get_component_rich_style("canvas--plain") + style
        return self._styles.setdefault(style, resolved)

    @override
    def notify_style_update(self) -> None:
        self._styles.clear()
        super().notify_style_update()


def text_of(line: Line) -> str:
    return "".join([text for text, _ in line])


def patched(lines: list[Line], patches: Iterable[Patch]) -> list[Line]:
    """A drawing with patches laid over it."""
    lines = list(lines)
    for x, y, pieces in patches:
        lines[y] = overlaid(lines[y], x, pieces)
    return lines


def overlaid(line: Line, x: int, pieces: Line) -> Line:
    """A line with other pieces laid over it from `x` on.

    >>> text_of(overlaid([("abcdef", "plain")], 2, [("XY", "strong")]))
    'abXYef'
    """
    before: Line = []
    after: Line = []
    start, end = 0, x + len(text_of(pieces))
    for text, style in line:
        if start < x:
            before.append((text[: x - start], style))
        if start + len(text) > end:
            after.append((text[max(0, end - start) :], style))
        start += len(text)
    if start < x:
        before.append((" " * (x - start), "plain"))
    return [*before, *pieces, *after]


def _difference(was: Line, now: Line, y: int, width: int) -> Region:
    """The part of a line between the pieces that it still opens and closes with."""
    start, end, old_end = 0, len(text_of(now)), len(text_of(was))
    for old, new in zip(was, now, strict=False):
        if old != new:
            break
        start += len(new[0])
    for old, new in zip(reversed(was), reversed(now), strict=False):
        if old != new or end != old_end:
            break
        end = old_end = end - len(new[0])
    return Region(start, y, max(1, min(max(end, old_end), width) - start), 1)
