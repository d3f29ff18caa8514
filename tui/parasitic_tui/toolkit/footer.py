"""The footer: the keys that work right now, as many as fit.

Textual's own footer cuts off whatever comes last, which at 80 columns would be Help and Quit.
"""

from functools import partial

from textual.content import Content
from textual.reactive import reactive
from textual.screen import Screen
from textual.widget import Widget
from typing_extensions import override

from parasitic_tui.toolkit.frames import before_next_frame
from parasitic_tui.toolkit.hints import hints, offered
from parasitic_tui.toolkit.internals import KEEPS_SELECTION
from parasitic_tui.toolkit.keys import Key

KEPT_FREE = 11  # Characters that no minor key may take, so that the line does not look crowded.


class KeyFooter(Widget):
    DEFAULT_CSS = """
    KeyFooter { height: 1; color: $text; background: $panel; text-wrap: nowrap; }
    """
    ALLOW_SELECT = False
    DEFAULT_CLASSES = KEEPS_SELECTION

    keys = reactive[list[Key]](list)

    def on_mount(self) -> None:
        screen = self.screen
        list_keys = partial(self._list_keys, screen)
        screen.bindings_updated_signal.subscribe(self, lambda _: before_next_frame(list_keys))

    def _list_keys(self, screen: Screen[object]) -> None:
        # A dialog that lies over the screen has the keys, and shows them itself.
        self.keys = offered(screen) if screen.is_active else []

    @override
    def render(self) -> Content:
        return hints(self.keys, self.size.width, KEPT_FREE)
