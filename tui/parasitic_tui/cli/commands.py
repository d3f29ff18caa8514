"""The `parasitic` command and its subcommands."""

from itertools import chain
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource
from typing_extensions import override

import parasitic
from parasitic import InvalidInput
from parasitic.api.questions import first, least_count, listing, read_marks, read_question
from parasitic.api.series import read_series
from parasitic.arithmetic.ranges import overlap
from parasitic.document.render import DOCUMENT_FORMATS, render
from parasitic.maths.number import sides
from parasitic.maths.search import best
from parasitic.prose.advice import fraction_hint
from parasitic.prose.facts import format_lengths
from parasitic.prose.reasons import why_none
from parasitic.reading import read_count, read_notation, read_position
from parasitic.reading.pairs import is_range
from parasitic.streams import without_pauses
from parasitic.terms import Term
from parasitic.writers import numbers, one_line, schemas, sequences, tables
from parasitic.writers.files import PICTURES
from parasitic_tui.cli import options
from parasitic_tui.cli.check import check
from parasitic_tui.cli.delivery import deliver, output_style
from parasitic_tui.cli.progress import progress_shown
from parasitic_tui.process import Command, warn


class MainCommand(Command, click.Group):
    """The command whose subcommands show their progress, and are listed as they were declared."""

    command_class = Command

    @override
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    @override
    def invoke(self, ctx: click.Context) -> Any:
        with progress_shown(ctx):
            return super().invoke(ctx)


@click.group(cls=MainCommand, context_settings={"help_option_names": ["-h", "--help"]})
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
    Completion in bash (the manual has zsh and fish):
      eval "$(_PARASITIC_COMPLETE=bash_source parasitic)"
    """


def _as_typed(select: dict[str, Any]) -> dict[str, Any]:
    """The options that pick a number. --periods 1 asks for more than its default does."""
    source = click.get_current_context().get_parameter_source("periods")
    return select | {"periods_were_typed": source is ParameterSource.COMMANDLINE}


@main.command()
@options.select
@click.option("--all", "every", is_flag=True, help="List the shortest for each digit and ratio.")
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

    RATIO may be 4, 3/2, 1.5, double or "50% larger"; or left open, as any or 5..9.

    \b
    Examples:
      parasitic find 2
      parasitic find 4 --digit 6
      parasitic find 3/2 --move left
      parasitic find any --all --length 6
      parasitic find 2 --base 16 --all --format csv
    """
    question = read_question(**_as_typed(select), max_length=max_length)
    style, look = read_notation(notation, question.base), output_style(output)
    if not every:
        written = numbers.write_number(first(question), format, style, look, question)
        deliver(written, format, output)
        return
    found = without_pauses(listing(question))
    smallest = next(found, None)
    if smallest is None:
        raise why_none(question).error()
    least = numbers.SHORTEST_ENTRY * least_count(question, smallest)
    listed = numbers.write_numbers(chain([smallest], found), format, style, look, question)
    deliver(listed, format, output, least)


@main.command()
@options.select
@click.option("--of", type=options.Word(("P", "Q")), default="P", help="Which number. [default: P]")
@click.option(
    "--start",
    metavar="I",
    default="1",
    help="The first position: from 1 at the left, or -1 at the right.",
)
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
    if output:
        options.format_by_name(output, ["text"])  # This refuses p.png, and notes p.csv.
    question = read_question(**_as_typed(select))
    number = best(question)
    if number is None:
        raise why_none(question).error(fraction_hint(question))
    p, q = sides(number)
    side = p if of == "P" else q
    everywhere = range(1, one_line.side_length(side, decimal) + 1)
    place = read_position(start, "--start", everywhere)
    stop = everywhere.stop if count is None else place + read_count(count, "--count")
    positions = overlap(everywhere, range(place, stop))
    style = read_notation(notation, number.base)
    deliver(one_line.write_digits(side, positions, style, decimal), "text", output)


@main.command()
@options.select
@options.format(DOCUMENT_FORMATS)
@options.notation
@options.output
def explain(format: str, notation: str, output: Path | None, **select: Any) -> None:
    """Work a number out, step by step.

    \b
    Examples:
      parasitic explain 4 --digit 9
      parasitic explain 2 --base 12 --format latex
    """
    # The lesson is imported here, so that no other subcommand waits for it.
    from parasitic.lesson import lesson, lesson_on_none

    question = read_question(**_as_typed(select))
    style = read_notation(notation, question.base)
    if number := best(question):
        deliver(
            render(lesson(number, style, question), format, output_style(output)), format, output
        )
        return
    reason = why_none(question)
    deliver(render(lesson_on_none(reason), format, output_style(output)), format, output)
    raise reason._replace(proof=()).error()  # The lesson has given the proof.


@main.command()
@options.select
@click.option(
    "--for",
    "indices",
    metavar="A..B",
    multiple=True,
    help="The values of n: a range, or a list such as 3,5,8.  [required]",
)
@options.terms
@click.option("--missing", default="0", help="A b-file's term for no number.  [default: 0]")
@options.format(sequences.FORMATS)
@options.output
def sequence(
    indices: tuple[str, ...],
    terms: list[Term],
    missing: str,
    format: str,
    output: Path | None,
    **select: Any,
) -> None:
    """List a sequence over bases, multipliers, shifts or rank.

    n may stand in RATIO, --base, --digit, --shift and --length, as n, n+1 or n-1, and on either
    side of a fraction. Term n is then what find gives. With no n, it is the n-th of all solutions.
    The term count is how many numbers find --all lists for that n.

    \b
    Examples:
      parasitic sequence 2 --base n --for 3..20
      parasitic sequence "(n+1)/n" --for 1..9 --term length --format csv
      parasitic sequence any --base n --for 3..20 --term base,ratio,length,p --format csv
      parasitic sequence any --base n --for 3..20 --length 4 --no-repeats --term count
      parasitic sequence any --for 1..17 --format bfile
    """
    if not indices:
        raise _needs_indices(select)
    series = read_series(", ".join(indices), **_as_typed(select))
    written = sequences.write_sequence(series, format, terms, missing, output_style(output), warn)
    deliver(written, format, output)


def _needs_indices(select: dict[str, Any]) -> click.UsageError:
    """The error for a missing --for, whose values may have been given where n should stand."""
    for name in ("base", "digit", "shift"):
        values = (select[name] or "").replace(" ", "")
        if is_range(values):
            return click.UsageError(f"--{name} takes one value. Write --{name} n --for {values}.")
    return click.UsageError("Missing option '--for'.")


main.add_command(check)


@main.command()
@options.base(3)
@options.span("--multipliers", "λ")
@options.span("--digits", "b0")
@click.option(
    "--mark",
    metavar="LENGTH",
    default="",
    help="In a picture, mark the cells with this N, or with a range such as ..12.",
)
@options.format(tables.FORMATS)
@options.output
def table(mark: str, format: str, output: Path | None, **part: Any) -> None:
    """Print N, the length, for each λ and b0 of a base.

    \b
    Examples:
      parasitic table --base 16
      parasitic table --base 1e9 --multipliers 2..4 --digits 2..9 --format csv
      parasitic table --base 100 --mark ..12 -o short.png
    """
    cells = parasitic.table(**part)
    search = read_marks(mark, cells)
    if search.length and format not in PICTURES:
        raise InvalidInput(
            f"--mark needs a picture (png, svg or pdf), and the format is {format}. To list the "
            f"numbers, use: parasitic find any --all --length {format_lengths(search.length)} "
            f"--base {cells.base} --no-repeats"
        )
    deliver(tables.write_table(cells, format, output_style(output), search), format, output)


@main.command()
@options.base(3)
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
    deliver(schemas.write_schema(cells, format, style, output_style(output)), format, output)
