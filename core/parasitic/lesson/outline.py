"""The order of a lesson's parts, and their numbers."""

from collections.abc import Iterable, Iterator

from parasitic.arithmetic.ranges import size
from parasitic.digits.notation import Notation
from parasitic.digits.wording import counted
from parasitic.document.blocks import Block, Formula, Heading, Paragraph
from parasitic.lesson import choices, equation, fraction, opening, paper, pencil, remainders
from parasitic.lesson.title import question_for, title
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.puzzle import Question
from parasitic.maths.solve import smallest
from parasitic.prose.advice import as_instruction, example_in_words
from parasitic.prose.reasons import Reason


def lesson(
    number: Number, notation: Notation = "auto", question: Question | None = None
) -> Iterator[Block]:
    """The whole lesson. If the `question` left the multiplier open, it says why this one wins."""
    question = question or question_for(number)
    return _numbered(question, _parts(number, notation, question))


def lesson_on_none(reason: Reason) -> Iterator[Block]:
    """Why there is no number."""
    return _numbered(reason.question, _parts_on_none(reason))


def _numbered(question: Question, blocks: Iterable[Block]) -> Iterator[Block]:
    yield Heading(title(question), is_title=True)
    part = 0
    previous = None
    for block in blocks:
        if isinstance(block, Heading):
            part += 1
            yield Heading(f"{part}. {block.text}")
        elif isinstance(block, Paragraph):
            yield block._replace(apart=not isinstance(previous, Formula))
        else:
            yield block
        previous = block


def _parts(number: Number, notation: Notation, question: Question) -> Iterator[Block]:
    puzzle = puzzle_of(number)
    yield from opening.part(number, notation)
    shortest = None
    if puzzle.modulus == 0:
        yield opening.only_zeros_move(number)
    elif number.ratio == 1:
        yield opening.nothing_changes(number)
    else:
        shortest = smallest(puzzle, number.digit) or number
        if number.length > shortest.length:
            yield Paragraph(
                f"This P repeats after {counted(number.period, 'digit')}. Writing a number out "
                "again and again does not change what the move does, so from here on P is the "
                f"shortest of its kind, with {counted(shortest.length, 'digit')}."
            )
        yield from pencil.part(shortest, notation)
        yield from choices.of_digit(shortest, notation)
        yield from equation.part(shortest, notation)
        yield from remainders.part(shortest)
        yield from fraction.part(shortest, notation)
    if isinstance(question.ratios, range) and size(question.ratios) > 1:
        yield from choices.of_multiplier(question, number, notation)
    if shortest:
        yield from paper.part(shortest)


def _parts_on_none(reason: Reason) -> Iterator[Block]:
    yield Heading(
        "There are only repeats" if reason.has_only_repeats else "There is no such number"
    )
    yield Paragraph(reason.verdict)
    if reason.puzzle:
        yield from equation.for_any_number(reason.puzzle)
    if reason.proof:
        yield Heading("Why nothing solves it" if reason.puzzle else "Why not")
        yield from reason.proof
    if reason.cases:
        yield Heading("Case by case")
        yield from reason.cases
    if reason.advice:
        yield Heading("What can be done instead")
    for advice in reason.advice:
        yield Paragraph(f"{as_instruction(advice.way)}: {example_in_words(advice.way.example)}.")
