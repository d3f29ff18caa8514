"""With marks, Across counts them in each base. The counts come from brute force."""

import csv
import json
import threading
from pathlib import Path

import pytest

from parasitic.maths.across import Comparison
from parasitic.streams import PAUSE
from parasitic_tui.toolkit.canvas import Canvas
from parasitic_tui.widgets.across import AcrossChart
from tests.oracles import cells_with, schoolbook, spelled
from tests.tui.test_across import bars, rows
from tests.tui.test_marks import TO_LENGTH


def expected_row(base, cells):
    """The count, and then P and λ."""
    if not cells:
        return ["0"]
    first = next(iter(cells))
    return [str(len(cells)), spelled(schoolbook(base, *first), base), str(first[0])]


def without_bars(user):
    return {base: [x for x in row if x.strip("━╸")] for base, row in rows(user).items()}


async def test_one_screen_shows_which_bases_have_three_digits(explore):
    async with explore(25) as user:
        await user.enter("a*3")
        assert "How many numbers have 3 digits" in user.screen
        shown = without_bars(user)
        assert shown == {base: expected_row(base, cells_with(base, [3])) for base in range(15, 35)}
        assert [base for base in range(20, 31) if shown[base] != ["0"]] == [22, 23, 25, 26, 29, 30]
        assert "Bars: the count, from 0 to 31" in user.screen
        counts = [int(row[0]) for row in shown.values() if row != ["0"]]
        assert bars(user) == [pytest.approx(16 * count / 31, abs=1) for count in counts]


async def test_a_base_with_none_is_faded(explore):
    async with explore(25) as user:
        await user.enter("a*3")
        colours = {
            strip.text[1:].split()[0]: next(s for s in strip if s.text.strip(" │")).style.color
            for strip in user.strips(AcrossChart)[2:-1]
        }
        assert colours["20"] == colours["21"] != colours["22"] == colours["23"]


async def test_a_rows_number_is_copied_and_opened_with_the_marks_on(explore):
    first, second, *_ = marked = cells_with(26, [3])
    async with explore(25) as user:
        await user.press(*"a*3", "enter", "down", "c")
        assert user.app.clipboard == spelled(schoolbook(26, *first), 26)
        await user.press("enter")
        assert ("Base ‹ 26" in user.screen, user.cell) == (True, first)
        assert f"1 of {len(marked)} cells" in user.screen
        await user.press("n")
        assert user.cell == second


@pytest.mark.parametrize(
    ("keys", "title", "cells"),
    [
        (
            [*"0*2", "enter"],
            "2 digits, if 0 may lead",
            lambda base: cells_with(base, [2], zeros=True),
        ),
        ([*"0*2", "enter", "0"], "2 digits", lambda base: cells_with(base, [2])),
        (
            ["/", "3", *["down"] * 3, *"..6", "escape"],
            "up to 6 digits, λ = 3",
            lambda base: [cell for cell in cells_with(base, range(7)) if cell[0] == 3],
        ),
        (
            [*TO_LENGTH, "4", "down", "7", "escape"],
            "4 digits, b0 = 7",
            lambda base: [cell for cell in cells_with(base, [4]) if cell[1] == 7],
        ),
    ],
)
async def test_it_opens_on_the_tables_marks(explore, keys, title, cells):
    async with explore() as user:
        await user.press(*keys, "a")
        assert title in user.screen.split("\n")[0]
        assert without_bars(user) == {
            base: expected_row(base, cells(base)) for base in range(2, 22)
        }


async def test_the_box_keeps_the_place_and_an_empty_one_brings_the_multiplier_back(explore):
    async with explore() as user:
        await user.press("a", "right", "down")
        before = user.screen
        await user.press("*", "2", "escape")
        assert user.screen == before
        await user.enter("*2")
        marked = user.screen
        assert "Multiplier" not in user.footer
        assert "* Length, or one λ" in user.footer
        await user.press("left", "right", "right")
        assert user.screen == marked
        await user.press("*", "backspace", "enter")
        assert user.screen == before
        await user.press("escape")
        assert "* Mark " in user.screen


async def test_the_table_has_the_marks_that_were_set_here(explore):
    async with explore(11) as user:
        await user.press(*"a*2", "enter", "home", "escape")
        assert ("4 cells with N = 2" in user.screen, user.notice) == (True, "")


async def test_a_row_says_if_it_is_out_of_reach(explore):
    async with explore(10**18) as user:
        await user.enter("a*5")
        assert user.screen.count("out of reach") == 20
        await user.press("c", "enter")
        assert user.app.clipboard == ""


@pytest.fixture
def slow(monkeypatch):
    """Holds back `count_in` or `smallest_in` until the event is set, and lists their bases."""
    may_end, started = threading.Event(), []

    def hold_back(name):
        method = getattr(Comparison, name)

        def held(comparison, base):
            started.append(base)
            while comparison.marks and not may_end.is_set():
                yield PAUSE
            return (yield from method(comparison, base))

        monkeypatch.setattr(Comparison, name, held)
        return may_end, started

    yield hold_back
    may_end.set()


async def test_no_key_waits_for_a_count_and_none_is_made_twice(explore, slow):
    may_end, started = slow("count_in")
    async with explore(11) as user:
        user.send(*"a*2", "enter", "c")
        await user.until(lambda: user.app.clipboard == "14" and "working" in user.screen)
        assert started == [11]
        may_end.set()
        await user.press("up", "down", "down")
        assert sorted(started) == list(range(2, 22))


async def test_a_key_waits_for_the_rows_number_and_a_move_does_not(explore, slow):
    may_end, _ = slow("smallest_in")
    async with explore() as user:
        user.send(*"a*2", "enter", "right", "down", "c")
        await user.until(lambda: "Waiting for the answer" in user.notice)
        assert (user.app.screen.chart.cursor, user.app.clipboard) == (11, "")
        may_end.set()
        await user.wait()
        assert user.app.clipboard == "14"


async def test_no_frame_has_a_count_under_another_questions_title(explore, monkeypatch):
    frames, render_lines = set(), Canvas.render_lines

    def record(chart, crop):
        lines = [strip.text for strip in render_lines(chart, chart.outer_size.region)]
        frames.update(
            (lines[0].split("have ")[1][:8], x.split()[2]) for x in lines if " 16 " in x[:7]
        )
        return render_lines(chart, crop)

    async with explore() as user:
        await user.enter("a*3")
        monkeypatch.setattr(AcrossChart, "render_lines", record, raising=False)
        await user.enter("*2")
        await user.press(*"*3", "enter", *"*2", "enter")
    true = {(f"{n} digits", str(len(cells_with(16, [n])))) for n in (2, 3)}
    assert {frame for frame in frames if frame[1].isdecimal()} == true


@pytest.mark.parametrize("suffix", ["csv", "json"])
async def test_the_rows_are_saved_with_their_counts(explore, suffix):
    async with explore() as user:
        await user.press(*"a*3", "enter", "e", *f"t.{suffix}", "up", *"2..40", "enter")
    with Path(f"t.{suffix}").open() as file:
        saved = json.load(file) if suffix == "json" else list(csv.DictReader(file))
    assert {
        int(row["base"]): [row[name] for name in ("count", "p", "ratio") if row[name]]
        for row in saved
    } == {base: expected_row(base, cells_with(base, [3])) for base in range(2, 41)}


async def test_the_counts_are_saved_as_a_sequence_or_a_plot(explore):
    async with explore() as user:
        await user.press(*TO_LENGTH, "4", "down", "7", "escape", "a")
        for name in ("b000001.txt", "t.md", "t.svg"):
            await user.press("e", "up", "up", "up", "right", "down", "down", "down", *name, "enter")
    counts = {base: sum(d == 7 for _, d in cells_with(base, [4])) for base in range(2, 22)}
    assert Path("b000001.txt").read_text() == "".join(f"{n} {c}\n" for n, c in counts.items())
    title = "How many parasitic numbers of 4 digits there are in base n, without repeats, where"
    assert f"{title} the digit that moves is 7" in Path("t.md").read_text(encoding="utf-8")
    assert "How many numbers there are" in Path("t.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize("keys", [["a"], ["/", "enter"], ["/", "enter", "down"]])
async def test_a_lesson_on_a_marked_number_names_the_search(explore, keys):
    async with explore() as user:
        await user.press(*"*6", "enter", *keys, "x")
        assert "Which number of 6 digits is multiplied by" in user.prose
        assert "if repeats are left out?" in user.prose
