"""Slow work that never holds a key up.

A thread would not help much, as FLINT keeps the GIL, and a thread cannot be cancelled. So the work
is a generator that yields often. It is run in short turns, and keys are handled between them.
"""

import asyncio
import time
from collections.abc import Callable, Iterator
from enum import Enum, auto
from functools import partial
from typing import Any

from textual.widget import Widget

TURN = 0.01  # Seconds.
REST = 0.005  # Seconds between two turns.


class Turn(Enum):
    END = auto()
    """The work may yield this, to let a frame that is waiting go first."""


class BackgroundWork:
    """One piece of work at a time. It ends with its owner, or when another is started."""

    def __init__(self, owner: Widget, after_turn: Callable[[], object] = lambda: None) -> None:
        self._owner = owner
        self._after_turn = after_turn
        self._steps: Iterator[object] | None = None

    @property
    def busy(self) -> bool:
        return self._steps is not None

    def start(self, steps: Iterator[object], first_turn: float = TURN) -> None:
        """Take the first turn at once, so that quick work is done before the next key."""
        self._steps = steps
        self._take_turn(steps, first_turn)
        if self._steps is steps:
            work: Callable[[], Any] = partial(self._take_turns, steps)
            self._owner.run_worker(work)

    def stop(self) -> None:
        self._steps = None

    async def _take_turns(self, steps: Iterator[object]) -> None:
        await asyncio.sleep(REST)
        while self._steps is steps:
            self._take_turn(steps, TURN)
            await asyncio.sleep(REST)

    def _take_turn(self, steps: Iterator[object], seconds: float) -> None:
        deadline = time.monotonic() + seconds
        for step in steps:
            if step is Turn.END or time.monotonic() > deadline:
                break
        else:
            if self._steps is steps:  # The work itself may have started another.
                self._steps = None
        self._after_turn()
