"""Why a question has no answer: the verdict, the nearest question that has one, and the proof."""

from collections.abc import Generator, Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from parasitic.arithmetic.factoring import factor
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import (
    base_in_power,
    block_symbol,
    compact,
    counted,
    describe_move,
    listed,
    product,
    spell_block,
    with_base,
)
from parasitic.errors import NoSolution, TooLarge, option
from parasitic.number import Number
from parasitic.puzzle import ZEROS, Puzzle, Question
from parasitic.search import rivals, search

BASE_TWO = "Base 2 has no parasitic number: 2 ≤ λ ≤ b0 needs a digit above 1."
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
        opening = [_given_equation(self.puzzle)] if self.puzzle else []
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
    if plain := _without_algebra(puzzle, question.block):
        yield Reason(verdict, way_out, (plain,))
    else:
        yield Reason(verdict, way_out, tuple(_by_algebra(puzzle, question.block)), puzzle)


def _never(question: Question, number: str = "a number") -> str:
    ratios, (base, move, shift) = question.ratios, question[1:4]
    by = str(ratios)
    if isinstance(ratios, range):
        by = _choice(ratios, str(ratios[0]), str(ratios[-1])).replace("from", "a whole number from")
    moving = f"In base {compact(base)}, moving {describe_move(move, shift)}"
    verdict = f"{moving} never multiplies {number} by {by}"
    if question.block is None:
        return verdict
    return f"{verdict} if what moves is {spell_block(question.block, base, shift)}"


def _choice(values: range, first: str, last: str) -> str:
    if size(values) <= 2:
        return listed(list(dict.fromkeys([first, last])), "or")
    return f"from {first} to {last}" + f", in steps of {values.step}" * (values.step > 1)


def choice_of_blocks(puzzle: Puzzle) -> str:
    """The blocks that work, such as "from 4 to 9"."""
    first, last = (_spelled(puzzle, puzzle.blocks[end]) for end in (0, -1))
    return _choice(puzzle.blocks, first, last)


def _other_lengths(question: Question, unbounded: Question) -> Generator[None, None, Reason | None]:
    """The lengths that do occur. None, if no length does."""
    found: list[int] = []
    try:
        for steps, step in enumerate(rivals(unbounded, repeats=True)):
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


def _without_algebra(puzzle: Puzzle, block: int | None) -> str:
    ratio, base = puzzle.ratio, puzzle.base
    too_large = ratio >= base and puzzle.zeros != "any"
    if too_large or (ratio * base <= 1 and puzzle.zeros == "none"):
        return (
            f"{BASE_TWO} "
            * (base == 2 and too_large and puzzle.is_papers)
            + "The number and the result have the same count of digits. So unless the smaller "
            f"starts with 0, the larger is less than {base} times as much."
        )
    if puzzle.modulus == 0:
        return f"That move multiplies by exactly {ratio} only when all that moves is 0."
    if puzzle.is_papers and block is not None and puzzle.zeros != "any":
        start = f"{spell_block(block, base, 1)}, which is below {ratio}"
        return (
            f"The result starts with the moved digit, {start}. But a number that starts with 1 "
            f"or more, times {ratio}, starts with {ratio} or more, or gains a digit."
        )
    return ""


def _by_algebra(puzzle: Puzzle, block: int | None) -> Iterator[str]:
    symbol = block_symbol(puzzle.move, puzzle.shift)
    if block == 0:
        yield f"With {symbol} = 0 that makes P = 0, which has no ratio."
    elif puzzle.modulus < 0:
        yield "The left side is negative and the right side is not, so no P solves it."
    elif (block or 1) >= puzzle.bounds.stop:
        yield rule_of_size(puzzle)
    elif block is not None and block < puzzle.bounds.start:
        yield rule_of_zeros(puzzle)
    elif block is not None:
        yield f"{rule_of_steps(puzzle)} And {_spelled(puzzle, block)} is not."
    else:
        yield rule_of_size(puzzle)
        bounds = puzzle.bounds
        if bounds.start > 1:
            yield rule_of_zeros(puzzle)
        if not bounds:
            yield f"No {symbol} can be both."
            return
        yield rule_of_steps(puzzle)
        first, last = _spelled(puzzle, bounds[0]), _spelled(puzzle, bounds[-1])
        none = f"{first} is not" if first == last else f"none of {first} to {last} is"
        yield f"And {none} a multiple of {puzzle.step}."


def _spelled(puzzle: Puzzle, block: int) -> str:
    return spell_block(block, puzzle.base, puzzle.shift)


def _top(puzzle: Puzzle, letter: str) -> str:
    """The numerator of P's fraction, or of Q's."""
    return product(puzzle.v if letter == "P" else puzzle.u, block_symbol(puzzle.move, puzzle.shift))


def equation_for(puzzle: Puzzle, letter: str) -> str:
    """The puzzle's equation, for "P" or for "Q"."""
    return f"{product(puzzle.modulus, letter)} = {_top(puzzle, letter)}·({_nines(puzzle)})"


def _nines(puzzle: Puzzle) -> str:
    return f"{base_in_power(puzzle.base)}^N − 1"


def _given_equation(puzzle: Puzzle) -> str:
    return (
        f"Say that the number P has N digits, {block_symbol(puzzle.move, puzzle.shift)} is what "
        f"moves, and the result is Q = {puzzle.ratio} × P. Place value turns that into "
        f"{equation_for(puzzle, 'P')}."
    )


def _as_share(puzzle: Puzzle, letter: str) -> str:
    """The equation, solved for P or for Q."""
    top = _top(puzzle, letter)
    share = f"({top}/{puzzle.modulus})" if puzzle.modulus > 1 else top
    return f"{letter} = {share}·({_nines(puzzle)})"


def rule_of_size(puzzle: Puzzle) -> str:
    """Why the block cannot be larger."""
    letter, most = "Q" if puzzle.u > puzzle.v else "P", puzzle.bounds.stop - 1
    symbol, top = block_symbol(puzzle.move, puzzle.shift), _top(puzzle, letter)
    end = (
        f"{symbol} is at most {_spelled(puzzle, most)}"
        if most
        else f"even {symbol} = 1 is too large"
    )
    cause = f"As Q is {puzzle.ratio} times P," if letter == "Q" else "So"
    return (
        f"{cause} {_as_share(puzzle, letter)}. That must fit in N digits, and {_nines(puzzle)} is "
        f"the largest number that does. So {top} cannot be more than {puzzle.modulus}: {end}."
    )


def rule_of_zeros(puzzle: Puzzle) -> str:
    """Why the block cannot be smaller."""
    letter = "Q" if puzzle.u < puzzle.v and puzzle.zeros == "none" else "P"
    least = _spelled(puzzle, puzzle.bounds.start)
    return (
        f"In {_as_share(puzzle, letter)}, a fraction below 1/{compact(puzzle.base)} would leave "
        f"{letter} a digit short. {letter} may not start with 0, so "
        f"{block_symbol(puzzle.move, puzzle.shift)} is at least {least}."
    )


def rule_of_steps(puzzle: Puzzle) -> str:
    """Why the block must supply the base's part of the modulus."""
    # This is the side whose factor from the ratio is coprime to that part.
    letter, term = ("Q", puzzle.u) if puzzle.move == "right" else ("P", puzzle.v)
    step, symbol = puzzle.step, block_symbol(puzzle.move, puzzle.shift)
    opening = f"In {equation_for(puzzle, 'P')}, the left side"
    if letter == "Q":
        for_q = equation_for(puzzle, "Q")
        opening = f"Multiply the equation by {puzzle.ratio} to get {for_q}. The left side"
    primes = listed([prime for prime, _ in factor(step)], "or")
    return (
        f"{opening} is a multiple of {step}. On the right, {_nines(puzzle)} is 1 short of a "
        f"multiple of {compact(puzzle.base)}, so it cannot be divided by {primes}"
        + f", and nor can the {term}" * (term > 1)
        + f". So {symbol} must be a multiple of {step}."
    )
