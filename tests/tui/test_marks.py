"""A search with a Length marks its cells. The expected cells come from brute force."""

import re
from itertools import product

import pytest
from rich.color import Color

from parasitic_tui.widgets.heatmap import Heatmap
from tests.oracles import cells_with, schoolbook
from tests.tui.test_whole_table import halves

ORANGE = Color.parse("#ffb02e")
TO_LENGTH = ["/", "down", "down", "down"]
ANY_ZEROS = ["down", "down", "down", "left"]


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
    ("base", "typed", "lengths", "words"),
    [
        (10, "6", [6], "N = 6"),
        (10, "..12", range(1, 13), "N ≤ 12"),
        (10, "13..", range(13, 99), "N ≥ 13"),
        (10, "43..44", [43, 44], "N in 43..44"),
        (10, "57..58", [57, 58], "N in 57..58"),
        (16, "15", [15], "N = 15"),
    ],
)
@pytest.mark.parametrize("by_find", [True, False])
async def test_the_cells_of_a_length_are_marked(explore, by_find, base, typed, lengths, words):
    expected = set(cells_with(base, lengths))
    async with explore(base) as user:
        if by_find:
            await user.press(*TO_LENGTH, *typed)
            note = "The table will mark these, but not a shorter number written several times."
            assert user.text_of("#marks-note") == note
            await user.press("escape")
        else:
            await user.enter("*" + typed)
            assert user.notice.startswith("n goes to the next mark")
        assert marked_tiles(user) == expected - {user.cell}
        assert re.search(f"↑ b0.* \\* {len(expected)} cells? with {words} ─", user.screen)


@pytest.mark.parametrize("zeros", [[], ["0"]])
async def test_at_every_zoom_the_spots_with_a_marked_cell_are_marked(explore, zeros):
    expected = cells_with(41, range(1, 7), zeros=bool(zeros))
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
        assert "2,108 cells with N = 2" in user.screen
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
        assert "50 cells with N = 2" in user.screen
        assert user.cell == (300, 600)
        for _ in range(2):
            await user.press("z")
            assert "50 cells with N = 2" in user.screen
        await user.press("*")
        assert re.search(r"│ +2 +│", user.screen)
        await user.press("backspace", "enter")
        assert "* Mark" in user.screen
        assert halves(user) == plain


@pytest.mark.parametrize("typed", ["..12", "..18", "12..18", "44.."])
async def test_n_visits_each_mark_once_from_the_smallest(explore, typed):
    first, last = typed.split("..")
    expected = list(cells_with(10, range(int(first or 1), int(last or 99) + 1)))
    async with explore() as user:
        await user.enter("*" + typed)
        for rank, cell in enumerate(expected, 1):
            await user.press("n")
            assert (user.cell, user.app.screen.number.periods) == (cell, 1)
            assert f"* {rank} of {len(expected)} cells" in user.screen
            assert ("N Prev" if cell == expected[-1] else "n Next") in user.footer
        await user.press("n")
        assert user.cell == expected[-1]
        assert "N Prev" in user.footer
        await user.press("down")
        assert f"* {len(expected)} cells" in user.screen
        await user.press("n")
        assert user.cell == expected[-1]
        await user.press("N")
        assert user.cell == expected[-2]
        await user.press(*"N" * len(expected))
        assert user.cell == expected[0]
        assert "no earlier mark" in user.notice


@pytest.mark.parametrize(("base", "view"), [(11, ""), (1000, ""), (1000, "z")])
async def test_the_way_to_the_marks_is_on_the_screen(explore, base, view):
    async with explore(base) as user:
        assert "* Mark" in user.screen
        assert "n Next" not in user.footer
        await user.enter(f"{view}*2")
        assert ("z shows them all" in user.notice) == (base == 1000 and not view)
        await user.press("up")
        assert "c Copy P" in user.screen
        assert "n Next" in user.footer


async def test_n_passes_over_marks_that_are_not_shown(explore):
    async with explore() as user:
        await user.press(*"0*6", "enter", *"0n")
        assert (user.cell, user.app.screen.selection.zeros) == ((4, 4), "none")
        assert "* 1 of 7 cells" in user.screen
        await user.press(*"n" * 9)
        assert user.cell == (4, 9)
        assert "* 7 of 7 cells" in user.screen


async def test_n_says_where_it_is_even_if_the_cursor_stays(explore):
    async with explore(5, 2, 3) as user:
        await user.press(*"*2", "enter", "n")
        assert "* 1 of 1 cell with N = 2" in user.screen
        assert "N Prev" not in user.footer


async def test_n_goes_on_from_the_mark_that_was_opened_in_find(explore):
    async with explore() as user:
        await user.press(*TO_LENGTH, *"..18", "enter", *["down"] * 14, "enter")
        assert user.cell == (8, 8)  # Seven numbers of 6 digits and their repeats come before it.
        await user.press("n")
        assert user.cell == (8, 9)


async def test_a_spot_leads_to_the_shortest_of_its_marks(explore):
    lengths = cells_with(100, range(1, 31))
    async with explore(100, 2, 99) as user:
        await user.press(*"z*..30", "enter")
        blocks, chosen = user.app.screen.heatmap.view.layout.blocks, 0
        for _ in range(30):
            await user.press("right")
            place = blocks.place_of(*user.cell)
            inside = {n for cell, n in lengths.items() if blocks.place_of(*cell) == place}
            if len(inside) > 1:
                chosen += 1
                assert lengths[user.cell] == min(inside)
        assert chosen


@pytest.mark.parametrize(
    ("before", "zeros"),
    [
        (["/", *"3/2", "down", "down", "down", "6", "escape"], False),
        (["/", "5", "down", "down", "down", "6", "escape"], False),
        ([*"*6", "enter", "0"], True),
    ],
)
async def test_a_star_marks_what_its_box_says(explore, before, zeros):
    async with explore() as user:
        await user.press(*before, "*")
        await user.enter("6")
        assert marked_tiles(user) == set(cells_with(10, [6], zeros))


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
        assert marked_tiles(user) == set(cells_with(10, [6]))


async def test_an_empty_box_or_the_same_question_keeps_the_search(explore):
    async with explore() as user:
        await user.press("/", "5", "escape", "*", "enter", "n")
        assert user.cell == (5, 7)
        await user.press(*"*6", "enter", "n", "*", "enter", "n")
        assert user.cell == (4, 5)


@pytest.mark.parametrize("keys", ["*7\r", "*7\rn", "*7\r*\r", "*12\r", "*12\rn"])
async def test_a_length_that_no_cell_has_is_said_to_mark_nothing(explore, keys):
    async with explore() as user:
        await user.press(*keys)
        assert "so nothing is marked" in user.notice
        assert "* no cell with N = " in user.screen
        assert user.cell == (2, 2)


@pytest.mark.parametrize("keys", [[], ["n"]])
async def test_a_length_out_of_reach_says_where_to_narrow_the_search(explore, monkeypatch, keys):
    monkeypatch.setattr("parasitic.limits.MARKED_CELLS", 50)
    async with explore(10**9, size=(120, 24)) as user:
        await user.enter("*11")
        await user.press(*keys)
        assert "such as 2..1000. Press / to change" in user.prose
        await user.press("/", *"2..1000", "escape")
        assert "with N = 11, λ in 2..1000" in user.screen


async def test_a_star_takes_the_tables_rule_on_zeros(explore):
    async with explore() as user:
        await user.press(*"*6", "enter", "0")
        assert "7 cells with N = 6, no leading 0" in user.screen
        await user.enter("*13")
        assert marked_tiles(user) == set(cells_with(10, [13], zeros=True))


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
        assert "* no cell with N = 6, b0 = 1" in user.screen
        await user.press("0")
        assert marked_tiles(user) == {(4, 1)}


async def test_the_border_and_n_say_if_the_marks_are_cut_short(explore, monkeypatch):
    monkeypatch.setattr("parasitic.limits.MARKED_CELLS", 8)
    async with explore() as user:
        await user.enter("*1..")
        assert "8+ cells with N ≥ 1" in user.screen
        assert marked_tiles(user) == set(list(cells_with(10, range(99)))[:8])
        await user.press(*"n" * 9)
        assert "past the limit of 8 marks" in user.notice


@pytest.mark.parametrize("ascii_only", [False, True])
async def test_without_colour_and_in_ascii_a_mark_is_a_star(explore, monkeypatch, ascii_only):
    if not ascii_only:
        monkeypatch.setenv("NO_COLOR", "1")
    async with explore(ascii_only=ascii_only) as user:
        await user.press(*TO_LENGTH, "6", "escape")
        assert user.heatmap.count("* 6") == user.heatmap.count("*") == 7
        await user.press("z")
        assert re.search(r"(?<!\*)\*{8}(?!\*)", user.heatmap)  # Two marks lie side by side.


async def test_find_lists_just_the_marks_until_repeats_are_kept(explore):
    marked = cells_with(36, range(7))
    with_repeats = sum(6 // length for length in marked.values())
    async with explore(36) as user:
        await user.press(*"*..6", "enter", "/")
        assert f"Number 1 of {len(marked)}─" in user.screen
        assert user.text_of("#marks-note") == "The table will mark these."
        await user.press(*["down"] * 7, "left")
        assert f"Number 1 of {with_repeats}─" in user.screen


@pytest.mark.parametrize("by_click", [False, True])
async def test_where_repeats_must_stay_find_offers_to_keep_them(explore, by_click):
    async with explore() as user:
        await user.press(*"*6", "enter", "/", *["down"] * 5, "2")
        assert "so repeats cannot be left out" in user.text_of("Finder Problem")
        await (user.click("Keep the repeats") if by_click else user.press("ctrl+o"))
        assert "‹kept›" in user.screen
        assert "Number 1 of" in user.screen


async def test_where_there_are_only_repeats_find_offers_to_allow_them(explore):
    async with explore() as user:
        await user.press(*"*12", "enter", "/")
        assert "Only repeats" in user.screen
        await user.press("ctrl+o")
        assert "P   102564102564" in user.detail
