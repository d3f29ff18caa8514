"""What forms are made of: a text box, a labelled row, and a line for what went wrong."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from textual import events
from textual.binding import Binding
from textual.containers import HorizontalGroup
from textual.widget import Widget
from textual.widgets import Input, Label, Static

from parasitic import InvalidInput, NoSolution
from parasitic.reading.characters import LINE_BREAK

LONGEST_SHOWN = 2000


class Box(Input):
    """A one-line box that loses nothing of a paste. Textual's own keeps only the first line."""

    # With priority, like every key of this app, so that keys typed ahead keep their order.
    BINDINGS = [replace(b, priority=True) for b in Input.BINDINGS if isinstance(b, Binding)]

    def __init__(self, value: str = "", placeholder: str = "", id: str | None = None) -> None:
        super().__init__(value, placeholder, id=id, compact=True)
        self._held: dict[str, str] = {}

    @property
    def text(self) -> str:
        """What was typed and pasted, with long pastes put back in."""
        text = self.value
        for stand_in, paste in self._held.items():
            text = text.replace(stand_in, paste)
        return text

    def check_consume_key(self, key: str, character: str | None) -> bool:
        # Textual does not know these as characters here, and would leave them to the screen.
        return key in ("plus", "minus", "slash") or super().check_consume_key(key, character)

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        event.prevent_default()
        text = LINE_BREAK.join(event.text.strip().splitlines())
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


class Field(HorizontalGroup):
    """A label and its widgets, on one line."""

    def __init__(self, label: str, *widgets: Widget, id: str | None = None) -> None:
        super().__init__(Label(label, classes="field-label"), *widgets, id=id)


class Problem(Static):
    """Explains a bad entry in place. It takes no room while there is nothing to say."""

    def __init__(self) -> None:
        super().__init__(markup=False)
        self.display = False

    def say(self, message: str = "") -> None:
        if message or self.display:
            self.update(message)
            self.display = bool(message)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Show why the block failed, if the library says that it must."""
        self.say()
        try:
            yield
        except (InvalidInput, NoSolution) as error:
            # The library words its messages for the command line.
            message = str(error).replace("with --zeros", "by setting Zeros to")
            self.say(re.sub("^[a-z](?=[a-z])", lambda first: first[0].upper(), message))
