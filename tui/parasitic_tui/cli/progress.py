"""Progress on standard error, whenever a subcommand has worked for a while and shown nothing.

A thread keeps the time, so the work itself need not report. The thread cannot run during a call
into FLINT, so a stream announces a long call with a costly `Pause`.
"""

import os
import signal
import stat
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout
from dataclasses import replace
from typing import IO, Any

import click

from parasitic.digits.wording import size_in_words
from parasitic.document.output import Chunk, Output
from parasitic.streams import Pause
from parasitic_tui.cli.status_line import SharedStream, StatusLine
from parasitic_tui.process import ENDING_SIGNALS, clean_up_and_exit, is_terminal

TICK = 0.1  # Seconds between two drawings of the line.
PATIENCE = 0.25  # Seconds. Work that shows something sooner needs no line.
IDLE = 0.001  # A command that computes for fewer seconds than this in a tick is only waiting.
LONG_STEP = 100_000  # A `Pause` of this cost may take longer than `PATIENCE`.
BAR = 16  # The bar's width in characters.


class Progress:
    """Decides when the status line is drawn, and what it says."""

    def __init__(self, status: StatusLine) -> None:
        self._status = status
        self._started = time.monotonic()
        self._output = Output([])
        self._written = 0
        self._in_long_step = False
        self._stopped = threading.Event()
        threading.Thread(target=self._run_timer, daemon=True).start()

    def stop(self) -> None:
        """Erase the line, and draw no more."""
        self._stopped.set()
        self._status.close()

    def following(self, output: Output) -> Output:
        """The same output, which the line reports on as it is read."""
        self._output = output
        return replace(output, chunks=self._counted(output))

    def _counted(self, output: Output) -> Iterator[Chunk]:
        for chunk in output.chunks:
            self._in_long_step = False
            if isinstance(chunk, str):
                self._written += len(chunk)
            elif isinstance(chunk, Pause) and chunk.cost >= LONG_STEP:
                self._in_long_step = True
                self._status.show(self._wording())
            yield chunk

    def _run_timer(self) -> None:
        working_since = self._started
        used = _processor_time_of_other_threads()
        while not self._stopped.wait(TICK):
            used_before, used = used, _processor_time_of_other_threads()
            now = time.monotonic()
            if used - used_before < IDLE:
                # The command may be waiting for typed input, which the line must not cover.
                self._status.erase()
                working_since = now
            elif now > max(working_since, self._status.last_write) + PATIENCE:
                self._status.show(self._wording())

    def _wording(self) -> str:
        if self._in_long_step:
            return "Working on a very large number, in long steps (Ctrl+C cancels after a step)"
        parts = ["Working (Ctrl+C cancels)", f"{time.monotonic() - self._started:.0f} s"]
        if share := self._output.share_done(self._written):
            bar = "#" * int(BAR * share)
            parts.append(f"[{bar.ljust(BAR, '-')}] {int(100 * share)}%")
        if self._written:
            parts.append(size_in_words(self._written))
        return "  ".join(parts)


def _processor_time_of_other_threads() -> float:
    return time.process_time() - time.thread_time()


def current_progress() -> Progress | None:
    """The progress of the subcommand that is running, if it is being shown."""
    context = click.get_current_context(silent=True)
    return context.find_object(Progress) if context else None


def has_a_reader(file: IO[Any]) -> bool:
    """Whether a file is a pipe. Its reader may be using the terminal, as a pager does."""
    mode = os.fstat(file.fileno()).st_mode
    return stat.S_ISFIFO(mode) or stat.S_ISSOCK(mode)


@contextmanager
def progress_shown(context: click.Context) -> Iterator[None]:
    """Show progress during a block, if standard error is a terminal that is ours to draw on."""
    if not is_terminal(sys.stderr) or (sys.stdout and has_a_reader(sys.stdout)):
        yield
        return
    status = StatusLine(sys.stderr.fileno())
    with ExitStack() as stack:
        # Leaving a shared stream flushes it.
        errors = stack.enter_context(SharedStream(sys.stderr, status))
        stack.enter_context(redirect_stderr(errors))
        if is_terminal(sys.stdout):
            results = stack.enter_context(SharedStream(sys.stdout, status))
            stack.enter_context(redirect_stdout(results))
        progress = Progress(status)
        context.obj = progress
        stack.callback(progress.stop)

        def erase_and_stop(signal_number: int, _: object) -> None:
            progress.stop()
            clean_up_and_exit(signal_number)

        for number in ENDING_SIGNALS:
            if signal.getsignal(number) == clean_up_and_exit:
                signal.signal(number, erase_and_stop)
        yield
