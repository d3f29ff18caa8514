"""A search with a Length marks its cells. The expected cells come from brute force."""

import re
from itertools import product

import pytest
from rich.color import Color

from parasitic_tui.widgets.heatmap import Heatmap
from tests.oracles import schoolbook
from tests.tui.test_whole_table import halves

ORANGE = Color.parse("#ffb02e")
TO_LENGTH = ["/", "down", "down", "down"]
ANY_ZEROS = ["down", "down", "down", "left"]


def cells_of(base, lengths, lowest=None):
    """The N of each cell whose number, or a repeat of it, has one of these lengths."""
    cells = [(m, d) for m in range(2, base) for d in range(lowest or m, base)]
    periods = {cell: len(schoolbook(base, *cell)) for cell in cells}
    return {cell: n for cell, n in periods.items() if any(length % n == 0 for length in lengths)}


def marked_tiles(user):
    widget = user.app.screen.query_one(Heatmap)
    view, strips = widget.view.viewport, user.strips(Heatmap)
    found = set()
    for cell in product(view.multipliers, view.digits):
        x, y = view.across.span(cell[0])[1] + 1, view.down.span(cell[1])[-1] + 1
        (segment,) = strips[y].crop(x, x + 1)
        if cell in view.table and segment.style.bgcolor == ORANGE and cell != user.cell:
            found.add(cell)
    return found


@pytest.mark.parametrize(
    ("typed", "lengths", "words"),
    [
        ("6", [6], "N = 6  * Change"),
        ("12", [12], "N dividing 12"),
        ("..13", range(1, 14), "N ≤ 13"),
        ("43..44", [43, 44], "N dividing one of 43..44"),
        ("57..58", [57, 58], "N in 57..58"),
    ],
)
@pytest.mark.parametrize("by_find", [True, False])
async def test_the_cells_of_a_length_are_marked(explore, by_find, typed, lengths, words):
    expected = set(cells_of(10, lengths))
    async with explore() as user:
        if by_find:
            await user.press(*TO_LENGTH, *typed)
            assert "The table will mark these." in user.screen
            await user.press("escape", "escape")
        else:
            await user.enter("*" + typed)
        assert marked_tiles(user) == expected
        assert f"{len(expected)} with {words}" in user.screen


@pytest.mark.parametrize("zeros", [[], ["0"]])
async def test_at_every_zoom_the_spots_with_a_marked_cell_are_marked(explore, zeros):
    expected = cells_of(41, range(1, 7), lowest=1 if zeros else None)
    async with explore(41, 20, 20, size=(56, 16)) as user:
        await user.press(*TO_LENGTH, *"..6", *ANY_ZEROS, "escape", *zeros, "z")
        assert f" {len(expected)} " in user.screen.split("\n")[2]
        widget = user.app.screen.query_one(Heatmap)
        while widget.shows_spots:
            layout, corner = widget.view.layout, widget.content_region
            places = {layout.blocks.place_of(*cell) for cell in expected}
            colours = set()
            for (x, half), colour in halves(user).items():
                if half - 2 * corner.y in layout.down.places:
                    place = (
                        layout.across.value_at(x - corner.x),
                        layout.down.value_at(half - 2 * corner.y),
                    )
                    if layout.blocks.has_cells(*place):
                        assert (colour == ORANGE) == (place in places)
                        colours.add(colour)
            assert len(colours) > 3
            await user.press("+")


async def test_an_arrow_or_a_click_lands_on_a_mark_that_no_sample_would_find(explore):
    base = 10**9
    async with explore(base, 10**7, base - 1) as user:
        await user.press(*TO_LENGTH, "2", "escape", "z")
        assert "2,108 with N = 2" in user.screen
        x, half = max(place for place, colour in halves(user).items() if colour == ORANGE)
        for keys in (None, ["home", "down"]):
            user.send(*keys) if keys else user.send_click((x, half // 2))
            await user.wait()
            assert len(schoolbook(base, *user.cell)) == 2
        mark = user.cell
        await user.press(*"+" * 20)
        assert re.search("▸ +2", user.heatmap)
        await user.press(*"-" * 20)
        assert user.cell == mark


async def test_a_star_asks_for_a_length_and_an_empty_box_clears_the_marks(explore):
    async with explore(1000, 300, 600) as user:
        await user.press("z")
        plain = halves(user)
        await user.click("* Mark")
        await user.enter("2")
        assert "50 with N = 2" in user.screen
        assert user.cell == (300, 600)
        for _ in range(2):
            await user.press("z")
            assert "50 with N = 2" in user.screen
        await user.press("*")
        assert re.search(r"│ +2 +│", user.screen)
        await user.press("backspace", "enter")
        assert "* Mark" in user.screen
        assert halves(user) == plain


async def test_n_walks_the_marks_and_find_lists_them(explore):
    async with explore() as user:
        await user.press(*"*13", "enter", "n", "n")
        assert user.cell == (8, 9)
        await user.press("/")
        assert "Number 2 of 2" in user.screen


@pytest.mark.parametrize("by_find", [True, False])
async def test_among_the_spots_a_new_search_replaces_the_marks(explore, by_find):
    def marked(user):
        return {place for place, colour in halves(user).items() if colour == ORANGE}

    async with explore() as user:
        await user.press(*"z*6", "enter")
        sixes = marked(user)
        await user.press(*[*TO_LENGTH, *"13", "escape"] if by_find else [*"*13", "enter"])
        assert marked(user)
        assert not marked(user) & sixes


async def test_bad_input_gets_finds_message_and_loses_nothing(explore):
    async with explore() as user:
        await user.press(*"*6", "enter", *"*9..4", "enter")
        assert "'9..4' must run upward from 1 or more" in user.prose
        await user.press("escape")
        assert marked_tiles(user) == set(cells_of(10, [6]))


async def test_an_unchanged_answer_keeps_the_search(explore):
    async with explore() as user:
        await user.press("/", "5", "escape", "*", "enter", "n")
        assert user.cell == (5, 7)
        await user.press(*TO_LENGTH, "6", "escape", "*", "enter")
        assert "1 with N = 6, λ = 5" in user.screen


async def test_a_length_that_no_number_has_is_said_to_mark_nothing(explore):
    async with explore() as user:
        await user.enter("*7")
        assert "nothing is marked" in user.notice


@pytest.mark.parametrize("keys", [[], ["n"]])
async def test_a_length_out_of_reach_says_where_to_narrow_the_search(explore, monkeypatch, keys):
    monkeypatch.setattr("parasitic.limits.MARKED_ROWS", 50)
    async with explore(10**9) as user:
        await user.enter("*11")
        await user.press(*keys)
        assert "such as 2..1000. Press / to change" in user.screen
        await user.press("/", *"2..1000", "escape")
        assert "with N = 11, λ in 2..1000" in user.screen


async def test_a_star_takes_the_tables_rule_on_zeros(explore):
    async with explore() as user:
        await user.press(*"*6", "enter", "0")
        assert "7 with N = 6, no leading 0" in user.screen
        await user.enter("*13")
        assert marked_tiles(user) == set(cells_of(10, [13], lowest=1))


async def test_marks_belong_to_their_base(explore):
    async with explore() as user:
        await user.press(*TO_LENGTH, "6", "escape", "]")
        assert "with N" not in user.screen
        assert not marked_tiles(user)
        await user.press("[")
        assert len(marked_tiles(user)) == 7
        await user.press("/", "down", "down", *"16")
        assert "Open one to mark their cells." in user.screen
        await user.press("enter", "enter")
        assert marked_tiles(user) | {user.cell} == set(cells_of(16, [6]))


@pytest.mark.parametrize(
    "keys",
    [
        ["/", "4"],
        ["/", *"3/2", "down", "down", "down", "6"],
        ["/", "3", "down", "right", "down", "down", "6"],
        [*TO_LENGTH, "7"],
    ],
)
async def test_a_search_with_no_length_or_no_cells_promises_and_makes_no_marks(explore, keys):
    async with explore() as user:
        await user.press(*keys)
        assert "mark" not in user.screen
        await user.press("escape")
        assert not marked_tiles(user)


async def test_a_cell_below_the_diagonal_is_marked_only_where_it_is_shown(explore):
    async with explore() as user:
        await user.press(*TO_LENGTH, "6", "down", "1", "down", "down", "left")
        assert "Open one to mark" in user.screen
        await user.press("escape")
        assert "mark" not in user.screen
        await user.press("0")
        assert marked_tiles(user) == {(4, 1)}


async def test_the_border_says_if_the_list_goes_on(explore, monkeypatch):
    monkeypatch.setattr("parasitic.limits.MARKED_ROWS", 150)  # Find itself stops at 100 rows.
    async with explore() as user:
        await user.press(*TO_LENGTH, *"1..", "escape")
        lengths = [len(schoolbook(10, m, d)) for m in range(2, 10) for d in range(m, 10)]
        rows = sorted((n * times, times) for n in lengths for times in range(1, 30))[:150]
        count = sum(times == 1 for _, times in rows)
        assert f"{count}+ with N ≥ 1" in user.screen


@pytest.mark.parametrize("ascii_only", [False, True])
async def test_without_colour_and_in_ascii_a_mark_is_a_star(explore, monkeypatch, ascii_only):
    if not ascii_only:
        monkeypatch.setenv("NO_COLOR", "1")
    async with explore(ascii_only=ascii_only) as user:
        await user.press(*TO_LENGTH, "6", "escape")
        assert user.heatmap.count("* 6") == user.heatmap.count("*") == 7
        await user.press("z")
        assert re.search(r"(?<!\*)\*{8}(?!\*)", user.heatmap)  # Two marks lie side by side.
