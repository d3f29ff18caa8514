"""Why a file could not be written, in words that say what to do about it."""

import errno
import os
import sys
from pathlib import Path

# Windows allows 259 characters unless it is set up for more, and a draft's name takes up to 28.
_LONG_ON_WINDOWS = 259 - 28


def write_failure(target: Path | str, error: OSError) -> str:
    """The message for a failure to write a file, or a stream that `target` describes."""
    cause = error.strerror or str(error)
    if isinstance(target, Path):
        cause = _plainer_cause(os.path.abspath(target), error) or cause
    return f"Cannot write {target}: {cause}."


def _plainer_cause(path: str, error: OSError) -> str | None:
    """A better account than the system's own, if there is one."""
    on_windows = sys.platform == "win32"
    if isinstance(error, FileNotFoundError):
        if os.path.islink(path) or not os.path.isdir(os.path.dirname(path)):
            return "its folder does not exist"
        if on_windows and len(path) > _LONG_ON_WINDOWS:
            return "its path is too long for Windows. Choose a shorter name, or another folder"
    if isinstance(error, PermissionError) and os.path.isfile(path):
        if not os.access(path, os.W_OK):
            return "it is read-only. Choose another name"
        if on_windows:
            return "it is open in another program, or protected. Close it, or choose another name"
    if error.errno == errno.EBUSY and os.path.isfile(path):  # Docker's -v can mount a single file.
        return (
            "it is mounted by itself or in use, so it cannot be replaced whole. "
            "Choose another name, or mount its folder instead"
        )
    return None
