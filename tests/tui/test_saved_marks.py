"""A picture from the explorer has the screen's marks. Their places come from brute force."""

from pathlib import Path

import numpy as np
import pytest
from matplotlib.figure import Figure
from matplotlib.image import imread

from tests.oracles import cells_with, schoolbook

ORANGE = np.array([0xD8, 0x4A, 0x00]) / 255


@pytest.fixture(autouse=True)
def figures(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    saved, save = [], Figure.savefig
    monkeypatch.setattr(Figure, "savefig", lambda *a, **k: saved.append(a[0]) or save(*a, **k))
    return saved


def centres(figure):
    (marks,) = [each for each in figure.axes[0].collections if each.get_gid() == "marks"]
    return [path.vertices[:4].mean(axis=0) for path in marks.get_paths()]


def caption(figure):
    (legend,) = figure.legends
    return legend.get_texts()[0].get_text()


@pytest.mark.parametrize("suffix", ["png", "svg", "pdf"])
@pytest.mark.parametrize("view", ["", "z"])
async def test_every_format_has_the_marks_and_says_what_they_are(explore, figures, suffix, view):
    expected = set(cells_with(41, range(1, 7)))
    async with explore(41) as user:
        await user.press(*view, *"*..6", "enter", *f"et.{suffix}")
        assert "cells and the marks" in user.screen
        await user.press("enter")
    (figure,) = figures
    assert {(round(x) + 2, round(y) + 2) for x, y in centres(figure)} == expected
    assert caption(figure) == f"Marked: the {len(expected)} cells with N ≤ 6"


@pytest.mark.parametrize("base", [1000, 10**18])
async def test_a_mark_can_be_seen_in_its_place_at_any_size(explore, monkeypatch, figures, base):
    monkeypatch.setattr("parasitic.limits.MARKED_CELLS", 500)
    monkeypatch.setattr("parasitic.writers.pictures.heatmap.SPOTS", 20)
    async with explore(base) as user:
        await user.press(*"z*2", "enter", "e", *"t.png", "enter")
        on_screen = set(user.app.screen.listing.marks.cells)
    assert all(len(schoolbook(base, *cell)) == 2 for cell in on_screen)
    if base == 1000:
        pairs = [
            (a * base + b, b * base + a, b) for a in range(1, base) for b in range(a + 1, base)
        ]
        assert on_screen == {(q // p, b) for p, q, b in pairs if q % p == 0}
    (figure,) = figures
    assert len(centres(figure)) == len(on_screen)
    pixels = imread("t.png")[::-1, :, :3]
    is_orange = np.abs(pixels - ORANGE).max(axis=2) < 0.05
    offsets = [(float(multiplier - 2), float(digit - 2)) for multiplier, digit in on_screen]
    for x, y in figure.axes[0].transData.transform(offsets).astype(int):
        assert is_orange[y - 2 : y + 3, x - 2 : x + 3].all()


async def test_a_part_of_the_table_has_its_own_marks(explore, figures):
    async with explore() as user:
        await user.press(*"*6", "enter", *"et.png", "up", "up", *"5..9", "enter")
    assert [tuple(centre) for centre in centres(figures[0])] == [(5 - 5, 7 - 5)]
    assert caption(figures[0]) == "Marked: 1 of the 7 cells with N = 6"


async def test_a_figure_is_white_on_a_mark_and_black_on_a_faded_cell(explore, figures):
    async with explore() as user:
        await user.press(*"*13..", "enter", *"0et.png", "enter")
    inks = {
        tuple(np.add(t.get_position(), (2, 1))): t.get_color() for t in figures[0].axes[0].texts
    }
    marked = cells_with(10, range(13, 99))
    everything = cells_with(10, range(99), zeros=True)
    assert inks == {cell: "white" if cell in marked else "black" for cell in everything}
    assert caption(figures[0]) == "Marked: the 29 cells with N ≥ 13, no leading 0"


async def test_marks_that_are_out_of_reach_leave_a_picture_plain(explore, monkeypatch, figures):
    monkeypatch.setattr("parasitic.writers.pictures.heatmap.SPOTS", 20)
    async with explore(10**6) as user:
        await user.press(*"*..12", "enter", *"et.png", "enter")
        assert user.notice.startswith("Wrote")
    assert not figures[0].legends


async def test_marks_change_no_other_format_and_once_cleared_no_picture(explore):
    async with explore() as user:
        for keys in ("eplain.png", "eplain.csv", "*6", "emarked.png", "emarked.csv"):
            await user.enter(keys)
        await user.press("*", "backspace", "enter", *"ecleared.png", "enter")
    assert Path("marked.csv").read_bytes() == Path("plain.csv").read_bytes()
    assert Path("cleared.png").read_bytes() == Path("plain.png").read_bytes()
    assert Path("marked.png").read_bytes() != Path("plain.png").read_bytes()


@pytest.mark.parametrize(
    ("suffix", "typed", "columns"),
    [("png", "at most 6", "2..19"), ("svg", "12", "2..4"), ("pdf", "29..", "3"), ("svg", "7", "2")],
)
async def test_the_command_draws_the_same_file(explore, run, suffix, typed, columns):
    async with explore(20) as user:
        await user.press("*", *typed, "enter", *f"et.{suffix}", "up", "up", *columns, "enter")
    name = f"command.{suffix}"
    result = run("table", "--base", 20, "--mark", typed, "--multipliers", columns, "-o", name)
    assert Path(name).read_bytes() == Path(f"t.{suffix}").read_bytes()
    assert ("nothing is marked" in result.stderr) == (typed == "7")


async def test_a_picture_has_the_marks_that_followed_the_base(explore, figures):
    async with explore(9) as user:
        await user.press(*"*2", "enter", *"]]et.png", "enter")
    marked = {(round(x) + 2, round(y) + 2) for x, y in centres(figures[0])}
    assert marked == set(cells_with(11, [2]))
