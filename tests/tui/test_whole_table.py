"""The view that z opens: all of any table, with a real cell behind each spot."""

import re
from itertools import pairwise
from pathlib import Path

import pytest
from textual import events

from parasitic_tui import heat
from parasitic_tui.widgets.heatmap import Heatmap
from tests.oracles import schoolbook

FAR = 10**18 - 500


def halves(user):
    """The colour of each half of a character that the spots take, by its place on the screen."""
    pane = user.app.screen.query_one(Heatmap).region
    colours = {}
    for y, strip in enumerate(user.strips(Heatmap), pane.y):
        cells = [(sign, segment.style) for segment in strip for sign in segment.text]
        for x, (sign, style) in enumerate(cells, pane.x):
            if sign == "▀":
                colours[x, 2 * y], colours[x, 2 * y + 1] = style.color, style.bgcolor
    return colours


def length_shown(user):
    return int(re.search(r"N = (\d+)", user.detail)[1])


async def test_z_is_offered_where_the_table_does_not_fit_and_shows_all_of_it(explore):
    async with explore() as user:
        assert "See all" not in user.footer
        await user.enter("b200")
        assert "z See all" in user.footer
        assert "more rows" in user.screen
        await user.press("z")
        assert not re.search("more (rows|columns)|above|right", user.screen)
        assert re.search(r"shortest of about \d×\d cells", user.heatmap)
        assert re.search(r"(?m)^150 ▀.*\n(.*\n)+ *2 +50 +100 +150", user.heatmap)
        assert "Enter Cells  + Zoom in" in user.footer


@pytest.mark.parametrize("zeros", [[], ["0"]])
@pytest.mark.parametrize("base", [45, 101])
async def test_every_spot_at_every_zoom_has_the_colour_of_its_blocks_shortest(explore, base, zeros):
    lengths = {}

    def length(multiplier, digit):
        if (multiplier, digit) not in lengths:
            lengths[multiplier, digit] = len(schoolbook(base, multiplier, digit))
        return lengths[multiplier, digit]

    order = [style.bgcolor for style in heat.ramp("truecolor")]
    order_faded = [style.bgcolor for style in heat.plain("truecolor").zeros_ramp]
    async with explore(base, base // 3, base // 2, size=(56, 16)) as user:
        await user.press(*zeros, "z")
        widget = user.app.screen.query_one(Heatmap)
        for _ in range(widget.view.layout.deepest + 1):
            layout, corner, steps = widget.view.layout, widget.content_region, []
            for (x, half), colour in halves(user).items():
                across, down = x - corner.x, half - 2 * corner.y
                if down not in layout.down.places:
                    continue
                strip = layout.blocks.columns.part(layout.across.value_at(across))
                row = layout.blocks.rows.part(layout.down.value_at(down))
                cells = [
                    (length(m, d), m, d)
                    for m in strip
                    for d in range(1 if zeros else m, base)
                    if (d if zeros else max(d, strip[-1])) in row
                ]
                if not cells:
                    assert colour not in order + order_faded
                    continue
                shortest, m, d = min(cells)
                steps.append((shortest, (order if d >= m else order_faded).index(colour)))
            steps.sort()
            assert [step for _, step in steps] == sorted(step for _, step in steps)
            assert len(set(steps)) == len(dict(steps)) > 3
            legend = user.heatmap
            await user.press("+")
        assert "one cell" in legend


async def test_a_click_on_a_dark_spot_lands_on_a_short_number(explore):
    darkest = heat.ramp("truecolor")[0].bgcolor
    async with explore(1000, size=(160, 48)) as user:
        await user.press("z")
        dark = [place for place, colour in halves(user).items() if colour == darkest]
        assert 0 < len(dark) < len(halves(user)) / 10
        for x, half in dark[:: len(dark) // 5]:
            user.send_click((x, half // 2))
            await user.wait()
            assert length_shown(user) == len(schoolbook(1000, *user.cell)) <= 5


async def test_an_arrow_goes_to_the_shortest_number_of_the_next_block(explore):
    async with explore(100, 30, 70) as user:
        await user.press("z")
        blocks = user.app.screen.query_one(Heatmap).view.layout.blocks
        x, y = blocks.place_of(30, 70)
        for key, block in (("right", (x + 1, y)), ("up", (x + 1, y + 1)), ("left", (x, y + 1))):
            await user.press(key)
            cells = [
                (m, d) for m in blocks.columns.part(block[0]) for d in blocks.rows.part(block[1])
            ]
            assert user.cell == min(cells, key=lambda cell: len(schoolbook(100, *cell)))


async def test_moving_the_cursor_changes_no_colour(explore):
    async with explore(1000, 300, 600) as user:
        await user.press("z")
        before = halves(user)
        await user.press("right", "right", "up")
        after = halves(user)
        assert all(after[place] == before[place] for place in before.keys() & after.keys())
        await user.press("+")
        legend = user.heatmap.split("\n")[0]
        await user.press("pageup", "L")
        assert user.heatmap.split("\n")[0] == legend


async def test_a_dive_in_the_largest_base_never_moves_the_cursor(explore):
    async with explore(10**18, FAR, FAR + 200) as user:
        start = user.detail
        await user.press("z")
        assert re.search(r"sample of ≈[\d.]+e16×[\d.]+e16 cells", user.heatmap)
        assert "." not in "".join(line[8:] for line in user.heatmap.split("\n")[2:8])
        await user.press(*"+" * 30, "-")
        assert "one cell" in user.heatmap
        assert "…999700" in user.heatmap
        assert user.detail == start
        await user.press("up", "right", *"-" * 30, "z")
        assert "λ = 10^18 − 499" in user.detail
        assert "b0 = 10^18 − 299" in user.detail
        assert "periods" not in user.detail


async def test_the_wheel_zooms_about_four_times_a_step(explore):
    async with explore(10_000, 4000, 7000) as user:
        await user.press("z")
        widths = []
        for _ in range(3):
            widths.append(user.app.screen.query_one(Heatmap).view.layout.blocks.columns.longest)
            user.send_mouse(events.MouseScrollUp, (20, 10))
            await user.wait()
        assert all(3 < wide / narrow < 5.5 for wide, narrow in pairwise(widths))
        assert user.cell == (4000, 7000)


async def test_export_suggests_what_is_in_view_and_says_how_large_it_is(explore):
    async with explore(1000, 300, 600) as user:
        await user.press("z", "+", "e", *"t.csv")
        first, last = map(int, re.search(r"Multipliers +(\d+)\.\.(\d+)", user.screen).groups())
        assert 2 < first < 300 < last < 999
        cells, megabytes = re.search(
            r"([\d,]+) of the 498,501 cells, about ([\d.]+) MB", user.screen
        ).groups()
        await user.press("enter")
    rows = Path("t.csv").read_text().splitlines()
    assert len(rows) - 1 == int(cells.replace(",", ""))
    assert 0.8 < Path("t.csv").stat().st_size / (10**6 * float(megabytes)) < 1.2


@pytest.mark.parametrize(
    ("base", "suffix", "words", "least", "most"),
    [
        (3, "tex", "under 10 kB", 0, 10_000),
        (200, "md", "about 200 kB", 180_000, 220_000),
        (200, "png", "under 1 MB", 0, 10**6),
    ],
)
async def test_the_size_that_export_gives_is_the_files(explore, base, suffix, words, least, most):
    async with explore(base) as user:
        await user.press("z", "e", *f"t.{suffix}")
        assert words in user.prose
        await user.press("enter")
    assert least < Path(f"t.{suffix}").stat().st_size < most


async def test_export_suggests_the_cells_near_the_cursor_when_too_many_are_in_view(explore):
    async with explore(10**9, 1000, 5000) as user:
        await user.press("z", "e", *"t.csv")
        assert re.search(r"Multipliers +950\.\.1049", user.screen)
        assert "10,000 of the 5.0e17 cells" in user.screen


@pytest.mark.parametrize("base", [10, 200])
async def test_the_palette_offers_it(explore, base):
    async with explore(base) as user:
        await user.press("ctrl+p", *"whole")
        await user.until(
            lambda: "See the whole table" in user.screen and "Key: 0" not in user.screen
        )
        await user.press("enter")
        await user.until(lambda: "A spot" in user.screen)


def spot_size(user):
    """How many cells wide a spot is, or None on the cells."""
    found = re.search(r"one cell|([\d.e]+)×[\d.e]+ cells", user.heatmap)
    return found and float(found[1] or 1)


@pytest.mark.parametrize("base", [10, 1000, 10**6])
async def test_plus_and_minus_are_one_ladder_whose_legend_gives_each_size(explore, base):
    async with explore(base, 5, 7) as user:
        await user.press("z")
        down = [spot_size(user)]
        while down[-1]:
            await user.press("+")
            down.append(spot_size(user))
        assert down[:-1] == sorted(set(down[:-1]), reverse=True)
        assert down[-2] == 1
        await user.press("+")
        assert "r repeats the digits" in user.notice
        await user.press("-")
        assert spot_size(user) == 1
        await user.press(*"-" * (len(down) - 2))
        assert (spot_size(user), user.cell) == (down[0], (5, 7))
        assert "periods" not in user.detail
        assert "Out" not in user.footer


async def test_enter_or_a_double_click_on_a_spot_shows_its_cells(explore):
    async with explore(1000, 300, 600) as user:
        await user.press("z", "enter")
        assert (spot_size(user), user.cell) == (None, (300, 600))
        await user.press("z")
        user.send_click((10, 8))
        user.send_click((10, 8))
        await user.wait()
        assert f"{user.cell[1]} ▐" in user.heatmap


async def test_the_wheel_stays_among_the_spots_and_a_new_base_starts_whole(explore):
    async with explore(1000, 300, 600) as user:
        await user.press("z")
        whole = spot_size(user)
        for _ in range(9):
            user.send_mouse(events.MouseScrollUp, (20, 10))
        await user.wait()
        assert spot_size(user) == 1
        await user.press("pageup", "L")
        assert user.cell == (300 + 33, 600 + 30)  # The pane has 33 by 30 spots.
        await user.press("[")
        assert spot_size(user) == whole


@pytest.mark.parametrize("keys", [["z", "e"], ["e", *"t.png"], ["e", *["up"] * 3, *["left"] * 3]])
async def test_export_offers_a_picture_of_all_of_a_large_table(explore, keys):
    async with explore(10_000) as user:
        await user.press(*keys)
        assert re.search(r"(?s)‹PNG›.* 2..9999 .* 2..9999 .*\.png", user.screen)


async def test_a_picture_is_of_the_part_in_view_unless_other_ranges_were_typed(explore):
    async with explore(10**9, 1000, 5000) as user:
        await user.press("z", "+", "e")
        assert 2e8 < int(re.search(r"Multipliers +2\.\.(\d+)", user.screen)[1]) < 3e8
        await user.press("up", *"5..9", "down", *"t.csv")
        assert re.search(r"(?s)Multipliers +2..\d{9} .*Last digits +5..9 ", user.screen)


async def test_a_click_beside_the_spots_does_nothing_though_a_scroll_bar_was_there(explore):
    async with explore(1000, 300, 600) as user:
        bar = user.place_of("┃")
        await user.press("z")
        user.send_click((bar.x, bar.y + 3))
        await user.wait()
        assert user.cell == (300, 600)


async def test_the_wheel_moves_sideways_too(explore):
    async with explore(10, 4, 8) as user:
        seen = []
        for turn, shift in [
            (events.MouseScrollRight, False),
            (events.MouseScrollDown, True),
            (events.MouseScrollLeft, False),
            (events.MouseScrollUp, True),
        ]:
            user.send_mouse(turn, (20, 10), shift)
            await user.wait()
            seen.append(user.cell)
        assert seen == [(5, 8), (6, 8), (5, 8), (4, 8)]


async def test_going_back_into_another_base_shows_its_cells(explore):
    async with explore() as user:
        cells = user.heatmap
        await user.press(*"b1000", "enter", *"zm+", "backspace")
        assert user.app.screen.heatmap.shows_spots
        await user.press("backspace")
        assert user.heatmap == cells
