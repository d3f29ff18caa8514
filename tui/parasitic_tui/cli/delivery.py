"""Getting output to a terminal, a pipe or a file. Rich is imported only for a terminal."""

import errno
import os
import stat
import sys
import time
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import IO, AnyStr

from parasitic import InvalidInput
from parasitic.document.output import Output, size_in_words
from parasitic.document.render import PLAIN, Look
from parasitic.writers.files import room_beside, whole_file, write_failure

FLUSH_EVERY = 0.1  # Seconds.
PROGRESS_AFTER = 0.5  # Seconds. Quicker work needs no bar.


def is_file(path: Path | None) -> bool:
    return path not in (None, Path("-"))


def look_for(path: Path | None) -> Look:
    """Colour and wrapping if the output goes to a terminal, and neither otherwise."""
    if is_file(path) or not sys.stdout or not sys.stdout.isatty():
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
        if path and is_file(path):
            with whole_file(path, output.size or at_least) as file:
                _write(output, output.encoded(room_beside(path)), file)
        elif sys.stdout and output.picture:
            _write(output, output.encoded(), sys.stdout.buffer)
        elif sys.stdout:
            _write(output, (c if isinstance(c, str) else "" for c in output.chunks), sys.stdout)
    except OSError as error:
        if not is_file(path):  # Or Python would fail again, on flushing it at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not _reader_has_gone(error, path):
            target = path if is_file(path) else "the output"
            raise InvalidInput(write_failure(target, error)) from None


def _reader_has_gone(error: OSError, path: Path | None) -> bool:
    """Whether a reader, such as head, has had enough. Windows calls that an invalid argument."""
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not is_file(path)
    return on_windows or isinstance(error, BrokenPipeError)


def _write(output: Output, chunks: Iterable[AnyStr], file: IO[AnyStr]) -> None:
    if output.picture and file.isatty():
        raise InvalidInput("A picture cannot be shown in a terminal. Name a file for it with -o.")
    # In a pipe, a bar would be drawn over whatever the reader shows.
    if sys.stderr and sys.stderr.isatty() and stat.S_ISREG(os.fstat(file.fileno()).st_mode):
        with closing(_with_progress(iter(chunks), output)) as watched:
            file.writelines(watched)
    else:
        due = 0.0
        for chunk in chunks:
            file.write(chunk)
            if (now := time.monotonic()) > due:  # A slow stream does not wait for a full buffer.
                due = now + FLUSH_EVERY
                file.flush()
    file.flush()


def _with_progress(chunks: Iterator[AnyStr], output: Output) -> Generator[AnyStr, None, None]:
    started, written = time.monotonic(), 0
    for chunk in chunks:
        yield chunk
        written += len(chunk)
        if time.monotonic() - started > PROGRESS_AFTER:
            break
    else:
        return
    from rich.console import Console
    from rich.progress import Progress, TextColumn

    columns = (*Progress.get_default_columns(), TextColumn("{task.fields[size]}"))
    with Progress(
        *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        total = None if output.share_done(0) is None else 1
        task, due = bar.add_task("Writing (Ctrl+C cancels)", total=total, size=""), 0.0
        for chunk in chunks:
            yield chunk
            written += len(chunk)
            if time.monotonic() > due:
                due = time.monotonic() + 0.05
                bar.update(task, completed=output.share_done(written), size=size_in_words(written))
