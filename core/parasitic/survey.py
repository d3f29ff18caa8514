"""The extremes of a whole base: its smallest number, and its longest."""

from collections.abc import Iterator
from typing import NamedTuple

from parasitic.number import Number
from parasitic.solve import smallest
from parasitic.tables import Table, column_puzzle

LARGEST_BASE = 20_000  # A survey factors every column. This many take a few seconds.


class Extremes(NamedTuple):
    smallest: Number
    longest: Number


def survey(table: Table) -> Iterator[Extremes]:
    """The extremes so far, after each column, so that a caller can pause. The last is the answer.

    >>> *_, extremes = survey(Table(10, range(2, 10), range(2, 10)))
    >>> str(extremes.smallest.p), extremes.longest.length
    ('102564', 58)
    """
    best = None
    for multiplier in table.multipliers:
        puzzle = column_puzzle(table, multiplier)
        # λ is coprime to λt − 1, so b0 = λ has the column's longest period.
        found = Extremes(smallest(puzzle), smallest(puzzle, multiplier))
        best = best or found
        best = Extremes(
            min(best.smallest, found.smallest, key=lambda number: (number.length, number.fraction)),
            max(best.longest, found.longest, key=lambda number: number.length),
        )
        yield best
