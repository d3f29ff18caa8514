"""Which blocks a puzzle allows, in sentences that make a proof. The lesson uses them too."""

from collections.abc import Iterator

from parasitic.arithmetic.factoring import factor
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import compact, listed
from parasitic.maths.puzzle import Puzzle
from parasitic.prose.facts import block_symbol, spell_block
from parasitic.prose.formulas import base_in_power, product

BASE_TWO = "Base 2 has no parasitic number: 2 ≤ λ ≤ b0 needs a digit above 1."


def without_algebra(puzzle: Puzzle, block: int | None) -> str:
    """The proof, where counting digits is enough; and otherwise nothing."""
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


def by_algebra(puzzle: Puzzle, block: int | None) -> Iterator[str]:
    """The proof that goes on from the puzzle's equation."""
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


def given_equation(puzzle: Puzzle) -> str:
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


def one_of(values: range, first: str, last: str) -> str:
    if size(values) <= 2:
        return listed(list(dict.fromkeys([first, last])), "or")
    return f"from {first} to {last}" + f", in steps of {values.step}" * (values.step > 1)


def choice_of_blocks(puzzle: Puzzle) -> str:
    """The blocks that work, such as "from 4 to 9"."""
    first, last = (_spelled(puzzle, puzzle.blocks[end]) for end in (0, -1))
    return one_of(puzzle.blocks, first, last)
