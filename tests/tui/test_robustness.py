import re

import pytest

from tests.tui.test_contrast import contrast


def unreadable(user):
    segments = (segment for strip in user.app.screen_lines() for segment in strip)
    return {s.text for s in segments if re.search(r"\w", s.text) and contrast(s.style) < 3}


# Each entry is the keys that lead from the view before it to the next.
VIEWS = [
    "r 0",
    "tab",
    "escape z",
    "b 1 enter",
    "escape c",
    "y",
    "escape g 1 enter",
    "escape enter right 1",
    "escape ?",
    "escape x",
    "e up",
    "escape escape a",
    "escape / enter",
    "escape / 1 / 2 enter",
    "ctrl+t 1 / 7",
    "escape e enter",
    "e enter",
    "escape escape ctrl+p t",
]


@pytest.mark.parametrize("theme", ["textual-dark", "textual-light"])
async def test_no_text_is_unreadable_against_its_background(explore, theme):
    async with explore(16, 9, 11, theme=theme) as user:
        # What lies behind a dialog is dimmed on purpose, so it is covered here.
        user.app.stylesheet.add_source(
            "ModalScreen, Palette { background: $background !important; }"
        )
        for keys in VIEWS:
            await user.press(*keys.split())
            assert unreadable(user) == set(), user.screen
            user.app.screen.text_select_all()
            await user.wait()
            assert unreadable(user) == set(), user.screen
            user.app.screen.clear_selection()


async def test_an_unforeseen_error_fails_the_test_that_meets_it(explore, monkeypatch):
    async def walk():
        async with explore() as user:
            monkeypatch.setattr("parasitic.maths.puzzle.orders", lambda *_: 1 / 0)
            await user.press("up")

    with pytest.raises(ZeroDivisionError):
        await walk()
