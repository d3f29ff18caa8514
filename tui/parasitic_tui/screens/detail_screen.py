"""A screen that shows its number in the detail pane, where every digit can be read."""

from textual import events

from parasitic.reading import read_position
from parasitic_tui.screens.app_screen import Result
from parasitic_tui.screens.dialogs import Prompt
from parasitic_tui.screens.number_screen import NumberScreen
from parasitic_tui.toolkit.canvas import Canvas
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.topics import Topic

DIGIT_KEYS = [
    key("tab", "to_digits", "Digits", Rank.HANDY, help="Read every digit", topic=Topic.DIGITS),
    key("tab", "app.focus_next"),
    key("g", "go_to_digit", "Go to", help="There, go to a digit", topic=Topic.DIGITS),
]
PERIOD_KEYS = [
    key(
        "plus,equals_sign",
        "periods(1)",
        "Periods",
        Rank.SPARE,
        help="Write the number once more",
        topic=Topic.NUMBER,
    ),
    key("minus", "periods(-1)", help="Write it once less", topic=Topic.NUMBER),
]


class DetailScreen(NumberScreen[Result]):
    """Subclasses yield `bound_detail()` as one of their panes."""

    def __init__(self) -> None:
        super().__init__()
        self.detail = Detail()

    def bound_detail(self) -> Detail:
        return self.detail.data_bind(NumberScreen.number)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "to_digits":
            is_in_other_pane = isinstance(self.focused, Canvas) and self.focused is not self.detail
            return is_in_other_pane and self.number is not None
        if action == "go_to_digit":
            return self.focused is self.detail
        if action == "periods":
            return self.number is not None
        return super().check_action(action, parameters)

    def action_to_digits(self) -> None:
        self.set_focus(self.detail)

    def action_back(self) -> None:
        if self.focused is self.detail:
            self.focus_previous()
        else:
            super().action_back()

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if event.widget is not self.detail:
            self.detail.show_summary()

    async def action_copy_selection(self) -> bool:
        """A double click selects a whole number, though only its ends may be in view."""
        part = self.detail.whole_number
        if part is None:
            return await super().action_copy_selection()
        self.clear_selection()
        await self.action_copy(part)
        return True

    async def action_go_to_digit(self) -> None:
        assert self.number
        positions = range(1, self.number.length + 1)

        def go(text: str) -> None:
            self.detail.go_to(read_position(text, "position", positions) - 1)

        await self.app.push_screen(
            Prompt("Go to a digit", f"A position from 1 to {positions[-1]}:", go)
        )

    async def action_export(self, first: str = "", note: str = "") -> None:
        if not first and self.focused is self.detail:
            first = "P"
        await super().action_export(first, note)
