"""A stream of text, and how it becomes a file that appears whole or not at all."""

import errno
import json
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

from parasitic.errors import TooLarge

SUFFIXES = {"text": ".txt", "csv": ".csv", "json": ".json", "markdown": ".md", "latex": ".tex"}

_drafts: set[Path] = set()


@dataclass(frozen=True)
class Output:
    """Text that is made as it is read, once. An empty chunk is only a chance to cancel."""

    chunks: Iterable[str]
    size: int = 0
    """About how many bytes will come, or 0 if that is not known."""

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
    for index, record in enumerate(records):
        yield (",\n" if index else "\n") + json.dumps(record)
    yield "\n]\n"


def size_in_words(size: int) -> str:
    """A count of bytes, roughly.

    >>> size_in_words(2_500_000), size_in_words(10**40)
    ('2.5 MB', '10^40 bytes')
    """
    for power, unit in enumerate(("bytes", "kB", "MB", "GB", "TB", "PB")):
        if size < 999.5 * 1000**power:
            return f"{size / 1000**power:.3g} {unit}"
    return f"10^{len(str(size)) - 1} bytes"


@contextmanager
def whole_file(path: Path, size: int = 0) -> Iterator[TextIO]:
    """Open a draft beside `path`, which takes its place only if the block ends without an error."""
    if path.exists() and not path.is_file():  # A device or a pipe cannot be replaced.
        with path.open("w", encoding="utf-8", newline="") as device:
            yield device
        return
    path = Path(os.path.realpath(path))
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    require_room(path, size)
    draft = path.with_name(f".parasitic-{os.urandom(6).hex()}.part")
    _drafts.add(draft)
    try:
        with draft.open("x", encoding="utf-8", newline="") as file:
            yield file
        if path.exists():
            draft.chmod(path.stat().st_mode)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
        _drafts.discard(draft)


def discard_drafts() -> None:
    """Remove every unfinished file, for a process that is about to be ended."""
    for draft in list(_drafts):
        with suppress(OSError):
            draft.unlink()


def require_room(path: Path, size: int) -> None:
    """Refuse a file that would not fit on its disk."""
    from shutil import disk_usage  # Here, as it loads three compressors.

    free = disk_usage(path.parent).free
    if size > free:
        raise TooLarge(
            f"The file would take some {size_in_words(size)} or more, which is past the limit of "
            f"{size_in_words(free)} free on that disk. Write a part of it."
        )


def write_failure(target: object, error: OSError) -> str:
    """Why a file could not be written."""
    cause = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror
    return f"Cannot write {target}: {cause or error}."
