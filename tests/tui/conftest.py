import os
import stat
from contextlib import asynccontextmanager

import pytest
from textual import events

from parasitic_tui.app import ParasiticApp
from parasitic_tui.selection import Selection
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.heatmap import Heatmap


@pytest.fixture(autouse=True)
def isolated(monkeypatch, tmp_path):
    """No real clipboard is within reach, and files land in a fresh folder."""
    for name in ("TMUX", "DISPLAY", "WAYLAND_DISPLAY", "SSH_CONNECTION", "SSH_CLIENT", "SSH_TTY"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.delenv("NO_COLOR", raising=False)
    for folder in ("bin", "home"):
        (tmp_path / folder).mkdir()
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.chdir(tmp_path / "home")


@pytest.fixture
def tool(tmp_path):
    """Installs a stand-in for a clipboard tool. Returns the file where it keeps its input."""

    def install(name, script='cat > "$0.got"'):
        path = tmp_path / "bin" / name
        path.write_text(f"#!/bin/sh\nPATH={os.defpath}\n{script}\n")
        path.chmod(stat.S_IRWXU)
        return path.with_name(f"{name}.got")

    return install


class User:
    """Presses keys and reads the screen."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def press(self, *keys):
        await self.pilot.press(*keys)
        await self.wait()

    async def enter(self, text):
        await self.press(*text, "enter")

    async def paste(self, text):
        self.app.post_message(events.Paste(text))
        await self.wait()

    async def wait(self):
        await self.pilot.pause()
        while any(not worker.is_finished for worker in self.app.workers):
            await self.pilot.pause(0.01)
        await self.pilot.pause()

    async def until(self, condition):
        for _ in range(3000):
            if condition():
                return
            await self.pilot.pause(0.01)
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
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())

    def styled(self, kind, attribute):
        """The pieces of a widget's text that are drawn in reverse, or in italics, and so on."""
        segments = (segment for strip in self.strips(kind) for segment in strip)
        return [s.text.strip() for s in segments if s.style and getattr(s.style, attribute)]

    @property
    def notice(self):
        return list(self.app._notifications)[-1].message


@pytest.fixture
def explore():
    @asynccontextmanager
    async def explore(*cell, size=(80, 24), theme=None):
        async with ParasiticApp(Selection(*cell), theme).run_test(size=size) as pilot:
            user = User(pilot)
            await user.wait()
            yield user

    return explore
