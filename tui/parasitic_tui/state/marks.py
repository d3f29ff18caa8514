"""The cells of Find's list, which the table marks."""

from parasitic import Number, Table
from parasitic.maths.spots import Spot
from parasitic_tui.state.selection import has_cell


class Marks:
    """The marked cells of one list. More are added as the list is searched."""

    def __init__(self, base: int) -> None:
        self.base = base
        self.spots: list[Spot] = []
        """The cells with their lengths, in the list's order."""
        self.cells: set[tuple[int, int]] = set()
        self.is_complete = False
        """Whether every row of the list has been added."""
        self.is_hidden = False
        self._below_the_diagonal = 0

    def add(self, number: Number) -> None:
        """Mark a number's cell, if it has one. A repeated number has that of its period."""
        cell = int(number.ratio), number.digit
        if has_cell(number) and cell not in self.cells:
            self.cells.add(cell)
            self.spots.append(Spot(number.period, *cell))
            if number.digit < number.ratio:
                self._below_the_diagonal += 1

    def count_in(self, table: Table) -> int:
        """How many of the cells a whole table has."""
        if table.base != self.base:
            return 0
        return len(self.cells) - (0 if table.zeros == "any" else self._below_the_diagonal)
