"""What forms are made of: a text box, a choice and a labelled row."""

from collections.abc import Sequence

from textual.containers import HorizontalGroup
from textual.content import Content
from textual.message import Message
from textual.reactive import reactive
from textual.widget import Widget
from textual.widgets import Label

from parasitic_tui.toolkit.keys import key


class Choice(Widget, can_focus=True):
    """One of a few words. Unlike a drop-down list, it changes with a single key or click."""

    ALLOW_SELECT = False
    BINDINGS = [
        key("right,down,space,enter", "step(1)", "Change"),
        key("left,up", "step(-1)"),
    ]

    value = reactive("")

    class Changed(Message):
        pass

    def __init__(self, words: Sequence[str], value: str, id: str) -> None:
        super().__init__(id=id)
        self._words = words
        self.set_reactive(Choice.value, value)

    def render(self) -> Content:
        return Content(f"‹ {self.value} ›")

    def action_step(self, step: int) -> None:
        self.value = self._words[(self._words.index(self.value) + step) % len(self._words)]
        self.post_message(self.Changed())

    def on_click(self) -> None:
        self.action_step(1)


class Field(HorizontalGroup):
    """A label and its widgets, on one line."""

    def __init__(self, label: str, *widgets: Widget, id: str | None = None) -> None:
        super().__init__(Label(label, classes="field-label"), *widgets, id=id)
