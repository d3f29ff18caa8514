"""What the explorer can save. Each entry pairs a name with one of the library's writers."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

import parasitic
from parasitic import Number, Table
from parasitic.formats import numbers, parts, schemas, tables
from parasitic.formats.output import Output
from parasitic.formats.render import render
from parasitic.lesson import explanation
from parasitic.number import Side, sides
from parasitic.reading import read_range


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


def of_number(number: Number) -> dict[str, Export]:
    """The exports of a number. Those that can also be copied have the same names as there."""
    name = f"base{number.base}-x{number.ratio}-d{number.digit}".replace("/", "over")[:80]
    exports = {
        "the number": Export(
            f"number-{name}", numbers.FORMATS, partial(numbers.write_number, number)
        ),
        "the explanation": Export(
            f"explanation-{name}",
            explanation.FORMATS,
            lambda format: render(explanation.explanation(number), format),
        ),
    }
    for decimal in (False, True):
        for side in sides(number):
            exports[side.letter + " in decimal" * decimal] = Export(
                f"{side.letter}-{'decimal-' * decimal}{name}",
                ("text",),
                partial(_digits, side, decimal),
                {"Digits": f"1..{parts.side_length(side, decimal)}"},
            )
    return exports | {
        "the equation": Export(
            f"equation-{name}", ("text",), lambda _: parts.write_equation(number)
        ),
        "the equation as LaTeX": Export(
            f"equation-{name}", ("latex",), lambda _: parts.write_latex_equation(number)
        ),
    }


def _digits(side: Side, decimal: bool, _format: str, span: str) -> Output:
    positions = read_range(span, "Digits", range(1, parts.side_length(side, decimal) + 1))
    return parts.write_digits(side, positions, decimal=decimal)
