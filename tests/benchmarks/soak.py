"""A long visit of random input: whether the explorer's memory levels off."""

import random

from tests.benchmarks.explorer import COLOUR, EXPLORER, resident_kilobytes
from tests.terminal import DOWN, LEFT, RIGHT, UP, Terminal

SIZE = (160, 48)
SEEDS = (1, 2, 3)
FIRST, LAST = 1000, 7000  # Memory is compared after these numbers of events.
BATCH = 100  # Events, after which the explorer is left to catch up.
BETWEEN_EVENTS = 0.03  # Seconds.
BOUND = 20  # Megabytes.

ESC, ENTER, PAGE_DOWN = "\x1b[27u", "\r", "\x1b[6~"
ARROWS = [UP, DOWN, LEFT, RIGHT]
WHEEL = [f"\x1b[<{button};40;20M" for button in (64, 65, 66, 67)]
TABLE_KEYS = [*ARROWS, *WHEEL, *"zz+-[]nnNmM0rRHLt\x7f"]
BASES = ["10", "16", "60", "990", "1000", "1010", "20000", "1e9", "1e18"]
LENGTHS = ["2", "6", "..12", "..999", "any"]
SCREENS = [*"e/vaxsgy?\t", ENTER]


def _gesture(chance):
    """A few events that start in the table and end there. None of them quits or saves a file."""
    kind = chance.choice(["table"] * 4 + ["screen"] * 4 + ["click", "base", "mark", "find"])
    if kind == "table":
        return chance.choices(TABLE_KEYS, k=5)
    if kind == "screen":
        return [chance.choice(SCREENS), *chance.choices([*ARROWS, PAGE_DOWN], k=3), ESC, ESC]
    if kind == "click":
        place = f"{chance.randrange(2, 70)};{chance.randrange(6, 46)}"
        return [f"\x1b[<0;{place}M", f"\x1b[<0;{place}m", ESC]
    if kind == "base":
        return ["b", *chance.choice(BASES), ENTER]
    if kind == "mark":
        return ["*", *chance.choice(LENGTHS), ENTER]
    return ["/", DOWN, DOWN, DOWN, *chance.choice(LENGTHS), ENTER, PAGE_DOWN, ESC, ESC]


def _catch_up(terminal, count):
    """Wait until all that was sent has been applied. A slow machine falls behind."""
    terminal.send(f"b\x1b[200~after{count}\x1b[201~")
    terminal.expect(f"after{count}")
    terminal.send(ESC)


def _megabytes(seed):
    """The memory after the first events, and after them all."""
    chance, count, sizes = random.Random(seed), 0, []
    with Terminal([EXPLORER], SIZE, COLOUR) as terminal:
        terminal.settle(quiet=0.7)
        for goal in range(BATCH, LAST + 1, BATCH):
            while count < goal:
                for event in _gesture(chance):
                    terminal.send(event)
                    terminal.discard(BETWEEN_EVENTS)
                    count += 1
            _catch_up(terminal, count)
            if goal in (FIRST, LAST):
                terminal.discard(2)
                sizes.append(resident_kilobytes(terminal) / 1024)
        assert terminal.process.poll() is None
    return sizes


def soak():
    yield "Seed", f"After {FIRST:,} events", f"After {LAST:,}", "Growth"
    yield ("---",) * 4
    for seed in SEEDS:
        first, last = _megabytes(seed)
        missed = "" if last - first < BOUND else ": MISSED"
        growth = f"{last - first:.0f} MB (under {BOUND} MB{missed})"
        yield str(seed), f"{first:.0f} MB", f"{last:.0f} MB", growth
