"""Sequences: a question for each n, or the answers to one question by rank."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from parasitic.arithmetic.ranges import size
from parasitic.errors import InvalidInput
from parasitic.maths.counting import exact_count
from parasitic.maths.number import Number
from parasitic.maths.puzzle import Question
from parasitic.maths.search import search
from parasitic.reading.index import OfIndex
from parasitic.streams import PAUSE, Pause, finish

Indices = range | tuple[int, ...]
"""The values of n, which rise. There is at least one."""


@dataclass(slots=True)  # A long sequence makes millions, and a named tuple takes longer to make.
class SequenceRow:
    """One n, and what was found for it."""

    n: int
    number: Number | None = None
    total: int | None = None
    """How many answers the question for this n lists, if they were counted."""


class Wording(NamedTuple):
    title: str = ""
    count_title: str = ""
    """The title where only the counts are shown."""
    axis: str = "n"
    """The label of an axis of n."""


class Series(NamedTuple):
    """Holds no rows, so its length costs nothing."""

    indices: Indices
    source: Question | Callable[[int], Number | None]
    """One question, whose answers are counted from 1; or the number for each n."""
    question_at: Callable[[int], Question] | None = None
    """The question for each n, if there is one for each."""
    wording: Wording = Wording()
    base: OfIndex | None = None
    """The base, if it changes with n."""
    has_a_length: bool = False
    """Whether a length was asked for."""

    @property
    def row_count(self) -> int:
        return size(self.indices) if isinstance(self.indices, range) else len(self.indices)


def sequence_rows(
    series: Series, numbers: bool = True, counts: bool = False
) -> Iterator[SequenceRow | Pause]:
    """The rows in order, with their `numbers`, their `counts`, or both.

    >>> from parasitic.maths.search import best
    >>> doubling = Series(range(3, 6), lambda n: best(Question(range(2, 3), base=n)))
    >>> [int(row.number.p) for row in sequence_rows(doubling)]
    [32, 18, 8]
    """
    if isinstance(series.source, Question):
        yield from _by_rank(series.source, series.indices)
        return
    for n in series.indices:
        number = total = None
        try:
            if counts and series.question_at:
                total = finish(exact_count(series.question_at(n)))
            if numbers and total != 0:
                number = series.source(n)
        except InvalidInput as error:
            raise at_index(n, error) from None
        yield SequenceRow(n, number, total)


def at_index(n: int, error: InvalidInput) -> InvalidInput:
    """A refusal that names the row which it stopped."""
    return type(error)(f"At n = {n}: {error.template}")


def _by_rank(question: Question, indices: Indices) -> Iterator[SequenceRow | Pause]:
    later_ranks = iter(indices)
    rank, wanted = 0, next(later_ranks)
    for number in search(question, longer_too=True):
        if isinstance(number, Pause):
            yield number
            continue
        rank += 1
        if rank < wanted:
            yield PAUSE
            continue
        yield SequenceRow(rank, number)
        if rank == indices[-1]:
            return
        wanted = next(later_ranks)
    yield from map(SequenceRow, chain([wanted], later_ranks))
