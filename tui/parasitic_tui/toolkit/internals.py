"""Every private name of Textual's that this project uses, with the reason for each.

`tests/tui/test_internals.py` fails, and names the culprit, when an upgrade removes one.
"""

# The driver in `terminal.py` reads the input itself, and no public class turns it into events.
from textual._xterm_parser import XTermParser
from textual.app import App
from textual.strip import Strip
from textual.worker import WorkerFailed
from typing_extensions import override

__all__ = ["QuietApp", "XTermParser"]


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
