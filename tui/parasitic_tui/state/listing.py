"""The answers to a question, as far as they are needed. Find shows them, and `n` walks them."""

from collections.abc import Iterator

from parasitic import Number, TooLarge
from parasitic.api.questions import listing
from parasitic.maths.counting import count_answers
from parasitic.maths.marks import Marks
from parasitic.maths.puzzle import Question
from parasitic.maths.table import has_cell
from parasitic.prose.reasons import Reason, reasoning
from parasitic.streams import PAUSE, Pause, Work

SKIPPED = 1000  # A step passes over at most this many rows that are no cells.


class Listing:
    """Its searches can be dropped at any pause, and go on from there when they are next needed."""

    def __init__(self, question: Question, visited: int | None = None) -> None:
        self.question = question
        self.numbers: list[Number] = []
        self.visited = visited
        """The row that the user was last at. A list that is taken up again has yet to reach it."""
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
        self._searching = self._search()
        self._counting = self._count()

    @classmethod
    def by_size(cls, base: int) -> "Listing":
        """A base's parasitic numbers, from the smallest."""
        return cls(Question(range(2, base), base))

    def reach(self, count: int) -> Iterator[Pause]:
        """Search on until `count` numbers are known."""
        while len(self.numbers) < count and not self.ended:
            yield next(self._searching, PAUSE)

    def count(self) -> Iterator[Pause]:
        """Count on until the `total` is known."""
        while not self.counted:
            yield next(self._counting, PAUSE)

    def _search(self) -> Iterator[Pause]:
        try:
            for item in listing(self.question):
                if isinstance(item, Number):
                    self.numbers.append(item)
                yield PAUSE
        except TooLarge as limit:
            self.limit = limit
        else:
            if not self.numbers:
                self.reason = yield from reasoning(self.question)
            self.total, self.counted = len(self.numbers), True
        self.ended = True

    def _count(self) -> Iterator[Pause]:
        self.total = yield from count_answers(self.question)
        self.counted = True

    def step(self, way: int) -> Work[Number | str]:
        """Visit the next row (1) or the previous (−1) that is a cell; or say why there is none."""
        start = -1 if self.visited is None else self.visited
        rows = range(start + 1, start + 1 + SKIPPED) if way > 0 else range(start - 1, -1, -1)
        for row in rows:
            yield from self.reach(row + 1)
            if row >= len(self.numbers):
                return self.why_no_further()
            if has_cell(self.numbers[row]):
                self.visited = row
                return self.numbers[row]
        if way < 0 and self.visited is None:
            return "You have not started on Find's list. n goes to its first cell."
        if way < 0:
            return "Find's list has no earlier cell. n goes to the next."
        return f"None of the next {SKIPPED:,} rows of Find's list is a cell of the heatmap."

    def why_no_further(self) -> str:
        if self.limit:
            return f"{self.limit.template} Press / to change the search."
        if any(map(has_cell, self.numbers)):
            return "Find's list has no further cell."
        return "No number in Find's list is a cell of the heatmap. / changes the list."
