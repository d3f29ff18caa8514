"""What the explorer can save. Each entry pairs a name with one of the library's writers."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

import parasitic
from parasitic import Number, Table
from parasitic.api.series import read_series
from parasitic.document.blocks import Document
from parasitic.document.output import Output
from parasitic.document.render import DOCUMENT_FORMATS, render
from parasitic.lesson import lesson
from parasitic.maths.number import Side, sides
from parasitic.maths.puzzle import Question
from parasitic.reading import read_range
from parasitic.writers import numbers, one_line, schemas, sequences, tables


class Export(NamedTuple):
    stem: str
    """The file's name, unless the user gives another."""
    formats: tuple[str, ...]
    write: Callable[..., Output]
    """Takes the format, and then the text of each range."""
    ranges: Mapping[str, str] = {}
    """The label of each range that narrows the export, and its text to begin with."""


def of_table(table: Table) -> dict[str, Export]:
    """The exports of a base. The ranges begin as those of `table`."""

    def part(multipliers: str, digits: str) -> Table:
        return parasitic.table(
            table.base, multipliers=multipliers, digits=digits, zeros=table.zeros
        )

    spans = {"λ": table.multipliers, "b0": table.digits}
    ranges = {label: f"{span[0]}..{span[-1]}" for label, span in spans.items()}
    return {
        "the table": Export(
            f"table-base{table.base}",
            tuple(sorted(tables.FORMATS, key=lambda format: format == "text")),  # CSV leads.
            lambda format, *spans: tables.write_table(part(*spans), format),
            ranges,
        ),
        "the schema": Export(
            f"schema-base{table.base}",
            schemas.FORMATS,
            lambda format, *spans: schemas.write_schema(part(*spans), format),
            ranges,
        ),
    }


def of_page(stem: str, document: Callable[[], Document]) -> Export:
    return Export(stem, DOCUMENT_FORMATS, lambda format: render(document(), format))


def of_bases(multiplier: int, bases: range) -> dict[str, Export]:
    """The smallest number for a multiplier, base by base."""

    def write(key: str, format: str, span: str) -> Output:
        series = read_series(span, ratio=multiplier, base="n")
        return sequences.write_sequence(series, format, key)

    formats = tuple(sorted(sequences.FORMATS, key=lambda format: format != "csv"))
    ranges = {"Bases": f"{bases[0]}..{bases[-1]}"}
    return {
        f"the sequence of {name}": Export(
            f"sequence-{name[0]}-x{multiplier}", formats, partial(write, key), ranges
        )
        for name, key in {"N": "length", "P, in decimal": "p_decimal"}.items()
    }


def _name(number: Number) -> str:
    return f"base{number.base}-x{number.ratio}-d{number.digit}".replace("/", "over")[:80]


def of_lesson(number: Number, question: Question | None) -> dict[str, Export]:
    document = partial(lesson, number, "auto", question)
    return {"the explanation": of_page(f"explanation-{_name(number)}", document)}


def of_number(number: Number, question: Question | None = None) -> dict[str, Export]:
    """The exports of a number. Those that can also be copied have the same names as there."""
    name = _name(number)
    exports = {
        "the number": Export(
            f"number-{name}", numbers.FORMATS, partial(numbers.write_number, number)
        ),
        **of_lesson(number, question),
    }
    for decimal in (False, True):
        for side in sides(number):
            exports[side.letter + " in decimal" * decimal] = Export(
                f"{side.letter}-{'decimal-' * decimal}{name}",
                ("text",),
                partial(_digits, side, decimal),
                {"Digits": f"1..{one_line.side_length(side, decimal)}"},
            )
    return exports | {
        "the equation": Export(
            f"equation-{name}", ("text",), lambda _: one_line.write_equation(number)
        ),
        "the equation as LaTeX": Export(
            f"equation-{name}", ("latex",), lambda _: one_line.write_latex_equation(number)
        ),
    }


def _digits(side: Side, decimal: bool, _format: str, span: str) -> Output:
    positions = read_range(span, "Digits", range(1, one_line.side_length(side, decimal) + 1))
    return one_line.write_digits(side, positions, decimal=decimal)
