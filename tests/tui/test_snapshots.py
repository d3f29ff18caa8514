"""Whole screens as text. A snapshot only guards against change, so read it before you accept it.

To accept a change: make test ARGS="tests/tui/test_snapshots.py --snapshot-update"
"""

import threading
from pathlib import Path

import pytest
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

SMALL = (80, 24)
LARGE = (160, 48)

# Each scene is the cell to open on, the keys that follow, and the terminal's size.
SCENES = {
    "main": ((10, 2, 2), "", SMALL),
    "main-large": ((10, 5, 7), "", LARGE),
    "main-base-16": ((16, 12, 13), "", SMALL),
    "main-huge-base": ((10**18, 7, 63), "", SMALL),
    "whole-table": ((100, 12, 40), "z", SMALL),
    "marks": ((1000, 307, 443), "* 2 enter", SMALL),
    "narrow": ((16, 12, 13), "", (56, 16)),
    "slim": ((10, 5, 7), "", (40, 30)),
    "leading-zeros": ((10, 4, 4), "0 down", SMALL),
    "digit-viewer": ((16, 12, 13), "tab", SMALL),
    "bad-base": ((10, 2, 2), "b 1 enter", SMALL),
    "too-small": ((10, 2, 2), "", (40, 10)),
    "steps": ((10, 4, 4), "enter right right right", SMALL),
    "steps-finished": ((10, 4, 4), "enter end f5", SMALL),
    "steps-large": ((10, 4, 4), "enter right right right", LARGE),
    "go-to-cell": ((10, 2, 2), "g", SMALL),
    "go-to-digit": ((10, 2, 2), "tab g", SMALL),
    "copy-menu": ((10, 2, 2), "y", SMALL),
    "export": ((10, 2, 2), "e", SMALL),
    "help": ((10, 2, 2), "?", SMALL),
    "lesson": ((10, 4, 4), "x", SMALL),
    "schema": ((10, 5, 7), "s", SMALL),
    "across": ((10, 2, 2), "a", SMALL),
    "across-marks": ((25, 2, 2), "a * 3 enter", SMALL),
    "find": ((10, 2, 2), "/", SMALL),
    "find-no-answer": ((10, 2, 2), "/ 2 tab right", SMALL),
    "check": ((10, 2, 2), "/ ctrl+t 1 / 1 7 enter", SMALL),
}


class TextFile(SingleFileSnapshotExtension):
    _write_mode = WriteMode.TEXT
    file_extension = "txt"


@pytest.fixture
def screen_snapshot(snapshot):
    return snapshot.use_extension(TextFile)


def as_text(user):
    return "".join(f"{line.rstrip()}\n" for line in user.screen.split("\n"))


@pytest.mark.parametrize("scene", SCENES)
async def test_screen(explore, screen_snapshot, scene):
    cell, keys, size = SCENES[scene]
    async with explore(*cell, size=size) as user:
        await user.press(*keys.split())
        assert as_text(user) == screen_snapshot


async def test_the_question_before_a_file_is_replaced(explore, screen_snapshot, monkeypatch):
    monkeypatch.setattr("os.path.abspath", lambda path: path)  # The folder differs on each run.
    Path("t.csv").touch()
    async with explore() as user:
        await user.enter("et.csv")
        assert as_text(user) == screen_snapshot


async def test_the_question_before_quitting_during_a_save(explore, screen_snapshot, monkeypatch):
    may_end = threading.Event()
    monkeypatch.setattr("os.fsync", lambda _: may_end.wait(30))
    async with explore() as user:
        user.send("e", "enter", "q")
        await user.until(lambda: "Go on saving" in user.screen and "Enter Choose" in user.screen)
        # Behind the question, the save's progress differs from run to run.
        question = "".join(f"{strip.text}\n" for strip in user.strips("Frame"))
        may_end.set()
        await user.until(lambda: user.app.return_code == 0)
    assert question == screen_snapshot


async def test_the_palette(explore, screen_snapshot):
    async with explore() as user:
        await user.press("ctrl+p")
        await user.until(lambda: "Key: " in user.screen)
        await user.wait()
        assert as_text(user) == screen_snapshot
