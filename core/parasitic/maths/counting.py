"""How many answers a question lists, worked out from ranges of blocks and not one by one."""

from fractions import Fraction

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.errors import InvalidInput, TooLarge, option
from parasitic.maths import multipliers
from parasitic.maths.puzzle import Puzzle, Question
from parasitic.maths.search import contenders, search
from parasitic.maths.solve import allowed_blocks, blocks_of_length, unmoved_values
from parasitic.streams import PAUSE, Pause, Work, first_result


def is_endless(question: Question) -> bool:
    """Whether a list that has one number has no last one, as its lengths are left open."""
    return question.lengths is not None and limits.is_open_ended(question.lengths)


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
    if question.lengths is None:
        return (yield from _count_by_blocks(question))
    if not is_endless(question):
        return (yield from _count_by_lengths(question))
    if (yield from first_result(search(question))):
        raise InvalidInput(
            "The count is endless, since a number can be repeated any number of times. "
            f"Give {option('length')} an upper end."
        )
    return 0


def _count_by_blocks(question: Question) -> Work[int]:
    """With no bound on the length, each block of each ratio gives one number."""
    if isinstance(question.ratios, Fraction):
        return size(allowed_blocks(question.puzzle(question.ratios), question.block))
    span = multipliers.candidates(question, question.ratios)
    if size(span) > limits.COLUMNS:
        subject = f"Counting among {size(span):,} multipliers one by one"
        advice = f"Narrow them, or give a short {option('length')}."
        raise limits.exceeded(subject, limits.COLUMNS, advice=advice)
    total = 0
    for puzzle in map(question.puzzle, span):
        total += size(allowed_blocks(puzzle, question.block))
        yield PAUSE
    return total


def _count_by_lengths(question: Question) -> Work[int]:
    total = lengths = 0
    for tied in contenders(question, repeats=True):
        if isinstance(tied, Pause):
            yield tied
            continue
        lengths += 1
        if lengths > limits.COUNTED_LENGTHS:
            advice = f"Narrow {option('length')}."
            raise limits.exceeded("This count", limits.COUNTED_LENGTHS, "lengths", advice)
        for puzzle in tied.puzzles:
            total += _count_of_length(puzzle, tied.length, question.block)
            yield PAUSE
    return total


def _count_of_length(puzzle: Puzzle, length: int, block: int | None) -> int:
    if puzzle.modulus == 0:
        return size(unmoved_values(puzzle, length))
    return size(blocks_of_length(puzzle, length, block))
