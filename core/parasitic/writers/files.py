"""Files: what a name says about the format, and writing one that appears whole or not at all."""

import errno
import os
import re
import stat
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from parasitic.digits.wording import listed
from parasitic.document.output import size_in_words
from parasitic.errors import InvalidInput, TooLarge, quoted

PICTURES = ("png", "svg", "pdf")
SUFFIXES = {
    **{"text": ".txt", "bfile": ".txt", "markdown": ".md", "latex": ".tex"},
    **{format: f".{format}" for format in ("csv", "json", *PICTURES)},
}
# Whoever names a file so expects a picture or an office document, and text would not open.
_NEVER_TEXT = re.compile(
    r"\.(png|svgz?|pdf|jpe?g|gif|bmp|tiff?|webp|avif|heic|ico|e?ps"
    r"|xls[xmb]?|doc[xm]?|ppt[xm]?|od[tspg]|rtf|numbers|pages)"
)

_drafts: set[Path] = set()


def format_for(name: str, formats: Sequence[str]) -> str | None:
    """The format that a file's name asks for, if it asks for one.

    >>> format_for("t.CSV", ["text", "csv"]), format_for("b087502.txt", ["text", "bfile"])
    ('csv', 'bfile')
    """
    path = Path(name.lower())
    if "bfile" in formats and re.fullmatch(r"b\d{6,}\.txt", path.name):
        return "bfile"
    for format in formats:
        if format != "bfile" and SUFFIXES[format] == path.suffix:
            return format
    if _NEVER_TEXT.fullmatch(path.suffix):
        offers = [f"{format} ({SUFFIXES[format]})" for format in formats]
        raise InvalidInput(
            f"This cannot be written as {path.suffix}, only as {listed(offers, 'or')}."
        )
    return None


def file_path(name: str) -> Path:
    """The path of a file. `Path` alone would take `results/` for a file named `results`."""
    if os.path.basename(name) in ("", ".", "..") or "\0" in name:
        raise InvalidInput(f"Cannot write {quoted(name)}: it names no file. Give a file's name.")
    return Path(name)


@contextmanager
def whole_file(path: Path, size: int = 0) -> Iterator[BinaryIO]:
    """Open a draft beside `path`, which takes its place only if the block ends without an error."""
    if _is_stream(path):
        descriptor = _descriptor(path)
        with open(path if descriptor is None else os.dup(descriptor), "wb") as stream:
            yield stream
        return
    path = Path(os.path.realpath(path))
    old = path.stat() if path.exists() else None
    if old and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    require_room(path, size)
    draft = path.with_name(f".parasitic-{os.urandom(6).hex()}.part")
    mode = 0o600 if old else 0o666  # The file that it replaces may be private.
    _drafts.add(draft)
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if old:
            with suppress(AttributeError, OSError):  # Where the system lets us.
                os.chown(draft, -1, old.st_gid)
                os.chown(draft, old.st_uid, -1)
            draft.chmod(stat.S_IMODE(old.st_mode))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
        _drafts.discard(draft)


def _is_stream(path: Path) -> bool:
    """Neither a device, nor a pipe, nor what the shell has opened can be replaced."""
    return _descriptor(path) is not None or (path.exists() and not path.is_file())


def _descriptor(path: Path) -> int | None:
    """The open file that a name such as /dev/stdout stands for."""
    for _ in range(40):  # Links may go round in a circle.
        folder = os.path.realpath(path.parent)
        if path.name.isdecimal() and folder in ("/dev/fd", f"/proc/{os.getpid()}/fd"):
            return int(path.name)
        if not path.is_symlink():
            break
        path = Path(folder, path.readlink())
    return None


def discard_drafts() -> None:
    """Remove every unfinished file, for a process that is about to be ended."""
    for draft in list(_drafts):
        with suppress(OSError):
            draft.unlink()


def require_room(path: Path, size: int) -> None:
    """Refuse a file that would not fit on its disk."""
    from shutil import disk_usage  # Here, as it loads three compressors.

    disk = disk_usage(path.parent)
    if disk.total and size > disk.free:  # Some file systems report no size at all.
        raise TooLarge(
            f"The file would take some {size_in_words(size)} or more, which is past the limit of "
            f"{size_in_words(disk.free)} free on that disk. Write a part of it."
        )


def room_beside(path: Path) -> Callable[[int], None]:
    """`require_room`, for more of a file that is being written."""
    return (lambda _: None) if _is_stream(path) else partial(require_room, path.resolve())


def write_failure(target: object, error: OSError) -> str:
    """Why a file could not be written."""
    cause = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror
    return f"Cannot write {target}: {cause or error}."
