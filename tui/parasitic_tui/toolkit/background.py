"""Slow work that is done between keys.

A thread would not help much, as FLINT keeps the GIL, and a thread cannot be cancelled. So the work
is a generator that yields often, and is run in short turns. A key waits for one turn at most.
"""

import asyncio
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from enum import Enum, auto
from functools import partial
from time import perf_counter
from typing import Any, TypeVar

from textual.widget import Widget

from parasitic_tui.toolkit.frames import is_frame_deferred

T = TypeVar("T")

TURN = 0.01  # Seconds.
REST = 0.002  # Seconds between two turns.
REST_AFTER_INPUT = 0.02  # Seconds, in which a key is handled and its frame is drawn.

_last_input = 0.0


class Turn(Enum):
    END = auto()
    """The work may yield this, to let a frame that is waiting go first."""


class BackgroundWork:
    """One piece of work at a time. It ends with its owner, or when another is started."""

    def __init__(
        self, owner: Widget, show: Callable[[], object] = lambda: None, every: float = 0
    ) -> None:
        """`show` is called after the first turn and the last.

        Between those, it is called at most once in `every` seconds.
        """
        self._owner = owner
        self._show = show
        self._every = every
        self._next_showing = 0.0
        self._steps: Iterator[object] | None = None

    @property
    def busy(self) -> bool:
        return self._steps is not None

    def start(self, steps: Iterator[object], first_turn: float = TURN) -> None:
        """Take the first turn at once, so that quick work is done before the next key."""
        self._steps, self._next_showing = steps, 0
        self._take_turn(steps, first_turn)
        if self._steps is steps:
            work: Callable[[], Any] = partial(self._take_turns, steps)
            self._owner.run_worker(work)

    def stop(self) -> None:
        self._steps = None

    async def _take_turns(self, steps: Iterator[object]) -> None:
        await _rest()
        while self._steps is steps:
            self._take_turn(steps, TURN)
            await _rest()

    def _take_turn(self, steps: Iterator[object], seconds: float) -> None:
        deadline = perf_counter() + seconds
        for step in steps:
            if step is Turn.END or perf_counter() > deadline:
                break
        else:
            if self._steps is steps:  # The work itself may have started another.
                self._steps = None
        if perf_counter() >= self._next_showing or not self.busy:
            self._show()
            self._next_showing = perf_counter() + self._every


class WorkerThread:
    """Runs functions that cannot pause, one at a time. One that has not started can be cancelled.

    Quitting would wait for a thread of `asyncio`'s or of Textual's, but it does not wait for these.
    """

    def __init__(self) -> None:
        self._one_at_a_time = threading.Lock()

    def submit(self, function: Callable[[], T]) -> Future[T]:
        future = Future[T]()

        def run() -> None:
            with self._one_at_a_time:
                if future.set_running_or_notify_cancel():
                    try:
                        future.set_result(function())
                    except Exception as error:
                        future.set_exception(error)

        threading.Thread(target=run, daemon=True).start()
        return future


def side_by_side(*works: Iterator[object]) -> Iterator[object]:
    """Several pieces of work as one, in which each gets an equal share of the time."""
    spent = dict.fromkeys(works, 0.0)
    while spent:
        work, start = min(spent, key=lambda work: spent[work]), perf_counter()
        try:
            step = next(work)
        except StopIteration:
            del spent[work]
        else:
            spent[work] += perf_counter() - start
            yield step


def yield_to_input() -> None:
    """Hold the next turn back for a moment. The app calls this when input arrives."""
    global _last_input
    _last_input = perf_counter()


async def _rest() -> None:
    """On Windows a sleep shorter than 16 ms ends at once, so this checks a finer clock."""
    start = perf_counter()
    while (left := max(start + REST, _last_input + REST_AFTER_INPUT) - perf_counter()) > 0:
        await asyncio.sleep(left)
    while is_frame_deferred():
        await asyncio.sleep(REST)
