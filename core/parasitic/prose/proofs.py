"""Which blocks a puzzle allows, in lines that make a proof. The lesson uses them too."""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from parasitic.arithmetic.factoring import factor
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import compact, listed
from parasitic.document.blocks import Formula, Paragraph
from parasitic.maths.order import stride
from parasitic.maths.puzzle import Puzzle
from parasitic.prose.facts import block_symbol, format_block
from parasitic.prose.formulas import base_in_power, factorised, product

ProofLine: TypeAlias = Paragraph | Formula

BASE_TWO = "Base 2 has no parasitic number: 2 ≤ λ ≤ b0 needs a digit above 1."


def in_one_paragraph(lines: Iterable[ProofLine]) -> str:
    """A proof as running text, for a message."""
    return " ".join(f"{line.text}." if isinstance(line, Formula) else line.text for line in lines)


def given_equation(puzzle: Puzzle) -> list[ProofLine]:
    """The puzzle's equation, stated and not derived."""
    opening = Paragraph(
        f"Say that the number P has N digits, {_symbol(puzzle)} is what moves, and the result is "
        f"Q = {puzzle.ratio} × P. Place value turns that into:"
    )
    return [opening, Formula(equation_for(puzzle, "P"))]


def without_algebra(puzzle: Puzzle, block: int | None) -> str:
    """The proof, where counting digits is enough; and otherwise nothing."""
    ratio, base = puzzle.ratio, puzzle.base
    too_large = ratio >= base and puzzle.zeros != "any"
    too_small = ratio * base <= 1 and puzzle.zeros == "none"
    if too_large or too_small:
        proof = (
            "The number and the result have the same count of digits. So unless the smaller "
            f"starts with 0, the larger is less than {base} times as much."
        )
        return f"{BASE_TWO} {proof}" if base == 2 and puzzle.is_papers else proof
    if puzzle.modulus == 0:
        return f"That move multiplies by exactly {ratio} only when all that moves is 0."
    if puzzle.is_papers and block is not None and puzzle.zeros != "any":
        return (
            f"The result starts with the moved digit, {block}, which is below {ratio}. But a "
            f"number that starts with 1 or more, times {ratio}, starts with {ratio} or more, or "
            "gains a digit."
        )
    return ""


def by_algebra(puzzle: Puzzle, block: int | None) -> Iterator[ProofLine]:
    """The proof that goes on from the puzzle's equation."""
    if block == 0:
        yield Paragraph(f"With {_symbol(puzzle)} = 0 that makes P = 0, which has no ratio.")
    elif puzzle.modulus < 0:
        yield Paragraph("The left side is negative and the right side is not, so no P solves it.")
    elif (block or 1) >= puzzle.bounds.stop:
        yield from _solved_for(puzzle, _larger(puzzle))
        yield _rule_of_size(puzzle)
    elif block is not None and block < puzzle.bounds.start:
        yield from _solved_for(puzzle, _guarded(puzzle))
        yield _rule_of_zeros(puzzle)
    elif block is not None:
        yield from rule_of_steps(puzzle)
        yield _none_is_a_multiple(puzzle, range(block, block + 1), puzzle.step)
    elif not puzzle.bounds:
        yield from rules_of_bounds(puzzle)
        yield Paragraph(f"No {_symbol(puzzle)} can be both.")
    else:
        yield from rules_of_bounds(puzzle)
        yield from rule_of_steps(puzzle)
        yield _none_is_a_multiple(puzzle, puzzle.bounds, puzzle.step)


def for_length(puzzle: Puzzle, block: int | None, length: int) -> Iterator[ProofLine]:
    """The proof that goes on from the equation, for a puzzle that has other lengths only."""
    symbol, modulus = _symbol(puzzle), puzzle.modulus
    needed = stride(puzzle.base, modulus, length)
    nines = f"{base_in_power(puzzle.base)}^{length} − 1"
    if needed == modulus:
        shared = f"{nines} shares no factor with {modulus}"
    else:
        shared = f"The highest common factor of {nines} and {modulus} is {modulus // needed}"
    if block is None:
        choice = choice_of_blocks(puzzle, puzzle.bounds)
        yield Paragraph(f"For P and Q both to have N digits, {symbol} must be {choice}.")
    yield Paragraph(
        f"With N = {length}, P and Q are both whole only if {modulus} divides {symbol}·({nines}). "
        f"{shared}, so {symbol} must be a multiple of {needed}."
    )
    blocks = puzzle.bounds if block is None else range(block, block + 1)
    yield _none_is_a_multiple(puzzle, blocks, needed)


def equation_for(puzzle: Puzzle, letter: str) -> str:
    """The puzzle's equation, for "P" or for "Q"."""
    return f"{product(puzzle.modulus, letter)} = {_top(puzzle, letter)}·({_nines(puzzle)})"


def rules_of_bounds(puzzle: Puzzle) -> Iterator[ProofLine]:
    """Why the block can be no larger and, if that is so, no smaller."""
    yield from _solved_for(puzzle, _larger(puzzle))
    yield _rule_of_size(puzzle)
    if puzzle.bounds.start > 1:
        if _guarded(puzzle) != _larger(puzzle):
            yield Paragraph(f"For {_guarded(puzzle)}, the same steps give:")
            yield Formula(_share(puzzle, _guarded(puzzle)))
        yield _rule_of_zeros(puzzle)


def rule_of_steps(puzzle: Puzzle) -> Iterator[ProofLine]:
    """Why the block must supply the base's part of the modulus."""
    # On this side, the term from the ratio shares no factor with that part.
    letter, term = ("Q", puzzle.u) if puzzle.move == "right" else ("P", puzzle.v)
    step, symbol, factors = puzzle.step, _symbol(puzzle), factor(puzzle.step)
    if letter == "Q":
        yield Paragraph(f"Multiplied by {puzzle.ratio}, the equation says:")
    else:
        yield Paragraph("Look at the equation again:")
    yield Formula(equation_for(puzzle, letter))
    primes = listed([prime for prime, _ in factors], "or")
    lacks = "is odd" if primes == "2" else f"cannot be divided by {primes}"
    sentences = [f"The left side is a multiple of {step}, so the right side is too."]
    if factors != [(step, 1)]:
        sentences.append(f"Factorise {step}: it is {factorised(factors)}.")
    sentences.append(
        f"{_nines(puzzle)} is 1 short of a multiple of {compact(puzzle.base)}, so it {lacks}."
    )
    if term > 1:
        sentences.append(f"The {term} {lacks} as well.")
    sentences.append(
        f"So the factor {step} can only come from {symbol}, which must be a multiple of {step}."
    )
    yield Paragraph(" ".join(sentences))


def one_of(values: range, first: str, last: str) -> str:
    """A choice among some values, whose ends are written as `first` and `last`."""
    if size(values) == 1:
        return first
    if size(values) == 2:
        return f"{first} or {last}"
    if values.step == 1:
        return f"from {first} to {last}"
    return f"from {first} to {last}, in steps of {values.step}"


def choice_of_blocks(puzzle: Puzzle, blocks: range) -> str:
    """Some blocks, such as "from 4 to 9"."""
    return one_of(blocks, _block_text(puzzle, blocks[0]), _block_text(puzzle, blocks[-1]))


def _solved_for(puzzle: Puzzle, letter: str) -> Iterator[ProofLine]:
    if letter == "Q":
        yield Paragraph(
            f"Multiply both sides of that equation by {puzzle.ratio}, and write Q for "
            f"{puzzle.ratio} × P:"
        )
        yield Formula(equation_for(puzzle, "Q"))
    if puzzle.modulus > 1:
        yield Paragraph(f"Divide both sides by {puzzle.modulus}:")
        yield Formula(_share(puzzle, letter))


def _rule_of_size(puzzle: Puzzle) -> Paragraph:
    letter, symbol, most = _larger(puzzle), _symbol(puzzle), puzzle.bounds.stop - 1
    share = _top(puzzle, letter)
    if puzzle.modulus > 1:
        share += f"/{puzzle.modulus}"
    if most:
        ending = f"{symbol} is at most {_block_text(puzzle, most)}"
    else:
        ending = f"even {symbol} = 1 is too large"
    return Paragraph(
        f"{letter} has N digits, and the largest number with N digits is {_nines(puzzle)}. So "
        f"{share} is at most 1: {ending}."
    )


def _rule_of_zeros(puzzle: Puzzle) -> Paragraph:
    letter = _guarded(puzzle)
    return Paragraph(
        f"If {_top(puzzle, letter)}/{puzzle.modulus} were 1/{compact(puzzle.base)} or less, "
        f"{letter} would be a digit short, and so start with 0. It may not, so "
        f"{_symbol(puzzle)} is at least {_block_text(puzzle, puzzle.bounds.start)}."
    )


def _none_is_a_multiple(puzzle: Puzzle, blocks: range, step: int) -> Paragraph:
    first, last = _block_text(puzzle, blocks[0]), _block_text(puzzle, blocks[-1])
    if first == last:
        return Paragraph(f"But {first} is not a multiple of {step}.")
    return Paragraph(f"But none of {first} to {last} is a multiple of {step}.")


def _larger(puzzle: Puzzle) -> str:
    return "Q" if puzzle.u > puzzle.v else "P"


def _guarded(puzzle: Puzzle) -> str:
    """The smaller of the numbers that may not start with 0."""
    return "Q" if puzzle.u < puzzle.v and puzzle.zeros == "none" else "P"


def _share(puzzle: Puzzle, letter: str) -> str:
    """The equation, solved for P or for Q."""
    if puzzle.modulus == 1:
        return equation_for(puzzle, letter)
    return f"{letter} = ({_top(puzzle, letter)}/{puzzle.modulus})·({_nines(puzzle)})"


def _top(puzzle: Puzzle, letter: str) -> str:
    """The numerator of P's fraction, or of Q's."""
    return product(puzzle.v if letter == "P" else puzzle.u, _symbol(puzzle))


def _nines(puzzle: Puzzle) -> str:
    return f"{base_in_power(puzzle.base)}^N − 1"


def _symbol(puzzle: Puzzle) -> str:
    return block_symbol(puzzle.move, puzzle.shift)


def _block_text(puzzle: Puzzle, block: int) -> str:
    return format_block(block, puzzle.base, puzzle.shift)
