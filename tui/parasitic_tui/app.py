"""The app: the keys that work everywhere, the palette, the clipboard and the disk."""

import asyncio
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any

from textual import events, work
from textual.app import App, SystemCommand
from textual.dom import DOMNode
from textual.screen import Screen
from textual.theme import Theme, ThemeProvider
from textual.widgets import Input
from textual.worker import WorkerFailed

from parasitic_tui.screens.app_screen import AppScreen, CopyRequested, SaveRequested
from parasitic_tui.screens.explorer import ExplorerScreen
from parasitic_tui.services import clipboard, settings
from parasitic_tui.services.saves import Save
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.keys import documented, key, key_names
from parasitic_tui.toolkit.typeahead import InputQueue


class ParasiticApp(App[BaseException]):
    """The result is the unforeseen error that stopped it, if one did."""

    TITLE = "Parasitic numbers"
    CSS_PATH = [
        "styles/app.tcss",
        "styles/panes.tcss",
        "styles/forms.tcss",
        "styles/pages.tcss",
        "styles/find.tcss",
    ]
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
        key("ctrl+z", "suspend_process", "Suspend; fg in the shell resumes"),
        key("ctrl+c", "copy_or_quit", "Copy the selected text; with none, close or quit"),
    ]

    def __init__(
        self,
        selection: Selection | None = None,
        theme: str | None = None,
        settings_file: Path | None = None,
    ) -> None:
        super().__init__()
        self._opening, self._settings_file = selection or Selection(), settings_file
        self._input_queue = InputQueue(self)
        self._saves: list[Save] = []
        self._copied = ""
        self.animation_level = "none"  # An animation would draw frames while keys wait.
        theme = theme or (settings.stored_theme(settings_file) if settings_file else None)
        self.theme = self._kept_theme = theme if theme in self.available_themes else self.theme

    @property
    def top(self) -> AppScreen[Any]:
        assert isinstance(self.screen, AppScreen)
        return self.screen

    def get_default_screen(self) -> ExplorerScreen:
        return ExplorerScreen(self._opening)

    def on_mount(self) -> None:
        self.theme_changed_signal.subscribe(self, self._keep_theme, immediate=True)
        self.app_resume_signal.subscribe(self, lambda _: self.screen.refresh())
        self._progress = self.set_interval(0.2, self._show_saves, pause=True)

    def _keep_theme(self, theme: Theme) -> None:
        if self._settings_file and theme.name != self._kept_theme:
            self._kept_theme = theme.name
            if not settings.store_theme(self._settings_file, theme.name):
                problem = f"{self._settings_file} cannot be read or written, so it is left as it is"
                self.top.say(f"The theme is not remembered: {problem}.", trouble=True)

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        if isinstance(screen, AppScreen):
            yield from screen.palette_commands()
        yield SystemCommand("Theme", "Choose among all the themes", self.action_change_theme)
        usable = {active.binding.action for active in screen.active_bindings.values()}
        for owner in (screen, self):
            for binding in documented(type(owner)):
                if binding.action in usable - {"copy_or_quit", "suspend_process"}:
                    run = partial(self._run_on, screen, binding.action, owner)
                    yield SystemCommand(binding.tooltip, f"Key: {key_names(binding)}", run)

    async def _run_on(self, screen: Screen[Any], action: str, owner: DOMNode) -> None:
        if screen is self.screen:  # Keys typed ahead may have closed it.
            await self.run_action(action, owner)

    async def on_event(self, event: events.Event) -> None:
        if not await self._input_queue.admit(event):
            return
        if isinstance(event, events.Key) and not event.is_forwarded:
            self.top.key_came()
        if isinstance(event, events.Key) and self.top.too_small:
            # Behind the warning, only quitting makes sense.
            if event.key in ("q", "ctrl+c", "ctrl+q") and not self._saves:
                self.exit()
        else:
            await super().on_event(event)

    def _handle_exception(self, error: Exception) -> None:
        """End with the error as the result, where Textual would show a traceback."""
        self.exit(error.error if isinstance(error, WorkerFailed) else error)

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

    async def action_quit(self) -> None:
        from parasitic_tui.screens.dialogs import Confirm

        if not self._saves:
            self.call_later(self._quit_in_turn)
        elif not self.screen.has_class("-quitting"):
            question = f"{self._saves[-1].path.name} is still being saved."
            dialog = Confirm("Quit?", question, "Go on saving", "Quit, and drop it", self.exit)
            await self.push_screen(dialog.add_class("-quitting"))

    @work(exclusive=True, group="quit")
    async def _quit_in_turn(self) -> None:
        """Behind any copy or save that the key before has asked for."""
        while any(worker.group in ("copy", "clipboard") for worker in self.workers):
            await asyncio.sleep(0.05)
        if self._saves:
            await self.action_quit()
        else:
            self.exit()

    async def action_copy_or_quit(self) -> None:
        if self.top.copy_selection():
            return
        if len(self.screen_stack) > 1 or isinstance(self.focused, Input):
            self.top.leave()
        else:
            await self.action_quit()

    @property
    def clipboard(self) -> str:
        """What Ctrl+V pastes: the latest copy, wherever it went."""
        return self._copied

    def copy_to_clipboard(self, text: str) -> None:
        """Textual's own copies, such as a cut from a box, take the same way as the app's."""
        self.top.copy_text(text, "the selected text")

    def on_copy_requested(self, event: CopyRequested) -> None:
        self._copied = event.text
        self._copy(event)

    @work(exclusive=True, group="clipboard")
    async def _copy(self, request: CopyRequested) -> None:
        assert self._driver
        request.screen.say(*await clipboard.copy(request.text, request.what, self._driver.write))

    def on_save_requested(self, event: SaveRequested) -> None:
        self._saves.append(event.save)
        self._show_saves()
        self._progress.resume()
        self._save(event.save)

    @work(group="saves")
    async def _save(self, save: Save) -> None:
        try:
            receipt = await asyncio.to_thread(save.run)
        finally:
            save.cancelled = True  # Ends the thread, if it is the app that is ending.
            self._saves.remove(save)
        self._show_saves()
        if self.screen.has_class("-quitting") and not self._saves:  # Nothing is left to ask about.
            if not receipt.trouble:
                self.exit()
                return
            await self.screen.dismiss()
        self.top.say(*receipt)

    def _show_saves(self) -> None:
        for screen in self.screen_stack:
            if isinstance(screen, AppScreen):
                screen.show_saves(tuple(self._saves))
        if not self._saves:
            self._progress.pause()
