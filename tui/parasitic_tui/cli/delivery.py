"""Getting output to a terminal, a pipe or a file."""

import sys
import time
from collections.abc import Iterable
from pathlib import Path
from typing import IO, Any, AnyStr

import click

from parasitic import InvalidInput
from parasitic.document.output import Output
from parasitic.document.render import PLAIN, Look
from parasitic.writers.files import room_beside, whole_file, write_failure
from parasitic_tui.cli.look import terminal_look
from parasitic_tui.cli.options import NOTE_ON_FILE
from parasitic_tui.cli.progress import current_progress, has_a_reader
from parasitic_tui.process import is_terminal, warn, writing_output

FLUSH_EVERY = 0.1  # Seconds. A slow stream does not wait for a full buffer.


def is_file(path: Path | None) -> bool:
    """Whether -o names anything but standard output."""
    return path not in (None, Path("-"))


def output_style(path: Path | None) -> Look:
    """Colour and wrapping if the output goes to a terminal, and neither otherwise."""
    if is_file(path) or not is_terminal(sys.stdout):
        return PLAIN
    return terminal_look()


def deliver(output: Output, format: str, path: Path | None, at_least: int = 0) -> None:
    """Write to a file or to standard output. `at_least` bounds a size that is not known."""
    if progress := current_progress():
        output = progress.following(output)
    if path and is_file(path):
        _to_file(output, path, output.size or at_least)
        if note := click.get_current_context().meta.get(NOTE_ON_FILE):
            warn(note)
    elif sys.stdout:
        _to_standard_output(output, format)
    if remark := output.remark():
        warn(f"Note: {remark}")


def _to_file(output: Output, path: Path, size: int) -> None:
    try:
        with whole_file(path, size) as file:
            _refuse_a_picture_on_a_terminal(output, file)
            progress = current_progress()
            if progress and (is_terminal(file) or has_a_reader(file)):
                progress.stop()  # The line could not give way to what is written there.
            _write_promptly(output.encoded(room_beside(path)), file)
    except BrokenPipeError:
        pass  # A reader, such as head, has had enough.
    except OSError as error:
        raise InvalidInput(write_failure(path, error)) from None


def _to_standard_output(output: Output, format: str) -> None:
    _refuse_a_picture_on_a_terminal(output, sys.stdout)
    with writing_output():
        if is_terminal(sys.stdout):
            _write_by_lines(output.texts(), sys.stdout)
        elif format == "text":  # Text is for people, so it keeps the encoding of their system.
            _write_promptly(output.texts(), sys.stdout)
        else:  # A document is the same bytes as -o would write.
            _write_promptly(output.encoded(), sys.stdout.buffer)


def _refuse_a_picture_on_a_terminal(output: Output, file: IO[Any]) -> None:
    if output.picture and is_terminal(file):
        raise InvalidInput("A picture cannot be shown in a terminal. Name a file for it with -o.")


def _write_by_lines(pieces: Iterable[str], terminal: IO[str]) -> None:
    """A terminal shows each line once it is finished. The last is shown before any message."""
    try:
        terminal.writelines(pieces)
    finally:
        terminal.flush()


def _write_promptly(pieces: Iterable[AnyStr], file: IO[AnyStr]) -> None:
    due = 0.0
    for piece in pieces:
        file.write(piece)
        if time.monotonic() > due:
            file.flush()
            due = time.monotonic() + FLUSH_EVERY
    file.flush()
