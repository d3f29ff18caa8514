"""The count and the smallest of each base's marks, against schoolbook multiplication."""

from functools import cache

import pytest

from parasitic.api.questions import read_question
from parasitic.maths.across import Comparison
from parasitic.maths.marks import Marks
from parasitic.maths.table import Grid
from parasitic.streams import finish
from tests.oracles import cells_with, schoolbook

LENGTHS = {"2": [2], "4": [4], "..6": range(1, 7), "13..": range(13, 2000)}


@cache
def every_cell(base):
    return cells_with(base, range(2000), zeros=True)


@pytest.mark.parametrize("length", LENGTHS)
@pytest.mark.parametrize(
    ("asked", "shown", "is_marked"),
    [
        ({}, "none", lambda m, d: d >= m),
        ({"zeros": "any"}, "any", lambda m, d: True),
        ({"zeros": "any"}, "none", lambda m, d: d >= m),
        ({"zeros": "result"}, "any", lambda m, d: d >= m),
        ({"ratio": "5"}, "none", lambda m, d: d >= m == 5),
        ({"ratio": "12", "zeros": "any"}, "any", lambda m, d: m == 12),
        ({"ratio": "1..4"}, "none", lambda m, d: m <= min(4, d)),
        ({"digit": "7"}, "none", lambda m, d: m <= d == 7),
        ({"digit": "7", "zeros": "any"}, "any", lambda m, d: d == 7),
        ({"digit": "0", "zeros": "any"}, "any", lambda m, d: False),
    ],
)
def test_each_base_has_the_count_and_the_smallest_of_its_marks(asked, shown, is_marked, length):
    question = read_question(**{"ratio": "any", "length": length} | asked)
    comparison = Comparison(2, question, shown)
    for base in range(2, 41):
        cells = every_cell(base).items()
        expected = [cell for cell, n in cells if n in LENGTHS[length] and is_marked(*cell)]
        assert finish(comparison.count_in(base)) == len(expected), base
        number = finish(comparison.smallest_in(base))
        if expected:
            assert (number.ratio, list(number.p)) == (
                expected[0][0],
                schoolbook(base, *expected[0]),
            )
        else:
            assert number is None
        if base < 20:  # The table's border shows this count.
            marks = Marks(question.in_base(base))
            list(marks.find())
            assert marks.count_in(Grid(base, range(2, base), range(1, base), shown)) == len(
                expected
            )
