"""There is one search, which is asked again in each base. Its cells come from brute force."""

import re

import pytest

from parasitic_tui.toolkit.canvas import Canvas
from parasitic_tui.widgets.heatmap import Heatmap
from tests.oracles import cells_with
from tests.tui.test_marks import ORANGE, TO_LENGTH, marked_tiles
from tests.tui.test_whole_table import halves

LARGE = (160, 48)


def border(user):
    return re.search(r"\* (.*?) ─╮", user.screen)[1]


def assert_marked(user, base, length):
    expected = set(cells_with(base, [length]))
    assert f"Base ‹ {base} " in user.screen
    assert marked_tiles(user) == expected - {user.cell}
    count = {0: "no cell", 1: "1 cell"}.get(len(expected), f"{len(expected)} cells")
    assert border(user).endswith(f"{count} with N = {length}")


@pytest.mark.parametrize("length", [2, 4])
async def test_the_marks_follow_every_kind_of_move(explore, length):
    moves = [("]", base) for base in range(10, 16)]
    moves += [("[", 14), ("b 1 9 enter", 19), ("backspace", 14), ("alt+right", 19)]
    moves += [("a up up enter", 17), ("v 1 0 2 5 6 4 down 1 0 enter enter", 10)]
    async with explore(9, size=LARGE) as user:
        await user.enter(f"*{length}")
        for keys, base in moves:
            await user.press(*keys.split())
            assert_marked(user, base, length)
            assert "mark" not in user.notice


async def test_among_the_spots_the_marks_follow_too(explore):
    async with explore(9) as user:
        await user.enter("z*2")
        for base in range(10, 14):
            await user.press("]")
            assert (ORANGE in halves(user).values()) == bool(cells_with(base, [2]))
        await user.enter("b1000")
        assert border(user) == "50 cells with N = 2"


@pytest.mark.parametrize("view", ["", "z"])
async def test_no_frame_has_the_marks_of_another_base(explore, monkeypatch, view):
    frames, render_lines = set(), Canvas.render_lines

    def record(pane, crop):
        strips = render_lines(pane, crop)
        has_orange = any(
            segment.style and ORANGE in (segment.style.color, segment.style.bgcolor)
            for strip in strips
            for segment in strip
        )
        if crop == pane.outer_size.region:
            frames.add((pane.selection.base, has_orange, "no cell" in strips[0].text))
        return strips

    async with explore(11) as user:
        await user.enter(f"{view}*2")
        monkeypatch.setattr(Heatmap, "render_lines", record, raising=False)
        for key in "][[]":
            await user.press(key)
    assert frames == {(10, False, True), (11, True, False), (12, False, True)}


async def test_with_no_marks_nothing_fades(explore):
    async with explore(10) as user:
        plain = [list(strip) for strip in user.strips(Heatmap)[1:]]
        await user.press(*"[*2", "enter", "]")
        assert [list(strip) for strip in user.strips(Heatmap)[1:]] == plain


async def test_a_length_that_is_out_of_reach_is_kept_for_the_next_base(explore):
    async with explore(size=LARGE) as user:
        await user.press(*"*..12", "enter", *"b1e18", "enter")
        assert (border(user), user.notice) == ("N ≤ 12 is out of reach", "")
        await user.enter("b16")
        assert marked_tiles(user) == set(cells_with(16, range(13))) - {user.cell}


async def test_a_digit_keeps_its_value_through_a_base_that_lacks_it(explore):
    async with explore(13, size=LARGE) as user:
        await user.press(*TO_LENGTH, *"..12", "down", "C", "escape", "[")
        assert (border(user), user.notice) == ("no digit 12 in this base", "")
        await user.press("/")
        assert "Digit '12' must be" in user.prose
        await user.press("escape", *"]]]]")
        assert marked_tiles(user) == {cell for cell in cells_with(16, range(13)) if cell[1] == 12}


async def test_a_range_of_multipliers_stays_even_past_a_base_where_it_is_all(explore):
    async with explore(11, size=LARGE) as user:
        await user.press("/", *"2..9", *["down"] * 3, *"..12", "escape", "[", *"b16", "enter")
        expected = {cell for cell in cells_with(16, range(13)) if cell[0] <= 9}
        assert marked_tiles(user) == expected - {user.cell}


async def test_n_starts_afresh_in_each_base(explore):
    async with explore() as user:
        await user.press(*"*6", "enter", *"nnn][n")
        assert user.cell == next(iter(cells_with(10, [6])))


@pytest.mark.parametrize(
    "asking", [["5"], [*"3/2", "down", "down", "down", "6"]], ids=["no length", "no cells"]
)
async def test_a_search_that_cannot_mark_ends_with_its_base(explore, asking):
    async with explore() as user:
        await user.press("/", *asking, "escape")
        assert border(user) == "Mark"
        await user.press(*"][n")
        assert user.cell == (4, 4)


async def test_finds_search_in_another_base_counts_once_a_row_is_opened(explore):
    in_base_5 = ["/", "down", "down", "5", "down", "2"]
    async with explore() as user:
        await user.press(*"*6", "enter", *in_base_5)
        assert "Open one to mark" in user.screen
        await user.press("escape")
        assert_marked(user, 10, 6)
        await user.press("[")
        await user.press(*in_base_5, "enter", "enter")
        assert_marked(user, 5, 2)
        await user.press("backspace")
        assert_marked(user, 9, 2)


async def test_escape_clears_the_marks_and_a_star_brings_them_back(explore):
    async with explore(11) as user:
        await user.press(*"*2", "enter", "up")
        assert "Esc Unmark" in user.footer
        for keys in (["escape"], ["]", "]"], ["v", "escape"]):
            await user.press(*keys)
            assert (border(user), marked_tiles(user)) == ("Mark", set())
            assert "Unmark" not in user.footer
        await user.press("n")
        assert user.cell == next(iter(cells_with(13, range(999))))
        await user.enter("*")
        assert_marked(user, 13, 2)
        await user.press("escape", "*", "4", "enter")
        assert_marked(user, 13, 4)
        await user.press("escape", "[", "/")
        assert "Base 12" in user.prose
        assert "Length 4" in user.prose
        await user.press("escape")
        assert_marked(user, 12, 4)


async def test_escape_leaves_the_spots_and_the_repeats_before_it_clears_the_marks(explore):
    async with explore(11) as user:
        await user.press(*"*2", "enter", "r", "z")
        for sign in ("Enter Cells", "2 periods", "Esc Unmark"):
            assert sign in user.screen
            assert ("Unmark" in user.footer) == (sign == "Esc Unmark")
            assert border(user) == "4 cells with N = 2"
            await user.press("escape")
            assert sign not in user.screen
        assert border(user) == "Mark"
