"""Why a puzzle has no answer, in words that make a proof."""

from dataclasses import replace
from fractions import Fraction

from parasitic.digits.wording import block_symbol, describe_move, spell_block
from parasitic.puzzle import ZEROS, Puzzle, Zeros

BASE_TWO = "Base 2 has no parasitic number: 2 ≤ λ ≤ b0 needs a digit above 1."


def why_none(puzzle: Puzzle, block: int | None) -> str:
    """The reason that no number solves `puzzle`, with `block` as its moved digits if given."""
    rule = _rule_that_allows(puzzle, block)
    allow = f" Allow a leading zero with --zeros {rule}." if rule else ""
    if puzzle.zeros == "none" and not Fraction(1, puzzle.base) < puzzle.ratio < puzzle.base:
        return _beyond_the_base(puzzle) + allow
    if rule:
        return _starts_with_zero(puzzle, block, rule) + allow
    if puzzle.modulus == 0:
        return _only_zeros_move(puzzle)
    if block == 0:
        return (
            f"{_equation(puzzle)} With {block_symbol(puzzle.move, puzzle.shift)} = 0 that makes P = 0, which has no ratio."
            + _choices(puzzle)
        )
    if puzzle.modulus < 0:
        return (
            f"{_out_of_reach(puzzle)} {_equation(puzzle)} The left side is negative and the right "
            "side is not, so no P solves it."
        )
    if (block or 1) >= puzzle.bounds.stop:
        return _too_long(puzzle, block)
    return _not_periodic(puzzle, block)


def _rule_that_allows(puzzle: Puzzle, block: int | None) -> Zeros | None:
    for rule in ZEROS:
        blocks = replace(puzzle, zeros=rule).blocks
        if blocks if block is None else block in blocks:
            return rule
    return None


def _equation(puzzle: Puzzle, letter: str = "P") -> str:
    return (
        f"If moving {describe_move(puzzle.move, puzzle.shift)} turns a number P of N digits into Q = {puzzle.ratio} × P, and "
        f"{block_symbol(puzzle.move, puzzle.shift)} is what moves, then {puzzle.modulus}·{letter} = "
        f"{_numerator(puzzle, letter)}·({puzzle.base}^N − 1)."
    )


def _numerator(puzzle: Puzzle, letter: str) -> str:
    factor = puzzle.ratio.denominator if letter == "P" else puzzle.ratio.numerator
    return (
        f"{factor}·{block_symbol(puzzle.move, puzzle.shift)}"
        if factor > 1
        else block_symbol(puzzle.move, puzzle.shift)
    )


def _choices(puzzle: Puzzle) -> str:
    blocks = puzzle.blocks
    if not blocks:
        return ""
    first, last = (
        spell_block(blocks[0], puzzle.base, puzzle.shift),
        spell_block(blocks[-1], puzzle.base, puzzle.shift),
    )
    if first == last:
        return f" Only {block_symbol(puzzle.move, puzzle.shift)} = {first} works."
    steps = f", in steps of {blocks.step}" if blocks.step > 1 else ""
    return f" Choose {block_symbol(puzzle.move, puzzle.shift)} from {first} to {last}{steps}."


def _out_of_reach(puzzle: Puzzle) -> str:
    too = "large" if puzzle.ratio > 1 else "small"
    return f"The ratio {puzzle.ratio} is too {too} for base {puzzle.base}."


def _beyond_the_base(puzzle: Puzzle) -> str:
    base = puzzle.base
    return (
        f"{BASE_TWO + ' ' if base == 2 and puzzle.is_papers else ''}{_out_of_reach(puzzle)} "
        f"P and Q have the same number of digits, so unless one starts with 0, neither can be "
        f"{base} times the other, or more."
    )


def _starts_with_zero(puzzle: Puzzle, block: int | None, rule: Zeros) -> str:
    letter = "P" if rule == "any" else "Q"
    if puzzle.modulus == 0:
        return f"{_only_zeros_move(puzzle)} So {letter} would start with 0."
    if block is None:
        return f"{_equation(puzzle)} In every solution, {letter} would start with 0."
    if puzzle.is_papers and puzzle.ratio < puzzle.base:
        cause = f"b0 = {block} is below λ = {puzzle.ratio}, so"
    else:
        share = Fraction(block * puzzle.ratio.denominator, puzzle.modulus)
        share *= puzzle.ratio if letter == "Q" else 1
        cause = (
            f"With {block_symbol(puzzle.move, puzzle.shift)} = {block}, {letter} is the period of {share}. "
            f"That is below 1/{puzzle.base}, so"
        )
    return f"{cause} {letter} would start with 0.{_choices(puzzle)}"


def _only_zeros_move(puzzle: Puzzle) -> str:
    return (
        f"Moving {describe_move(puzzle.move, puzzle.shift)} multiplies a number by exactly {puzzle.ratio} "
        "only when all that moves is 0."
    )


def _too_long(puzzle: Puzzle, block: int | None) -> str:
    letter = "Q" if puzzle.ratio > 1 else "P"
    share = Fraction((block or 1) * max(puzzle.ratio.as_integer_ratio()), puzzle.modulus)
    opening = "" if puzzle.bounds.stop > 1 else _out_of_reach(puzzle) + " "
    return (
        f"{opening}{_equation(puzzle)} {'With' if block else 'Even with'} {block_symbol(puzzle.move, puzzle.shift)} = "
        f"{block or 1}, {letter} is {share} times {puzzle.base}^N − 1, the largest number of N "
        f"digits, so {letter} would need one digit more.{_choices(puzzle)}"
    )


def _not_periodic(puzzle: Puzzle, block: int | None) -> str:
    symbol, step = block_symbol(puzzle.move, puzzle.shift), puzzle.step
    if block is None:
        clash = (
            f"But P and Q both fit in N digits only for {symbol} from 1 to "
            f"{puzzle.bounds.stop - 1}. So no digit makes"
        )
    else:
        clash = f"But {step} does not divide {block}. So this digit does not make"
    # This is the number whose factor from the ratio is coprime to the base's part of the modulus.
    letter = "Q" if puzzle.move == "right" else "P"
    return (
        f"{_equation(puzzle, letter)} The left side is a multiple of {step}. On the right, only "
        f"{symbol} can share a factor with {step}, so {step} must divide {symbol}. {clash} "
        f"{letter}'s fraction {_numerator(puzzle, letter)}/{puzzle.modulus} purely periodic."
        f"{_choices(puzzle)}"
    )
