"""Whether FLINT's sieve can write its temporary file. If it cannot, it aborts the process."""

import os
import sys
from functools import cache

ROOM = 1 << 20  # A disk with fewer bytes free counts as full.
_LONGEST_ON_WINDOWS = 246  # Windows names no temporary file in a folder with a longer path.


def sieve_can_run() -> bool:
    from shutil import disk_usage  # This import waits, since it loads three compressors.

    try:
        folder = _folder()
        disk = disk_usage(folder)
    except (OSError, ValueError):
        return False
    is_full = disk.total > 0 and disk.free < ROOM  # Some file systems report no size at all.
    return not is_full and _takes_a_file(folder)


def _folder() -> str:
    """The folder that the sieve will use, under the name that it will use."""
    if sys.platform == "win32":
        import ctypes

        # FLINT makes this call, which spoils any letter that the system's code page lacks.
        # A name that is too long for the buffer leaves it empty.
        name = ctypes.create_string_buffer(_LONGEST_ON_WINDOWS)
        ctypes.windll.kernel32.GetTempPathA(len(name), name)
        return name.value.decode("mbcs")
    return "/tmp"  # FLINT pays no heed to TMPDIR.


@cache
def _takes_a_file(folder: str) -> bool:
    """Only a trial can tell, since `os.access` knows nothing of permissions on Windows."""
    trial = os.path.join(folder, f"parasitic-{os.urandom(6).hex()}")
    try:
        open(trial, "xb").close()
        os.remove(trial)
    except OSError:
        return False
    return True
