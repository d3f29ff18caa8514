"""With --ascii every screen is ASCII, and each character and colour stays in its cell."""

import ast
import re
from pathlib import Path

import pytest

from parasitic_tui.toolkit.ascii_only import likeness
from tests.tui.test_robustness import VIEWS

ROOT = Path(__file__).parents[2]


async def test_every_screen_is_ascii_and_keeps_its_layout(explore):
    screens = {}
    for ascii_only in (False, True):
        async with explore(16, 9, 11, ascii_only=ascii_only) as user:
            for step, keys in enumerate(VIEWS):
                await user.press(*keys.split())
                screens[step, ascii_only] = user.screen
        for file in Path().glob("*.*"):
            file.unlink()
    for step in range(len(VIEWS) - 1):  # The last view is the palette, which has a wide sign.
        usual, plain = screens[step, False], screens[step, True]
        assert plain.isascii(), plain
        assert usual.count("?") == plain.count("?"), plain
        assert all(a == b for a, b in zip(usual, plain, strict=True) if a.isascii() and a != " ")
    assert screens[len(VIEWS) - 1, True].isascii()


async def test_tiles_keep_their_colours_and_copies_their_signs(explore):
    colours = []
    for ascii_only in (False, True):
        async with explore(ascii_only=ascii_only) as user:
            segments = [segment for line in user.app.screen_lines() for segment in line]
            colours.append([s.style.bgcolor for s in segments if s.text.strip() in ("58", "6")])
            await user.press("y", "6")
            assert user.app.clipboard == "105263157894736842 × 2 = 210526315789473684"
    assert colours[0] == colours[1] != []


async def test_at_least_does_not_become_more_than(explore):
    async with explore(ascii_only=True) as user:
        await user.press("g")
        assert "2<= L<= b0<= 9" in user.screen


def test_every_sign_that_the_explorer_or_a_lesson_writes_has_a_likeness():
    folders = ["tui/parasitic_tui/widgets", "tui/parasitic_tui/screens"]
    folders += ["core/parasitic/prose", "core/parasitic/lesson"]
    signs = set()
    for path in (path for folder in folders for path in (ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                signs.update(node.value)
    assert {sign for sign in signs if likeness(sign) == "?"} == {"?"}


@pytest.mark.parametrize("keys", [[], ["enter", "end", "f5"]])
async def test_a_large_terminal_keeps_to_ordinary_type(explore, keys):
    async with explore(10, 4, 4, size=(160, 48), ascii_only=True) as user:
        await user.press(*keys)
        assert user.screen.isascii()
        assert re.search("P +1 ?0 ?2 ?5 ?6 ?4", user.screen)
        assert "#" not in user.screen  # This would be a stroke of a large digit.


async def test_the_bars_across_bases_are_drawn(explore):
    async with explore(ascii_only=True) as user:
        await user.press("a")
        assert re.search(r" 10 +2 +18 =====-? +1052", user.screen)
