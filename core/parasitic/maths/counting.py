"""How many answers a question lists, worked out from ranges of blocks and not one by one."""

from collections.abc import Iterable
from fractions import Fraction

from parasitic import limits
from parasitic.arithmetic.ranges import multiples, size
from parasitic.errors import InvalidInput, TooLarge, option
from parasitic.maths import multipliers
from parasitic.maths.puzzle import Puzzle, Question
from parasitic.maths.search import contenders, search
from parasitic.maths.solve import (
    allowed_blocks,
    blocks_of_length,
    count_with_period,
    lengths,
    solving_cost,
    unmoved_values,
)
from parasitic.streams import PAUSE, Pause, Work, first_result


def is_endless(question: Question) -> bool:
    """Whether a list that has one number has no last one, as its lengths are left open."""
    allowed = question.lengths
    return question.repeats and allowed is not None and limits.is_open_ended(allowed)


def count_answers(question: Question) -> Work[int | None]:
    """The length of a question's list, or None if its end is out of reach.

    >>> from parasitic.streams import finish
    >>> finish(count_answers(Question(range(2, 1000), base=1000, max_length=6)))
    2158
    """
    if is_endless(question):
        return None
    try:
        return (yield from exact_count(question))
    except TooLarge:
        return None


def exact_count(question: Question) -> Work[int]:
    """The length of a question's list, or a refusal that says why it cannot be given."""
    allowed = question.lengths
    if allowed is None:
        return (yield from _count_by_blocks(question))
    if allowed.stop - allowed.start <= multipliers.LONGEST_IN_REACH:
        return (yield from _count_by_lengths(question))
    if not is_endless(question):
        return (yield from _count_by_periods(question, allowed))
    if (yield from first_result(search(question))):
        raise InvalidInput(
            "The count is endless, since a number can be repeated any number of times. "
            f"Give {option('length')} an upper end."
        )
    return 0


def _every_puzzle(question: Question) -> Iterable[Puzzle]:
    if isinstance(question.ratios, Fraction):
        return [question.puzzle(question.ratios)]
    span = multipliers.candidates(question, question.ratios)
    if size(span) > limits.COLUMNS:
        subject = f"Counting among {size(span):,} multipliers one by one"
        advice = f"Narrow them, or give a short {option('length')}."
        raise limits.exceeded(subject, limits.COLUMNS, advice=advice)
    return map(question.puzzle, span)


def _count_by_blocks(question: Question) -> Work[int]:
    """With no bound on the length, each block of each ratio gives one number."""
    total = 0
    for puzzle in _every_puzzle(question):
        total += size(allowed_blocks(puzzle, question.block))
        yield PAUSE
    return total


def _count_by_lengths(question: Question) -> Work[int]:
    count = _count_of_length if question.repeats else count_with_period
    total = 0
    for tied in contenders(question, question.repeats):
        if isinstance(tied, Pause):
            yield tied
            continue
        for puzzle in tied.puzzles:
            total += count(puzzle, tied.length, question.block)
            yield PAUSE
    return total


def _count_by_periods(question: Question, allowed: range) -> Work[int]:
    """Where the lengths are too many to go through, each period counts for all that it gives."""
    allowed = question.long_enough(allowed)
    total = 0
    for puzzle in _every_puzzle(question):
        yield Pause(solving_cost(puzzle))
        if puzzle.modulus == 0 and allowed_blocks(puzzle, question.block):
            total += sum(_count_of_length(puzzle, length, question.block) for length in allowed)
            continue
        # With a shift of 1, the shortest length of each block is its period.
        for period in lengths(puzzle._replace(shift=1), question.block):
            if period >= allowed.stop:
                break
            times = size(multiples(period, allowed)) if question.repeats else int(period in allowed)
            total += times * count_with_period(puzzle, period, question.block)
            yield PAUSE
    return total


def _count_of_length(puzzle: Puzzle, length: int, block: int | None) -> int:
    if puzzle.modulus == 0 and length > puzzle.shift:
        return size(unmoved_values(puzzle, length))
    return size(blocks_of_length(puzzle, length, block))
