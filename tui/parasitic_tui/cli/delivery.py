"""Getting output to a terminal, a pipe or a file. Rich is imported only for a terminal."""

import os
import stat
import sys
import time
from collections.abc import Generator
from contextlib import closing
from pathlib import Path
from typing import TextIO

from parasitic import InvalidInput
from parasitic.formats.output import Output, whole_file, write_failure
from parasitic.formats.render import PLAIN, Look

PROGRESS_AFTER = 0.5  # Seconds. Quicker work needs no bar.


def _is_file(path: Path | None) -> bool:
    return path not in (None, Path("-"))


def look_for(path: Path | None) -> Look:
    """Colour and wrapping if the output goes to a terminal, and neither otherwise."""
    if _is_file(path) or not sys.stdout or not sys.stdout.isatty():
        return PLAIN
    from rich.console import COLOR_SYSTEMS, Console
    from rich.style import Style

    from parasitic_tui import heat

    console = Console()
    system = None if console.legacy_windows else COLOR_SYSTEMS.get(console.color_system or "")
    ramp = heat.ramp(console.color_system)

    def dress(text: str, style: Style) -> str:
        return (style.without_color if console.no_color else style).render(
            text, color_system=system
        )

    def warm(text: str, place: float) -> str:
        if console.no_color or not system:
            return text[:-1] + "·░▒▓█"[heat.step_for(place, 5)]
        return dress(text, ramp[heat.step_for(place, len(ramp))])

    return Look(
        width=min(console.width, 200),
        heading=lambda text: dress(text, Style(bold=True)),
        moved=lambda text: dress(text, Style(bold=True, reverse=True, color="yellow")),
        heat=warm,
    )


def deliver(output: Output, path: Path | None, at_least: int = 0) -> None:
    """Write to a file or to standard output. `at_least` bounds a size that is not known."""
    try:
        if path and _is_file(path):
            with whole_file(path, output.size or at_least) as file:
                _write(output, file)
        elif sys.stdout:
            _write(output, sys.stdout)
    except OSError as error:
        if not _is_file(path):  # Or Python would fail again, on flushing it at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):  # The reader, such as head, has had enough.
            target = path if _is_file(path) else "the output"
            raise InvalidInput(write_failure(target, error)) from None


def _write(output: Output, file: TextIO) -> None:
    # In a pipe, a bar would be drawn over whatever the reader shows.
    if sys.stderr and sys.stderr.isatty() and stat.S_ISREG(os.fstat(file.fileno()).st_mode):
        with closing(_with_progress(output)) as chunks:
            file.writelines(chunks)
    else:
        file.writelines(output.chunks)
    file.flush()


def _with_progress(output: Output) -> Generator[str, None, None]:
    chunks, started, written = iter(output.chunks), time.monotonic(), 0
    for chunk in chunks:
        yield chunk
        written += len(chunk)
        if time.monotonic() - started > PROGRESS_AFTER:
            break
    else:
        return
    from rich.console import Console
    from rich.progress import FileSizeColumn, Progress

    columns = (*Progress.get_default_columns(), FileSizeColumn())
    with Progress(
        *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task(
            "Writing (Ctrl+C cancels)", total=min(output.size, 10**30) or None, completed=written
        )
        for chunk in chunks:
            yield chunk
            bar.advance(task, len(chunk))
