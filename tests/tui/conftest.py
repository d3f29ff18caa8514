import asyncio
import re
from contextlib import asynccontextmanager

import pytest
from textual import events, messages
from textual.geometry import Offset

from parasitic_tui.app import ParasiticApp
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.internals import XTermParser
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.heatmap import Heatmap


def key_event(key):
    """The event for a character as a terminal sends it, or for a key's name such as "up"."""
    key = " " if key == "space" else key
    if len(key) > 1:
        return events.Key(key, None)
    (event,) = XTermParser().feed(key)
    return event


class User:
    """Presses keys and reads the screen."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def press(self, *keys):
        self.send(*keys)
        await self.wait()

    def send(self, *keys):
        """In one burst, which the app keeps in order. The pilot would idle after each key."""
        for key in keys:
            self.app.post_message(key_event(key))

    async def enter(self, text):
        await self.press(*text, "enter")

    async def paste(self, text):
        self.app.post_message(events.Paste(text))
        await self.wait()

    async def wait(self):
        """Until every message has been handled, no work is left, and the screen is drawn."""
        calm = 0
        while calm < 3 and self.app.return_code is None:
            await self.pilot.pause(0)
            calm += 1
            while any(not worker.is_finished for worker in self.app.workers):
                calm = 0
                await asyncio.sleep(0.005)

    async def until(self, condition):
        for _ in range(1000):
            if condition():
                return
            assert self.app.return_code is None, self.app.return_value
            await asyncio.sleep(0.03)
        raise AssertionError(self.screen)

    def strips(self, kind):
        widget = self.app.screen.query_one(kind)
        return widget.render_lines(widget.outer_size.region)

    def _text(self, kind):
        return "\n".join(strip.text[1:-1].strip() for strip in self.strips(kind)[1:-1])

    @property
    def detail(self):
        return self._text(Detail)

    @property
    def heatmap(self):
        return self._text(Heatmap)

    @property
    def screen(self):
        return "\n".join(strip.text for strip in self.app.screen_lines())

    def styled(self, kind, attribute):
        """The pieces of a widget's text that are drawn in reverse, or in italics, and so on."""
        segments = (segment for strip in self.strips(kind) for segment in strip)
        return [s.text.strip() for s in segments if s.style and getattr(s.style, attribute)]

    @property
    def notice(self):
        notice = self.app.screen.notice
        return str(notice.content) if notice.display else ""

    @property
    def footer(self):
        return self.screen.split("\n")[-1]

    @property
    def prose(self):
        """The screen's words, without frames and line breaks."""
        return " ".join(re.sub("[─-╿]", " ", self.screen).split())

    @property
    def cell(self):
        found = re.search(r"λ = (\d+)\s+b0 = (\d+)", self.detail)
        return int(found[1]), int(found[2])

    def text_of(self, kind):
        return " ".join(" ".join(strip.text for strip in self.strips(kind)).split())

    def place_of(self, text):
        """Where some text first stands on the screen."""
        lines = self.screen.split("\n")
        assert text in self.screen, self.screen
        y = next(y for y, line in enumerate(lines) if text in line)
        return Offset(lines[y].index(text), y)

    async def click(self, text):
        self.send_click(self.place_of(text))
        await self.wait()

    def send_mouse(self, kind, point, shift=False):
        """A mouse event as a terminal sends it. The pilot's own bypass the app."""
        button = 1 if kind in (events.MouseDown, events.MouseUp) else 0
        self.app.post_message(kind(None, *point, 0, 0, button, shift, False, False))

    def send_click(self, point):
        self.send_mouse(events.MouseDown, point)
        self.send_mouse(events.MouseUp, point)

    async def drag(self, start, end):
        await self.pilot.mouse_down(offset=start)
        await self.pilot.hover(offset=end)
        await self.pilot.mouse_up(offset=end)
        await self.wait()


async def _end_as_in_a_terminal(app):
    """A real app stops its workers and timers, and then removes its screens.

    `run_test` does these in the other order, so a save that ended in between would find no screen.
    """
    app.post_message(messages.ExitApp())
    async with asyncio.timeout(30):
        while app.is_running:
            await asyncio.sleep(0.001)


@pytest.fixture
def explore():
    @asynccontextmanager
    async def explore(*cell, size=(80, 24), theme=None, settings=None, ascii_only=False):
        app = ParasiticApp(Selection(*cell), theme, settings, ascii_only)
        async with app.run_test(size=size) as pilot:
            user = User(pilot)
            await user.wait()
            try:
                yield user
            finally:
                await _end_as_in_a_terminal(app)

    return explore
