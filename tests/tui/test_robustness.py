import re
from itertools import pairwise

import pytest
from rich.color import ColorSystem
from textual.theme import BUILTIN_THEMES

from parasitic_tui import heat
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.heatmap import Heatmap


def brightness(colour):
    red, green, blue = (
        c / 12.92 if c < 0.04045 else ((c + 0.055) / 1.055) ** 2.4
        for c in colour.get_truecolor().normalized
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05


def contrast(style):
    darker, lighter = sorted(map(brightness, (style.color, style.bgcolor)))
    return lighter / darker


@pytest.mark.parametrize(
    ("name", "system"),
    [
        ("truecolor", ColorSystem.TRUECOLOR),
        ("256", ColorSystem.EIGHT_BIT),
        ("standard", ColorSystem.STANDARD),
    ],
)
def test_the_heat_grows_lighter_and_stays_distinct_and_readable(name, system):
    ramp = heat.ramp(name)
    assert all(brightness(a.bgcolor) < brightness(b.bgcolor) for a, b in pairwise(ramp))
    assert len({style.bgcolor.downgrade(system).get_truecolor() for style in ramp}) == len(ramp)
    assert min(map(contrast, ramp)) >= 4


@pytest.mark.parametrize("no_color", [False, True])
async def test_cursor_heat_and_moved_digit_stand_out_in_every_theme(explore, monkeypatch, no_color):
    if no_color:
        monkeypatch.setenv("NO_COLOR", "1")
    async with explore(10, 5, 7) as user:
        for theme in BUILTIN_THEMES:
            user.app.theme = theme
            await user.wait()
            assert "▸ 6◂" in user.heatmap
            assert user.styled(Detail, "reverse") == ["7", "7"]
            top_row = [s for s in user.strips(Heatmap)[3] if s.text.strip() in ("6", "18", "58")]
            assert len({segment.style.bgcolor for segment in top_row}) == 3


def unreadable(user):
    segments = (segment for strip in user.app.screen_lines() for segment in strip)
    return {s.text for s in segments if re.search(r"\w", s.text) and contrast(s.style) < 3}


# Each entry is the keys that lead from the view before it to the next.
VIEWS = [
    "+ 0",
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
