"""A question's answers in order: choosing the puzzles, and merging what the solver gives for each.

A search can be long, so it is a stream with pauses in it.
"""

import heapq
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import counted
from parasitic.errors import TooLarge
from parasitic.maths import multipliers
from parasitic.maths.number import Number, repeated
from parasitic.maths.puzzle import Puzzle, Question
from parasitic.maths.solve import blocks_of_length, lengths, of_length, smallest, solving_cost
from parasitic.streams import PAUSE, Pause, without_pauses

_FINENESS = limits.MODULUS**2  # No two fractions over moduli are closer than one part in this.

Answers = Iterator[Number | Pause]


class Contenders(NamedTuple):
    """A length, and the puzzles that have a number of that length."""

    length: int
    puzzles: list[Puzzle]


def best(question: Question) -> Number | None:
    """The smallest answer, if there is any.

    >>> best(Question(range(2, 1000), base=1000))
    <Number ratio=181 digit=221 p=<Digits 1,221, 2 in base 1000>>
    """
    if isinstance(question.ratios, range) or question.lengths is not None:
        return next(without_pauses(search(question)), None)
    number = smallest(question.puzzle(question.ratios), question.block)
    return repeated(number, question.periods) if number else None


def search(question: Question, longer_too: bool = False) -> Answers:
    """The answers, shortest first and then by value.

    Each ratio and block gives only its shortest number. With `longer_too`, or a bound on the
    length, it also gives its longer ones, unless the question leaves repeats out. A search that is
    sure to pass a limit is refused at once.
    """
    longer_too = question.repeats and (longer_too or question.lengths is not None)
    return _numbers(question, contenders(question, longer_too), longer_too)


def contenders(question: Question, longer_too: bool) -> Iterator[Contenders | Pause]:
    """Each length that occurs, ascending, with the puzzles that have it.

    Without `longer_too`, many of the lengths at which a puzzle has only repeats are passed over.
    """
    allowed = limits.ANY_COUNT if question.lengths is None else question.lengths
    allowed = question.long_enough(allowed)
    if isinstance(question.ratios, Fraction):
        return _by_each_ratio(question, [question.ratios], allowed, longer_too)
    span = multipliers.candidates(question, question.ratios)
    multipliers.require_reach(question, span)
    return _by_divisors_then_each_ratio(question, span, allowed, longer_too)


def _by_divisors_then_each_ratio(
    question: Question, span: range, allowed: range, longer_too: bool
) -> Iterator[Contenders | Pause]:
    """Search a wide range of multipliers.

    For a short length N, the multipliers are found from the divisors of t^N − 1. For the longer
    lengths, each multiplier's puzzle is solved.
    """
    remaining = allowed
    if multipliers.named_by_divisors(span, question.base):
        while remaining and multipliers.within_reach(question.base, remaining.start):
            named = yield from multipliers.for_length(question, span, remaining.start)
            yield from _at_length(question, named, remaining.start)
            remaining = remaining[1:]
    if remaining and size(span) > limits.COLUMNS:
        refusal = multipliers.out_of_reach(span, remaining.start)
        if remaining != allowed:
            refusal = (
                f"The search is complete up to {counted(remaining.start - 1, 'digit')}. {refusal}"
            )
        raise TooLarge(refusal)
    yield from _by_each_ratio(question, span, remaining, longer_too)


def _at_length(
    question: Question, ratios: Iterable[Fraction | int], length: int
) -> Iterator[Contenders | Pause]:
    puzzles = []
    for puzzle in map(question.puzzle, ratios):
        yield PAUSE
        if blocks_of_length(puzzle, length, question.block):
            puzzles.append(puzzle)
    if puzzles:
        yield Contenders(length, puzzles)


def _by_each_ratio(
    question: Question, ratios: Iterable[Fraction | int], allowed: range, longer_too: bool
) -> Iterator[Contenders | Pause]:
    """Solve each ratio's puzzle, and merge their lengths."""
    if size(allowed) <= 1:  # One length can be tested without factoring any modulus.
        for length in allowed:
            yield from _at_length(question, ratios, length)
        return

    queue: list[tuple[int, Puzzle]] = []

    def queue_next_length(puzzle: Puzzle, start: int) -> Iterator[Pause]:
        yield Pause(solving_cost(puzzle))
        length = next(lengths(puzzle, question.block, longer_too, start), None)
        if length is not None and length in allowed:
            heapq.heappush(queue, (length, puzzle))

    for puzzle in map(question.puzzle, ratios):
        yield from queue_next_length(puzzle, allowed.start)
    while queue:
        length = queue[0][0]
        puzzles = []
        while queue and queue[0][0] == length:
            puzzles.append(heapq.heappop(queue)[1])
        yield Contenders(length, puzzles)
        for puzzle in puzzles:
            yield from queue_next_length(puzzle, length + 1)


def _numbers(question: Question, stream: Iterator[Contenders | Pause], longer_too: bool) -> Answers:
    for item in stream:
        if isinstance(item, Pause):
            yield item
        elif len(item.puzzles) == 1:
            yield from _of_length(question, item.puzzles[0], item.length, longer_too)
        else:
            yield from _by_value(question, item, longer_too)


def _of_length(
    question: Question, puzzle: Puzzle, length: int, longer_too: bool
) -> Iterator[Number]:
    for number in of_length(puzzle, length, question.block, longer_too):
        yield repeated(number, question.periods)


class _Waiting(NamedTuple):
    """A puzzle in the queue, at the value of its next number."""

    sort_key: int
    arrival: int
    """Breaks a tie, so that the fields below are never compared."""
    number: Number | None
    """None until the puzzle's turn has come. Most are never solved."""
    rest: Iterator[Number]


def _by_value(question: Question, tied: Contenders, longer_too: bool) -> Answers:
    """The numbers of one length from several puzzles, ascending."""
    queue: list[_Waiting] = []
    for arrival, puzzle in enumerate(tied.puzzles):
        yield PAUSE
        first_block = blocks_of_length(puzzle, tied.length, question.block)[0]
        numbers = _of_length(question, puzzle, tied.length, longer_too)
        first_key = _sort_key(first_block, puzzle.modulus or 1)
        heapq.heappush(queue, _Waiting(first_key, arrival, None, numbers))
    while queue:
        turn = heapq.heappop(queue)
        yield PAUSE if turn.number is None else turn.number
        if number := next(turn.rest, None):
            next_key = _sort_key(*number.fraction.as_integer_ratio())
            heapq.heappush(queue, _Waiting(next_key, turn.arrival, number, turn.rest))


def _sort_key(numerator: int, denominator: int) -> int:
    """A fraction as an integer that sorts the same way, and is quicker to compare."""
    return numerator * _FINENESS // denominator
