"""The footer."""

from textual.app import ComposeResult
from textual.widgets import Footer

# There is room for these only on a wide screen, and for the others only on a normal one.
_WIDE_ONLY = {"explain", "schema", "export", "zoom", "zeros"}
_ALWAYS = {"help", "quit", "back", "edit_base", "switch_tab"}


class KeyBar(Footer):
    """Textual's footer, with a class on each key by which the stylesheet thins it out."""

    def __init__(self) -> None:
        super().__init__(compact=True, show_command_palette=False)

    def compose(self) -> ComposeResult:
        for key in super().compose():
            action = getattr(key, "action", "")
            yield key.add_class(
                "-wide-only"
                if action in _WIDE_ONLY
                else "-always"
                if action in _ALWAYS
                else "-usual"
            )
