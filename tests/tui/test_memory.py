"""What the user has left behind is freed."""

import gc
import weakref

import pytest

from parasitic_tui.state.listing import Listing

OPENINGS = ["e", "/", "v", "a", "x", "s", "g", "y", "?", "enter", "ctrl+p"]


@pytest.mark.parametrize("opening", OPENINGS)
async def test_a_closed_screen_is_freed(explore, opening):
    async with explore() as user:
        screens = []
        for _ in range(3):
            await user.press(opening)
            screens.append(weakref.ref(user.app.screen))
            await user.press("escape")
        await user.press("up")
        gc.collect()
        assert len(user.app.screen_stack) == 1
        assert [screen() for screen in screens] == [None] * 3


async def test_only_the_base_in_view_keeps_its_rows_and_each_keeps_its_place(explore):
    async with explore(1000) as user:
        await user.press("/", "down", "down", "down", "2", "escape", *"n" * 40)
        place = user.cell
        await user.press("n", "]", "]", "/", "escape")
        gc.collect()
        kept = [each for each in gc.get_objects() if isinstance(each, Listing) and each.numbers]
        assert 1000 not in [listing.question.base for listing in kept]
        await user.press("[", "[", "N")
        assert user.cell == place
        await user.press("]", "[", "/")
        assert "Number 40 of" in user.screen
