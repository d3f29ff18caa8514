"""A file being written in the background, with its progress."""

from pathlib import Path

from textual import work
from textual.app import ComposeResult
from textual.containers import HorizontalGroup
from textual.notifications import SeverityLevel
from textual.widgets import Label, ProgressBar
from textual.worker import get_current_worker

from parasitic import InvalidInput
from parasitic.formats.output import Output, size_in_words, whole_file, write_failure


class _Cancelled(Exception):
    """Leaves `whole_file` early, so that it discards its draft."""


class SaveBar(HorizontalGroup):
    """Starts writing when mounted, and removes itself when done. Removing it cancels."""

    ALLOW_SELECT = False

    def __init__(self, path: Path, output: Output) -> None:
        super().__init__()
        self._path, self._output, self._written = path, output, 0

    def compose(self) -> ComposeResult:
        size = f"about {size_in_words(self._output.size)} to " * bool(self._output.size)
        yield Label(f"Saving {size}{self._path.name}", markup=False, id="saving")
        yield ProgressBar(self._output.size or None, show_eta=False)
        yield Label("Esc cancels")

    def on_mount(self) -> None:
        self.set_interval(0.2, lambda: self.query_one(ProgressBar).update(progress=self._written))
        self._write()

    @work(thread=True)
    def _write(self) -> None:
        worker, app = get_current_worker(), self.app
        severity: SeverityLevel = "error"
        try:
            with whole_file(self._path, self._output.size) as file:
                for chunk in self._output.chunks:
                    self._written += file.write(chunk)
                    if worker.is_cancelled:
                        raise _Cancelled
        except _Cancelled:
            message, severity = f"Cancelled. Nothing was written to {self._path}", "warning"
        except InvalidInput as error:
            message = str(error)
        except OSError as error:
            message = write_failure(self._path, error)
        else:
            message, severity = (
                f"Wrote {size_in_words(self._written)} to {self._path}",
                "information",
            )
        app.notify(message, severity=severity, timeout=8, markup=False)
        self.call_later(self.remove)
