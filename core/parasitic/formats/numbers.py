"""Numbers: one with its particulars, or a list of them."""

import json
from collections.abc import Iterable, Iterator
from itertools import chain

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.digits.notation import Notation
from parasitic.digits.wording import block_symbol, describe_move, spell_block
from parasitic.formats.document import Block, Figure, Formula, Paragraph
from parasitic.formats.excerpt import ENDS, decimal_excerpt, excerpt
from parasitic.formats.formulas import closed_form
from parasitic.formats.output import Output, json_list
from parasitic.formats.render import PLAIN, Look, render
from parasitic.number import Number, Side, puzzle_of, sides
from parasitic.puzzle import Zeros

FORMATS = ("text", "json", "csv", "latex")
SHORTEST_ENTRY = len("2,1,1,1,1,1\n")  # Bytes, in any format.
ZERO_RULES: dict[Zeros, str] = {
    "none": "neither P nor Q may start with 0",
    "result": "Q may start with 0, but P may not",
    "any": "P and Q may start with 0",
}
_CSV_KEYS = ("base", "ratio", "digit", "length", "p", "q")


def write_number(
    number: Number, format: str, notation: Notation = "auto", look: Look = PLAIN, why: str = ""
) -> Output:
    """A number in one of `FORMATS`. `why` says in what sense it is the smallest."""
    if format == "json":
        return Output([json.dumps(_record(number, notation), indent=2), "\n"])
    if format == "csv":
        return write_numbers([number], format, notation)
    blocks = chain([question(number, why)], _particulars(number, notation), _in_decimal(number))
    return render(blocks, format, look)


def write_numbers(
    numbers: Iterable[Number], format: str, notation: Notation = "auto", look: Look = PLAIN
) -> Output:
    """Answers to one puzzle, as they come."""
    if format == "json":
        return Output(json_list(_record(number, notation) for number in numbers))
    if format == "csv":
        lines = (_csv_line(_record(number, notation, decimals=False)) for number in numbers)
        return Output(chain([",".join(_CSV_KEYS) + "\n"], lines))
    return render(_listing(numbers, notation), format, look)


def question(number: Number, more: str = "") -> Paragraph:
    """The puzzle as it was read."""
    return Paragraph(
        f"In base {number.base}, moving {describe_move(number.move, number.shift)} multiplies P by {number.ratio}; "
        f"{ZERO_RULES[number.zeros]}. {more}".rstrip()
    )


def figures(number: Number, notation: Notation, most: int) -> Iterator[Figure]:
    """P and Q with their moved digits marked, cut if they have more than `most` digits."""
    return (_figure(side, notation, most) for side in sides(number))


def _figure(side: Side, notation: Notation, most: int) -> Figure:
    shift = len(side.moved)
    text = str(excerpt(side.digits, most, notation, max(ENDS, shift)))
    width = len(side.digits.window(side.moved.start, shift).text(notation))
    start = len(text) - width if side.moved.start else 0
    return Figure(side.letter, text, marked=slice(start, start + width))


def _particulars(number: Number, notation: Notation) -> Iterator[Block]:
    puzzle = puzzle_of(number)
    block = " = ".join(
        dict.fromkeys(
            [
                block_symbol(puzzle.move, puzzle.shift),
                spell_block(number.digit, puzzle.base, puzzle.shift),
                str(number.digit),
            ]
        )
    )
    repeats = f"; {number.periods} periods make {number.length} digits" * (number.periods > 1)
    yield Paragraph(f"{block}, N = {number.period}{repeats}")
    yield from figures(number, notation, limits.PRINTED_DIGITS)


def _in_decimal(number: Number) -> Iterator[Block]:
    yield Formula(closed_form(number))
    if number.base != 10:
        yield Paragraph("In decimal:")
        for side in sides(number):
            text = decimal_excerpt(side.fraction, number.base, number.length, limits.PRINTED_DIGITS)
            yield Figure(side.letter, str(text))
    yield from _where_the_rest_is(number)


def _where_the_rest_is(number: Number) -> Iterator[Block]:
    if number.length > limits.PRINTED_DIGITS:
        yield Paragraph("For every digit, or any stretch of them, run: parasitic digits")


def _listing(numbers: Iterable[Number], notation: Notation) -> Iterator[Block]:
    number = None
    for index, number in enumerate(numbers):
        if not index:
            yield question(number, "Shortest first:")
        yield from _particulars(number, notation)
    if number:
        yield from _where_the_rest_is(number)


def _record(number: Number, notation: Notation, decimals: bool = True) -> dict[str, str | None]:
    """Every value is text, since JSON readers round integers above 2^53."""
    printed = number.length <= limits.PRINTED_DIGITS
    keys = ("base", "ratio", "digit", "length", "period", "periods", "move", "shift", "zeros")
    record: dict[str, str | None] = {key: str(getattr(number, key)) for key in keys}
    both = {side.letter.lower(): side for side in sides(number)}
    for key, side in both.items():
        record[key] = side.digits.text(notation) if printed else None
    for key, side in both.items() if decimals else ():
        record[f"{key}_decimal"] = bigint.decimal(int(side.digits)) if printed else None
    return record


def _csv_line(record: dict[str, str | None]) -> str:
    fields = (record[key] or "" for key in _CSV_KEYS)
    return ",".join(f'"{field}"' if "," in field else field for field in fields) + "\n"
