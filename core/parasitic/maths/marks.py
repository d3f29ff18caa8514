"""The cells that a search for a length marks."""

from collections.abc import Iterator
from contextlib import suppress

from parasitic import limits
from parasitic.errors import TooLarge
from parasitic.maths.number import Number
from parasitic.maths.puzzle import Question
from parasitic.maths.search import search
from parasitic.maths.table import Grid, has_cell
from parasitic.streams import PAUSE, Pause


class Marks:
    """A search of its own keeps only the cells, which take far less memory than a list's rows."""

    def __init__(self, question: Question) -> None:
        self.question = question
        self.cells: list[tuple[int, int]] = []
        """Each cell's multiplier and digit, in the order that they were found."""
        self.lengths: dict[tuple[int, int], int] = {}
        """Each cell's N."""
        self.is_complete = False
        """Whether every row of the list has been added."""
        self._below_the_diagonal = 0
        self.has_repeats = False
        """Whether some cell's number has the length only when it is repeated."""
        self._searching = self._search()

    def find(self) -> Iterator[Pause]:
        """Search on. This can be dropped at any pause, and the next call goes on from there."""
        while next(self._searching, None) is not None:
            yield PAUSE

    def _search(self) -> Iterator[Pause]:
        if not makes_marks(self.question):
            return
        rows = 0
        with suppress(TooLarge):
            for item in search(self.question):
                if isinstance(item, Number):
                    rows += 1
                    if rows > limits.MARKED_ROWS:
                        return
                    self._add(item)
                yield PAUSE
            self.is_complete = True

    def _add(self, number: Number) -> None:
        """Mark a number's cell, if it has one. A repeated number has that of its period."""
        cell = int(number.ratio), number.digit
        if has_cell(number) and cell not in self.lengths:
            self.cells.append(cell)
            self.lengths[cell] = number.period
            self.has_repeats |= number.periods > 1
            if number.digit < number.ratio:
                self._below_the_diagonal += 1

    def count_in(self, table: Grid) -> int:
        """How many of the cells a whole table has."""
        if table.base != self.question.base:
            return 0
        return len(self.cells) - (0 if table.zeros == "any" else self._below_the_diagonal)


def makes_marks(question: Question) -> bool:
    return bool(question.lengths) and question.move == "right" and question.shift == 1
