"""The public table, whose index is read as people give it."""

from dataclasses import dataclass
from fractions import Fraction
from typing import SupportsIndex

from parasitic.errors import InvalidInput, quoted
from parasitic.maths.puzzle import Question
from parasitic.maths.table import Grid
from parasitic.prose.reasons import why_none
from parasitic.reading import read_digit


@dataclass(frozen=True)
class Table(Grid):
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

    def __getitem__(self, cell: tuple[SupportsIndex | str, SupportsIndex | str]) -> int:
        """N at [multiplier, digit]. A column's first cell costs a factoring, the rest a gcd."""
        if not isinstance(cell, tuple) or len(cell) != 2:
            raise InvalidInput(f"A table's index is [multiplier, digit], not {quoted(cell)}.")
        multiplier = read_digit(cell[0], self.base, "multiplier", self.multipliers)
        digit = read_digit(cell[1], self.base)
        question = Question(Fraction(multiplier), self.base, zeros=self.zeros, block=digit)
        puzzle = question.puzzle(multiplier)
        if digit not in puzzle.blocks:
            reason = why_none(question)
            # Of all the options, a table has only the rule on zeros.
            usable = [advice for advice in reason.advice if advice.way.changes.keys() == {"zeros"}]
            raise reason._replace(advice=tuple(usable)).error()
        return puzzle.orders.period(read_digit(digit, self.base, allowed=self.digits))
