"""Keys that are held down in a large terminal: how much later than usual the explorer quits."""

import os
import time
from itertools import cycle, islice
from statistics import median

from tests.benchmarks.explorer import COLOUR, EXPLORER
from tests.terminal import DOWN, RIGHT, UP, Terminal

SIZE = (200, 55)
ROUNDS = 3
HELD_FOR = 3  # Seconds.
KEY_RATE, WHEEL_RATE, SWIPE_RATE = 30, 100, 120  # Events a second.
BOUND = 0.3  # Seconds.

WHEEL = ["\x1b[<64;40;20M"] * 25 + ["\x1b[<65;40;20M"] * 25  # It turns one way, and then back.
SWIPE = ["\x1b[<64;40;20M", "\x1b[<67;40;20M"]  # A diagonal one alternates up and right.
KEYS_AND_MOUSE = [UP, *SWIPE, "\x1b[<35;41;20M", RIGHT, "\x1b[<35;42;20M"]
LAST_COLUMNS = "--base 1e18 --multiplier 1e18-5000 --digit 1e18-1"
# Each case is its options, the keys that open its screen, the events that repeat, and their rate.
CASES = {
    "`]` in the whole of base 10": ("", "z", "]", KEY_RATE),
    "`]` in the whole of base 1000": ("--base 1000", "z", "]", KEY_RATE),
    "`]` in the whole of base 1000, with marks": ("--base 1000", "z*..12\r", "]", KEY_RATE),
    "Right in the whole of base 20,000": ("--base 20000", "z", [RIGHT], KEY_RATE),
    "Right in the whole of base 10^18": ("--base 1e18", "z", [RIGHT], KEY_RATE),
    "The wheel in the whole of base 10^18": ("--base 1e18", "z", WHEEL, WHEEL_RATE),
    "`]` on the cells of base 10": ("", "", "]", KEY_RATE),
    "`t` on the cells of base 10": ("", "", "t", KEY_RATE),
    "`L` near λ = 10^18": (LAST_COLUMNS, "", "L", KEY_RATE),
    "The wheel on the cells of base 1000": ("--base 1000", "", WHEEL, WHEEL_RATE),
    "`n` in base 1000": ("--base 1000", "", "n", KEY_RATE),
    "Right in the steps": ("--base 1000", "\r", [RIGHT], KEY_RATE),
    "Down in every digit": ("--base 1e9", "\t", [DOWN], KEY_RATE),
    "Down in Find's list": ("--base 1e18", "/\r", [DOWN], KEY_RATE),
    "Right in Across": (LAST_COLUMNS, "a", [RIGHT], KEY_RATE),
    "Down in Across, among slow rows": ("--base 100000", "a*13..\r", [DOWN], KEY_RATE),
    "The wheel in a lesson": ("", "x", WHEEL, WHEEL_RATE),
    "A diagonal swipe on the cells of base 10^18": ("--base 1e18", "", SWIPE, SWIPE_RATE),
    "A diagonal swipe in the whole of base 10^18": ("--base 1e18", "z", SWIPE, SWIPE_RATE),
    "Arrows, the wheel and the mouse in base 10^18": (
        "--base 1e18",
        "",
        KEYS_AND_MOUSE,
        SWIPE_RATE,
    ),
    "`]` and Up by turns in the whole of base 1000": ("--base 1000", "z", ["]", UP], 2 * KEY_RATE),
    "Up, `r`, `z` and `0` by turns in base 1000": ("--base 1000", "", [UP, *"rz0"], 2 * KEY_RATE),
    "Right in the whole of base 10^18, with marks": ("--base 1e18", "z*2\r", [RIGHT], KEY_RATE),
    "A swipe on the cells of base 1000, with marks": ("--base 1000", "*..999\r", SWIPE, SWIPE_RATE),
    "The wheel in the whole of 10^18, with marks": ("--base 1e18", "z*2\r", WHEEL, WHEEL_RATE),
}


def _time_to_quit(options, opening, events, rate):
    with Terminal([EXPLORER, *options.split()], SIZE, COLOUR) as terminal:
        terminal.settle(quiet=0.7)
        terminal.send(opening)
        terminal.discard(1.5)
        start = time.perf_counter()
        for count, event in enumerate(islice(cycle(events), HELD_FOR * rate), 1):
            os.write(terminal.fd, event.encode())
            terminal.discard(start + count / rate - time.perf_counter())
        terminal.send("q")
        assert terminal.finish() == 0
        return time.perf_counter() - terminal.started


def held_keys():
    yield "Held for 3 s", "Quits when idle", "Quits afterwards", "Later by"
    yield ("---",) * 4
    for name, (options, opening, events, rate) in CASES.items():
        rounds = [
            [_time_to_quit(options, opening, held, rate) for held in ([], events)]
            for _ in range(ROUNDS)
        ]
        idle, busy = map(median, zip(*rounds, strict=True))
        verdict = (
            f"{busy - idle:.2f} s (within {BOUND} s{'' if busy - idle <= BOUND else ': MISSED'})"
        )
        yield name, f"{idle:.2f} s", f"{busy:.2f} s", verdict
