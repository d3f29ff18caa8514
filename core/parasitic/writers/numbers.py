"""Numbers: one with its particulars, or a list of them."""

import json
from collections.abc import Iterable, Iterator
from itertools import chain

from parasitic import limits
from parasitic.digits.notation import Notation
from parasitic.digits.wording import compact
from parasitic.document.blocks import Block, Figure, Formula, Paragraph
from parasitic.document.output import Output, csv_field, json_list
from parasitic.document.render import PLAIN, Look, render
from parasitic.maths.number import Number, puzzle_of, sides
from parasitic.maths.puzzle import Question, Zeros
from parasitic.prose.decimals import decimal_excerpt
from parasitic.prose.facts import (
    block_symbol,
    describe_lengths,
    describe_move,
    spell_block,
    spell_range,
)
from parasitic.prose.figures import figures
from parasitic.prose.formulas import closed_form

FORMATS = ("text", "json", "csv", "latex")
SHORTEST_ENTRY = len("2,1,1,1,1,1\n")  # Bytes, in any format.
ZERO_RULES: dict[Zeros, str] = {
    "none": "neither P nor Q may start with 0",
    "result": "Q may start with 0, but P may not",
    "any": "P and Q may start with 0",
}


def write_number(
    number: Number,
    format: str,
    notation: Notation = "auto",
    look: Look = PLAIN,
    question: Question | None = None,
) -> Output:
    """A number in one of `FORMATS`. Its `question` says in what sense it is the smallest."""
    if format == "json":
        return Output([json.dumps(number.as_dict(notation), indent=2), "\n"])
    if format == "csv":
        return write_numbers([number], format, notation)
    opening = _opening(number, str(number.ratio), _sense(question) if question else "")
    return render(chain([opening], _particulars(number, notation), _decimal(number)), format, look)


def write_numbers(
    numbers: Iterable[Number],
    format: str,
    notation: Notation = "auto",
    look: Look = PLAIN,
    question: Question | None = None,
) -> Output:
    """Answers to one question, as they come."""
    if format == "json":
        return Output(json_list(number.as_dict(notation) for number in numbers))
    if format == "csv":
        return Output(_csv(numbers, notation))
    several = question is not None and isinstance(question.ratios, range)
    return render(_listing(numbers, notation, several), format, look)


def _opening(number: Number, ratio: str, more: str) -> Paragraph:
    return Paragraph(
        f"In base {compact(number.base)}, moving {describe_move(number.move, number.shift)} "
        f"multiplies P by {ratio}; {ZERO_RULES[number.zeros]}. {more}".rstrip()
    )


def _sense(question: Question) -> str:
    """Among which numbers the answer is the smallest."""
    words = ["The smallest"]
    if question.length:
        words.append(f"of {describe_lengths(question.length)}")
    if question.block is None:
        words.append("over all digits")
    else:
        words.append("with the digit given" if question.shift == 1 else "with the digits given")
    clauses = [" ".join(words)]
    if isinstance(question.ratios, range):
        clauses.append(f"for λ in {spell_range(question.ratios)}")
    if question.periods > 1:
        clauses.append("repeated")
    return f"{', '.join(clauses)}:"


def _particulars(number: Number, notation: Notation, with_ratio: bool = False) -> Iterator[Block]:
    spelled = spell_block(number.digit, number.base, number.shift)
    block = f"{block_symbol(number.move, number.shift)} = {spelled}"
    value = f" = {number.digit} in decimal" * (not spelled.isdecimal())
    repeats = f"; {number.periods} periods make {number.length} digits" * (number.periods > 1)
    yield Paragraph(
        f"λ = {number.ratio}, " * with_ratio + f"{block}{value}, N = {number.period}{repeats}"
    )
    yield from figures(number, notation, limits.PRINTED_DIGITS)


def _decimal(number: Number) -> Iterator[Block]:
    if number.base != 10:
        yield Paragraph("In decimal:")
        for side in sides(number):
            text = decimal_excerpt(side.fraction, number.base, number.length, limits.PRINTED_DIGITS)
            yield Figure(side.letter, str(text))
    yield Formula(closed_form(number))
    yield from _where_the_rest_is(number)


def _where_the_rest_is(number: Number) -> Iterator[Block]:
    if number.length > limits.PRINTED_DIGITS:
        yield Paragraph("For every digit, or any stretch of them, run: parasitic digits")


def _listing(numbers: Iterable[Number], notation: Notation, several: bool) -> Iterator[Block]:
    number = None
    for index, number in enumerate(numbers):
        if not index:
            yield _opening(number, "λ" if several else str(number.ratio), "Shortest first:")
        yield from _particulars(number, notation, several)
    if number:
        yield from _where_the_rest_is(number)


def _csv(numbers: Iterable[Number], notation: Notation) -> Iterator[str]:
    yield "base,ratio,digit,length,p,q\n"
    puzzle, lead = None, ""
    for number in numbers:
        if puzzle_of(number) is not puzzle:
            puzzle, lead = puzzle_of(number), f"{number.base},{number.ratio}"
        p = q = ""
        if number.length <= limits.PRINTED_DIGITS:
            p, q = number.p.text(notation), number.q.text(notation)
        yield f"{lead},{number.digit},{number.length},{csv_field(p)},{csv_field(q)}\n"
