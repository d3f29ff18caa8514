"""The command palette."""

from textual.binding import Binding
from textual.command import CommandPalette

from parasitic_tui.screens.app_screen import AppScreen


class Palette(CommandPalette, AppScreen[None]):
    # Textual's own paging crashes on a list that has been refilled but not yet drawn.
    BINDINGS = [
        Binding("pageup", "command_list('first')", show=False),
        Binding("pagedown", "command_list('last')", show=False),
    ]
