"""A lesson's title, which asks the whole question."""

from parasitic.digits.wording import listed, with_long_numbers_rounded
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.puzzle import Question
from parasitic.maths.solve import smallest
from parasitic.prose.facts import describe_lengths, describe_move, format_block, which_number
from parasitic.prose.reasons import multipliers_in_words

_ZEROS = {"result": "the result may start with 0", "any": "it and the result may start with 0"}


def title(question: Question) -> str:
    """A question in words, with every condition that it has.

    >>> title(Question(range(2, 4), block=7, length=range(6, 7), no_repeats=True))
    'Which number of 6 digits is multiplied by 2 or 3 when you move the last digit, 7, to the
    front, if repeats are left out?'
    """
    subject = which_number(question.base)
    if question.length:
        subject += f" of {with_long_numbers_rounded(describe_lengths(question.length))}"
    naming = ""
    if question.block is not None:
        naming = f", {format_block(question.block, question.base, question.shift)},"
    moving = describe_move(question.move, question.shift, naming)
    multiplier = multipliers_in_words(question.ratios)
    text = f"{subject} is multiplied by {multiplier} when you move {moving}"

    conditions = []
    if question.periods > 1:
        times = with_long_numbers_rounded(f"{question.periods:,}")
        conditions.append(f"it is a shorter number written {times} times")
    if question.zeros in _ZEROS:
        conditions.append(_ZEROS[question.zeros])
    if not question.repeats:
        conditions.append("repeats are left out")
    return f"{text}, if {listed(conditions)}?" if conditions else f"{text}?"


def question_for(number: Number) -> Question:
    """The plainest question whose smallest answer has this number's length and moved digits."""
    puzzle = puzzle_of(number)
    question = Question(number.ratio, number.base, number.move, number.shift, number.zeros)
    overall, with_its_digit = smallest(puzzle), smallest(puzzle, number.digit)
    assert overall is not None
    assert with_its_digit is not None
    if number.digit != overall.digit:
        question = question._replace(block=number.digit)
    if number.length != with_its_digit.length:
        lengths = range(number.length, number.length + 1)
        question = question._replace(block=number.digit, length=lengths)
    return question
