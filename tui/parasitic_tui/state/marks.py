"""The cells of Find's list, which the table marks."""

from parasitic import Number, Table, limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import compact
from parasitic.maths.puzzle import Question
from parasitic.maths.spots import Spot
from parasitic.prose.facts import format_lengths, format_range
from parasitic_tui.state.selection import has_cell


class Marks:
    """The marked cells of one list. More are added as the list is searched."""

    def __init__(self, question: Question) -> None:
        self._question = question
        self.spots: list[Spot] = []
        """The cells with their lengths, in the list's order."""
        self.cells: set[tuple[int, int]] = set()
        self.is_complete = False
        """Whether every row of the list has been added."""
        self._below_the_diagonal = 0
        self._has_repeats = False
        """Whether some cell's number has the length only when it is repeated."""

    def add(self, number: Number) -> None:
        """Mark a number's cell, if it has one. A repeated number has that of its period."""
        cell = int(number.ratio), number.digit
        if has_cell(number) and cell not in self.cells:
            self.cells.add(cell)
            self.spots.append(Spot(number.period, *cell))
            self._has_repeats |= number.periods > 1
            if number.digit < number.ratio:
                self._below_the_diagonal += 1

    def count_in(self, table: Table) -> int:
        """How many of the cells a whole table has."""
        if table.base != self._question.base:
            return 0
        return len(self.cells) - (0 if table.zeros == "any" else self._below_the_diagonal)

    def condition(self, table: Table) -> str:
        """What sets the marked cells apart from a table's others, such as "N = 2"."""
        question = self._question
        assert question.lengths
        conditions = [_condition_on_n(question.lengths, self._has_repeats)]
        if not isinstance(question.ratios, range):
            conditions.append(f"λ = {compact(int(question.ratios))}")
        elif question.ratios != table.multipliers:
            conditions.append(f"λ in {format_range(question.ratios)}")
        if question.block is not None:
            conditions.append(f"b0 = {compact(question.block)}")
        if table.zeros == "any" and question.zeros != "any":
            conditions.append("no leading 0")
        return ", ".join(conditions)


def _condition_on_n(lengths: range, has_repeats: bool) -> str:
    """A repeated number has a length that its N divides.

    >>> [_condition_on_n(range(6, 7), False), _condition_on_n(range(4, 7), True)]
    ['N = 6', 'N dividing one of 4..6']
    """
    typed = format_lengths(lengths)
    if size(lengths) == 1:
        return f"N dividing {typed}" if has_repeats else f"N = {typed}"
    if limits.is_open_ended(lengths):
        return "any N" if has_repeats else f"N ≥ {lengths.start}"
    if lengths.start == 1:
        return f"N ≤ {lengths[-1]}"
    return f"N dividing one of {typed}" if has_repeats else f"N in {typed}"
