"""The one thing that is remembered: the theme. Nothing about its file can stop the explorer."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from platformdirs import user_config_path

from parasitic.writers.files import whole_file

VERSION = 1
LARGEST = 1 << 16  # Bytes. A larger file is not ours.


def usual_path() -> Path:
    return user_config_path("parasitic", appauthor=False) / "settings.json"


def stored_theme(path: Path) -> str | None:
    theme = _read(path).get("theme")
    return theme if isinstance(theme, str) else None


def store_theme(path: Path, theme: str) -> None:
    """Whatever else the file holds is kept, and a later release's file is left alone."""
    settings = _read(path)
    if isinstance(version := settings.get("version"), int | float) and version > VERSION:
        return
    with suppress(OSError, ValueError):
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.is_file() or not path.exists():
            with whole_file(path) as file:
                text = json.dumps(settings | {"version": VERSION, "theme": theme}, indent=2)
                file.write(f"{text}\n".encode())


def _read(path: Path) -> dict[str, Any]:
    with suppress(OSError, ValueError, RecursionError):
        if path.is_file() and path.stat().st_size <= LARGEST:
            settings = json.loads(path.read_bytes())
            return settings if isinstance(settings, dict) else {}
    return {}
