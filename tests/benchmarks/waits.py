"""How long random requests leave a terminal with nothing to show for them."""

import os
import select
import signal
import time
from collections import Counter
from contextlib import suppress
from operator import attrgetter
from typing import NamedTuple

from tests.benchmarks.bulk import COMMAND
from tests.benchmarks.random_requests import Requests
from tests.terminal import Terminal

SEED = 1
COUNT = 280
CUT_OFF = 1.5  # A request that has run for so many seconds gets Ctrl+C.
GIVE_UP = 30  # So many seconds later it is killed.
BOUND = 1  # No terminal may be blank for more seconds.


class Watched(NamedTuple):
    request: str
    first_shown: float
    longest_blank: float
    """The longest time with no new text, and no progress on the screen."""
    to_stop: float | None
    """The time from Ctrl+C to the end, if it came to that."""
    status: int
    """The exit status, as a shell gives it."""

    @property
    def ended_well(self):
        return self.status in (0, 1, 2) or (self.status == 130 and self.to_stop is not None)


def _arrivals(terminal, deadline):
    """When text arrives, and whether it is progress, until the deadline or the program's end."""
    with suppress(OSError):  # Reading fails once the program has ended.
        while (left := deadline - time.perf_counter()) > 0:
            if select.select([terminal.fd], [], [], left)[0]:
                text = os.read(terminal.fd, 1 << 16)
                if not text:
                    return
                last_line = text.rpartition(b"\r")[2]
                yield time.perf_counter(), last_line.startswith(b"Working")


def watch(arguments):
    with Terminal([COMMAND, *arguments]) as terminal:
        deadline = terminal.started + CUT_OFF
        arrivals = list(_arrivals(terminal, deadline))
        ended = time.perf_counter()
        to_stop = None
        if ended >= deadline:
            terminal.process.send_signal(signal.SIGINT)
            arrivals += _arrivals(terminal, deadline + GIVE_UP)
            ended = time.perf_counter()
            to_stop = ended - deadline
            if to_stop >= GIVE_UP:
                terminal.process.kill()
        status = terminal.process.wait()
    if status < 0:  # A signal ended it, as Ctrl+C does while Python is already shutting down.
        status = 128 - status
    moments = [moment for moment, _ in arrivals] + [ended]
    first_shown = moments[0] - terminal.started
    blanks = [first_shown]
    for (moment, is_progress), following in zip(arrivals, moments[1:], strict=True):
        if not is_progress:
            blanks.append(following - moment)
    return Watched(_shortened(arguments), first_shown, max(blanks), to_stop, status)


def _shortened(arguments):
    words = [word if len(word) < 60 else f"{word[:6]}…({len(word)} long)" for word in arguments]
    return f"`{' '.join(words)}`"


def _against_bound(seconds):
    return f"{seconds:.2f} s (within {BOUND} s{'' if seconds <= BOUND else ': MISSED'})"


def waits():
    signal.signal(signal.SIGINT, signal.default_int_handler)  # An ignored one would be inherited.
    runs = [watch(arguments) for arguments in Requests(SEED).take(COUNT)]
    cancelled = [run for run in runs if run.to_stop is not None]
    yield f"Of {COUNT} random requests", "Result", "Request"
    yield ("---",) * 3
    worst = max(runs, key=attrgetter("first_shown"))
    yield "Slowest to show anything", _against_bound(worst.first_shown), worst.request
    worst = max(runs, key=attrgetter("longest_blank"))
    yield "Longest blank spell", _against_bound(worst.longest_blank), worst.request
    if cancelled:
        worst = max(cancelled, key=attrgetter("to_stop"))
        yield f"Slowest of {len(cancelled)} to obey Ctrl+C", f"{worst.to_stop:.2f} s", worst.request
    statuses = sorted(Counter(run.status for run in runs).items())
    yield "Exit statuses", ", ".join(f"{status}: {times}" for status, times in statuses), ""
    for run in runs:
        if not run.ended_well:
            yield "Unexpected exit status", f"{run.status}: MISSED", run.request
