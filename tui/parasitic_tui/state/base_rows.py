"""The rows of Across that are in view, as far as they have been worked out."""

from collections.abc import Iterator
from typing import Generic, NamedTuple, TypeVar

from parasitic import Number, TooLarge
from parasitic.maths.across import Comparison
from parasitic.streams import Pause, Work

T = TypeVar("T")


class Answer(Generic[T]):
    """The result of some work, which can be dropped at any pause and then goes on from there."""

    def __init__(self, work: Work[T]) -> None:
        self._work = work
        self.value: T | None = None
        self.is_pending = True
        self.is_out_of_reach = False

    def work_out(self) -> Iterator[Pause]:
        while self.is_pending:
            try:
                yield next(self._work)
            except StopIteration as end:
                self.value, self.is_pending = end.value, False
            except TooLarge:
                self.is_out_of_reach, self.is_pending = True, False


class Row(NamedTuple):
    number: Answer[Number | None]
    total: Answer[int]
    """This is worked out only where there are marks."""


def rows_in_view(comparison: Comparison, bases: range, known: dict[int, Row]) -> dict[int, Row]:
    """A row for each of the bases. One that is `known` keeps the work that has been done on it."""
    return {
        base: known.get(base)
        or Row(Answer(comparison.smallest_in(base)), Answer(comparison.count_in(base)))
        for base in bases
    }
