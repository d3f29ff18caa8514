"""The whole table at 160×48: how soon it is complete, how keys fare meanwhile, and its memory."""

import time
from itertools import product
from statistics import mean, median

from parasitic.digits.wording import compact
from tests.benchmarks.explorer import COLOUR, EXPLORER, resident_kilobytes, typical_ratio, verdict
from tests.terminal import DOWN, LEFT, RIGHT, UP, Terminal

SIZE = (160, 48)
ROUNDS = 7
WALK = [DOWN, DOWN, LEFT, LEFT, RIGHT, RIGHT, UP, UP]
BETWEEN_KEYS = 0.033  # Seconds. This is the pace of a key that is held down.
# Each base, and how many launches it may take. Base 20,000 is the largest that is not sampled.
BASES = {1000: 2, 20_000: 8, 10**9: 8, 10**18: 8}
# Each base, and a Length to mark in it. The last two have more cells than are marked.
MARKED = [(10**9, "2"), (1000, "..999"), (10**18, "..4")]


def _opened(base):
    """The explorer, with its cursor in the middle of the top row."""
    options = ["--base", str(base), "--multiplier", str(base // 2), "--digit", str(base - 1)]
    return Terminal([EXPLORER, *options], SIZE, COLOUR)


def _arrow_key(terminal):
    """The mean time until the detail pane names the new cell."""
    times = []
    for key in WALK:
        terminal.send(key)
        terminal.expect(" = ")
        times.append(time.perf_counter() - terminal.started)
        terminal.discard(BETWEEN_KEYS)
    return mean(times)


def _base_10():
    with _opened(10) as terminal:
        return terminal.settle(quiet=0.7), _arrow_key(terminal)


def _whole(base):
    with _opened(base) as terminal:
        terminal.settle(quiet=1.5)
        terminal.send("z")
        terminal.expect("A spot")
        first = time.perf_counter() - terminal.started
        complete = terminal.settle(quiet=0.7)
        memory = resident_kilobytes(terminal)
    with _opened(base) as terminal:
        terminal.settle(quiet=1.5)
        terminal.send("z")
        terminal.expect("A spot")
        terminal.discard(BETWEEN_KEYS)
        return first, complete, _arrow_key(terminal), memory


def whole_table():
    yield "Base", "First frame", "Complete", "Against launch", "Arrow key", "Against", "Memory"
    yield ("---",) * 7
    rounds = [[_base_10(), *map(_whole, BASES)] for _ in range(ROUNDS)]
    (launch, key), *rows = (
        [median(figures) for figures in zip(*runs, strict=True)]
        for runs in zip(*rounds, strict=True)
    )
    for (base, bound), (first, complete, arrow, memory) in zip(BASES.items(), rows, strict=True):
        yield (
            compact(base),
            f"{first * 1e3:.0f} ms",
            f"{complete * 1e3:.0f} ms",
            verdict(complete / launch, bound),
            f"{arrow * 1e3:.1f} ms",
            verdict(arrow / key, 3),
            f"{memory / 1024:.0f} MB",
        )


def _marking(base, length, zoom):
    """The time that a key takes while marks are filled in, and the time until they all are."""
    with _opened(base) as terminal:
        terminal.settle(quiet=1.5)
        terminal.send(f"{zoom}*{length}")
        terminal.discard(2)  # The cursor of the box blinks, so the screen never falls quiet.
        terminal.send("\r")
        terminal.expect("with N")
        start = terminal.started
        terminal.discard(BETWEEN_KEYS)
        arrow = _arrow_key(terminal)
        terminal.send(DOWN)
        return arrow, terminal.settle(quiet=1) + terminal.started - start


def marks():
    yield "Base", "Length", "View", "Complete", "Arrow key", "Against base 10"
    yield ("---",) * 6
    for (base, length), zoom in product(MARKED, ("", "z")):
        rounds = [(_base_10()[1], *_marking(base, length, zoom)) for _ in range(5)]
        keys, arrows, completes = zip(*rounds, strict=True)
        view = "whole" if zoom else "cells"
        times = f"{median(completes):.1f} s", f"{median(arrows) * 1e3:.1f} ms"
        yield compact(base), length, view, *times, verdict(typical_ratio(arrows, keys), 3)
