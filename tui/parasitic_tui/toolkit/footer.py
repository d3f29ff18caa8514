"""The footer: the keys that work right now, as many as fit.

Textual's own footer cuts off whatever comes last, which at 80 columns would be Help and Quit.
"""

from textual.content import Content
from textual.widget import Widget

from parasitic_tui.toolkit.hints import hints


class KeyFooter(Widget):
    DEFAULT_CSS = """
    KeyFooter {
        height: 1;
        color: $footer-foreground;
        background: $footer-background;
        text-wrap: nowrap;
    }
    """
    ALLOW_SELECT = False
    DEFAULT_CLASSES = "-textual-system"  # A click on such a widget leaves the selected text alone.

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def render(self) -> Content:
        if not self.screen.is_active:  # A dialog lies over it, and has the keys.
            return Content()
        return hints(self.screen, self.size.width)
