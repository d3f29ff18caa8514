"""Keeping input in order when it comes in a burst, as it does over a slow link.

Textual hands each key to whatever has the focus at that instant, while the key before it may still
be a message on its way to move the cursor, open a dialog or close one. So each waits its turn.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from textual import events
from textual.app import App
from textual.screen import Screen
from textual.widget import Widget

PATIENCE = 0.5  # Seconds. A widget that is being removed never answers.
_ORDERED = (events.Key, events.Paste, events.MouseDown, events.MouseUp)


class InputQueue:
    """The app passes each event to `admit` before it handles it."""

    def __init__(self, app: App[Any]) -> None:
        self._app = app
        self._seen: tuple[Screen[object], Widget | None] | None = None

    async def admit(self, event: events.Event) -> bool:
        """Wait until the app is ready for an event, and say whether it still makes sense."""
        app = self._app
        if not isinstance(event, events.InputEvent | events.Paste | events.Callback):
            return True
        if isinstance(event, _ORDERED) and not event.is_forwarded and app.return_code is None:
            await self._catch_up()
        if app.return_code is not None:
            return False  # The event was queued behind the key that quit.
        if isinstance(event, events.MouseEvent) and not event.is_forwarded:
            # A widget that has been removed lingers for a frame, and selecting in it would crash.
            under_the_mouse = app.screen.get_widgets_at(event.x, event.y)
            return all(widget.parent is not None for widget, _ in under_the_mouse)
        return True

    async def _catch_up(self) -> None:
        app = self._app
        # Messages bubble up from the focused widget, so follow them. The last node is the app.
        for node in (app.focused or app.screen).ancestors_with_self[:-1]:
            await _when(node.call_later)
        await app._flush_next_callbacks()  # A screen that has closed hands on its result here.
        if self._seen != (app.screen, app.focused):
            await _when(app.screen.call_after_refresh)  # What has just opened needs a size.
            self._seen = app.screen, app.focused


async def _when(schedule: Callable[[Callable[[], None]], bool]) -> None:
    """Wait until a callback that is given to `schedule` has been called."""
    called = asyncio.Event()
    if schedule(called.set):
        with suppress(TimeoutError):
            async with asyncio.timeout(PATIENCE):
                await called.wait()
