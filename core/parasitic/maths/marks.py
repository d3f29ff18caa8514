"""The cells that a question marks: those whose own N is one of its lengths."""

from collections.abc import Callable, Iterator

from parasitic import limits
from parasitic.errors import TooLarge
from parasitic.maths.number import Number
from parasitic.maths.puzzle import Question
from parasitic.maths.search import Answers, search
from parasitic.maths.table import Grid, has_cell, is_shown
from parasitic.streams import PAUSE, Pause

Cell = tuple[int, int]
"""A multiplier and a digit."""


class Marks:
    """Keeps only the cells, which take far less memory than their numbers.

    >>> marks = Marks(Question(range(2, 10), length=range(7, 14)))
    >>> for _ in marks.find():
    ...     pass
    >>> marks.lengths
    {(8, 8): 13, (8, 9): 13}
    """

    def __init__(self, question: Question) -> None:
        self.question = question
        self.cells: list[Cell] = []
        """The cells so far, from that of the smallest number."""
        self.lengths: dict[Cell, int] = {}
        """Each cell's N."""
        self.is_complete = not makes_marks(question)
        self.limit: TooLarge | None = None
        """Why the search could go no further, if it ended at a limit."""
        self._below_the_diagonal = 0
        # This does not refer back to the marks, so they are freed as soon as they are dropped.
        self._numbers = _numbers(question)

    def find(self, until: Callable[[], bool] = lambda: False) -> Iterator[Pause]:
        """Search on. This can be dropped at any pause, and the next call goes on from there."""
        while not (self.is_complete or self.limit or until()):
            try:
                item = next(self._numbers, None)
                self.is_complete = item is None
                if isinstance(item, Number) and has_cell(item):
                    self._add(item)
            except TooLarge as limit:
                self.limit = limit.with_traceback(None)
            yield PAUSE

    def _add(self, number: Number) -> None:
        if len(self.cells) == limits.MARKED_CELLS:
            raise limits.exceeded("A further mark", limits.MARKED_CELLS, "marks")
        multiplier, digit = cell = cell_of(number)
        self.cells.append(cell)
        self.lengths[cell] = number.period
        if digit < multiplier:
            self._below_the_diagonal += 1

    @property
    def is_out_of_reach(self) -> bool:
        """Whether the search met a limit before it had found any cell."""
        return self.limit is not None and not self.cells

    def count_in(self, table: Grid) -> int:
        """How many of the cells a whole table has."""
        if table.base != self.question.base:
            return 0
        return len(self.cells) - (0 if table.zeros == "any" else self._below_the_diagonal)

    def rank_in(self, table: Grid, cell: Cell | None) -> int | None:
        """A cell's place from 1 among the marks of a whole table, if it is known to be one."""
        if cell is None or cell not in self.lengths or not is_shown(*cell, table):
            return None
        return sum(is_shown(*each, table) for each in self.cells[: self.cells.index(cell) + 1])


def _numbers(question: Question) -> Answers:
    yield from search(question._replace(no_repeats=True))


def cell_of(number: Number) -> Cell:
    return int(number.ratio), number.digit


def makes_marks(question: Question) -> bool:
    """Whether a question has lengths, and is of the kind that a table shows."""
    is_whole = isinstance(question.ratios, range) or question.ratios.denominator == 1
    return bool(question.lengths) and is_whole and question.move == "right" and question.shift == 1
