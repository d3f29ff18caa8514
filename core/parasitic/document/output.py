"""What a writer returns: a lazy stream of text, or a picture."""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from parasitic.errors import TooLarge


class Forecast(str):
    """An empty chunk that says how many bytes, at least, are about to come."""

    size: int

    @classmethod
    def of(cls, size: int) -> "Forecast":
        forecast = cls()
        forecast.size = size
        return forecast


@dataclass(frozen=True)
class Output:
    """Text that is made as it is read, once. An empty chunk is only a chance to cancel."""

    chunks: Iterable[str]
    size: int = 0
    """About how many bytes will come, or at least how many; 0 if that is not known."""
    picture: Callable[[], bytes] | None = None
    """For a picture the chunks are all empty and gather its data, and this then draws it."""
    progress: Callable[[], float] | None = None
    """How much is done, from 0 to 1, where the bytes so far would not tell."""

    def share_done(self, written: int) -> float | None:
        """How much is done after so many bytes, if that can be known."""
        if self.progress:
            return self.progress()
        return min(1, written / self.size) if self.size else None

    def encoded(self, require_room: Callable[[int], None] = lambda _: None) -> Iterator[bytes]:
        for chunk in self.chunks:
            if isinstance(chunk, Forecast):
                require_room(chunk.size)
            yield chunk.encode()
        if self.picture:
            yield self.picture()

    def text(self) -> str:
        return "".join(self.chunks)

    def text_within(self, most: int) -> str | None:
        """The whole text without its last line break, or None if it is longer than `most`."""
        if self.size > 4 * most:
            return None
        text = ""
        for chunk in self.chunks:
            text += chunk
            if len(text) > most + 1:
                return None
        text = text.removesuffix("\n")
        return text if len(text) <= most else None


def json_list(records: Iterable[object]) -> Iterator[str]:
    """A JSON list, one record to a line, without holding it in memory."""
    yield "["
    try:
        for index, record in enumerate(records):
            yield (",\n" if index else "\n") + json.dumps(record)
    except TooLarge:  # A search went as far as it can. What it found is still a list.
        yield "\n]\n"
        raise
    yield "\n]\n"


def csv_field(digits: str) -> str:
    """Digit text, quoted if it is a list."""
    return f'"{digits}"' if "," in digits else digits


def size_in_words(size: int) -> str:
    """A count of bytes, roughly.

    >>> size_in_words(2_500_000), size_in_words(10**40)
    ('2.5 MB', '10^40 bytes')
    """
    for power, unit in enumerate(("bytes", "kB", "MB", "GB", "TB", "PB")):
        if size < 999.5 * 1000**power:
            return f"{size / 1000**power:.3g} {unit}"
    return f"10^{len(str(size)) - 1} bytes"
