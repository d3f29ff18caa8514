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
