"""What the user has left behind is freed."""

import gc
import weakref
from itertools import islice

import pytest

from parasitic.api.questions import read_question
from parasitic_tui.state.listing import Listing

OPENINGS = ["e", "/", "v", "a", "x", "s", "g", "y", "*", "?", "enter", "ctrl+p"]


@pytest.fixture(autouse=True)
def quick_collections():
    """What earlier tests have left in memory would make each collection take a second."""
    gc.freeze()
    yield
    gc.unfreeze()


def all_freed(references):
    gc.collect()
    return all(reference() is None for reference in references)


@pytest.mark.parametrize("opening", OPENINGS)
async def test_a_closed_screen_is_freed(explore, opening):
    async with explore() as user:
        screens = []
        for _ in range(3):
            await user.press(opening)
            screens.append(weakref.ref(user.app.screen))
            await user.press("escape")
        await user.press("up")
        assert len(user.app.screen_stack) == 1
        # A cancelled timer holds its screen until the time for which it was set.
        await user.until(lambda: all_freed(screens))


async def test_the_lines_that_a_closed_screen_drew_are_freed(explore):
    async with explore() as user:
        await user.press("e")
        assert "Export" in user.screen
        lines = [weakref.ref(widget._styles_cache) for widget in user.app.screen.query("*")]
        await user.press("escape", "up")
        await user.until(lambda: all_freed(lines))


@pytest.mark.parametrize("leaving", ["]", "escape"])
async def test_a_search_that_is_left_behind_keeps_no_rows_or_marks(explore, leaving):
    async with explore(1000) as user:
        await user.press("/", "down", "down", "down", "2", "escape", "n")
        left = [weakref.ref(user.app.screen.listing), weakref.ref(user.app.screen.listing.marks)]
        await user.press(leaving, "up", "/", "escape")
        await user.until(lambda: all_freed(left))


@pytest.mark.parametrize("most", [10, 1000])
def test_a_list_and_its_marks_are_freed_without_a_collection(monkeypatch, most):
    monkeypatch.setattr("parasitic.limits.MARKED_CELLS", most)
    listing = Listing(read_question("any", length="..99"))
    for work in (listing.reach(3), listing.marks.find(), islice(listing.count(), 2)):
        assert list(work)
    left = [weakref.ref(listing), weakref.ref(listing.marks)]
    del listing, work
    assert [reference() for reference in left] == [None, None]
