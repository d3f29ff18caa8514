"""What every screen has."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeVar

from textual.app import ComposeResult, SystemCommand
from textual.await_complete import AwaitComplete
from textual.message import Message
from textual.screen import Screen
from textual.widgets import Static

from parasitic_tui.keys import key

Result = TypeVar("Result")


@dataclass
class CopyRequested(Message):
    """For the app, which has the way to the clipboard."""

    text: str
    what: str


class BaseScreen(Screen[Result]):
    BINDINGS = [
        key("tab", "app.focus_next", "Go to the next pane"),
        key("shift+tab", "app.focus_previous", ""),
    ]

    def compose(self) -> ComposeResult:
        yield from self.compose_content()
        # The stylesheet lays this over everything else while the terminal is too small.
        yield Static("Too small: parasitic needs 56×16, or 40×30.", id="too-small")

    def compose_content(self) -> ComposeResult:
        raise NotImplementedError

    def dismiss(self, result: Result | None = None) -> AwaitComplete:
        # A second Enter, Esc or click may already be on its way, and would close the screen below.
        return super().dismiss(result) if self.is_active else AwaitComplete()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """While a drop-down list is open, the keys are its own, Esc included."""
        owner = self.focused.parent if self.focused else None
        return owner is None or not owner.has_class("-expanded")

    def palette_commands(self) -> Iterable[SystemCommand]:
        """Commands that have no key. Those with one are added by the app."""
        return ()

    def copy_text(self, text: str, what: str) -> None:
        self.post_message(CopyRequested(text, what))
