"""Why a question of several multipliers or lengths has no answer, case by case."""

from collections.abc import Iterator

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import compact, counted, listed
from parasitic.document.blocks import Paragraph
from parasitic.maths.order import stride
from parasitic.maths.puzzle import Puzzle, Question
from parasitic.prose.facts import block_symbol, describe_lengths, format_block
from parasitic.prose.formulas import base_in_power
from parasitic.prose.proofs import choice_of_blocks

MOST_MULTIPLIERS = 40  # A line for each of more would not fit on a page.
MOST_LENGTHS = 100


def cases(question: Question) -> Iterator[Paragraph]:
    """A line for each multiplier of a range or, where they are too many, how many were tried."""
    lengths = question.lengths
    if lengths is not None:
        lengths = question.long_enough(lengths)
        if not lengths:
            yield Paragraph(
                "A number has at least as many digits as move, so none is short enough."
            )
            return
    ratios = question.ratios
    if not isinstance(ratios, range) or not _can_be_listed(question, ratios, lengths):
        yield Paragraph(_all_tried(question, lengths))
        return
    yield Paragraph(_equation(question))
    yield Paragraph(_why_bounded(question, ratios))
    yield Paragraph(_rule(question, lengths))
    for ratio in ratios:
        puzzle = question.puzzle(ratio)
        modulus = str(puzzle.modulus).replace("-", "−")
        why_not = _why_not(puzzle, question.block, lengths)
        yield Paragraph(f"λ = {ratio}: the modulus is {modulus}. {why_not}")


def _can_be_listed(question: Question, ratios: range, lengths: range | None) -> bool:
    """The search may have ruled out multipliers whose modulus is past the limit."""
    if ratios[-1] * question.base**question.shift >= limits.MODULUS:
        return False
    return size(ratios) <= MOST_MULTIPLIERS and (lengths is None or size(lengths) <= MOST_LENGTHS)


def _all_tried(question: Question, lengths: range | None) -> str:
    count = size(question.ratios) if isinstance(question.ratios, range) else 1
    text = f"The search tried {counted(count, 'multiplier')}"
    if lengths:
        text += f" for numbers of {describe_lengths(lengths)}"
    return f"{text}, and no choice of what moves fits. The cases are not listed one by one."


def _equation(question: Question) -> str:
    symbol, t = block_symbol(question.move, question.shift), base_in_power(question.base)
    scale = compact(question.base) if question.shift == 1 else f"{t}^{question.shift}"
    modulus = f"{scale} − λ"
    if question.move == "right":
        modulus = f"λ × {t if question.shift == 1 else scale} − 1"
    return (
        f"Say that the number P has N digits, {symbol} is what moves, and λ is the multiplier. "
        f"The result of the move is Q = λ × P. Place value gives M × P = {symbol} × ({t}^N − 1), "
        f"where M, the modulus, is {modulus}."
    )


def _why_bounded(question: Question, ratios: range) -> str:
    """Why each multiplier allows only some blocks to move."""
    symbol, t = block_symbol(question.move, question.shift), base_in_power(question.base)
    opening = "So" if question.puzzle(ratios[-1]).modulus > 0 else "So if M is above 0,"
    least = f"P is not 0, so {symbol} is at least 1."
    if question.zeros != "any":
        least = (
            f"P may not start with 0, so it is more than 1/{t} of that number, and {t} × {symbol} "
            "is more than M."
        )
    return (
        f"{opening} P is {symbol}/M of {t}^N − 1, which is the largest number with N digits. Q has "
        f"only N digits too, so λ × {symbol} is at most M. {least} These two limits say what "
        f"{symbol} can be."
    )


def _rule(question: Question, lengths: range | None) -> str:
    symbol, t = block_symbol(question.move, question.shift), base_in_power(question.base)
    if lengths is None:
        return (
            f"{t}^N − 1 shares no factor with the base. So P is whole only if {symbol} is a "
            "multiple of the part of M that is made of the base's prime factors."
        )
    power = lengths.start if size(lengths) == 1 else "N"
    return (
        f"P has {describe_lengths(lengths)}. Divide M by the highest common factor of M and "
        f"{t}^{power} − 1. P is whole only if {symbol} is a multiple of the result."
    )


def _why_not(puzzle: Puzzle, block: int | None, lengths: range | None) -> str:
    symbol = block_symbol(puzzle.move, puzzle.shift)
    if puzzle.modulus < 0:
        return "It is negative, so no P solves the equation."
    if puzzle.modulus == 0:
        return "So only zeros can move, and no such number is allowed here."
    if not puzzle.bounds:
        return f"No {symbol} is within both limits."
    choice = choice_of_blocks(puzzle, puzzle.bounds)
    if block is not None:
        typed = format_block(block, puzzle.base, puzzle.shift)
        if block not in puzzle.bounds:
            return f"P and Q both have N digits only if {symbol} is {choice}, and it is {typed}."
        choice = typed
    needed = {puzzle.step}
    if lengths is not None:
        needed = {stride(puzzle.base, puzzle.modulus, length) for length in lengths}
    steps = listed(sorted(needed), "or")
    return f"{symbol} must be a multiple of {steps}, but it can only be {choice}."
