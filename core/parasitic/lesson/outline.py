"""The order of a lesson's steps, and its opening."""

from collections.abc import Iterable, Iterator
from itertools import chain, count

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.notation import Notation, alphabet, write
from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Block, Formula, Heading, Paragraph
from parasitic.lesson import choices, equation, paper, pencil, remainders, rotations
from parasitic.lesson.layout import INLINE_DIGITS, moved_digits
from parasitic.maths.number import Number, puzzle_of, sides
from parasitic.maths.puzzle import Question
from parasitic.maths.solve import smallest
from parasitic.prose.advice import as_instruction, example_in_words
from parasitic.prose.decimals import decimal_excerpt
from parasitic.prose.facts import describe_move, with_base
from parasitic.prose.figures import figures
from parasitic.prose.formulas import base_in_power
from parasitic.prose.reasons import Reason

PLACES_SHOWN = 6


def lesson(
    number: Number, notation: Notation = "auto", question: Question | None = None
) -> Iterator[Block]:
    """The whole lesson. If the `question` left the multiplier open, it says why this one wins."""
    return _numbered(_steps(number, notation, question))


def lesson_on_none(reason: Reason) -> Iterator[Block]:
    """Why there is no number."""
    steps: list[Iterable[Block]] = [[Heading("There is no such number"), Paragraph(reason.verdict)]]
    if reason.puzzle:
        steps.append(equation.for_any_number(reason.puzzle))
    if reason.proof:
        title = "Why nothing solves it" if reason.puzzle else "Why not"
        steps.append([Heading(title), *reason.proof])
    if reason.advice:
        ways = [
            Paragraph(f"{as_instruction(advice.way)}: {example_in_words(advice.way.example)}.")
            for advice in reason.advice
        ]
        steps.append([Heading("What can be done"), *ways])
    return _numbered(chain(*steps))


def _numbered(blocks: Iterable[Block]) -> Iterator[Block]:
    step = count(1)
    for block in blocks:
        if isinstance(block, Heading):
            block = Heading(f"{next(step)}. {block.text}")
        yield block._replace(apart=True) if isinstance(block, Paragraph) else block


def _steps(number: Number, notation: Notation, question: Question | None) -> Iterator[Block]:
    puzzle = puzzle_of(number)
    yield from _opening(number, notation)
    if puzzle.modulus == 0:
        end = "at the front" if number.move == "left" else "at the end"
        yield Paragraph(
            f"Only zeros move. A 0 at the end of a number makes it {compact(number.base)} times as "
            f"large, and a 0 at the front changes nothing. So any number with "
            f"{counted(number.shift, 'zero')} {end} works, and there is nothing to solve."
        )
    elif number.ratio == 1:
        yield Paragraph(
            "To multiply by 1 is to change nothing. P is just what moves, once or several times "
            "over, so the move leaves it as it was. There is nothing to work out."
        )
    else:
        shortest = smallest(puzzle, number.digit) or number
        if number.length > shortest.length:
            yield Paragraph(
                f"This P repeats after {counted(number.period, 'digit')}. Writing a number out "
                "again and again does not change what the move does, so from here on P is the "
                f"shortest of its kind, with {counted(shortest.length, 'digit')}."
            )
        yield from pencil.step(shortest, notation)
        yield from choices.of_digit(shortest, notation)
        yield from equation.step(shortest)
        yield from remainders.step(shortest)
        yield from rotations.step(shortest, notation)
    if question and isinstance(question.ratios, range) and size(question.ratios) > 1:
        yield from choices.of_multiplier(question, number, notation)
    if puzzle.modulus and number.ratio != 1:
        yield from paper.step(shortest)


def _opening(number: Number, notation: Notation) -> Iterator[Block]:
    base, ratio = number.base, number.ratio
    yield Heading("The number")
    if base != 10 or notation == "list":
        yield Paragraph(_on_the_base(base, notation))
    move = describe_move(number.move, number.shift).replace(
        " to ", f", {moved_digits(number)}, to "
    )
    yield Paragraph(
        f"Take the number P, which has {counted(number.length, 'digit')}. Move {move}, and call "
        "the result Q."
    )
    for figure in figures(number, notation, limits.PAGE_DIGITS):
        yield figure._replace(base=base if base != 10 else None)
    yield Paragraph(f"Q is exactly {ratio} times P:")
    short = len(p := number.p[: INLINE_DIGITS + 1].text(notation)) <= INLINE_DIGITS
    if short:
        yield Formula(
            f"{with_base(p, base)} × {ratio} = {with_base(number.q.text(notation), base)}"
        )
    else:
        yield Formula(f"P × {ratio} = Q")
    values = [
        decimal_excerpt(s.fraction, base, number.length, INLINE_DIGITS) for s in sides(number)
    ]
    if base != 10 and not any(value.omitted for value in values):
        if number.length <= PLACES_SHOWN:
            yield Paragraph("To turn P into decimal, add up what each place is worth:")
            yield Formula(f"P = {_by_place(number)} = {values[0]}")
        yield Paragraph("In decimal, the multiplication is:")
        yield Formula(f"{values[0]} × {ratio} = {values[1]}")


def _by_place(number: Number) -> str:
    t = base_in_power(number.base)
    worths = ["", f" × {t}", *(f" × {t}^{place}" for place in range(2, number.length))]
    places = zip(number.p, reversed(worths[: number.length]), strict=True)
    return " + ".join(f"{digit}{worth}" for digit, worth in places)


def _on_the_base(base: int, notation: Notation) -> str:
    symbols = alphabet(base, notation)
    if not symbols:
        digits = "Each digit is written as a decimal number, with commas between the digits."
    else:
        named = [f"{symbols[value]} is {value}" for value in range(10, min(base, 12))]
        digits = f"The digits are 0 to {symbols[base - 1]}"
        digits += f": {', '.join(named)}{', and so on' * (base > 12)}." if named else "."
    if base == 10:
        return digits
    return (
        f"This is base {compact(base)}: each place is worth {compact(base)} times the place to its "
        f"right. {digits} A number in this base is marked, like "
        f"{with_base(write([1, 0], base, notation), base)}, which is {compact(base)}. Every number "
        "that is not marked is decimal."
    )
