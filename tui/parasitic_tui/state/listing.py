"""The answers to a question, as far as they are needed. Find shows them, and `n` walks them."""

from collections.abc import Iterator

from parasitic import Number, Table, TooLarge
from parasitic.api.questions import listing
from parasitic.maths.counting import count_answers
from parasitic.maths.marks import Cell, Marks, cell_of
from parasitic.maths.puzzle import Question
from parasitic.maths.table import has_cell
from parasitic.prose.reasons import Reason, reasoning
from parasitic.streams import PAUSE, Pause


class Listing:
    """Its searches can be dropped at any pause, and go on from there when they are next needed."""

    def __init__(self, question: Question) -> None:
        self.question = question
        self.numbers: list[Number] = []
        self.row: int | None = None
        """The row that the user was last at."""
        self.mark: Cell | None = None
        """The mark that the user was last at."""
        self.ended = False
        self.limit: TooLarge | None = None
        """Why the search could go no further, if it ended at a limit."""
        self.reason: Reason | None = None
        """Why there is no number, if there is none."""
        self.counted = False
        self.total: int | None = None
        """How many numbers there are, once they are counted and if the list has an end in reach."""
        self.marks = Marks(question)
        """These stay empty unless the question has a length."""
        # These do not refer back to the list, so it is freed as soon as it is dropped.
        self._searching = _numbers_or_reason(question)
        self._counting = count_answers(question)

    @classmethod
    def by_size(cls, base: int) -> "Listing":
        """A base's parasitic numbers, from the smallest."""
        return cls(Question(range(2, base), base))

    def reach(self, count: int) -> Iterator[Pause]:
        """Search on until `count` numbers are known."""
        while len(self.numbers) < count and not self.ended:
            try:
                self._take(next(self._searching, None))
            except TooLarge as limit:
                self.limit, self.ended = limit.with_traceback(None), True
            yield PAUSE

    def _take(self, item: Number | Reason | Pause | None) -> None:
        if isinstance(item, Number):
            self.numbers.append(item)
        elif not isinstance(item, Pause):
            self.reason, self.ended = item, True
            self.total, self.counted = len(self.numbers), True

    def count(self) -> Iterator[Pause]:
        """Count on until the `total` is known."""
        while not self.counted:
            try:
                yield next(self._counting)
            except StopIteration as end:
                self.total, self.counted = end.value, True

    def visit(self, row: int) -> None:
        """Note the row that the user is at. If it is a mark's, `n` goes on from that mark."""
        self.row = row
        if row < len(self.numbers) and _can_be_a_mark(self.numbers[row]):
            self.mark = cell_of(self.numbers[row])

    def is_at_the_last_mark(self, table: Table) -> bool:
        marks = self.marks
        return marks.is_complete and marks.rank_in(table, self.mark) == marks.count_in(table)

    def visit_mark(self, index: int) -> Iterator[Pause]:
        """Note the mark that the user is at. Before the first repeat, that is its row too."""
        yield from self.reach(index + 1)
        self.mark = self.marks.cells[index]
        if index < len(self.numbers) and cell_of(self.numbers[index]) == self.mark:
            self.row = index


def _numbers_or_reason(question: Question) -> Iterator[Number | Reason | Pause]:
    """A question's numbers or, if it has none, the reason for that."""
    has_a_number = False
    for item in listing(question):
        has_a_number |= isinstance(item, Number)
        yield item
    if not has_a_number:
        yield (yield from reasoning(question))


def _can_be_a_mark(number: Number) -> bool:
    """Whether a number has a cell, and is no repeat of a shorter one."""
    return has_cell(number) and number.periods == 1
