"""Writing a file that appears whole or not at all."""

import errno
import os
import stat
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from parasitic.digits.wording import size_in_words
from parasitic.errors import TooLarge

_MOST_LINKS = 40  # Symbolic links may go round in a circle.
# A drive that cannot flush gives one of these.
_NOT_SUPPORTED = (errno.EINVAL, errno.ENOTSUP, errno.EOPNOTSUPP, errno.ENOSYS)
_UNCONFIRMED = (
    "its drive did not confirm that the new file was written, so the old one is kept. "
    "Choose another name"
)

# Each unfinished file stands here, and once it is open, with the function that closes it.
_drafts: dict[Path, Callable[[], object] | None] = {}


@contextmanager
def whole_file(
    path: Path, size: int = 0, last_check: Callable[[], None] | None = None
) -> Iterator[BinaryIO]:
    """Open a draft beside `path`, which takes its place only if the block ends without an error.

    `last_check` is the last step before that, and keeps the old file by raising an error.
    """
    if path.is_dir():  # Windows would only say that permission is denied.
        raise IsADirectoryError(errno.EISDIR, "it is a folder")
    if _is_stream(path):
        descriptor = _descriptor(path)
        with open(path if descriptor is None else os.dup(descriptor), "wb") as stream:
            yield stream
        return
    path = _resolve_links(path)
    old = path.stat() if path.exists() else None
    if old:
        _require_write_access(path)
    require_room(path, size)
    draft = path.with_name(f".parasitic-{os.urandom(6).hex()}.part")
    mode = 0o600 if old else 0o666  # The file that it replaces may be private.
    _drafts[draft] = None
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            _drafts[draft] = file.raw.close
            yield file
            _write_through(file, path)
        if old:
            _copy_permissions(old, draft)
        if last_check:
            last_check()
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
        del _drafts[draft]


def _write_through(file: BinaryIO, path: Path) -> None:
    """Wait until the draft for `path` is on the disk, if its drive can tell."""
    file.flush()
    try:
        os.fsync(file.fileno())
    except OSError as error:
        # On Windows every failure is EBADF, whether the drive cannot flush or the write has failed.
        if error.errno == errno.EBADF and path.exists():
            raise OSError(errno.EIO, _UNCONFIRMED) from None
        if error.errno not in (*_NOT_SUPPORTED, errno.EBADF):
            raise


def _resolve_links(path: Path) -> Path:
    """The full path of the file that a name leads to."""
    # Only a link is resolved, because on Windows that can fail for a path that is sound.
    return Path(os.path.realpath(path)) if path.is_symlink() else path.absolute()


def _require_write_access(path: Path) -> None:
    """Fail before any work is done, if a file is read-only or another program has locked it."""
    if not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    if sys.platform == "win32":  # A spreadsheet locks the file that it shows.
        os.close(os.open(path, os.O_WRONLY))


def _copy_permissions(old: os.stat_result, draft: Path) -> None:
    if sys.platform != "win32":
        with suppress(OSError):  # A user may set the group, but seldom the owner.
            os.chown(draft, -1, old.st_gid)
            os.chown(draft, old.st_uid, -1)
    with suppress(OSError):  # A network share may refuse. Then the draft stays private.
        draft.chmod(stat.S_IMODE(old.st_mode))


def _is_stream(path: Path) -> bool:
    """Whether a path cannot be replaced: it is a device, a pipe, or what the shell has opened."""
    return _descriptor(path) is not None or (path.exists() and not path.is_file())


def _descriptor(path: Path) -> int | None:
    """The open file that a name such as /dev/stdout stands for."""
    folders = ("/dev/fd", f"/proc/{os.getpid()}/fd")
    for _ in range(_MOST_LINKS):
        if path.name.isdecimal() and os.path.realpath(path.parent) in folders:
            return int(path.name)
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None


def discard_drafts() -> bool:
    """Remove every unfinished file, for a process that is about to end. Say if there was one."""
    drafts = list(_drafts.items())
    for draft, close in drafts:
        with suppress(OSError):
            if close and sys.platform == "win32":  # Windows cannot remove an open file.
                close()
            draft.unlink()
    return bool(drafts)


def require_room(path: Path, size: int) -> None:
    """Refuse a file that would not fit on its disk."""
    from shutil import disk_usage  # This import waits, since it loads three compressors.

    disk = disk_usage(path.parent)
    if disk.total and size > disk.free:  # Some file systems report no size at all.
        raise TooLarge(
            f"The file would take some {size_in_words(size)} or more, which is past the limit of "
            f"{size_in_words(disk.free)} free on that disk. Ask for less, or choose a disk with "
            "more room."
        )


def room_beside(path: Path) -> Callable[[int], None]:
    """`require_room`, for more of a file that is being written."""
    if _is_stream(path):
        return lambda _: None
    return partial(require_room, _resolve_links(path))
