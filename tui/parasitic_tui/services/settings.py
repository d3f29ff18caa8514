"""The one thing that is remembered: the theme. Nothing about its file can stop the explorer."""

import json
from pathlib import Path
from typing import Any

from platformdirs import user_config_path

from parasitic.writers.files import whole_file

VERSION = 1
LARGEST = 1 << 16  # Bytes. A larger file is not ours.


def usual_path() -> Path | None:
    """Where the settings are kept, unless the user has no home folder."""
    try:
        folder = user_config_path("parasitic", appauthor=False)
    except RuntimeError:
        return None
    return folder / "settings.json" if folder.is_absolute() else None


def stored_theme(path: Path) -> str | None:
    settings = _read(path) or {}
    theme = settings.get("theme")
    return theme if isinstance(theme, str) else None


def store_theme(path: Path, theme: str) -> bool:
    """Store the theme beside whatever else the file holds, and say whether that worked.

    A file that cannot be read, or is from a later release, is left as it is.
    """
    settings = _read(path)
    if settings is None:
        return False
    version = settings.get("version")
    if isinstance(version, int | float) and version > VERSION:
        return False
    text = json.dumps(settings | {"version": VERSION, "theme": theme}, indent=2)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with whole_file(path) as file:
            file.write(f"{text}\n".encode())
    except (OSError, ValueError):
        return False
    return True


def _read(path: Path) -> dict[str, Any] | None:
    """The settings, which are empty if there is no file yet; or None if they cannot be read."""
    try:
        if not path.exists():
            return {}
        if not path.is_file() or path.stat().st_size > LARGEST:
            return None
        data = path.read_bytes()
        settings = json.loads(data) if data.strip() else {}
    except (OSError, ValueError, RecursionError):
        return None
    return settings if isinstance(settings, dict) else None
