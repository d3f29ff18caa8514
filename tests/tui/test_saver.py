"""Saves that are under way: what Esc and q do, and what the screen says of them."""

import asyncio
import errno
import threading
from collections import defaultdict
from pathlib import Path

import pytest

from parasitic.document.output import Output


@pytest.fixture
def may_draw(monkeypatch):
    """A picture's last step, which cannot pause, does not end until this is set."""
    event = threading.Event()

    def draw(*_):
        event.wait(30)
        return b"a picture"

    monkeypatch.setattr("parasitic.writers.pictures.heatmap.picture", draw)
    yield event
    event.set()


async def start_a_picture(user, *opening):
    user.send(*opening, *"et.png", "enter")
    await user.until(lambda: "━" * 12 in user.screen)


async def test_a_cancelled_save_does_not_hold_up_quitting_and_leaves_nothing(explore, may_draw):
    async with explore() as user:
        await start_a_picture(user, "z")
        user.send("escape", "y")
        await user.until(lambda: user.notice.startswith("Cancelled"))
        assert "Saving" not in user.screen
        user.send("q")
        await user.until(lambda: user.app.return_code == 0)
    may_draw.set()
    async with asyncio.timeout(30):
        while list(Path().iterdir()):
            await asyncio.sleep(0.01)


async def test_a_save_that_is_cancelled_while_it_goes_to_the_disk_keeps_the_old_file(
    explore, monkeypatch
):
    is_syncing, may_end = threading.Event(), threading.Event()
    monkeypatch.setattr("os.fsync", lambda _: is_syncing.set() or may_end.wait(30))
    Path("t.csv").write_text("old")
    async with explore() as user:
        user.send(*"et.csv", "enter", "y")
        await user.until(is_syncing.is_set)
        user.send("escape", "y")
        await user.until(lambda: user.notice.startswith("Cancelled"))
        may_end.set()
        await user.wait()
        assert user.notice.startswith("Cancelled")
    assert [path.read_text() for path in Path().iterdir()] == ["old"]


async def test_a_cancel_that_comes_too_late_is_not_reported_as_one(explore, monkeypatch):
    is_replacing, may_end, replace = threading.Event(), threading.Event(), Path.replace

    def replace_slowly(draft, path):
        is_replacing.set()
        may_end.wait(30)
        replace(draft, path)

    monkeypatch.setattr(Path, "replace", replace_slowly)
    async with explore() as user:
        user.send(*"et.csv", "enter")
        await user.until(is_replacing.is_set)
        user.send("escape", "y", "up")
        await user.until(lambda: "b0 = 3" in user.screen)
        may_end.set()
        await user.wait()
        assert user.notice.startswith("Wrote")
    assert Path("t.csv").exists()


@pytest.mark.parametrize("key", ["/", "v", "a", "x", "enter", "g", "b", "tab", "r", "ctrl+p"])
async def test_escape_closes_what_is_open_before_it_asks_about_a_save(explore, may_draw, key):
    async with explore() as user:
        await start_a_picture(user)
        assert "Esc cancels" in user.screen
        table = user.screen
        user.send(key)
        await user.until(lambda: "Esc cancels" not in user.screen)
        if key in ("/", "a"):
            await user.until(lambda: "Saving t.png" in user.screen)
            assert "Esc cancels" not in user.screen
        user.send("escape")
        await user.until(lambda: user.screen == table)
        user.send("escape")
        await user.until(lambda: "Cancel the save?" in user.screen)
        may_draw.set()


async def test_a_pictures_line_gives_no_size(explore, may_draw):
    async with explore() as user:
        await start_a_picture(user)
        assert "byte" not in user.screen
        may_draw.set()


@pytest.fixture
def may_end(monkeypatch):
    """An event for each format, without which no table is written. CSV then fails."""
    events = defaultdict(threading.Event)

    def chunks(format, event):
        event.wait(30)
        if format == "csv":
            raise OSError(errno.ENOSPC, "The disk is full")
        yield "the table"

    def write_table(_, format, *__):
        return Output(chunks(format, events[format]))

    monkeypatch.setattr("parasitic.writers.tables.write_table", write_table)
    yield events
    for event in events.values():
        event.set()


async def test_a_failure_is_not_replaced_by_another_saves_success(explore, may_end):
    async with explore() as user:
        user.send(*"ea.csv", "enter", *"eb.json", "enter")
        await user.until(lambda: "Saving b.json" in user.screen)
        assert user.screen.count("Esc cancels") == 1
        may_end["csv"].set()
        await user.until(lambda: "The disk is full" in user.notice)
        may_end["json"].set()
        await user.wait()
        failure, success = user.notice.split("\n")
        assert failure.endswith("a.csv: The disk is full.")
        assert success.endswith("b.json")
        await user.press("up")
        assert "The disk is full" in user.prose
        await user.enter("ec.json")
        assert user.notice.startswith("Wrote")


async def test_escape_cancels_the_latest_of_two_saves_and_keeps_the_marks(explore, may_end):
    async with explore() as user:
        user.send(*"*6", "enter", *"ea.json", "enter", *"eb.md", "enter", "escape")
        await user.until(lambda: "b.md is still being saved" in user.screen)
        user.send("y")
        await user.until(lambda: user.notice.startswith("Cancelled"))
        for event in may_end.values():
            event.set()
        await user.wait()
        assert "7 cells with N = 6" in user.screen
    assert [path.name for path in Path().iterdir()] == ["a.json"]


async def test_a_failure_ends_the_question_about_quitting_at_once(explore, may_end):
    async with explore() as user:
        user.send(*"ea.csv", "enter", *"eb.json", "enter", "q")
        await user.until(lambda: "Quit?" in user.screen)
        may_end["csv"].set()
        await user.until(lambda: "The disk is full" in user.notice)
        may_end["json"].set()
        await user.wait()
        assert user.app.return_code is None
