"""A file's name: whether it is one, and which format it asks for."""

import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path

from parasitic.digits.wording import listed
from parasitic.errors import InvalidInput, quoted

PICTURES = ("png", "svg", "pdf")
SUFFIXES = {
    "text": ".txt",
    "bfile": ".txt",
    "markdown": ".md",
    "latex": ".tex",
    "csv": ".csv",
    "json": ".json",
    "png": ".png",
    "svg": ".svg",
    "pdf": ".pdf",
}
# These suffixes promise a picture or an office document, so text under one would not open.
_NEVER_TEXT = re.compile(
    r"\.(png|svgz?|pdf|jpe?g|gif|bmp|tiff?|webp|avif|heic|ico|e?ps"
    r"|xls[xmb]?|doc[xm]?|ppt[xm]?|od[tspg]|rtf|numbers|pages)"
)
_DEVICES = "\\\\.\\"  # On Windows, the full path of a device starts with this.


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
    """The path of a file, with ~ for the home folder.

    `Path` alone would take `results/` for a file named `results`.
    """
    if os.path.basename(name) in ("", ".", "..") or "\0" in name:
        raise InvalidInput(f"Cannot write {quoted(name)}: it names no file. Give a file's name.")
    if sys.platform == "win32":
        _require_a_windows_name(name)
    return Path(os.path.expanduser(name))


def _require_a_windows_name(name: str) -> None:
    """Refuse a name under which Windows would keep no file, in some cases without an error."""
    own_name = os.path.basename(name)
    if sign := re.search(r'[<>:"|?*]', own_name):
        raise InvalidInput(
            f"Cannot write {quoted(name)}: Windows allows no {sign[0]} in a file's name."
        )
    # Before Windows 11, nul.txt and aux.csv are devices, as NUL and AUX are.
    is_a_device = os.path.abspath(name).startswith(_DEVICES)
    looks_like_a_file = "." in own_name and not name.startswith(_DEVICES)
    if is_a_device and looks_like_a_file:
        raise InvalidInput(
            f"Cannot write {quoted(name)}: Windows keeps that name for a device. Choose another."
        )
