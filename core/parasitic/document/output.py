"""What a writer returns: a lazy stream of text, which may be a list of records, or a picture."""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from parasitic.errors import InvalidInput
from parasitic.streams import Pause


@dataclass(frozen=True)
class Forecast:
    """Stands in a stream before long text, so that a file with no room for it is refused early."""

    size: int
    """At least this many bytes are about to come."""


Chunk = str | Pause | Forecast


@dataclass(frozen=True)
class Output:
    """Text that is made as it is read. It can be read only once."""

    chunks: Iterable[Chunk]
    size: int = 0
    """About how many bytes will come, or at least how many; 0 if that is not known."""
    picture: Callable[[], bytes] | None = None
    """Draws a picture. Its chunks are then only pauses, between which its data is gathered."""
    progress: Callable[[], float] | None = None
    """How much is done, from 0 to 1, where the bytes so far would not tell."""
    remark: Callable[[], str] = lambda: ""
    """What the user should be told once all has been read, if anything."""

    def share_done(self, written: int) -> float | None:
        """How much is done after `written` bytes, if that can be known."""
        if self.progress:
            return self.progress()
        return min(1, written / self.size) if self.size else None

    def encoded(self, require_room: Callable[[int], None] = lambda _: None) -> Iterator[bytes]:
        """The bytes of a file, in pieces. Each pause gives an empty one, so a caller can stop."""
        for chunk in self.chunks:
            if isinstance(chunk, str):
                yield chunk.encode()
                continue
            if isinstance(chunk, Forecast):
                require_room(chunk.size)
            yield b""
        if self.picture:
            yield self.picture()

    def texts(self) -> Iterator[str]:
        """The text, in pieces. As in `encoded`, each pause gives an empty one."""
        return (chunk if isinstance(chunk, str) else "" for chunk in self.chunks)

    def text(self) -> str:
        """The whole text."""
        return "".join(self.texts())

    def text_within(self, most: int) -> str | None:
        """The whole text without its last line break, or None if it is longer than `most`."""
        if self.size > 4 * most:  # A character takes at most four bytes.
            return None
        text = ""
        for piece in self.texts():
            text += piece
            if len(text) > most + 1:
                return None
        text = text.removesuffix("\n")
        return text if len(text) <= most else None


class Framing(NamedTuple):
    """What stands before, between and after the records of a list."""

    opening: str = ""
    between: str = ""
    closing: str = ""
    empty: str = ""
    """The whole of a list that has no record."""


JSON_LIST = Framing("[\n", ",\n", "\n]\n", empty="[\n]\n")


def framed(records: Iterable[Iterable[Chunk] | Pause], frame: Framing) -> Iterator[Chunk]:
    """Records as a list, without holding it in memory.

    After a refusal, such as a limit, the list is closed, so that what was found can still be read.
    If the first record is refused, that list is empty.
    """
    is_open = False
    try:
        for record in records:
            if isinstance(record, Pause):
                yield record
                continue
            lead = frame.between if is_open else frame.opening
            if lead:
                yield lead
            is_open = True
            yield from record
    except InvalidInput:
        yield frame.closing if is_open else frame.empty
        raise
    yield frame.closing if is_open else frame.empty


def json_list(records: Iterable[object]) -> Iterator[Chunk]:
    """A JSON list, with one record to a line."""
    return framed(([json.dumps(record)] for record in records), JSON_LIST)


def csv_field(digits: str) -> str:
    """Digit text, quoted if it is a list."""
    return f'"{digits}"' if "," in digits else digits
