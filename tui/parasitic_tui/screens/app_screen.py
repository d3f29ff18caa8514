"""What every screen has, and what it may ask of the app."""

from dataclasses import dataclass
from typing import Any, TypeVar

from textual import events
from textual.app import ComposeResult
from textual.await_complete import AwaitComplete
from textual.message import Message
from textual.screen import Screen
from textual.widgets import Static

from parasitic_tui.services.saves import Save
from parasitic_tui.toolkit.box import Box
from parasitic_tui.toolkit.hints import press_clicked_hint
from parasitic_tui.toolkit.notice import Notice

Result = TypeVar("Result")


@dataclass
class CopyRequested(Message):
    screen: "AppScreen[Any]"
    """The screen on which the receipt is to be shown."""
    text: str
    what: str


@dataclass
class SaveRequested(Message):
    """The app does the saving, so that it outlasts the screen that asked."""

    save: Save


class AppScreen(Screen[Result]):
    """Subclasses give their widgets in `compose_content`."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.notice = Notice()
        # The stylesheet lays this over everything else while the terminal is too small.
        self._size_warning = Static("Too small: parasitic needs 56×16, or 40×30.", id="too-small")

    def compose(self) -> ComposeResult:
        self._add_size_classes()
        yield from self.compose_content()
        yield self.notice
        yield self._size_warning

    def compose_content(self) -> ComposeResult:
        raise NotImplementedError

    def _add_size_classes(self) -> None:
        """Textual adds these only after the first layout, and then styles every widget again."""
        axes = self.app.HORIZONTAL_BREAKPOINTS, self.app.VERTICAL_BREAKPOINTS
        for breakpoints, extent in zip(axes, self.app.size, strict=True):
            reached = [name for least, name in breakpoints or () if least <= extent]
            self.add_class(reached[-1])

    @property
    def too_small(self) -> bool:
        return self._size_warning.is_mounted and self._size_warning.display

    def dismiss(self, result: Result | None = None) -> AwaitComplete:
        """Close this screen, but only if it is on top. This is the one guard on closing.

        A second Enter, Esc or click may already be on its way, and would close the screen below.
        """
        return super().dismiss(result) if self.is_active else AwaitComplete()

    def leave(self) -> None:
        """Do what Esc and Ctrl+C do."""
        self.dismiss()

    def before_key(self, key: str) -> None:
        """The app calls this for every key, ahead of the key's own action."""
        self.notice.hide_good_news()

    def on_click(self, event: events.Click) -> None:
        press_clicked_hint(self.app, event)

    def on_screen_suspend(self) -> None:
        self.notice.hide()
        self.refresh_bindings()

    def on_screen_resume(self) -> None:
        self.refresh_bindings()

    def say(self, message: str, trouble: bool = False) -> None:
        if self.notice.is_attached:
            self.notice.say(message, trouble)

    def show_saves(self, saves: tuple[Save, ...]) -> None:
        """The app calls this again and again while files are being written."""

    def start_save(self, save: Save | None) -> None:
        """Take the result of the Export form."""
        if save:
            self.app.post_message(SaveRequested(save))

    def copy_text(self, text: str, what: str) -> None:
        self.post_message(CopyRequested(self, text, what))

    def watch_selections(self) -> None:
        self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "copy_selection":
            return bool(self.selections)
        return True

    async def action_copy_selection(self) -> bool:
        """Copy what is selected, and say whether anything was."""
        text = self.get_selected_text()
        self.clear_selection()  # A second Ctrl+C then closes or quits.
        if not text and isinstance(self.focused, Box):
            text = self.focused.take_chosen_text()
        if text:
            self.copy_text(text, "the selected text")
        return bool(text)
