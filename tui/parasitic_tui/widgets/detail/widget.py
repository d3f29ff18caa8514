"""The detail pane: a summary of one number, and a viewer that scrolls through all its digits."""

from textual import events
from textual.geometry import Size
from textual.reactive import var
from typing_extensions import override

from parasitic import Number
from parasitic.digits.notation import separator
from parasitic_tui.toolkit.canvas import Line, text_of
from parasitic_tui.toolkit.hints import is_on_a_hint
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.widgets.detail import digit_lines, summary
from parasitic_tui.widgets.selectable_digits import SelectableCanvas
from parasitic_tui.widgets.topics import Topic


class Detail(SelectableCanvas):
    """Asks for the digits in view and no others, so position 10^20 is as near as position 10."""

    BINDINGS = [
        key(
            "down,j",
            "lines(1)",
            "Scroll",
            help="Scroll by a line",
            topic=Topic.DIGITS,
            shown_as="↑↓",
        ),
        key("up,k", "lines(-1)"),
        key("right,l", "digits(1)", help="Scroll by a digit", topic=Topic.DIGITS, shown_as="←→"),
        key("left,h", "digits(-1)"),
        key("pageup", "pages(-1)", help="A page back", topic=Topic.DIGITS),
        key("pagedown", "pages(1)", help="A page on", topic=Topic.DIGITS),
        key("home,ctrl+home", "first", help="The first digits", topic=Topic.DIGITS),
        key("end,ctrl+end", "last", help="The last digits", topic=Topic.DIGITS),
        key("escape", "app.focus_previous", "Back", Rank.VITAL),
    ]

    number = var[Number | None](None)
    top = var[int | None](None)
    """The index of the first digit in the viewer, or None while the summary shows."""
    is_next_for_tab = var(True)
    """Whether Tab would open the viewer. In a form, it goes to the next field."""

    def __init__(self) -> None:
        super().__init__()
        self._marked: int | None = None
        """The index of the digit that the user last went to."""

    def watch_number(self) -> None:
        self._marked = None
        if self.text_selection:
            self.screen.clear_selection()
        if self.top is not None and self.number:
            self.top = min(self.top, self.number.length - 1)
        self.redraw()

    def watch_top(self, top: int | None) -> None:
        title = "P and Q" if top is None else "Every digit"
        if title != self.border_title:
            self.border_title = title
        self.redraw()

    def watch_is_next_for_tab(self) -> None:
        self.redraw()

    def show_summary(self) -> None:
        self._marked = None
        self.top = None

    def go_to(self, index: int) -> None:
        """Show the digits from an index on, and mark the first."""
        self._marked = self.top = index
        self.redraw()

    @override
    def allow_focus(self) -> bool:
        return self.number is not None

    def on_focus(self) -> None:
        self.action_digits(0)

    @override
    def focus_on_click(self) -> bool:
        return False  # A press may start a selection, and the text must stay where it is.

    @override
    def on_click(self, event: events.Click) -> None:
        if is_on_a_hint(event):
            return
        point = event.get_content_offset(self)
        # On a number's digits, a click may be the first of two.
        if not self.text_selection and (point is None or not self._has_digits(point.y)):
            self.screen.set_focus(self)

    def _has_digits(self, y: int) -> bool:
        if not self.number_at(y):
            return False
        return not text_of(self.lines[y]).lstrip().startswith(digit_lines.LEFT_OUT)

    @override
    def draw(self, size: Size) -> list[Line]:
        if (number := self.number) is None:
            return summary.prose("No number to show.", size.width, "muted")
        if self.top is None:
            opener = "Tab" if self.is_next_for_tab else "a click"
            return summary.summary(number, size.width, size.height, opener, not self.is_ascii)
        page = _page(number, size)
        indices = range(self.top, self.top + page.area)
        digits = digit_lines.ruled(number, indices, page.width, size.width, self._marked)
        return [*summary.facts(number, size.width), [], *digits]

    def action_digits(self, count: int) -> None:
        if self.number:
            top = self.top or 0
            # Scrolling stops at the last page, but a jump may have gone further.
            self.top = max(0, min(top + count, max(top, self._last_page(self.number))))

    def action_lines(self, count: int) -> None:
        if self.number:
            self.action_digits(count * _page(self.number, self.size).width)

    def action_pages(self, count: int) -> None:
        if self.number:
            self.action_digits(count * _page(self.number, self.size).area)

    def action_first(self) -> None:
        self.top = 0

    def action_last(self) -> None:
        if self.number:
            self.top = self._last_page(self.number)

    def _last_page(self, number: Number) -> int:
        across, lines = _page(number, self.size)
        return max(0, (number.length - 1) // across - lines + 1) * across

    def on_mouse_scroll_down(self) -> None:
        self.action_lines(1)

    def on_mouse_scroll_up(self) -> None:
        if self.top or self.has_focus:
            self.action_lines(-1)
        else:
            self.top = None


def _page(number: Number, size: Size) -> Size:
    """How many digits the viewer shows in a row, and how many rows of ruler, P and Q."""
    across = digit_lines.per_line(number, size.width)
    if across > 10 and not separator(number.base):
        across -= across % 10
    facts = summary.facts(number, max(1, size.width))
    return Size(across, max(1, (size.height - len(facts) - 1) // 3))
