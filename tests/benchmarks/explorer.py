"""The explorer on a pseudo-terminal: time to a frame, and memory."""

import subprocess
import sys
import time
from pathlib import Path
from statistics import mean, median

from tests.terminal import DOWN, LEFT, RIGHT, UP, Terminal

EXPLORER = str(Path(sys.executable).with_name("parasitic-tui"))
ROUNDS = 15
WALK = [RIGHT] * 7 + [LEFT] * 7 + [DOWN] * 7 + [UP] * 7 + [DOWN] * 7
COLOUR = {"COLORTERM": "truecolor"}
# Each key, and words from the foot of the page that it opens.
FIRST_PAGES = {
    "?": "Close, or go back",
    "x": "digit × 2 + carry",
    "/": "1139240506329",
    "a": "10AFI",
    "\r": "Work out",
}

# Name: the command, its keys, what it is compared with, and the bounds on launch and on a key.
CASES = {
    "Plain app": ([sys.executable, Path(__file__).with_name("plain_app.py")], [UP] * len(WALK)),
    "Base 10": ([EXPLORER], WALK, "Plain app", 1.3, 3.3),
    "Base 10^18, λ = 2": ([EXPLORER, "--base", "1e18"], WALK, "Base 10", 1.3, 1.5),
    "Base 10^18, λ = 10^18 − 50": (
        [EXPLORER, "--base", "1e18", "--multiplier", "1e18-50"],
        WALK,
        "Base 10",
        1.75,
        3,
    ),
}


def _measure(command, keys, size):
    with Terminal(command, size, COLOUR) as terminal:
        launch = terminal.settle(quiet=0.7)
        assert "Quit" in terminal.text
        times = []
        for key in keys:
            terminal.send(key)
            times.append(terminal.settle(quiet=0.06))
    return launch, mean(times)


def typical_ratio(ours, theirs):
    """Runs are compared within their round, since the machine's speed drifts between rounds."""
    return median(mine / other for mine, other in zip(ours, theirs, strict=True))


def verdict(ratio, bound):
    return f"{ratio:.2f}× (within {bound}×{'' if ratio <= bound else ': MISSED'})"


def latency():
    yield "Explorer", "Against", "Launch", "Ratio", "Arrow key", "Ratio"
    yield ("---",) * 6
    for size in ((80, 24), (160, 48)):
        rounds = [
            {name: _measure(*case[:2], size) for name, case in CASES.items()} for _ in range(ROUNDS)
        ]
        for name, (_, _, *comparison) in CASES.items():
            launches, keys = zip(*(times[name] for times in rounds), strict=True)
            launch, key = median(launches), median(keys)
            against, launch_ratio, key_ratio = "", "", ""
            if comparison:
                against, launch_bound, key_bound = comparison
                their_launches, their_keys = zip(*(times[against] for times in rounds), strict=True)
                launch_ratio = verdict(typical_ratio(launches, their_launches), launch_bound)
                key_ratio = verdict(typical_ratio(keys, their_keys), key_bound)
            label = f"{name}, {size[0]}×{size[1]}"
            yield (
                label,
                against,
                f"{launch * 1e3:.0f} ms",
                launch_ratio,
                f"{key * 1e3:.1f} ms",
                key_ratio,
            )


def _first_page(key, words):
    with Terminal([EXPLORER], (80, 24), COLOUR) as terminal:
        terminal.settle(quiet=0.7)
        terminal.send(key)
        terminal.expect(words)
        return time.perf_counter() - terminal.started


def first_pages():
    yield "The first", "To a page that can be read", "Against `?`"
    yield ("---",) * 3
    rounds = [[_first_page(*page) for page in FIRST_PAGES.items()] for _ in range(ROUNDS)]
    times = [median(column) for column in zip(*rounds, strict=True)]
    for key, seconds in zip(FIRST_PAGES, times, strict=True):
        ratio = "" if key == "?" else verdict(seconds / times[0], 3)
        yield f"`{key.strip() or 'Enter'}`", f"{seconds * 1e3:.0f} ms", ratio


def resident_kilobytes(terminal):
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(terminal.process.pid)]))


def memory():
    yield "Pages scrolled in base 10^9", "Memory", "Against the first"
    yield ("---",) * 3
    with Terminal([EXPLORER, "--base", "1e9"], (160, 48), COLOUR) as terminal:
        terminal.settle(quiet=0.7)
        first = None
        for page in range(1, 2001):
            terminal.send("L")
            terminal.settle(quiet=0.005)
            if page % 500 == 0:
                size = resident_kilobytes(terminal)
                first = first or size
                yield f"{page:,}", f"{size / 1024:.0f} MB", f"{size / first:.2f}×"
