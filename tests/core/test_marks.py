"""A mark is a cell whose own N is in the range. The cells come from schoolbook multiplication."""

import pytest

from parasitic import table
from parasitic.api.questions import read_question
from parasitic.maths import multipliers, solve
from parasitic.maths.marks import Marks
from parasitic.prose.marks import caption
from parasitic.streams import finish
from tests.oracles import cells_with

LONGEST = 2000  # No number of these bases is longer.
LENGTHS = {
    **{str(n): [n] for n in (1, 2, 4, 6, 12, 13, 18)},
    "8..10": range(8, 11),
    "..12": range(1, 13),
    "13..": range(13, LONGEST),
    "1..": range(1, LONGEST),
    "59..": range(59, LONGEST),
}


def found(**arguments):
    marks = Marks(read_question("any", **arguments))
    finish(marks.find())
    return marks


@pytest.mark.parametrize("by_divisors", [False, True])
@pytest.mark.parametrize("zeros", ["none", "any"])
@pytest.mark.parametrize("base", [3, 5, 10, 16, 20, 31])
def test_the_marks_are_the_cells_of_those_lengths(monkeypatch, base, zeros, by_divisors):
    if by_divisors:
        monkeypatch.setattr(multipliers, "FEW", 0)
        monkeypatch.setattr(multipliers, "factoring_cost", lambda _: 0)
    for typed, lengths in LENGTHS.items():
        expected = cells_with(base, lengths, zeros == "any")
        marks = found(base=base, zeros=zeros, length=typed)
        assert marks.lengths == expected, typed
        assert marks.is_complete
        assert marks.count_in(table(base, zeros=zeros)) == len(expected)
        assert marks.count_in(table(base)) == len(cells_with(base, lengths))
        if zeros == "none":
            assert marks.cells == list(expected)


def test_the_search_does_not_go_through_the_repeats(monkeypatch):
    """In base λ² + λ − 1, the column λ has about λ numbers of two digits, and none of four."""
    tried, whole_periods = [], solve._whole_periods
    monkeypatch.setattr(solve, "_whole_periods", lambda *a: tried.append(a) or whole_periods(*a))
    marks = Marks(read_question(1000, base=1000**2 + 1000 - 1, length=4))
    finish(marks.find())
    assert (marks.cells, marks.is_complete) == ([], True)
    assert len(tried) < 5


@pytest.mark.parametrize(
    ("most", "words"),
    [(6, "the first 6 cells with N = 6, by size"), (7, "the 7 cells with N = 6")],
)
def test_marks_that_are_cut_short_are_called_the_first(monkeypatch, most, words):
    monkeypatch.setattr("parasitic.limits.MARKED_CELLS", most)
    marks = found(length=6)
    assert marks.cells == list(cells_with(10, [6]))[:most]
    assert caption(marks, table(10), most) == f"Marked: {words}"


@pytest.mark.parametrize(
    ("asked", "shown", "words"),
    [
        ("none", "any", "the 7 cells with N = 6, no leading 0"),
        ("any", "any", "the 10 cells with N = 6"),
        ("any", "none", "the 7 cells with N = 6"),
    ],
)
def test_a_caption_follows_the_rule_on_zeros(asked, shown, words):
    marks = found(length=6, zeros=asked)
    assert caption(marks, table(10, zeros=shown), 10) == f"Marked: {words}"


@pytest.mark.parametrize(
    "more", [{"length": None}, {"move": "left"}, {"shift": 2}, {"ratio": "3/2"}]
)
def test_a_question_that_can_have_no_marks_is_not_searched(more):
    assert list(Marks(read_question(**{"ratio": "any", "length": 6} | more)).find()) == []
