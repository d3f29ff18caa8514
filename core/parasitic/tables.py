"""The paper's tables of N over λ and b0, computed a column at a time, when asked."""

import operator
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import SupportsIndex

from parasitic import limits
from parasitic.arithmetic.ranges import overlap, size
from parasitic.digits.wording import scientific
from parasitic.errors import InvalidInput, quoted
from parasitic.order import Orders, orders
from parasitic.puzzle import Question, Zeros
from parasitic.reading import read_digit, whole_or_none
from parasitic.reasons import why_none


@dataclass(frozen=True)
class Table:
    """N for each multiplier and digit of a base, or of a part of one. It holds no cells.

    Attributes:
        base: The base.
        multipliers, digits: The ranges of λ and of b0.
        zeros: "any" if the cells with b0 < λ are included.
        count: How many cells there are.

    >>> from parasitic import table
    >>> table(16)[9, 11], table(10).count
    (3, 36)
    >>> list(table(4))
    [(2, 2, 3), (2, 3, 3), (3, 3, 5)]
    """

    base: int
    multipliers: range
    digits: range
    zeros: Zeros = "none"

    @property
    def count(self) -> int:
        """How many cells there are."""
        cells = size(self.multipliers) * size(self.digits)
        if self.zeros == "any":
            return cells
        cut = overlap(self.multipliers, self.digits)  # The columns that the diagonal shortens.
        return cells - (cut.start + cut.stop - 1 - 2 * self.digits.start) * size(cut) // 2

    def digits_for(self, multiplier: SupportsIndex) -> range:
        """The values of b0 in one column."""
        lowest = 1 if self.zeros == "any" else operator.index(multiplier)
        return overlap(self.digits, range(lowest, self.base))

    def __contains__(self, cell: tuple[object, object]) -> bool:
        # A range would walk through all its values in search of anything but an int.
        multiplier, digit = map(whole_or_none, cell)
        if multiplier is None or digit is None:
            return False
        return multiplier in self.multipliers and digit in self.digits_for(multiplier)

    def __getitem__(self, cell: tuple[SupportsIndex | str, SupportsIndex | str]) -> int:
        """N at [multiplier, digit]. A column's first cell costs a factoring, the rest a gcd."""
        if not isinstance(cell, tuple) or len(cell) != 2:
            raise InvalidInput(f"A table's index is [multiplier, digit], not {quoted(cell)}.")
        multiplier = read_digit(cell[0], self.base, "multiplier", self.multipliers)
        digit = read_digit(cell[1], self.base)
        question = Question(Fraction(multiplier), self.base, zeros=self.zeros, block=digit)
        puzzle = question.puzzle(multiplier)
        if digit not in puzzle.blocks:
            raise why_none(question).error()
        return puzzle.orders.period(read_digit(digit, self.base, allowed=self.digits))

    def __iter__(self) -> Iterator[tuple[int, int, int]]:
        """(multiplier, digit, length) for each cell, by multiplier and then by digit."""
        for multiplier in self.multipliers:
            period = column(self, multiplier).period
            yield from ((multiplier, d, period(d)) for d in self.digits_for(multiplier))


def column(table: Table, multiplier: int) -> Orders:
    """A column, factored: `column(...).period(digit)` is a cell."""
    return orders(table.base, multiplier * table.base - 1)


def require_layout(table: Table) -> None:
    """Refuse a table too large to lay out."""
    if table.count > limits.LAID_OUT_CELLS:
        raise limits.exceeded(
            f"Laying out {scientific(table.count, 12)} cells",
            limits.LAID_OUT_CELLS,
            "cells",
            "Narrow the multipliers or the digits. As CSV or JSON, a table has no limit.",
        )


def longest(table: Table) -> Iterator[tuple[int, int]]:
    """(multiplier, N) of the longest number so far, after each column, so that a caller can pause.

    >>> from parasitic import table
    >>> list(longest(table(10)))[-1]
    (6, 58)
    """
    best = 0, 0
    for multiplier in table.multipliers:
        # λ is coprime to λt − 1, so b0 = λ has the column's longest period.
        if (length := column(table, multiplier).period(multiplier)) > best[1]:
            best = multiplier, length
        yield best
