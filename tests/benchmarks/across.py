"""Across among marks: how soon quick rows are complete, and how keys fare beside slow ones."""

import time
from statistics import mean, median

from tests.benchmarks.explorer import COLOUR, EXPLORER, typical_ratio, verdict
from tests.benchmarks.whole_table import BETWEEN_KEYS
from tests.terminal import DOWN, UP, Terminal

SIZES = [(80, 24), (160, 48)]
ROUNDS = 7
WALK = [DOWN] * 4 + [UP] * 4
SLOW = ["..12", "13.."]  # In base 100,000 each of their rows takes seconds.


def _arrow_key(terminal):
    """The mean time until the cursor's new line has been drawn."""
    times = []
    for key in WALK:
        terminal.send(key)
        terminal.expect(";7;")  # Only the cursor is in reverse video.
        times.append(time.perf_counter() - terminal.started)
        terminal.discard(BETWEEN_KEYS)
    return mean(times)


def _marked(terminal, length):
    terminal.settle(quiet=1.5)
    terminal.send(f"a*{length}")
    terminal.discard(2)  # The cursor of the box blinks, so the screen never falls quiet.
    terminal.send("\r")
    terminal.expect("How many")


def _round(size):
    with Terminal([EXPLORER], size, COLOUR) as terminal:
        launch = terminal.settle(quiet=0.7)
        terminal.send("a")
        terminal.settle(quiet=0.7)
        times = [launch, _arrow_key(terminal)]
    with Terminal([EXPLORER, "--base", "1000"], size, COLOUR) as terminal:
        _marked(terminal, "3")
        times.append(terminal.settle(quiet=0.7))
    for length in SLOW:
        with Terminal([EXPLORER, "--base", "100000"], size, COLOUR) as terminal:
            _marked(terminal, length)
            terminal.discard(1)
            times.append(_arrow_key(terminal))
    return times


def across():
    yield "Size", "Work", "Time", "Against base 10"
    yield ("---",) * 4
    for size in SIZES:
        launches, keys, fills, *slow = zip(*(_round(size) for _ in range(ROUNDS)), strict=True)
        rows = [("Every row round base 1000, with 3 marked", fills, launches, 1)]
        for length, arrows in zip(SLOW, slow, strict=True):
            rows.append((f"An arrow key in base 100,000, with {length} marked", arrows, keys, 3))
        for work, times, against, bound in rows:
            ratio = verdict(typical_ratio(times, against), bound)
            yield f"{size[0]}×{size[1]}", work, f"{median(times) * 1e3:.1f} ms", ratio
