"""Keeping input in order when it comes in a burst, as it does over a slow link.

Textual hands each key to whatever has the focus at that instant, while the key before it may still
be a message on its way to move the cursor, open a dialog or close one. So each waits its turn.
A key that needs an answer waits for that too.
"""

import asyncio
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from itertools import dropwhile
from time import perf_counter
from typing import Any, Protocol

from textual import events
from textual.app import App
from textual.dom import DOMNode
from textual.errors import NoWidget

from parasitic_tui.toolkit.frames import frame_deferred

POLL = 0.02  # Seconds between two checks of something that is awaited.
MOST_POLLS = 250  # Input goes on past a widget that never answers, so no fault can lock it.
LONG_WAIT = 0.25  # Seconds. From then on, Esc or the like ends a key's wait for an answer.
LONGEST_RUN = 0.15  # Seconds. With its frame, a run then takes no more than a quarter of a second.
ENDING_A_WAIT = ("escape", "q", "ctrl+c", "ctrl+q", "ctrl+z")
# These come by the hundred, and their handlers await nothing, so an empty queue shows them done.
QUICK = (
    events.MouseMove,
    events.MouseScrollUp,
    events.MouseScrollDown,
    events.MouseScrollLeft,
    events.MouseScrollRight,
)


class Waiter(Protocol):
    def must_wait(self, event: events.Key) -> bool:
        """Whether a key needs an answer that is still being worked out."""

    def announce_wait(self) -> None:
        """Say that a key has been waiting for a while."""

    def give_up_waiting(self) -> None:
        """Do all that Esc does when it ends a wait."""


class Typeahead:
    """Holds keys, pastes and the mouse back, and gives them to the app one at a time."""

    def __init__(self, app: App[Any], waiter: Waiter) -> None:
        self._app = app
        self._waiter = waiter
        self._queue: deque[events.Event] = deque()
        self._delivered: events.Event | None = None
        """The event that was last given to the app."""
        self._is_working = False

    def holds_back(self, event: events.Event) -> bool:
        """Whether the app must leave an event alone for now. It is posted again in its turn."""
        if not isinstance(event, events.InputEvent | events.Paste) or event.is_forwarded:
            return False
        if event is self._delivered:
            return False
        self._queue.append(event)
        if not self._is_working:
            self._is_working = True
            self._app.run_worker(self._work_through_the_queue(), group="input")
        return True

    @property
    def _is_open(self) -> bool:
        """Whether the app still takes input. What was typed after the key that quit is dropped."""
        return self._app.is_running and self._app.return_code is None

    @property
    def _focus(self) -> DOMNode:
        return self._app.focused or self._app.screen

    @property
    def _controls(self) -> list[DOMNode]:
        """What has the focus, and then all that Tab could give it to."""
        return [self._focus, *self._app.screen.focus_chain]

    async def _work_through_the_queue(self) -> None:
        while self._queue and self._is_open:
            if self._next_must_wait:
                await self._wait_for_the_answer()
                continue
            controls = self._controls
            is_backlog = len(self._queue) > 1 and self._next_can_share_a_frame
            if is_backlog:
                await self._deliver_run(controls)
            else:
                await self._deliver(self._queue.popleft())
            if self._is_open and (is_backlog or self._controls != controls):
                # Let the frame be drawn. What has just opened also needs a size to take a key.
                await _called(self._app.screen, self._app.screen.call_after_refresh)
        self._is_working = False

    @property
    def _next_must_wait(self) -> bool:
        event = self._queue[0]
        if not isinstance(event, events.Key) or _ends_a_wait(event):
            return False
        return self._is_open and self._waiter.must_wait(event)

    async def _wait_for_the_answer(self) -> None:
        """Wait until the next key can act. If the user gives up, drop what was typed before."""
        with suppress(TimeoutError):
            async with asyncio.timeout(LONG_WAIT):
                while self._next_must_wait:
                    await asyncio.sleep(POLL)
                return
        self._waiter.announce_wait()
        while self._next_must_wait:
            if any(map(_ends_a_wait, self._queue)):
                self._queue = deque(dropwhile(lambda event: not _ends_a_wait(event), self._queue))
                if isinstance(self._queue[0], events.Key) and self._queue[0].key == "escape":
                    self._queue.popleft()
                    self._waiter.give_up_waiting()
                return
            await asyncio.sleep(POLL)

    @property
    def _next_can_share_a_frame(self) -> bool:
        """A click cannot, since it must meet the layout that the keys before it have made."""
        if not self._queue or not self._is_open or self._next_must_wait:
            return False
        return not isinstance(self._queue[0], events.MouseDown | events.MouseUp)

    async def _deliver_run(self, controls: list[DOMNode]) -> None:
        """Deliver what is queued, with one frame for it all."""
        deadline = perf_counter() + LONGEST_RUN
        with frame_deferred(self._app):
            while self._next_can_share_a_frame and perf_counter() < deadline:
                await self._deliver(self._queue.popleft())
                if not self._is_open or self._controls != controls:
                    break

    async def _deliver(self, event: events.Event) -> None:
        """Post an event, and wait until all that it sets off has been handled."""
        app, path = self._app, self._path_of(event)
        self._delivered = event
        # An event bubbles no higher than its sender, which for a simulated key is a screen.
        app.post_message(event.set_sender(app))
        if isinstance(event, QUICK):
            await _emptied(path)
            return
        await _caught_up(app)
        await _caught_up(*path)  # The event bubbles up, and may run an action.
        await _caught_up(*path)  # That action's messages bubble up in turn.

    def _path_of(self, event: events.Event) -> list[DOMNode]:
        """The widget that an event will go to, and all above it as far as the app."""
        widget = self._focus
        if isinstance(event, events.MouseEvent):
            with suppress(NoWidget):
                widget, _ = self._app.get_widget_at(event.x, event.y)
        return widget.ancestors_with_self


def _ends_a_wait(event: events.Event) -> bool:
    if isinstance(event, events.Key):
        return event.key.lower() in ENDING_A_WAIT
    return isinstance(event, events.MouseDown)


async def _emptied(nodes: list[DOMNode]) -> None:
    for _ in range(MOST_POLLS):
        await asyncio.sleep(0)
        if not any(node.message_queue_size for node in nodes):
            return


async def _caught_up(*nodes: DOMNode) -> None:
    """Wait for each node in turn to handle the messages that it has."""
    for node in nodes:
        await _called(node, node.call_later)


async def _called(node: DOMNode, schedule: Callable[[Callable[[], None]], bool]) -> None:
    """Wait until a node runs a callback that is given to `schedule`, or is removed."""
    called = asyncio.Event()
    if not schedule(called.set):
        return
    for _ in range(MOST_POLLS):
        with suppress(TimeoutError):
            async with asyncio.timeout(POLL):
                await called.wait()
        if called.is_set() or not node.is_running:
            return
