"""Why a question has no answer: the verdict, the nearest question that has one, and the proof."""

from collections.abc import Generator, Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import compact, counted, listed
from parasitic.errors import NoSolution, TooLarge, option
from parasitic.maths.number import Number
from parasitic.maths.puzzle import ZEROS, Puzzle, Question
from parasitic.maths.search import contenders, search
from parasitic.prose.facts import describe_move, spell_block, with_base
from parasitic.prose.proofs import (
    by_algebra,
    choice_of_blocks,
    given_equation,
    one_of,
    without_algebra,
)

_EACH_ITS_OWN = "Each multiplier has a proof of its own; the one here is for {}."
NAMED_LENGTHS = 4
HINT_STEPS = 20_000  # A hint is not worth a long search.
EXAMPLE_DIGITS = 20


class Reason(NamedTuple):
    verdict: str
    way_out: str = ""
    proof: tuple[str, ...] = ()
    puzzle: Puzzle | None = None
    """The puzzle whose equation the proof starts from, if it does."""

    def error(self) -> NoSolution:
        opening = [given_equation(self.puzzle)] if self.puzzle else []
        proof = " ".join([*opening, *self.proof])
        return NoSolution(
            f"{self.verdict} {self.way_out}".rstrip() + f"\nWhy: {proof}" * bool(proof)
        )


def why_none(question: Question) -> Reason:
    """The reason for a question that has no answer."""
    return next(filter(None, reasoning(question)))


def reasoning(question: Question) -> Iterator[Reason | None]:
    """Ends with `why_none`. As in a search, None is a chance to pause."""
    if not question.ratios:
        yield Reason("Base 2 has no parasitic number: no multiplier from 2 up is below the base.")
        return
    if question.length or question.max_length:
        unbounded = question._replace(length=None, max_length=None, periods=1)
        if reason := (yield from _other_lengths(question, unbounded)):
            yield reason
            return
        question = unbounded
    verdict, way_out = yield from _nearest(question)
    ratios = question.ratios
    puzzle = question.puzzle(ratios[0] if isinstance(ratios, range) else ratios)
    if isinstance(ratios, range) and size(ratios) > 1:
        way_out = f"{way_out} {_EACH_ITS_OWN.format(ratios[0])}".lstrip()
    if plain := without_algebra(puzzle, question.block):
        yield Reason(verdict, way_out, (plain,))
    else:
        yield Reason(verdict, way_out, tuple(by_algebra(puzzle, question.block)), puzzle)


def _never(question: Question, number: str = "a number") -> str:
    ratios, (base, move, shift) = question.ratios, question[1:4]
    by = str(ratios)
    if isinstance(ratios, range):
        by = one_of(ratios, str(ratios[0]), str(ratios[-1])).replace("from", "a whole number from")
    moving = f"In base {compact(base)}, moving {describe_move(move, shift)}"
    verdict = f"{moving} never multiplies {number} by {by}"
    if question.block is None:
        return verdict
    return f"{verdict} if what moves is {spell_block(question.block, base, shift)}"


def _other_lengths(question: Question, unbounded: Question) -> Generator[None, None, Reason | None]:
    """The lengths that do occur. None, if no length does."""
    found: list[int] = []
    try:
        for steps, step in enumerate(contenders(unbounded, repeats=True)):
            found += [step[0]] if step else []
            if len(found) >= (NAMED_LENGTHS if question.length and steps < HINT_STEPS else 1):
                break
            yield None
        if not found:
            return None
    except TooLarge:
        pass
    asked = counted(question.length or question.max_length or 0, "digit")
    verdict = _never(question, f"a number of {'up to ' * (not question.length)}{asked}") + "."
    if not found:
        return Reason(verdict, "No other length that is within reach has one either.")
    once = ", before it is repeated" * (question.periods > 1)
    if question.length:
        return Reason(verdict, f"The lengths that do occur begin with {listed(found)}.")
    return Reason(verdict, f"The shortest has {counted(found[0], 'digit')}{once}.")


def _nearest(question: Question) -> Generator[None, None, tuple[str, str]]:
    """The verdict, and the least change to the question that gives it an answer."""
    verdict, choices = _never(question), ""
    if question.block is not None and isinstance(question.ratios, Fraction):
        puzzle = question.puzzle(question.ratios)
        if puzzle.blocks:
            choices = f"It works if what moves is {choice_of_blocks(puzzle)}. "
    for rule in ZEROS[ZEROS.index(question.zeros) + 1 :]:
        if number := (yield from _first(question._replace(zeros=rule))):
            allow = f"Allow one with {option('zeros', rule)}{_example(number)}."
            return f"{verdict}, except with a leading zero.", f"{allow} {choices}".strip()
    if choices:
        return f"{verdict}.", choices.strip()
    free = question._replace(block=None)
    other_way = free._replace(move="left" if question.move == "right" else "right")
    changes = [
        (f"without {option('digit')}", free),
        (f"with {option('move', other_way.move)}", other_way),
        *((f"with {option('shift', k)}", free._replace(shift=k)) for k in (1, 2, 3)),
    ]
    for change, other in changes:
        if other != question and (number := (yield from _first(other))):
            dropped = f" and no {option('digit')}" * (question.block is not None and other != free)
            return f"{verdict}.", f"It can be done {change}{dropped}{_example(number)}."
    return f"{verdict}.", ""


def _first(question: Question) -> Generator[None, None, Number | None]:
    with suppress(TooLarge):
        for number in islice(search(question._replace(periods=1)), HINT_STEPS):
            if number:
                return number
            yield None
    return None


def _example(number: Number) -> str:
    if number.length > EXAMPLE_DIGITS:
        return f", by a number of {counted(number.length, 'digit')}"
    p, q = (with_base(digits.text(), number.base) for digits in (number.p, number.q))
    return f": {p} × {number.ratio} = {q}"
