"""The `check` subcommand: its options, and where its results go."""

import sys
from pathlib import Path

import click

from parasitic import InvalidInput
from parasitic.digits.notation import Notation
from parasitic.reading import read_base, read_count
from parasitic.reading.characters import plain
from parasitic.reading.lists import Style, read_column
from parasitic.writers import checks
from parasitic_tui.cli import options
from parasitic_tui.cli.check_run import CheckRun
from parasitic_tui.cli.delivery import deliver, is_file, output_style
from parasitic_tui.cli.windows_names import expanded
from parasitic_tui.process import Command, warn


@click.command(cls=Command)
@click.argument("number", nargs=-1, required=True, shell_complete=click.Path().shell_complete)
@click.option("--each", is_flag=True, help="A verdict for each number of a list or a table.")
@click.option("--column", metavar="NAME|N", help="With --each, the column of a table to check.")
@click.option(
    "--base",
    metavar="T",
    help="The base. With --each, n is each row's index.  [default: the one attached, or else 10]",
)
@click.option("--decimal", is_flag=True, help="Read values in decimal, and judge them in --base.")
@options.movement
@options.format(checks.FORMATS)
@options.notation
@options.output
def check(
    number: tuple[str, ...],
    each: bool,
    column: str | None,
    base: str | None,
    decimal: bool,
    format: str,
    notation: Notation,
    output: Path | None,
    move: str,
    shift: str,
) -> None:
    """Say whether NUMBER is parasitic. It may be a file, or - for standard input.

    A fraction stands for its repeating part.

    \b
    Examples:
      parasitic check 102564
      parasitic check 1/7
      parasitic check 142857 --move left --shift 2
      parasitic check --each 102564 142857 0x10842
    """
    # The options are read here, so that a bad one is reported once and not on every line.
    style = Style(None, decimal, notation, by_index=plain(base or "") == "n")
    if base is not None and not style.by_index:
        style = style._replace(base=read_base(base))
    run = CheckRun(style, move, read_count(shift, "shift"))
    arguments = [name for typed in number for name in expanded(typed, style.is_number)]
    if each:
        chosen = None if column is None else read_column(column)
        # With no verdict at all, the run fails before a file is replaced.
        results = run.each(arguments, chosen, needs_a_verdict=is_file(output))
        deliver(checks.write_checks(results, format, notation), format, output)
    elif column is not None:
        raise InvalidInput("--column picks from a list of numbers, so add --each.")
    elif style.by_index:
        raise InvalidInput("--base n takes each row's base from its index, so add --each.")
    else:
        result = run.joined(arguments)
        deliver(checks.write_check(result, format, notation, output_style(output)), format, output)
        if format != "text":
            for aside in checks.asides(result, notation):
                warn(f"Note: {aside}")
    sys.exit(run.status())
