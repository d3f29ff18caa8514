"""Why this digit and, where it was left open, why this multiplier."""

import heapq
from collections.abc import Iterator
from itertools import islice

from parasitic.arithmetic.ranges import size
from parasitic.digits.notation import Notation
from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Block, Heading, Paragraph, Rows
from parasitic.lesson.layout import opening_digits
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.puzzle import Puzzle, Question
from parasitic.maths.search import best, contenders, search
from parasitic.maths.solve import of_length
from parasitic.prose.facts import spell_block
from parasitic.prose.formulas import base_in_power
from parasitic.prose.proofs import choice_of_blocks
from parasitic.streams import without_pauses

LISTED = 16


def of_digit(number: Number, notation: Notation) -> Iterator[Block]:
    puzzle = puzzle_of(number)
    question = Question(number.ratio, number.base, number.move, number.shift, number.zeros)
    others = list(islice(without_pauses(search(question)), LISTED))
    count = size(puzzle.blocks)

    def spelled(other: Number) -> str:
        return spell_block(other.digit, number.base, number.shift)

    yield Heading("Which digits can move")
    yield from map(Paragraph, _rule(puzzle))
    if count == 1:
        return
    if others[0].digit == number.digit:
        why = f"This lesson takes {spelled(number)}, which gives the smallest."
    else:
        why = f"This lesson takes {spelled(number)}. The smallest comes from {spelled(others[0])}."
    part = f" These are the {LISTED} with the smallest P." * (count > LISTED)
    yield Paragraph(f"Each of those {count:,} choices has its own shortest number. {why}{part}")
    rows = [
        (spelled(other), str(other.length), opening_digits(other, notation)) for other in others
    ]
    yield Rows(("what moves", "digits", "P"), rows)


def _rule(puzzle: Puzzle) -> Iterator[str]:
    u, choice = puzzle.u, choice_of_blocks(puzzle, puzzle.blocks)
    so = f"what moves {'can only be' if size(puzzle.blocks) == 1 else 'can be'} {choice}"
    if not puzzle.is_papers:
        yield f"Here {so}. The equation in part 4 shows why."
        return
    if puzzle.zeros == "any":
        yield f"Here P may start with 0, so {so}. P does start with 0 if that digit is below {u}."
    else:
        yield (
            f"The digit that moves becomes the first digit of Q. P starts with 1 or more, and Q is "
            f"{u} times P with no extra digit, so Q starts with {u} or more. So {so}."
        )
    yield (
        "The digit that moves is called b0, and the multiplier is called λ (lambda). In those "
        "letters, the rule for a P that does not start with 0 is b0 ≥ λ."
    )


def of_multiplier(question: Question, winner: Number, notation: Notation) -> Iterator[Block]:
    assert isinstance(question.ratios, range)
    span, once = question.ratios, question._replace(periods=1)
    length = winner.length // question.periods
    yield Heading(f"Why the multiplier {winner.ratio} wins")
    opening = f"The multiplier was left open, from {span[0]} to {compact(span[-1])}."
    if question.length:
        yield Paragraph(
            f"{opening} Of the numbers with {counted(length, 'digit')}, the smallest wins."
        )
    else:
        yield Paragraph(
            f"{opening} The shortest number wins; if two are equally short, the smaller."
        )
    if size(span) <= LISTED:
        found = [best(once._replace(ratios=range(ratio, ratio + 1))) for ratio in span]
        yield Paragraph(
            "This is the best that each can do" + ", if anything" * (None in found) + ":"
        )
    else:
        _, puzzles = next(without_pauses(contenders(once, repeats=True)))
        found = [next(of_length(puzzle, length, question.block)) for puzzle in puzzles]
        shorter = "" if question.length or length == 1 else "No multiplier has a shorter number. "
        yield Paragraph(
            f"They need not all be tried. A number of N digits repeats a fraction whose "
            f"denominator divides {base_in_power(question.base)}^N − 1, and each such "
            "denominator serves at most one multiplier from 2 up to the largest digit."
        )
        have = f"{counted(len(found), 'multiplier')} {'has' if len(found) == 1 else 'have'}"
        part = f" These are the best {LISTED}." * (len(found) > LISTED)
        yield Paragraph(f"{shorter}In all, {have} a number of {counted(length, 'digit')}.{part}")
    ranked = heapq.nsmallest(LISTED, filter(None, found), key=lambda n: (n.length, n.fraction))
    rows = [(str(n.ratio), str(n.length), opening_digits(n, notation)) for n in ranked]
    yield Rows(("multiplier", "digits", "P"), rows)
