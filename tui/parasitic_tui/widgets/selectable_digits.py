"""A canvas whose text can be selected with the mouse, and which knows a number when it wraps."""

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.geometry import Offset
from textual.selection import Selection
from textual.strip import Strip
from typing_extensions import override

from parasitic.arithmetic.ranges import overlap
from parasitic_tui.toolkit.canvas import Canvas, Line, Piece, text_of


class DigitLine(Line):
    """A line of a number: a label or an indent, its digits, and perhaps a note after them."""

    def __init__(self, name: str, lead: Piece, digits: Line, note: str = "") -> None:
        super().__init__([lead, *digits])
        if note:
            self.append((note, "muted"))
        self.name = name
        self.span = range(len(lead[0]), len(lead[0]) + len(text_of(digits)))


class SelectableCanvas(Canvas):
    """A selection within a number is its digits alone, and a double click selects them all."""

    def __init__(self) -> None:
        super().__init__()
        self._double_clicked: tuple[Selection, str] | None = None

    @property
    def whole_number(self) -> str | None:
        """The name of the number that a double click has selected."""
        if self._double_clicked is None:
            return None
        selection, name = self._double_clicked
        return name if selection is self.text_selection else None

    def number_at(self, y: int) -> str | None:
        line = self.lines[y] if 0 <= y < len(self.lines) else None
        return line.name if isinstance(line, DigitLine) else None

    def on_click(self, event: events.Click) -> None:
        point = event.get_content_offset(self)
        if point is not None and event.chain == 2 and (name := self.number_at(point.y)):
            event.prevent_default()  # Textual would select the whole widget.
            ys = [y for y in range(len(self.lines)) if self.number_at(y) == name]
            selection = Selection(Offset(0, ys[0]), Offset(self.size.width, ys[-1]))
            self.screen.selections = {self: selection}
            self._double_clicked = selection, name

    def _within_one_number(self, selection: Selection) -> str | None:
        """The name of the number in which a selection both starts and ends, if there is one."""
        if selection.start is None or selection.end is None:
            return None
        name = self.number_at(selection.start.y)
        return name if name == self.number_at(selection.end.y) else None

    def _selected(self, selection: Selection, y: int) -> range | None:
        """The columns of a line that are selected."""
        if y >= len(self.lines) or not (span := selection.get_span(y)):
            return None
        line = self.lines[y]
        start, stop = span
        columns = range(start, len(text_of(line)) if stop < 0 else stop)
        if not (name := self._within_one_number(selection)):
            return columns
        if isinstance(line, DigitLine) and line.name == name:
            return overlap(columns, line.span)
        return None

    @override
    def get_selection(self, selection: Selection) -> tuple[str, str]:
        text, above = "", None
        for y, line in enumerate(self.lines):
            if (columns := self._selected(selection, y)) is None:
                continue
            if isinstance(line, DigitLine) and line.name == above:
                text += text_of(line)[max(columns.start, line.span.start) : columns.stop]
            else:
                text += "\n" + text_of(line)[columns.start : columns.stop]
            above = self.number_at(y)
        if self._within_one_number(selection) and "…" not in text:
            text = text.replace(" ", "")  # The digits of a list may be padded.
        return text.strip(), "\n"

    @override
    def render_line(self, y: int) -> Strip:
        strip = super().render_line(y)
        selection = self.text_selection
        columns = self._selected(selection, y) if selection else None
        if columns:
            style = self.screen.get_component_rich_style("screen--selection") + Style(reverse=False)
            inside = Strip(
                Segment.apply_style(strip.crop(columns.start, columns.stop), None, style)
            )
            strip = Strip.join([strip.crop(0, columns.start), inside, strip.crop(columns.stop)])
        return strip.apply_offsets(0, y)  # These let Textual map the mouse to text.
