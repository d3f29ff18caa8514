"""The `check` subcommand: one number or a list, and the exit status that follows."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import click

import parasitic
from parasitic import Check, InvalidInput
from parasitic.digits.notation import Notation
from parasitic.errors import quoted
from parasitic.reading import read_base, read_count, read_notation, read_number
from parasitic.reading.lists import entries, joins_several, looks_like_a_list
from parasitic.writers import checks
from parasitic_tui.cli import options, standard_input
from parasitic_tui.cli.delivery import deliver, is_file, look_for
from parasitic_tui.process import Command, warn

_NO_NUMBER = "There was no number to check."


@click.command(cls=Command)
@click.argument("number", nargs=-1, required=True)
@click.option("--each", is_flag=True, help="A verdict for each number of a list or a b-file.")
@click.option("--base", metavar="T", help="The base.  [default: the one attached, or else 10]")
@click.option("--decimal", is_flag=True, help="Read values in decimal, and judge them in --base.")
@options.movement
@options.format(checks.FORMATS)
@options.notation
@options.output
def check(
    number: tuple[str, ...],
    each: bool,
    base: str | None,
    decimal: bool,
    format: str,
    notation: Any,
    output: Path | None,
    **move: Any,
) -> None:
    """Say whether NUMBER is parasitic. With -, read standard input.

    A fraction stands for one period of its digits.

    \b
    Examples:
      parasitic check 102564
      parasitic check 1/7
      parasitic check 142857 --move left --shift 2
      parasitic check --each 102564 142857 0x10842
    """
    run = CheckRun(base, decimal, notation, move)
    piped = number == ("-",)
    if each:
        lines = standard_input.lines() if piped else "\n".join(number).splitlines()
        # With no verdict at all, a file keeps what it has.
        results = run.each(lines, at_least_one=is_file(output))
        deliver(checks.write_checks(results, format, notation), output)
    else:
        result = run.joined([standard_input.text()] if piped else number)
        deliver(checks.write_check(result, format, notation, look_for(output)), output)
        for aside in checks.asides(result, notation) if format != "text" else ():
            warn(f"Note: {aside}")
    sys.exit(run.status())


class CheckRun:
    def __init__(
        self, base: str | None, decimal: bool, notation: Notation, move: dict[str, Any]
    ) -> None:
        # These are read here, so that a bad one is reported once and not on every line.
        self._base = None if base is None else read_base(base)
        self._move: dict[str, Any] = move | {"shift": read_count(move["shift"], "shift")}
        self._decimal, self._notation = decimal, notation
        self._written_in = 10 if decimal else self._base or 10
        self._statuses: set[int] = set()

    def joined(self, texts: Sequence[str]) -> Check:
        if looks_like_a_list(texts, self._written_in):
            warn("Note: this is read as one number. For a verdict on each of a list, use --each.")
        return self._examine(" ".join(texts))

    def each(self, lines: Iterable[str], at_least_one: bool) -> Iterator[Check]:
        warned = False
        for line, text in entries(lines, self._written_in):
            if not warned and (warned := joins_several(text, self._written_in)):
                warn(
                    f"Note: above base 10 a whole line, such as line {line}, is one number. For "
                    "values in decimal, as in a b-file, add --decimal."
                )
            try:
                yield self._examine(text)
            except InvalidInput as error:
                warn(f"line {line}: {error.template}")
                self._statuses.add(2)
        if at_least_one and not self._statuses - {2}:
            raise InvalidInput(_NO_NUMBER)

    def status(self) -> int:
        if not self._statuses:
            raise InvalidInput(_NO_NUMBER)
        return max(self._statuses)

    def _examine(self, text: str) -> Check:
        try:
            number = read_number(text, self._base, 10, self._notation, self._decimal)
        except InvalidInput:
            if len(text) < 256 and os.path.isfile(text):
                raise InvalidInput(
                    f"{quoted(text)} is a file. To read one, give - < FILE."
                ) from None
            raise
        result = parasitic.check(number, **self._move)
        read_notation(self._notation, result.base)
        self._statuses.add(0 if result else 1)
        return result
