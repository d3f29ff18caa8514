"""A file that is written in the background."""

from dataclasses import dataclass, field
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING

from parasitic import InvalidInput
from parasitic.digits.wording import size_in_words
from parasitic.errors import PLEASE_REPORT, quoted
from parasitic.writers.files import room_beside, whole_file, write_failure
from parasitic_tui.process import HOW_TO_DEBUG, is_debugging
from parasitic_tui.services.receipt import Receipt

if TYPE_CHECKING:
    from parasitic.document.output import Output


class _Cancelled(Exception):
    """Leaves `whole_file` early, so that it discards its draft."""


@dataclass(eq=False)
class Save:
    path: Path
    output: "Output"
    written: int = 0
    """Bytes so far."""
    cancelled: bool = field(default=False, init=False)
    _replaces: tuple[int, int] | None = field(init=False)

    def __post_init__(self) -> None:
        self._replaces = _version(self.path)
        self._decided = Lock()
        """Whoever takes this first decides: `cancel`, or the thread once it has the whole file."""

    def cancel(self) -> bool:
        """Say whether that came in time. The thread ends, and drops its draft, when it next can."""
        if self._decided.acquire(blocking=False):
            self.cancelled = True
        return self.cancelled

    @property
    def cancellation(self) -> Receipt:
        return Receipt(f"Cancelled. Nothing was written to {self.path}", trouble=True)

    def run(self) -> Receipt:
        """Write the file. This blocks, and is meant for a thread."""
        failed = f"Nothing was written to {self.path.name}."
        try:
            with whole_file(self.path, self.output.size, self._last_check) as file:
                for chunk in self.output.encoded(room_beside(self.path)):
                    self.written += file.write(chunk)
                    if self.cancelled:
                        raise _Cancelled
        except _Cancelled:
            return self.cancellation
        except InvalidInput as error:
            return Receipt(f"{failed} {error.template}", trouble=True)
        except OSError as error:
            return Receipt(write_failure(self.path, error), trouble=True)
        except Exception as error:
            # A fault of ours in one save is no reason to end the app, except to show its traceback.
            if is_debugging():
                raise
            fault = f"Internal error: {type(error).__name__} {quoted(error)}."
            message = f"{failed} {fault} {PLEASE_REPORT} {HOW_TO_DEBUG}"
            return Receipt(message, trouble=True)
        message = f"Wrote {size_in_words(self.written)} to {self.path}"
        if remark := self.output.remark():
            return Receipt(f"{message}. {remark}")
        return Receipt(message)

    def _last_check(self) -> None:
        """Keep a file that the user has not agreed to replace, and any file after a cancel."""
        if _version(self.path) not in (self._replaces, None):
            raise InvalidInput("Something else has written that file meanwhile.")
        if not self._decided.acquire(blocking=False):
            raise _Cancelled


def _version(path: Path) -> tuple[int, int] | None:
    """What tells a file from a later one of the same name, or None if there is no file."""
    if not path.exists():
        return None
    status = path.stat()
    return status.st_ino, status.st_mtime_ns
