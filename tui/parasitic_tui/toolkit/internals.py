"""All that this project uses of Textual beyond its documentation, with the reason for each.

The code below has the private names that are imported or called. These are used elsewhere:

- `Screen.mount_composed_widgets` lets `AppScreen` add its notice to what a subclass composes.
- `Screen.selections` is watched for the footer, and set by a double click on a number.
- `Widget.notify_style_update` tells a `Canvas` that its cached styles are stale.
- `Strip.apply_offsets` lets the mouse select text in a canvas.
- `Message.is_forwarded` and `Message.set_sender` let `Typeahead` post an event a second time.
- `App.batch_update` drops frames and draws none afterwards, so `frames.py` asks for one.
- `Input.action_submit`, `Input.action_copy`, `Input.action_scroll_up` and
  `Input.action_scroll_down` are withdrawn by `Box`, and `OptionList.action_select` by `OptionMenu`.
- `CommandPalette._action_command_list` is bound by `Palette`, whose own paging can crash.
- `LinuxDriver.run_input_thread`, `LinuxDriver.disable_input`, `LinuxDriver.process_message`,
  `LinuxDriver.exit_event`, `LinuxDriver.fileno` and `LinuxDriver.attrs_before` serve `terminal.py`.
  That file also knows two of the sequences that the driver writes, and replaces the parser in
  `textual.drivers.win32`.

`tests/tui/test_internals.py` fails, and names the culprit, when an upgrade removes one of these.
"""

# We read the input ourselves, and nothing public lists the keys or turns them into events.
from textual._ansi_sequences import ANSI_SEQUENCES_KEYS
from textual._styles_cache import StylesCache
from textual._xterm_parser import XTermParser
from textual.app import App
from textual.strip import Strip
from textual.worker import WorkerFailed
from typing_extensions import override

__all__ = ["ANSI_SEQUENCES_KEYS", "KEEPS_SELECTION", "QuietApp", "XTermParser", "free_drawn_lines"]

# A click on a widget of this CSS class leaves the selected text selected.
KEEPS_SELECTION = "-textual-system"


def free_drawn_lines() -> None:
    """A small cache of Textual's would keep the lines of a thousand removed widgets alive."""
    StylesCache.get_inner_outer.cache_clear()


class QuietApp(App[BaseException]):
    """An app that returns the unforeseen error that stopped it, so its caller can explain it."""

    @override
    def _handle_exception(self, error: Exception) -> None:
        """Textual would print a traceback, and has no public way to prevent that."""
        if self.is_headless:
            super()._handle_exception(error)  # This makes `run_test` raise the error.
        else:
            self.exit(error.error if isinstance(error, WorkerFailed) else error)

    def write_to_terminal(self, sequence: str) -> None:
        """Send a sequence between two frames. Only the driver can, and the app keeps it private."""
        assert self._driver
        self._driver.write(sequence)

    def screen_lines(self) -> list[Strip]:
        """What is on the screen, for tests and pictures. Textual offers it only as an SVG."""
        return self.screen._compositor.render_strips()
