"""Drawing one frame for a run of input that has queued up, such as a key that is held down.

Every event of the run is applied. Whatever only serves the next frame is done once, at its end.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from textual.app import App

Task = Callable[[], object]

_deferred: dict[Task, None] | None = None
"""During a run, the tasks that wait for its end. The keys of a dict are a set that keeps order."""


def is_frame_deferred() -> bool:
    return _deferred is not None


def before_next_frame(task: Task) -> None:
    """Do a task now or, during a run, once at its end."""
    if _deferred is None:
        task()
    else:
        _deferred[task] = None


@contextmanager
def frame_deferred(app: App[Any]) -> Iterator[None]:
    """Draw nothing until the block ends."""
    global _deferred
    tasks: dict[Task, None] = {}
    _deferred = tasks
    try:
        with app.batch_update():
            yield
    finally:
        _deferred = None
    if app.is_running:
        for task in tasks:
            task()
        app.screen.refresh()  # Textual drops the frames of a batch, and draws none after it.
