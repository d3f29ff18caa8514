"""A file that is written in the background."""

from dataclasses import dataclass
from pathlib import Path

from parasitic import InvalidInput
from parasitic.document.output import Output, size_in_words
from parasitic.errors import quoted
from parasitic.writers.files import room_beside, whole_file, write_failure
from parasitic_tui.services.receipt import Receipt


class _Cancelled(Exception):
    """Leaves `whole_file` early, so that it discards its draft."""


@dataclass(eq=False)
class Save:
    path: Path
    output: Output
    written: int = 0
    """Bytes so far."""
    cancelled: bool = False

    def run(self) -> Receipt:
        """Write the file. This blocks, and is meant for a thread."""
        try:
            with whole_file(self.path, self.output.size) as file:
                for chunk in self.output.encoded(room_beside(self.path)):
                    self.written += file.write(chunk)
                    if self.cancelled:
                        raise _Cancelled
        except _Cancelled:
            return Receipt(f"Cancelled. Nothing was written to {self.path}", trouble=True)
        except InvalidInput as error:
            return Receipt(f"Nothing was written. {error.template}", trouble=True)
        except OSError as error:
            return Receipt(write_failure(self.path, error), trouble=True)
        except Exception as error:  # A fault of ours in one save is no reason to end the app.
            fault = f"{type(error).__name__} {quoted(error)}"
            return Receipt(f"Nothing was written. Please report this fault: {fault}", trouble=True)
        return Receipt(f"Wrote {size_in_words(self.written)} to {self.path}")
