"""Numbers: one with its particulars, or a list of them."""

import json
from collections.abc import Iterable, Iterator

from parasitic import limits
from parasitic.digits.notation import Notation
from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Block, Figure, Formula, Paragraph
from parasitic.document.output import Output, csv_field, json_list
from parasitic.document.render import PLAIN, Look, render
from parasitic.maths.number import Number, puzzle_of, sides
from parasitic.maths.puzzle import Question, Zeros
from parasitic.prose.decimals import decimal_excerpt
from parasitic.prose.facts import describe_lengths, describe_move, format_range, labelled_facts
from parasitic.prose.figures import figures
from parasitic.prose.formulas import closed_form

FORMATS = ("text", "json", "csv", "latex")
SHORTEST_ENTRY = len("2,1,1,1,1,1\n")  # No format gives a number fewer bytes.
ZERO_RULES: dict[Zeros, str] = {
    "none": "neither P nor Q may start with 0",
    "result": "Q may start with 0, but P may not",
    "any": "P and Q may start with 0",
}
_WHERE_THE_REST_IS = Paragraph("For every digit, or any stretch of them, run: parasitic digits")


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
    return render(_report(number, notation, question), format, look)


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
    return render(_listing(numbers, notation, question), format, look)


def note_on_left_out(rows: int) -> str:
    """What to say of the rows of CSV or JSON whose numbers were too long to write, if any were."""
    if not rows:
        return ""
    return (
        f"P and Q are left out of {counted(rows, 'row')}, "
        f"where they have more than {limits.PRINTED_DIGITS:,} digits."
    )


def _report(number: Number, notation: Notation, question: Question | None) -> Iterator[Block]:
    rules = _rules(number, str(number.ratio))
    yield Paragraph(f"{rules} {_sense(question)}" if question else rules)
    yield from _details(number, notation, with_ratio=False)
    if number.base != 10:
        yield Paragraph("In decimal:")
        for side in sides(number):
            text = decimal_excerpt(side.fraction, number.base, number.length, limits.PRINTED_DIGITS)
            yield Figure(side.letter, str(text))
    yield Formula(closed_form(number))
    if number.length > limits.PRINTED_DIGITS:
        yield _WHERE_THE_REST_IS


def _listing(
    numbers: Iterable[Number], notation: Notation, question: Question | None
) -> Iterator[Block]:
    ratio_is_open = question is not None and isinstance(question.ratios, range)
    order = (
        "Shortest first, without repeats" if question and not question.repeats else "Shortest first"
    )
    latest = None
    for number in numbers:
        if latest is None:
            ratio = "λ" if ratio_is_open else str(number.ratio)
            yield Paragraph(f"{_rules(number, ratio)} {order}:")
        yield from _details(number, notation, with_ratio=ratio_is_open)
        latest = number
    if latest is not None and latest.length > limits.PRINTED_DIGITS:
        yield _WHERE_THE_REST_IS


def _rules(number: Number, ratio: str) -> str:
    return (
        f"In base {compact(number.base)}, moving {describe_move(number.move, number.shift)} "
        f"multiplies P by {ratio}; {ZERO_RULES[number.zeros]}."
    )


def _sense(question: Question) -> str:
    """Among which numbers the answer is the smallest."""
    words = ["The smallest"]
    if question.length:
        words.append(f"of {describe_lengths(question.length)}")
    if question.block is None:
        words.append("over all digits")
    elif question.shift == 1:
        words.append("with the digit given")
    else:
        words.append("with the digits given")
    clauses = [" ".join(words)]
    if isinstance(question.ratios, range):
        clauses.append(f"for λ in {format_range(question.ratios)}")
    if question.periods > 1:
        clauses.append("repeated")
    if not question.repeats:
        clauses.append("without repeats")
    return f"{', '.join(clauses)}:"


def _details(number: Number, notation: Notation, with_ratio: bool) -> Iterator[Block]:
    facts = labelled_facts(number)
    line = f"{facts.ratio}, {facts.block}" if with_ratio else facts.block
    if number.shift > 1 and number.base != 10:
        line += f" = {number.digit} in decimal"
    line += f", {facts.period}"
    if number.periods > 1:
        line += f"; {number.periods} periods make {number.length} digits"
    yield Paragraph(line)
    yield from figures(number, notation, limits.PRINTED_DIGITS)


def _csv(numbers: Iterable[Number], notation: Notation) -> Iterator[str]:
    yield "base,ratio,digit,length,p,q\n"
    puzzle, lead = None, ""
    for number in numbers:
        if puzzle_of(number) is not puzzle:  # Making a ratio is slow, so its text is kept.
            puzzle = puzzle_of(number)
            lead = f"{number.base},{number.ratio}"
        p = q = ""
        if number.length <= limits.PRINTED_DIGITS:
            p, q = number.p.text(notation), number.q.text(notation)
        yield f"{lead},{number.digit},{number.length},{csv_field(p)},{csv_field(q)}\n"
