"""The subcommands."""

import sys
from pathlib import Path
from typing import Any

import click

import parasitic
from parasitic import InvalidInput, NoSolution, limits
from parasitic.arithmetic.ranges import overlap
from parasitic.formats import checks, numbers, parts, schemas, tables
from parasitic.formats.render import render
from parasitic.lesson import explanation
from parasitic.number import sides
from parasitic.reading import decode, read_count, read_notation, read_numeral
from parasitic.solve import least_count
from parasitic_tui.cli import options
from parasitic_tui.cli.delivery import deliver, look_for
from parasitic_tui.cli.process import Group


@click.group(cls=Group, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(parasitic.__version__, prog_name="parasitic")
def main() -> None:
    """Parasitic numbers in any base: 102564 × 4 = 410256.

    \b
    Examples:
      parasitic find 4
      parasitic check 142857
      parasitic table --base 16

    Exit status: 0 for an answer, 1 for "no such number" or "not parasitic", 2 for bad input or a
    limit. To explore by keyboard, run parasitic-tui.

    \b
    Shell completion (likewise for zsh and fish):
      eval "$(_PARASITIC_COMPLETE=bash_source parasitic)"
    """


@main.command()
@options.select
@click.option("--all", "every", is_flag=True, help="List the shortest number for each digit.")
@click.option("--max-length", metavar="N", help="No longer than this. With --all, list them all.")
@options.format(numbers.FORMATS)
@options.notation
@options.output
def find(
    every: bool,
    max_length: str | None,
    format: str,
    notation: str,
    output: Path | None,
    **select: Any,
) -> None:
    """Find the smallest number that a move multiplies by RATIO.

    RATIO may be 4, 3/2, 1.5, 150% or double.

    \b
    Examples:
      parasitic find 2
      parasitic find 4 --digit 6
      parasitic find 3/2 --move left
      parasitic find 2 --base 16 --all --format csv
    """
    found = parasitic.find_all(**select, max_length=max_length) if every else None
    number = parasitic.find(**select)  # Says why, if there is none.
    style, look = read_notation(notation, number.base), look_for(output)
    longest = None if max_length is None else read_count(max_length, "--max-length")
    if longest and number.length > longest:
        raise NoSolution(f"The shortest has {number.length} digits, more than --max-length.")
    if found:
        least = numbers.SHORTEST_ENTRY * least_count(number, select["digit"] is None, longest)
        deliver(numbers.write_numbers(found, format, style, look), output, least)
    else:
        why = (
            "The smallest over all digits:" if select["digit"] is None else "With the digit given:"
        )
        deliver(numbers.write_number(number, format, style, look, why), output)


@main.command()
@options.select
@click.option("--of", type=options.Word(("P", "Q")), default="P", help="Which number. [default: P]")
@click.option("--start", metavar="I", default="1", help="The first position, from 1 at the left.")
@click.option("--count", metavar="C", help="At most this many digits.")
@click.option("--decimal", is_flag=True, help="The number's value in decimal.")
@options.notation
@options.output
def digits(
    of: str,
    start: str,
    count: str | None,
    decimal: bool,
    notation: str,
    output: Path | None,
    **select: Any,
) -> None:
    """Print the digits of P or Q, or any stretch of them.

    \b
    Examples:
      parasitic digits 6
      parasitic digits 2 --base 16 --of Q --decimal
      parasitic digits 4 --periods 1e30 --start 1e20 --count 12
    """
    number = parasitic.find(**select)
    side = sides(number)["PQ".index(of)]
    everywhere = range(1, parts.side_length(side, decimal) + 1)
    first = read_count(start, "--start", everywhere)
    stop = everywhere.stop if count is None else first + read_count(count, "--count")
    positions = overlap(everywhere, range(first, stop))
    deliver(
        parts.write_digits(side, positions, read_notation(notation, number.base), decimal), output
    )


@main.command()
@options.select
@options.format(explanation.FORMATS)
@options.notation
@options.output
def explain(format: str, notation: str, output: Path | None, **select: Any) -> None:
    """Work a number out, step by step.

    \b
    Examples:
      parasitic explain 4 --digit 9
      parasitic explain 2 --base 12 --format latex
    """
    number = parasitic.find(**select)
    lesson = explanation.explanation(number, read_notation(notation, number.base))
    deliver(render(lesson, format, look_for(output)), output)


@main.command()
@click.argument("number", nargs=-1, required=True)
@click.option("--base", metavar="T", help="The base.  [default: the one attached, or else 10]")
@options.movement
@options.format(checks.FORMATS)
@options.notation
@options.output
def check(
    number: tuple[str, ...],
    base: str | None,
    format: str,
    notation: Any,
    output: Path | None,
    **move: Any,
) -> None:
    """Say whether NUMBER is parasitic. With -, read standard input.

    \b
    Examples:
      parasitic check 102564
      parasitic check 0x10842
      parasitic check 142857 --move left --shift 2
    """
    text = _standard_input() if number == ("-",) else " ".join(number)
    result = parasitic.check(read_numeral(text, base, notation=notation), **move)
    style = read_notation(notation, result.base)
    deliver(checks.write_check(result, format, style, look_for(output)), output)
    sys.exit(0 if result.parasitic else 1)


def _standard_input() -> str:
    most = 2 * limits.CHECKED_CHARACTERS + 2  # In UTF-16.
    try:
        data = sys.stdin.buffer.read(most + 1)
    except (AttributeError, OSError):
        raise InvalidInput(
            "Standard input cannot be read. Give the number as an argument."
        ) from None
    if len(data) > most:
        raise limits.exceeded("The number", limits.CHECKED_DIGITS, "digits")
    return decode(data)


@main.command()
@options.base
@options.span("--multipliers", "λ")
@options.span("--digits", "b0")
@options.format(tables.FORMATS)
@options.output
def table(format: str, output: Path | None, **part: Any) -> None:
    """Print N, the length, for each λ and b0 of a base.

    \b
    Examples:
      parasitic table --base 16
      parasitic table --base 1e9 --multipliers 2..4 --digits 2..9 --format csv
    """
    deliver(tables.write_table(parasitic.table(**part), format, look_for(output)), output)


@main.command()
@options.base
@options.span("--multipliers", "λ")
@options.span("--digits", "b0")
@options.format(schemas.FORMATS)
@options.notation
@options.output
def schema(format: str, notation: str, output: Path | None, **part: Any) -> None:
    """List a base's numbers as the paper does, grouped by λ and N.

    \b
    Examples:
      parasitic schema --base 5
      parasitic schema --base 16 --multipliers 9 --notation list
    """
    cells = parasitic.table(**part)
    style = read_notation(notation, cells.base)
    deliver(schemas.write_schema(cells, format, style, look_for(output)), output)
