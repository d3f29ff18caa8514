"""The app: the keys that work everywhere, the palette, and the way to the clipboard."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from textual import events, work
from textual.app import App, SystemCommand
from textual.notifications import SeverityLevel
from textual.screen import Screen
from textual.theme import ThemeProvider
from textual.widgets import Input

from parasitic_tui import clipboard
from parasitic_tui.keys import documented, key, key_names
from parasitic_tui.screens.base import BaseScreen, CopyRequested
from parasitic_tui.screens.explorer import ExplorerScreen
from parasitic_tui.selection import Selection
from parasitic_tui.typeahead import Turnstile


class ParasiticApp(App[None]):
    TITLE = "Parasitic numbers"
    CSS_PATH = "app.tcss"
    # Each screen gets a class for its size, and the stylesheet does the rest.
    HORIZONTAL_BREAKPOINTS = [
        (0, "-too-narrow"),
        (40, "-slim"),
        (56, "-narrow"),
        (72, "-normal"),
        (130, "-wide"),
    ]
    VERTICAL_BREAKPOINTS = [(0, "-too-low"), (16, "-low"), (30, "-tall")]
    BINDINGS = [
        key("t", "toggle_dark", "Switch between the dark and the light theme"),
        key("question_mark", "help", "Show this help", "Help"),
        key("q", "quit", "Quit", "Quit"),
        key("ctrl+c", "copy_or_quit", "Copy the selected text; with none, quit"),
    ]

    def __init__(self, selection: Selection | None = None, theme: str | None = None) -> None:
        super().__init__()
        self._opening = selection or Selection()
        self._turnstile = Turnstile(self)
        self.theme = theme or self.theme

    def get_default_screen(self) -> ExplorerScreen:
        return ExplorerScreen(self._opening)

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        if isinstance(screen, BaseScreen):
            yield from screen.palette_commands()
        yield SystemCommand("Theme", "Choose among all the themes", self.action_change_theme)
        for owner in (screen, self):
            for binding in documented(type(owner)):
                if binding.action != "copy_or_quit":
                    run = partial(self.run_action, binding.action, owner)
                    yield SystemCommand(binding.tooltip, f"Key: {key_names(binding)}", run)

    async def on_event(self, event: events.Event) -> None:
        if not await self._turnstile.admit(event):
            return
        if isinstance(event, events.Key) and self._too_small:
            if event.key in ("q", "ctrl+c"):  # Behind the notice, only quitting makes sense.
                self.exit()
        else:
            await super().on_event(event)

    @property
    def _too_small(self) -> bool:
        return any(notice.display for notice in self.screen.query_children("#too-small"))

    def action_command_palette(self) -> None:
        from parasitic_tui.screens.palette import Palette

        if not isinstance(self.screen, Palette):
            self.push_screen(Palette())

    def search_themes(self) -> None:
        from parasitic_tui.screens.palette import Palette

        self.push_screen(Palette(providers=[ThemeProvider], placeholder="Search for themes…"))

    async def action_help(self) -> None:
        from parasitic_tui.screens.help import HelpScreen

        if isinstance(self.screen, HelpScreen):
            self.screen.dismiss()
        else:
            await self.push_screen(HelpScreen())

    def action_copy_or_quit(self) -> None:
        box = self.focused
        text = self.screen.get_selected_text() or (isinstance(box, Input) and box.selected_text)
        if not text:
            self.exit()
            return
        self.copy_to_clipboard(text)
        self.screen.clear_selection()  # So that a second Ctrl+C quits.
        if isinstance(box, Input):
            box.cursor_position = box.selection.end

    def copy_to_clipboard(self, text: str, what: str = "the selected text") -> None:
        """Every copy comes through here, Textual's own included."""
        self._copy(text, what)

    def on_copy_requested(self, event: CopyRequested) -> None:
        self._copy(event.text, event.what)

    @work(exclusive=True, group="clipboard")
    async def _copy(self, text: str, what: str) -> None:
        receipt = await clipboard.copy(text, what, super().copy_to_clipboard)
        self.clear_notifications()
        severity: SeverityLevel = "warning" if receipt.trouble else "information"
        self.notify(receipt.message, severity=severity, markup=False)
