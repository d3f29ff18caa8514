"""The footer: the keys that work right now, as many as fit.

Textual's own footer cuts off what does not fit, and mounts a widget for each key whenever the
focus moves, which would take a sixth of this app's start-up.
"""

from textual.content import Content
from textual.widget import Widget

from parasitic_tui.toolkit.hints import hints


class KeyFooter(Widget):
    ALLOW_SELECT = False
    DEFAULT_CLASSES = "-textual-system"  # A click on such a widget leaves the selected text alone.

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def render(self) -> Content:
        if not self.screen.is_active:  # A dialog lies over it, and has the keys.
            return Content()
        return hints(self.screen, self.size.width)
