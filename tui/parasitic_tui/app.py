"""The app: the keys that work everywhere, and the way to the clipboard."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from textual import events, work
from textual.app import SystemCommand
from textual.filter import LineFilter
from textual.screen import Screen
from textual.theme import BUILTIN_THEMES, Theme, ThemeProvider
from textual.widgets import Input
from textual.worker import Worker
from typing_extensions import override

from parasitic_tui.screens.app_screen import AppScreen, ExportRequested, screen_of
from parasitic_tui.screens.explorer import ExplorerScreen
from parasitic_tui.screens.palette import Palette
from parasitic_tui.screens.saver import Saver
from parasitic_tui.services import settings
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.ascii_only import USUAL_ANSWER, WIDTH_QUESTION, AsciiOnly
from parasitic_tui.toolkit.background import yield_to_input
from parasitic_tui.toolkit.canvas import Canvas
from parasitic_tui.toolkit.frames import before_next_frame
from parasitic_tui.toolkit.internals import QuietApp
from parasitic_tui.toolkit.keys import Rank, declared, key, usable
from parasitic_tui.toolkit.requests import CopyRequested
from parasitic_tui.toolkit.typeahead import Typeahead
from parasitic_tui.widgets.save_bar import CANCEL_KEY
from parasitic_tui.widgets.topics import Topic

NOT_IN_THE_PALETTE = ("command_palette", "interrupt")
WAITING = "Waiting for the answer. Esc gives up."
LATIN_KEYS = "The keys are Latin letters, and their hints can be clicked."

# The app's keys have priority, so that they work in dialogs too.
app_key = partial(key, topic=Topic.APP, priority=True, waits=False)


class ParasiticApp(QuietApp):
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
        app_key("question_mark", "help", "Help", Rank.VITAL, help="Show this help"),
        # The footer offers F1 while a text box would take the ?.
        app_key("f1", "help", "Help", help="Show this help, from a text box too"),
        app_key("q", "quit", "Quit", Rank.VITAL, help="Quit", topic=Topic.FIRST),
        app_key("ctrl+q", "quit", help="Quit, from a text box too"),
        app_key("t", "toggle_dark", help="Switch between dark and light"),
        app_key("ctrl+p", "command_palette", help="Search the commands and themes"),
        app_key("ctrl+z", "suspend_process", help="Suspend, until fg in the shell"),
        CANCEL_KEY,
    ]

    def __init__(
        self,
        selection: Selection | None = None,
        theme: str | None = None,
        settings_file: Path | None = None,
        ascii_only: bool | None = False,
    ) -> None:
        """With `ascii_only` None, the terminal is asked whether it needs that."""
        super().__init__()
        self._ascii = AsciiOnly(enabled=bool(ascii_only))
        self._is_asking_about_widths = ascii_only is None
        self._opening = selection or Selection()
        self._settings_file = settings_file
        self._typeahead = Typeahead(self, self)
        self.saver = Saver(self)
        self._copied = ""
        self._copying: Worker[None] | None = None
        self.animation_level = "none"  # An animation would draw frames while keys wait.
        if self.no_color:
            self.ansi_color = False  # Textual would turn the terminal's own colours all to black.
        # On black, the usual blue of this theme cannot be read.
        self.register_theme(replace(BUILTIN_THEMES["ansi-dark"], primary="ansi_bright_blue"))
        if settings_file and not theme:
            theme = settings.stored_theme(settings_file)
        if theme in self.available_themes:
            self.theme = theme
        self._remembered_theme = self.theme

    @property
    def top(self) -> AppScreen[Any]:
        """The screen that the user is on."""
        return screen_of(self)

    @override
    def get_default_screen(self) -> ExplorerScreen:
        return ExplorerScreen(self._opening)

    def on_mount(self) -> None:
        self.theme_changed_signal.subscribe(self, self._remember_theme, immediate=True)
        self.app_resume_signal.subscribe(self, lambda _: self.screen.refresh())
        self.saver.mount()

    # Drawing in ASCII.

    @override
    def get_line_filters(self) -> Sequence[LineFilter]:
        filters = super().get_line_filters()
        return [*filters, self._ascii] if self._ascii.enabled else filters

    def on_compose(self) -> None:
        """Nothing waits for the answer, which as a rule comes before the first frame."""
        if self._is_asking_about_widths:
            self.write_to_terminal(WIDTH_QUESTION)

    def on_cursor_position(self, answer: events.CursorPosition) -> None:
        if self._is_asking_about_widths and answer.y == USUAL_ANSWER.y:
            self._is_asking_about_widths = False
            if answer.x != USUAL_ANSWER.x:
                self._ascii.enabled = True
                for canvas in self.screen.query(Canvas):
                    canvas.redraw()
                self.screen.refresh()

    # Input.

    @override
    async def on_event(self, event: events.Event) -> None:
        """Every key and click passes through here, before Textual hands it to a widget."""
        if self._typeahead.holds_back(event):
            if not isinstance(event, events.MouseMove):
                yield_to_input()
            return
        if isinstance(event, events.Key) and not event.is_forwarded:
            event = self._without_caps_lock(event)
            self.top.before_key(event.key)
            if event.key == "escape" and self.top.stop_searching():
                return
            # Behind the warning that the terminal is too small, only quitting makes sense.
            if self.top.too_small and not self.saver.is_asking:
                if event.key in ("q", "ctrl+c", "ctrl+q"):
                    await self.action_quit()
                return
        if isinstance(event, events.MouseEvent) and not event.is_forwarded:
            event = self._within_the_screen(event)
            # A widget that has been removed lingers for a frame, and selecting in it would crash.
            under_the_mouse = self.screen.get_widgets_at(event.x, event.y)
            if any(widget.parent is None for widget, _ in under_the_mouse):
                return
        await super().on_event(event)

    def must_wait(self, event: events.Key) -> bool:
        return self.top.must_wait(self._without_caps_lock(event).key)

    def announce_wait(self) -> None:
        self.top.say(WAITING)

    def give_up_waiting(self) -> None:
        self.top.notice.hide()
        self.top.stop_searching()

    def _without_caps_lock(self, event: events.Key) -> events.Key:
        """A capital that has no meaning of its own stands for its small letter."""
        is_capital = len(event.key) == 1 and event.key.isupper()
        if not is_capital or isinstance(self.focused, Input) or event.key in self.active_bindings:
            return event
        return events.Key(event.key.lower(), event.key.lower())

    def _within_the_screen(self, event: events.MouseEvent) -> events.MouseEvent:
        """A drag may end outside the window, where Textual would take the focus away."""
        if self.size.contains_point(event.offset):
            return event
        x, y = self.size.clamp_offset(event.offset)
        return type(event)(None, x, y, 0, 0, event.button, event.shift, event.meta, event.ctrl)

    def on_key(self, event: events.Key) -> None:
        """No text box has taken this key. If it is a letter of another alphabet, say so."""
        letter = event.character or ""
        if letter.isalpha() and not letter.isascii():
            self.top.say(f"{letter} is no key here. {LATIN_KEYS}")

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "cancel_save":
            return bool(self.saver.running) and not self.top.needs_escape
        # Under another screen, the question about a save could not close by itself.
        return not (self.saver.is_asking and action in ("help", "command_palette"))

    # Help, the palette and the theme.

    async def action_help(self) -> None:
        from parasitic_tui.screens.help import HelpScreen

        if isinstance(self.screen, HelpScreen):
            self.screen.dismiss()
        else:
            await self.push_screen(HelpScreen())

    @override
    def action_command_palette(self) -> None:
        if not isinstance(self.screen, Palette):
            self.push_screen(Palette())

    @override
    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        """The palette's commands. Each but the first presses a key that works on the screen."""
        yield SystemCommand("Theme", "Choose among all the themes", self.action_change_theme)
        # A pane's keys for moving about have no label, and nobody would search for them.
        moves = {key for key in declared(type(screen.focused or screen)) if not key.description}
        for command in usable(screen):
            is_listed = command not in moves and command.action not in NOT_IN_THE_PALETTE
            if command.tooltip and is_listed:
                press = partial(self.simulate_key, command.first_key)
                yield SystemCommand(command.tooltip, f"Key: {command.all_names}", press)

    @override
    def search_themes(self) -> None:
        self.push_screen(Palette(providers=[ThemeProvider], placeholder="Search for themes…"))

    @override
    def refresh_css(self, animate: bool = True) -> None:
        """Restyling takes a while, so a run of changes of theme does it once."""
        before_next_frame(self._restyle)

    def _restyle(self) -> None:
        super().refresh_css(animate=False)

    def _remember_theme(self, theme: Theme) -> None:
        path = self._settings_file
        if path and theme.name != self._remembered_theme:
            self._remembered_theme = theme.name
            if not settings.store_theme(path, theme.name):
                problem = f"{path} cannot be read or written, so it is left as it is"
                self.top.say(f"The theme is not remembered: {problem}.", trouble=True)

    # Copying.

    @property
    @override
    def clipboard(self) -> str:
        """What Ctrl+V pastes: the latest copy, wherever it went."""
        return self._copied

    @override
    def copy_to_clipboard(self, text: str) -> None:
        """Send Textual's own copies, such as a cut from a box, the same way as the app's."""
        self.post_message(CopyRequested(text, "the selected text"))

    def on_copy_requested(self, request: CopyRequested) -> None:
        self._copied = request.text
        self._copying = self._copy(request, self.top)

    @work(exclusive=True, group="copy")
    async def _copy(self, request: CopyRequested, screen: AppScreen[Any]) -> None:
        from parasitic_tui.services import clipboard

        receipt = await clipboard.copy(request.text, request.what, self.write_to_terminal)
        screen.say(receipt.message, receipt.trouble)

    # Saving and quitting.

    async def on_export_requested(self, request: ExportRequested) -> None:
        await self.saver.open_form(request)

    async def action_cancel_save(self) -> None:
        await self.saver.ask_to_cancel()

    @override
    async def action_quit(self) -> None:
        """Quit once a copy under way has ended, but ask first if that would lose a file."""
        if self.saver.running:
            await self.saver.ask_to_quit()
            return
        if self._copying and not self._copying.is_cancelled:
            await self._copying.wait()
        self.exit()
