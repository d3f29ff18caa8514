"""A line at the foot of a terminal that says what is going on, and gives way to all other text."""

import io
import os
import threading
import time
from contextlib import suppress
from typing import TextIO

from typing_extensions import override

USUAL_WIDTH = 80
MOST_HELD = 1 << 16  # Characters. A longer unfinished line is written out.


class StatusLine:
    """Any thread may use it. It needs no escape sequence, so it suits any terminal."""

    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor
        self._lock = threading.RLock()  # A signal's handler may ask for it while it is held.
        self._drawn = 0  # The number of columns to erase.
        self._line_is_free = True
        self._is_closed = False
        self.last_write = 0.0
        """When other text was last written, by the monotonic clock."""

    def show(self, text: str) -> None:
        """Draw some ASCII text, unless the cursor's line holds other text."""
        with self._lock, suppress(OSError):  # The terminal may have gone.
            if self._line_is_free and not self._is_closed:
                columns = os.get_terminal_size(self._descriptor).columns or USUAL_WIDTH
                # The terminal echoes Ctrl+C as ^C. That must not wrap, and is erased too.
                line = text.ljust(self._drawn - len("^C"))[: columns - len("^C ")]
                self._drawn = len(line) + len("^C")
                os.write(self._descriptor, f"\r{line}".encode())

    def erase(self) -> None:
        with self._lock, suppress(OSError):
            if self._drawn:
                os.write(self._descriptor, b"\r" + b" " * self._drawn + b"\r")
                self._drawn = 0

    def close(self) -> None:
        """Erase the line for good."""
        self._is_closed = True
        self.erase()

    def write_instead(self, text: str, stream: TextIO) -> None:
        """Erase the line, and write other text to the same terminal."""
        with self._lock:
            self.erase()
            self._line_is_free = False  # It stays so if Ctrl+C cuts the text short.
            stream.write(text)
            stream.flush()
            self._line_is_free = text.endswith("\n")
            self.last_write = time.monotonic()


class SharedStream(io.TextIOBase):
    """Stands in for a standard stream that goes to the status line's terminal.

    It holds an unfinished line back until it is flushed, so that there is room for the status.
    """

    def __init__(self, stream: TextIO, status: StatusLine) -> None:
        self._stream = stream
        self._status = status
        self._held = ""

    @override
    def write(self, text: str) -> int:
        lines, line_break, self._held = (self._held + text).rpartition("\n")
        if line_break:
            self._status.write_instead(lines + line_break, self._stream)
        if len(self._held) >= MOST_HELD:
            self.flush()
        return len(text)

    @override
    def flush(self) -> None:
        held, self._held = self._held, ""
        if held:
            self._status.write_instead(held, self._stream)

    @override
    def isatty(self) -> bool:
        return True

    @override
    def fileno(self) -> int:
        return self._stream.fileno()
