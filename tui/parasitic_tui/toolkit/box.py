"""A one-line text box."""

import unicodedata

from textual import events
from textual.widgets import Input
from typing_extensions import override

from parasitic.reading.characters import LINE_BREAK
from parasitic_tui.toolkit.keys import move_key

LONGEST_SHOWN = 2000  # Drawing a million characters would take seconds.


class Box(Input):
    """A box that loses nothing of a paste. Textual's own keeps only the first line."""

    DEFAULT_CSS = """
    Box > .input--placeholder { color: $foreground 60%; }
    """

    BINDINGS = [move_key("ctrl+v", "paste", help="In a text box, paste the last copy")]

    def __init__(self, value: str = "", placeholder: str = "", id: str | None = None) -> None:
        self._long_pastes: dict[str, str] = {}
        """Each is kept under the short text that stands for it in the box."""
        self._offered: tuple[int, int] | None = None
        """The selection, while it is the one that `offer` made."""
        super().__init__(value, placeholder, id=id, compact=True, select_on_focus=False)

    @property
    def text(self) -> str:
        """What was typed and pasted, with long pastes put back in."""
        return self._whole(self.value)

    def fill(self, text: str) -> None:
        """Replace what is in the box, as a paste would."""
        self.select_all()
        self._insert(text)

    def offer(self) -> None:
        """Select everything, so that typing replaces it."""
        self._offered = (0, len(self.value))
        self.select_all()

    def take_chosen_text(self) -> str:
        """The text that the user has selected, which is then selected no longer."""
        if self.selection == self._offered:
            return ""
        text = self._whole(self.selected_text)
        self.cursor_position = self.selection.end
        return text

    def on_focus(self) -> None:
        self.offer()

    def watch_selection(self, selection: object) -> None:
        if selection != self._offered:
            self._offered = None

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        # Enter, Up, Down and Ctrl+C are left to the form or the screen, which says what they do.
        return action not in ("submit", "scroll_up", "scroll_down", "copy")

    @override
    def check_consume_key(self, key: str, character: str | None) -> bool:
        # Textual does not know these as characters here, so the footer would still offer them.
        return key in ("plus", "minus", "slash") or super().check_consume_key(key, character)

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        event.prevent_default()
        self._insert(event.text)

    @override
    def action_paste(self) -> None:
        self._insert(self.app.clipboard)

    def _insert(self, pasted: str) -> None:
        text = LINE_BREAK.join(pasted.strip().splitlines())
        self.replace("", *self.selection)
        for stand_in in list(self._long_pastes):
            if stand_in not in self.value:
                del self._long_pastes[stand_in]
        if len(text) <= LONGEST_SHOWN:
            self.insert_text_at_cursor("".join(map(_shown, text)))
            return
        primes = "′" * len(self._long_pastes)  # These tell two pastes of one length apart.
        stand_in = f"‹{len(text):,} pasted characters{primes}›"
        self._long_pastes[stand_in] = text
        self.insert_text_at_cursor(stand_in)

    def _whole(self, text: str) -> str:
        for stand_in, paste in self._long_pastes.items():
            text = text.replace(stand_in, paste)
        return text


def _shown(character: str) -> str:
    if character.isprintable():
        return character
    if character.isspace():
        return " "
    is_invisible = unicodedata.category(character) == "Cf"
    return "" if is_invisible else "�"
