"""Slow work that never holds a key up.

A thread would not help much, as FLINT keeps the GIL, and a thread cannot be cancelled. So the work
is a generator that yields often. It is run in short turns, and keys are handled between them.
"""

import asyncio
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from textual.widget import Widget

TURN = 0.01  # Seconds.
PAUSE = 0.005
END_OF_TURN = object()
"""The work may yield this, to let what is waiting go first."""


class BackgroundWork:
    """One piece of work at a time. It ends with its owner, or when another is started."""

    def __init__(self, owner: Widget, after_turn: Callable[[], object]) -> None:
        self._owner, self._after_turn = owner, after_turn
        self._steps: Iterator[object] | None = None

    @property
    def busy(self) -> bool:
        return self._steps is not None

    def start(self, steps: Iterator[object], first_turn: float = TURN) -> None:
        """The first turn is taken at once, so that quick work is done before the next key."""
        self._steps = steps
        self._take_turn(steps, first_turn)
        if self._steps is steps:
            work: Callable[[], Any] = partial(self._take_turns, steps)
            self._owner.run_worker(work)

    def stop(self) -> None:
        self._steps = None

    async def _take_turns(self, steps: Iterator[object]) -> None:
        while await asyncio.sleep(PAUSE, True) and self._steps is steps:
            self._take_turn(steps, TURN)

    def _take_turn(self, steps: Iterator[object], seconds: float) -> None:
        end = time.monotonic() + seconds
        paused = any(step is END_OF_TURN or time.monotonic() > end for step in steps)
        if not paused and self._steps is steps:
            self._steps = None
        self._after_turn()
