"""Sequences: a question for each n, or the answers to one question by rank."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from parasitic.errors import InvalidInput
from parasitic.maths.number import Number
from parasitic.maths.puzzle import Question
from parasitic.maths.search import search
from parasitic.streams import PAUSE, Pause

Term = tuple[int, Number | None]
"""n, and its number if it has one."""


class Series(NamedTuple):
    """Holds no terms, so its length costs nothing."""

    indices: range
    source: Question | Callable[[int], Number | None]
    """One question, whose answers are counted from 1; or the number for each n."""
    title: str = ""


def terms(series: Series) -> Iterator[Term | Pause]:
    """The terms in order.

    >>> from parasitic.maths.search import best
    >>> doubling = Series(range(3, 6), lambda n: best(Question(range(2, 3), base=n)))
    >>> [int(number.p) for _, number in terms(doubling)]
    [32, 18, 8]
    """
    if isinstance(series.source, Question):
        yield from _by_rank(series.source, series.indices)
        return
    for n in series.indices:
        try:
            number = series.source(n)
        except InvalidInput as error:
            raise at_index(n, error) from None
        yield n, number


def at_index(n: int, error: InvalidInput) -> InvalidInput:
    """A refusal that names the term which it stopped."""
    return type(error)(f"At n = {n}: {error.template}")


def _by_rank(question: Question, indices: range) -> Iterator[Term | Pause]:
    rank = 0
    for number in search(question, repeats=True):
        if isinstance(number, Pause):
            yield number
            continue
        rank += 1
        yield (rank, number) if rank in indices else PAUSE
        if rank == indices[-1]:
            return
    yield from ((n, None) for n in range(max(rank + 1, indices.start), indices.stop))
