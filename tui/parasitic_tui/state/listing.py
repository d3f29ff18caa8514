"""The answers to a question, as far as they are needed. Find shows them, and `n` walks them."""

from collections.abc import Iterator

from parasitic import Number
from parasitic.api.questions import listing
from parasitic.errors import Refusal
from parasitic.maths.puzzle import Question
from parasitic.prose.reasons import why_none
from parasitic.streams import PAUSE, Pause, Work
from parasitic_tui.state.selection import Selection

SKIPPED = 1000  # Rows that a step may pass over, such as those for the ratio 3/2.
_NO_CELLS = "No number in Find's list is a cell of the heatmap. Try the ratio any."


class Listing:
    def __init__(self, question: Question) -> None:
        self.question = question
        self.numbers: list[Number] = []
        self.visited: int | None = None
        """The row that the user was last at."""
        self.ended = False
        self.refusal: Refusal | None = None
        """Why there is no number, or why the search can go no further."""
        self._steps = self._search()

    def _search(self) -> Iterator[object]:
        yield from listing(self.question)

    @classmethod
    def by_size(cls, base: int) -> "Listing":
        """A base's parasitic numbers, from the smallest."""
        return cls(Question(range(2, base), base))

    def reach(self, count: int) -> Iterator[Pause]:
        """Search on until so many numbers are known, with a chance to pause at each step."""
        while len(self.numbers) < count and not self.ended:
            try:
                if isinstance(number := next(self._steps), Number):
                    self.numbers.append(number)
            except StopIteration:
                self.ended = True
                if not self.numbers:
                    self.refusal = why_none(self.question).error()
            except Refusal as refusal:
                self.ended, self.refusal = True, refusal
            yield PAUSE

    def step(self, way: int) -> Work[Number | str]:
        """Visit the next row (1) or the previous (−1) that is a cell; or say why there is none."""
        start = -1 if self.visited is None else self.visited
        for row in range(start + way, start + 1 + SKIPPED if way > 0 else -1, way):
            yield from self.reach(row + 1)
            if row >= len(self.numbers):
                if self.refusal:
                    return self.refusal.template
                if any(map(Selection.of, self.numbers)):
                    return "Find's list has no further cell."
                return _NO_CELLS
            if Selection.of(self.numbers[row]):
                self.visited = row
                return self.numbers[row]
        if way < 0:
            return "Find's list has no earlier cell. n goes to the next."
        return f"None of the next {SKIPPED:,} rows of Find's list is a cell of the heatmap."
