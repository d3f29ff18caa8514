"""The paper's tables of N over λ and b0, computed a column at a time, when asked."""

import operator
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import SupportsIndex

from parasitic import limits
from parasitic.arithmetic.ranges import overlap, size
from parasitic.digits.wording import scientific
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.order import Orders, orders
from parasitic.maths.puzzle import Zeros
from parasitic.reading import whole_or_none


@dataclass(frozen=True)
class Grid:
    """Which cells a table has: all those of a base, or a part of them."""

    base: int
    multipliers: range
    digits: range
    zeros: Zeros = "none"

    @property
    def count(self) -> int:
        """How many cells there are."""
        if self.zeros == "any":
            return size(self.multipliers) * size(self.digits)
        # The diagonal takes one more cell from each column than from the one before.
        columns = overlap(self.multipliers, range(self.digits.stop))
        shortened = overlap(columns, self.digits)
        fewest = shortened.start - self.digits.start
        most = shortened.stop - 1 - self.digits.start
        return size(columns) * size(self.digits) - (fewest + most) * size(shortened) // 2

    def digits_for(self, multiplier: SupportsIndex) -> range:
        """The values of b0 in one column."""
        lowest = 1 if self.zeros == "any" else operator.index(multiplier)
        return overlap(self.digits, range(lowest, self.base))

    def __contains__(self, cell: object) -> bool:
        """Whether there is a cell (multiplier, digit), or (multiplier, digit, length)."""
        if not isinstance(cell, Iterable):
            return False
        # A range would walk through all its values in search of anything but an int.
        match [whole_or_none(value) for value in islice(cell, 4)]:
            case [int(multiplier), int(digit)]:
                return multiplier in self.multipliers and digit in self.digits_for(multiplier)
            case [int(multiplier), int(digit), int(length)] if (multiplier, digit) in self:
                return column(self, multiplier).period(digit) == length
        return False

    def __iter__(self) -> Iterator[tuple[int, int, int]]:
        """(multiplier, digit, length) for each cell, by multiplier and then by digit."""
        for multiplier in self.multipliers:
            period = column(self, multiplier).period
            yield from ((multiplier, d, period(d)) for d in self.digits_for(multiplier))


def column(table: Grid, multiplier: int) -> Orders:
    """A column, factored: `column(...).period(digit)` is a cell."""
    return orders(table.base, multiplier * table.base - 1)


def require_layout(table: Grid) -> None:
    """Refuse a table too large to lay out."""
    if table.count > limits.LAID_OUT_CELLS:
        raise limits.exceeded(
            f"Laying out {scientific(table.count, 12)} cells",
            limits.LAID_OUT_CELLS,
            "cells",
            "Narrow the multipliers or the digits. As CSV or JSON, a table has no limit.",
        )


def longest_in_column(table: Grid, multiplier: int) -> int:
    """The longest N of a whole column. As λ is coprime to λt − 1, the digit λ has it.

    >>> from parasitic import table
    >>> longest_in_column(table(10), 5)
    42
    """
    return column(table, multiplier).period(multiplier)


def has_cell(number: Number) -> bool:
    """Whether some base's table has a cell for a number."""
    return puzzle_of(number).is_papers and 2 <= number.ratio < number.base


def is_shown(multiplier: int, digit: int, table: Grid) -> bool:
    """Whether a table's rule on zeros allows a cell. This is much quicker than `in`."""
    return digit >= multiplier or table.zeros == "any"
