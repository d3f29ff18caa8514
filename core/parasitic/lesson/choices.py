"""Why this digit and, where it was left open, why this multiplier."""

import heapq
from collections.abc import Iterator
from itertools import islice

from parasitic.arithmetic.ranges import size
from parasitic.digits.notation import Notation
from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Block, Heading, Paragraph, Rows
from parasitic.lesson.layout import moved_digits, opening_digits
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.puzzle import Puzzle, Question
from parasitic.maths.search import best, contenders, search
from parasitic.maths.solve import of_length
from parasitic.prose.facts import describe_lengths, facts
from parasitic.prose.formulas import base_in_power
from parasitic.prose.proofs import choice_of_blocks
from parasitic.streams import without_pauses

LISTED = 8
FEW_MULTIPLIERS = 16  # Up to this many, the lesson tries each.


def of_digit(number: Number, notation: Notation) -> Iterator[Block]:
    puzzle = puzzle_of(number)
    yield Heading("Which digits can move")
    yield Paragraph(_rule(puzzle))
    count = size(puzzle.blocks)
    if count == 1:
        return
    question = Question(number.ratio, number.base, number.move, number.shift, number.zeros)
    shortest = list(islice(without_pauses(search(question)), LISTED))
    sentences = [f"Each of those {count:,} choices gives a number."]
    if shortest[0].digit == number.digit:
        sentences.append(f"This lesson takes {facts(number).block}, which gives the smallest.")
    else:
        sentences.append(f"This lesson takes {facts(number).block}.")
        sentences.append(f"The smallest comes from {facts(shortest[0]).block}.")
    if count > LISTED:
        sentences.append(f"These are the {LISTED} smallest:")
    yield Paragraph(" ".join(sentences))
    rows = [(facts(n).block, str(n.length), opening_digits(n, notation)) for n in shortest]
    yield Rows(("what moves", "length", "P"), rows)


def _rule(puzzle: Puzzle) -> str:
    u, choice = puzzle.u, choice_of_blocks(puzzle, puzzle.blocks)
    can_be = "can only be" if size(puzzle.blocks) == 1 else "can be"
    moving = "the digit that moves" if puzzle.shift == 1 else "the digits that move"
    rule = f"{moving} {can_be} {choice}"
    if not puzzle.is_papers:
        return f"Here {rule}. The end of part 4 shows why."
    if puzzle.zeros == "any":
        return f"Here P may start with 0, so {rule}. P does start with 0 if that is below {u}."
    return (
        f"The digit that moves becomes the first digit of Q. P's first digit is at least 1, and Q "
        f"is {u} times P with no extra digit, so Q's first digit is at least {u}. So {rule}."
    )


def of_multiplier(question: Question, winner: Number, notation: Notation) -> Iterator[Block]:
    span = question.ratios
    assert isinstance(span, range)
    sentences = [f"The multiplier was left open, from {span[0]} to {compact(span[-1])}."]
    if question.block is not None:
        sentences.append(f"Only numbers in which {moved_digits(winner)} moves count.")
    if question.length and question.periods == 1:
        sentences.append(f"A number must have {describe_lengths(question.length)}.")
    if not question.repeats:
        sentences.append("A shorter number that is written several times does not count.")
    sentences.append("The shortest number wins; if two are equally short, the smaller.")
    yield Heading(f"Why the multiplier {winner.ratio} wins")
    yield Paragraph(" ".join(sentences))

    once = question._replace(periods=1)
    if size(span) <= FEW_MULTIPLIERS:
        tried = [best(once._replace(ratios=range(ratio, ratio + 1))) for ratio in span]
        found = [number for number in tried if number]
        with_digit = "" if question.block is None else " with this digit"
        if_anything = "" if len(found) == len(tried) else ", if anything"
        yield Paragraph(f"This is the best that each can do{with_digit}{if_anything}:")
    else:
        length = winner.length // question.periods
        by_length = without_pauses(contenders(once, once.repeats))
        puzzles = next(tied.puzzles for tied in by_length if tied.length == length)
        tried = [next(of_length(each, length, once.block, once.repeats), None) for each in puzzles]
        found = [number for number in tried if number]
        yield from _among_many(question.base, length, len(found))
    ranked = heapq.nsmallest(FEW_MULTIPLIERS, found, key=lambda n: (n.length, n.fraction))
    rows = [(str(n.ratio), str(n.length), opening_digits(n, notation)) for n in ranked]
    yield Rows(("multiplier", "length", "P"), rows)


def _among_many(base: int, length: int, count: int) -> Iterator[Block]:
    yield Paragraph(
        "They need not all be tried. A number of N digits repeats a fraction whose denominator "
        f"divides {base_in_power(base)}^N − 1, and each such denominator serves at most one "
        "multiplier from 2 up to the largest digit."
    )
    have = "1 multiplier has" if count == 1 else f"{count:,} multipliers have"
    text = f"The shortest numbers that count have {counted(length, 'digit')}, and {have} one."
    if count > FEW_MULTIPLIERS:
        text += f" These are the best {FEW_MULTIPLIERS}."
    yield Paragraph(text)
