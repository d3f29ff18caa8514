"""The explorer's state, with no app."""

from itertools import product

import pytest

import parasitic
from parasitic.api.questions import read_question
from parasitic.maths.marks import cell_of
from parasitic.maths.table import has_cell
from parasitic.streams import finish
from parasitic_tui.state import stepping
from parasitic_tui.state.listing import Listing
from parasitic_tui.state.multiplication import Multiplication
from parasitic_tui.state.selection import Selection
from parasitic_tui.state.survey import Survey, surveys
from tests.oracles import PAPER


def cell(selection):
    return selection.multiplier, selection.digit


@pytest.mark.parametrize("zeros", ["none", "any"])
def test_a_move_ends_on_the_nearest_cell_that_keeps_its_direction(zeros):
    cells = [(m, d) for m in range(2, 6) for d in range(1, 6) if d >= m or zeros == "any"]
    for (m, d), step in product(cells, [-9, -1, 1, 9]):
        here = Selection(6, m, d, zeros=zeros)
        across = min(cells, key=lambda to: (abs(to[0] - m - step), abs(to[1] - d)))
        up = min(cells, key=lambda to: (abs(to[1] - d - step), abs(to[0] - m)))
        assert (cell(here.moved(right=step)), cell(here.moved(up=step))) == (across, up)
        row, column = [c for c in cells if c[1] == d], [c for c in cells if c[0] == m]
        assert (cell(here.at_row_end("first")), cell(here.at_row_end("last"))) == (row[0], row[-1])
        ends = here.at_column_end("foot"), here.at_column_end("top")
        assert tuple(map(cell, ends)) == (column[0], column[-1])


def test_only_a_cell_below_the_diagonal_turns_the_zeros_on():
    assert [Selection().at(4, digit).zeros for digit in (3, 4)] == ["any", "none"]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"ratio": 2}, True),
        ({"ratio": 9}, True),
        ({"ratio": 1}, False),
        ({"ratio": 10, "zeros": "any"}, False),
        ({"ratio": 3, "move": "left"}, False),
    ],
)
def test_which_numbers_have_a_cell(arguments, expected):
    assert has_cell(parasitic.find(**arguments)) == expected


def test_a_list_is_stepped_through_both_ways_and_says_where_it_ends():
    listing, table = Listing(read_question("1..3", digit=3)), parasitic.table(10)
    steps = [finish(stepping.step(listing, table, way)) for way in (-1, 1, -1, 1, 1, -1)]
    assert "no earlier number" in steps[0]
    assert "no earlier number" in steps[2]
    assert "no further number" in steps[4]
    assert [cell_of(steps[index]) for index in (1, 3, 5)] == [(2, 3), (3, 3), (2, 3)]


@pytest.mark.parametrize(("most", "words"), [(9, "None of the next 9 rows"), (10, "No number in")])
def test_a_step_passes_over_a_limited_count_of_rows(monkeypatch, most, words):
    monkeypatch.setattr(stepping, "SKIPPED", most)
    listing = Listing(read_question("1"))  # It has nine rows.
    assert words in finish(stepping.step(listing, parasitic.table(10), 1))


@pytest.mark.parametrize("base", [3, 10, 17])
def test_a_survey_finds_the_papers_extremes(base, monkeypatch):
    monkeypatch.setattr("parasitic.limits.WHOLLY_FACTORED_BASE", 17)
    *earlier, last = (step for step in surveys(Listing.by_size(base)) if isinstance(step, Survey))
    lengths = PAPER[base].values()
    assert (last.shortest.length, last.longest.length) == (min(lengths), max(lengths))
    assert [survey.searching for survey in (*earlier, last)] == [True, False]


def test_a_multiplication_keeps_within_its_steps_and_counts_wrong_guesses():
    start = Multiplication(parasitic.find(4))
    assert [start.at(done).done for done in (-1, 0, 6, 7)] == [0, 0, 6, 6]
    wrong = start.after_guess(5).after_guess(7)
    assert (wrong.done, wrong.wrong_guesses) == (0, 2)
    assert wrong.after_guess(6) == start.at(1)  # 4 × 4 = 16
