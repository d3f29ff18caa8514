"""The table on screen: whole where it can be, and plain about the rest."""

import re
from itertools import pairwise

import pytest

from parasitic_tui.widgets.heatmap import Heatmap
from tests.oracles import PAPER


def rows(user):
    """Each row's digit, and the N of its tiles."""
    found = {}
    for line in user.heatmap.split("\n"):
        if label := re.match(r"(\d+) [▐▸]", line):
            found[int(label[1])] = [int(n) for n in re.findall(r"[▐▸] *(\d+)", line)]
    return found


def tile_colours(user):
    """The N and the background of each tile."""
    for strip in user.strips(Heatmap):
        for edge, tile in pairwise(strip):
            if edge.text == "▐" and tile.text.strip():
                yield int(tile.text), tile.style.bgcolor


@pytest.mark.parametrize(("size", "largest"), [((80, 24), 16), ((100, 30), 20)])
async def test_the_papers_tables_are_whole(explore, size, largest):
    async with explore(3, size=size) as user:
        for base in range(3, largest + 1):
            expected = {d: [PAPER[base][m, d] for m in range(2, d + 1)] for d in range(2, base)}
            assert rows(user) == expected
            assert re.search(r"(?s)\nP   \w+.*\nQ   \w+", user.detail)
            await user.press("]")


async def test_the_edges_count_the_rows_and_columns_that_are_out_of_view(explore):
    async with explore(60, 20, 40) as user:
        seen = rows(user)
        assert f"↑ b0: {59 - max(seen)} above, {min(seen) - 2} below" in user.screen
        left, right = re.search(r"(\d+) more columns left, (\d+) right", user.screen).groups()
        assert int(left) + len(seen[40]) + int(right) == 58


async def test_up_to_base_100_a_colour_keeps_its_meaning_and_the_legend_its_ends(explore):
    async with explore(100, 20, 60) as user:
        shortest, longest = re.findall(r"est N = ([\d,]+)", user.screen)
        before = dict(tile_colours(user))
        await user.press(*["right"] * 6)
        after = dict(tile_colours(user))
        assert set(before) != set(after)
        assert all(before[n] == after[n] for n in set(before) & set(after))
        assert re.search(rf": {shortest} +{longest.replace(',', '')}", user.heatmap)


async def test_above_base_100_the_legend_is_for_the_cells_in_view(explore):
    async with explore(101) as user:
        assert "in view" in user.heatmap


@pytest.mark.parametrize(
    ("base", "size", "keys"), [(10, (80, 24), ""), (10, (80, 24), "0"), (16, (160, 48), "")]
)
async def test_rows_are_of_one_height(explore, base, size, keys):
    async with explore(base, size=size) as user:
        await user.press(*keys)
        lines = user.heatmap.split("\n")
        places = [y for y, line in enumerate(lines) if re.match(r"\d+ [▐▸]", line)]
        assert len({below - above for above, below in pairwise(places)}) == 1


@pytest.mark.parametrize("base", [12, 16, 60])
async def test_one_length_has_one_colour(explore, base):
    async with explore(base) as user:
        seen = set(tile_colours(user))
        assert len(seen) == len({length for length, _ in seen}) > 3


@pytest.mark.parametrize(("base", "keys"), [(10, "0"), (10, "z"), (60, ""), (60, "z")])
async def test_the_triangle_is_explained_only_where_it_is_whole_as_cells(explore, base, keys):
    async with explore(base, size=(120, 30)) as user:
        await user.press(*keys)
        assert "triangle" not in user.screen
