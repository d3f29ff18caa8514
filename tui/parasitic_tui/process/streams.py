"""The standard streams: their encodings, whether they lead to a terminal, and how they fail."""

import codecs
import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

from parasitic import InvalidInput
from parasitic.writers.files import write_failure

_SPELLINGS = {
    "λ": "lambda",
    "Σ": "sum",
    "≡": "==",
    "≤": "<=",
    "≥": ">=",
    "×": "x",
    "·": "*",
    "−": "-",
    "–": "-",
    "…": "...",
    "↊": "X",
    "↋": "E",
}


def is_terminal(stream: IO[Any] | None) -> bool:
    """Whether a stream leads to a terminal. On Windows, `isatty` says so of NUL too."""
    if stream is None or not stream.isatty():
        return False
    if sys.platform == "win32" and not os.environ.get("PYTHONLEGACYWINDOWSSTDIO"):
        # Unless that variable is set, Python gives a console a class of its own.
        binary = getattr(stream, "buffer", stream)
        return not isinstance(getattr(binary, "raw", binary), io.FileIO)
    return True


def is_in_background() -> bool:
    """Whether the shell, or another of its jobs, has the terminal."""
    if sys.platform == "win32":
        return False
    try:
        return os.tcgetpgrp(sys.stdin.fileno()) != os.getpgrp()
    except OSError:  # The terminal has gone, or has no job control.
        return False


def set_up_streams() -> None:
    """Let the standard streams take any sign, in any encoding."""
    codecs.register_error("parasitic", _transliterate)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="parasitic", newline="\n")
    if isinstance(sys.stdout, io.TextIOWrapper) and not is_terminal(sys.stdout):
        sys.stdout.reconfigure(write_through=False)  # `delivery` flushes as often as is useful.


def _transliterate(error: UnicodeError) -> tuple[str, int]:
    """Replace signs that an encoding lacks by their spellings, or else by their escapes."""
    assert isinstance(error, UnicodeEncodeError)
    missing = error.object[error.start : error.end]
    spelled = [_SPELLINGS.get(sign, ascii(sign).strip("'")) for sign in missing]
    return "".join(spelled), error.end


@contextmanager
def writing_output() -> Iterator[None]:
    """Leave the block quietly if the reader of standard output, such as head, has had enough.

    Any other failure to write there gets a message.
    """
    try:
        yield
    except OSError as error:
        abandon(sys.stdout)
        if not _reader_has_gone(error):
            raise InvalidInput(write_failure("the output", error)) from None


def abandon(stream: IO[Any]) -> None:
    """Give up a stream that has failed, or Python would fail on it again at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _reader_has_gone(error: OSError) -> bool:
    if sys.platform == "win32" and error.errno == errno.EINVAL:
        return True  # Windows calls a closed pipe an invalid argument.
    return isinstance(error, BrokenPipeError)
