"""The text of standard input, or of a file that stands in for it: whole, or line by line."""

import io
import os
import sys
from collections.abc import Iterator

from parasitic import InvalidInput, limits
from parasitic.errors import quoted
from parasitic.reading import decode_lines

NAME = "-"  # This argument means standard input.

_PIECE = 1 << 16  # Bytes.
_MOST_BYTES = 2 * limits.CHECKED_CHARACTERS + 2  # The longest number's size in UTF-16.


def text(name: str = NAME) -> str:
    """All of the input, which is to be one number."""
    data = bytearray()
    for piece in _pieces(name):
        data += piece
        if len(data) > _MOST_BYTES:
            raise limits.exceeded(
                "The number", limits.CHECKED_DIGITS, "digits", "For a list, use --each."
            )
    return "\n".join(decode_lines(iter([bytes(data)])))


def lines(name: str = NAME) -> Iterator[str]:
    """The lines of the input, as they arrive."""
    return decode_lines(_flushing_between(_pieces(name)))


def _flushing_between(pieces: Iterator[bytes]) -> Iterator[bytes]:
    """Flush the output before each wait, since the sender may be waiting for its verdicts."""
    for piece in pieces:
        yield piece
        if sys.stdout:
            sys.stdout.flush()


def _pieces(name: str) -> Iterator[bytes]:
    if name == NAME:
        try:
            yield from _as_they_arrive(sys.stdin.buffer)  # type: ignore[arg-type]
        except (AttributeError, OSError):  # A standard input that has been closed is None.
            raise InvalidInput(
                "Standard input cannot be read. Give the number as an argument."
            ) from None
        return
    try:
        with open(name, "rb") as file:
            yield from _as_they_arrive(file)
    except OSError as error:
        # Of a folder, Windows would only say that permission is denied.
        cause = "it is a folder" if os.path.isdir(name) else error.strerror
        raise InvalidInput(f"Cannot read the file {quoted(name)}: {cause}.") from None


def _as_they_arrive(stream: io.BufferedIOBase) -> Iterator[bytes]:
    while piece := stream.read1(_PIECE):
        yield piece
