"""Standard input, as one text or line by line."""

import sys
from collections.abc import Iterator

from parasitic import InvalidInput, limits
from parasitic.reading import decode, decode_lines


def text() -> str:
    data, most = bytearray(), 2 * limits.CHECKED_CHARACTERS + 2  # In UTF-16.
    for piece in _pieces():
        data += piece
        if len(data) > most:
            raise limits.exceeded(
                "The number", limits.CHECKED_DIGITS, "digits", "For a list, use --each."
            )
    return decode(bytes(data))


def lines() -> Iterator[str]:
    return decode_lines(_answered_as_they_come())


def _answered_as_they_come() -> Iterator[bytes]:
    for piece in _pieces():
        yield piece
        if sys.stdout:
            sys.stdout.flush()  # The next piece may wait for the verdicts on this one.


def _pieces() -> Iterator[bytes]:
    """What has arrived, without waiting for more."""
    try:
        while piece := sys.stdin.buffer.read1(1 << 16):  # type: ignore[union-attr]
            yield piece
    except (AttributeError, OSError):
        raise InvalidInput(
            "Standard input cannot be read. Give the number as an argument."
        ) from None
