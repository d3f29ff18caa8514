"""Long work is a stream. Between its results it yields a `Pause`, where its caller may stop it."""

from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Pause:
    """Stands in a stream where there is no result yet."""

    cost: int = 1
    """The work that comes next, counted in small steps such as one modular power."""


PAUSE = Pause()

Work: TypeAlias = Generator[Pause, None, T]
"""Work that has one result, which it returns. Other work can wait for it with `yield from`."""


def without_pauses(stream: Iterable[T | Pause]) -> Iterator[T]:
    """The results of a stream, for a caller that can wait."""
    return (item for item in stream if not isinstance(item, Pause))


def first_result(stream: Iterable[T | Pause]) -> Work[T | None]:
    """The first result of a stream, or None if it has none."""
    for item in stream:
        if not isinstance(item, Pause):
            return item
        yield item
    return None


def finish(work: Work[T]) -> T:
    """Do some work to its end, and give its result.

    >>> finish(first_result([PAUSE, 7, 8]))
    7
    """
    while True:
        try:
            next(work)
        except StopIteration as end:
            result: T = end.value
            return result
