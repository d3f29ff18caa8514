"""What every screen has, and what it may ask of the app."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, TypeVar

from textual.app import ComposeResult, SystemCommand
from textual.await_complete import AwaitComplete
from textual.message import Message
from textual.screen import Screen
from textual.widgets import Static

from parasitic.errors import worded
from parasitic_tui.services.saves import Save
from parasitic_tui.toolkit.form import Box
from parasitic_tui.toolkit.keys import key
from parasitic_tui.toolkit.notice import Notice
from parasitic_tui.widgets.refusals import as_field

Result = TypeVar("Result")


@dataclass
class CopyRequested(Message):
    screen: "AppScreen[Any]"
    """Where the receipt is to be shown."""
    text: str
    what: str


@dataclass
class SaveRequested(Message):
    """The app does the saving, so that it outlasts the screen that asked."""

    save: Save


class AppScreen(Screen[Result]):
    BINDINGS = [key("tab", "app.focus_next", ""), key("shift+tab", "app.focus_previous", "")]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.notice = Notice()
        # The stylesheet lays this over everything else while the terminal is too small.
        self._size_warning = Static("Too small: parasitic needs 56×16, or 40×30.", id="too-small")

    def compose(self) -> ComposeResult:
        # Textual adds the classes for the size later, and would then style every widget again.
        axes = self.app.HORIZONTAL_BREAKPOINTS, self.app.VERTICAL_BREAKPOINTS
        for breakpoints, extent in zip(axes, self.app.size, strict=True):
            self.add_class(max(point for point in breakpoints or () if point[0] <= extent)[1])
        yield from self.compose_content()
        yield from (self.notice, self._size_warning)

    def compose_content(self) -> ComposeResult:
        raise NotImplementedError

    @property
    def too_small(self) -> bool:
        return self._size_warning.is_mounted and self._size_warning.display

    def dismiss(self, result: Result | None = None) -> AwaitComplete:
        # A second Enter, Esc or click may already be on its way, and would close the screen below.
        return super().dismiss(result) if self.is_active else AwaitComplete()

    def leave(self) -> None:
        self.dismiss()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """While a drop-down list is open, the keys are its own, Esc included."""
        owner = self.focused.parent if self.focused else None
        return owner is None or not owner.has_class("-expanded")

    def palette_commands(self) -> Iterable[SystemCommand]:
        """Commands that have no key. Those with one are added by the app."""
        return ()

    def say(self, template: str, trouble: bool = False) -> None:
        if self.notice.is_attached:
            self.notice.say(worded(template, as_field), trouble)

    def key_came(self) -> None:
        """A notice hides the footer, so good news lasts only until the next key."""
        if not self.notice.has_class("-trouble"):
            self.notice.hide()

    def on_screen_suspend(self) -> None:
        self.notice.hide()

    def show_saves(self, saves: tuple[Save, ...]) -> None:
        """Called again and again while files are being written."""

    def copy_text(self, text: str, what: str) -> None:
        self.post_message(CopyRequested(self, text, what))

    def copy_selection(self) -> bool:
        """Copy what is selected, and say whether anything was."""
        box = self.focused
        chosen = isinstance(box, Box) and box.chosen_text
        if not (text := self.get_selected_text() or chosen):
            return False
        self.copy_text(text, "the selected text")
        self.clear_selection()  # So that a second Ctrl+C closes or quits.
        if isinstance(box, Box):
            box.cursor_position = box.selection.end
        return True
