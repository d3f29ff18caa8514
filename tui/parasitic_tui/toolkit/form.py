"""What forms are made of: a text box, a choice and a labelled row."""

import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from textual import events
from textual.binding import Binding
from textual.containers import HorizontalGroup
from textual.content import Content
from textual.message import Message
from textual.reactive import reactive
from textual.widget import Widget
from textual.widgets import Input, Label

from parasitic.reading.characters import LINE_BREAK
from parasitic_tui.toolkit.keys import key

LONGEST_SHOWN = 2000


class Box(Input):
    """A one-line box that loses nothing of a paste. Textual's own keeps only the first line."""

    # With priority, like every key of this app, so that keys typed ahead keep their order.
    BINDINGS = [replace(b, priority=True) for b in Input.BINDINGS if isinstance(b, Binding)]

    def __init__(self, value: str = "", placeholder: str = "", id: str | None = None) -> None:
        self._held: dict[str, str] = {}
        self._offered: object = None
        super().__init__(value, placeholder, id=id, compact=True, select_on_focus=False)

    def offer(self) -> None:
        """Select everything, so that typing replaces it."""
        self._offered = (0, len(self.value))
        self.select_all()

    def on_focus(self, event: events.Focus) -> None:
        if not event.from_app_focus:
            self.offer()

    def watch_selection(self, selection: object) -> None:
        if selection != self._offered:
            self._offered = None

    @property
    def chosen_text(self) -> str:
        """The selected text, if it was the user who selected it."""
        return "" if self.selection == self._offered else self._whole(self.selected_text)

    @property
    def text(self) -> str:
        """What was typed and pasted, with long pastes put back in."""
        return self._whole(self.value)

    def _whole(self, text: str) -> str:
        for stand_in, paste in self._held.items():
            text = text.replace(stand_in, paste)
        return text

    def check_consume_key(self, key: str, character: str | None) -> bool:
        # Textual does not know these as characters here, and would leave them to the screen.
        return key in ("plus", "minus", "slash") or super().check_consume_key(key, character)

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        event.prevent_default()
        self._take(event.text)

    def action_paste(self) -> None:
        self._take(self.app.clipboard)

    def _take(self, pasted: str) -> None:
        text = LINE_BREAK.join(pasted.strip().splitlines())
        self.replace("", *self.selection)
        self._held = {key: paste for key, paste in self._held.items() if key in self.value}
        if len(text) > LONGEST_SHOWN:  # Drawing a million characters would take seconds.
            stand_in = f"‹{len(text):,} pasted characters{'′' * len(self._held)}›"
            self._held[stand_in], text = text, stand_in
        else:
            text = "".join(c if c.isprintable() else _shown(c) for c in text)
        self.insert_text_at_cursor(text)


def _shown(character: str) -> str:
    if character.isspace():
        return " "
    return "" if unicodedata.category(character) == "Cf" else "�"


class Choice(Widget, can_focus=True):
    """One of a few words. Unlike a drop-down list, it changes with a single key or click."""

    ALLOW_SELECT = False
    BINDINGS = [
        key("right,down,space,enter", "step(1)", "", "Change"),
        key("left,up", "step(-1)", ""),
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
