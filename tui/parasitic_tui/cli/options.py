"""Options that several subcommands share. All values stay text, for the library's reader."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click
from typing_extensions import override

from parasitic.digits.notation import NOTATIONS
from parasitic.digits.wording import listed
from parasitic.errors import InvalidInput, quoted
from parasitic.maths.puzzle import MOVES, ZEROS
from parasitic.reading import read_choice
from parasitic.terms import TERMS, USUAL_TERM, Term
from parasitic.writers.files import SUFFIXES, file_path, format_for
from parasitic.writers.terms import read_terms

F = TypeVar("F", bound=Callable[..., Any])

NOTE_ON_FILE = "parasitic.note_on_file"  # In Click's `meta`: what to say once the file is written.
_PLAIN_SUFFIXES = ("", ".text", ".log", ".out", ".dat")  # Like .txt, these promise only text.


class Word(click.Choice[str]):
    """A choice that the shell can complete, read as the library reads one."""

    @override
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        name = param.name if param else None
        return read_choice(value, name or "the choice", self.choices)


def _together(*declarations: Callable[[F], F]) -> Callable[[F], F]:
    """Several options as one decorator. --help lists them in this order."""

    def declare(function: F) -> F:
        for declaration in reversed(declarations):
            function = declaration(function)
        return function

    return declare


def _word(name: str, choices: Sequence[str], help: str) -> Callable[[F], F]:
    return click.option(name, type=Word(choices), default=choices[0], show_default=True, help=help)


def base(least: int) -> Callable[[F], F]:
    help = f"The base, from {least} to 1e18, or a name such as hex.  [default: 10]"
    return click.option("--base", metavar="T", default="10", help=help)


def movement(function: F) -> F:
    """The options that say which digits move."""
    declare: Callable[[F], F] = _together(
        _word("--move", MOVES, "right: last digits to the front. left: first to the end."),
        click.option("--shift", metavar="K", default="1", help="How many digits move."),
    )
    return declare(function)


def _negated(_: click.Context, __: click.Parameter, is_given: bool) -> bool:
    return not is_given


def select(function: F) -> F:
    """The ratio, and the options that pick one of its numbers."""
    digit = "The digit that moves; with --shift, the digits. Without it, any."
    periods = "Write the number this many times over."
    repeats = "Leave out each number that is a shorter one written several times."
    declare: Callable[[F], F] = _together(
        click.argument("ratio"),
        click.option("--digit", metavar="D", help=digit),
        base(2),
        click.option("--periods", metavar="K", default="1", help=periods),
        movement,
        _word("--zeros", ZEROS, "Who may start with 0: neither, Q, or both."),
        click.option("--length", metavar="N", help="This many digits, or a range such as 4..6."),
        click.option("--no-repeats", "repeats", is_flag=True, callback=_negated, help=repeats),
    )
    return declare(function)


def span(name: str, symbol: str) -> Callable[[F], F]:
    return click.option(name, metavar="A..B", help=f"Only these values of {symbol}.")


def terms(function: F) -> F:
    def read(_: click.Context, __: click.Parameter, given: tuple[str, ...]) -> list[Term]:
        return read_terms(",".join(given)) if given else []

    def complete(_: click.Context, __: click.Parameter, typed: str) -> list[str]:
        before, comma, last = typed.rpartition(",")
        return [before + comma + name for name in TERMS if name.startswith(last)]

    help = (
        f"What to list: one of {listed(list(TERMS), 'or')}, or several with commas.  "
        f"[default: λ, b0, N and P in text, Markdown and LaTeX; otherwise {USUAL_TERM.name}]"
    )
    declare = click.option(
        "--term",
        "terms",
        metavar="NAMES",
        shell_complete=complete,
        multiple=True,
        callback=read,
        help=help,
    )
    return declare(function)


def notation(function: F) -> F:
    help = "list: decimal digits with commas, in any base. dozenal: turned 2 and 3 in base 12."
    return _word("--notation", NOTATIONS, help)(function)


def output(function: F) -> F:
    def read(_: click.Context, __: click.Parameter, name: str | None) -> Path | None:
        if name is None:
            return None
        if name.startswith("="):  # Click takes the = of -o=t.csv for a part of the name.
            raise InvalidInput(
                f"-o takes no = before its file. Write -o {name[1:] or 'FILE'}, or for a name that "
                f"starts with =, -o ./{name}."
            )
        return file_path(name)

    kind = click.Path(allow_dash=True, readable=False)
    help = "Write to a file, which appears whole or not at all."
    # The option is eager, so that --format can see the file's name.
    declare = click.option(
        "-o", "--output", type=kind, callback=read, metavar="FILE", is_eager=True, help=help
    )
    return declare(function)


def format_by_name(path: Path, choices: Sequence[str]) -> str:
    """The format that a file's name asks for, or else text. A name such as p.png may be refused."""
    named = format_for(path.name, choices)
    if named is None and path.suffix.lower() not in _PLAIN_SUFFIXES:
        note = f"Note: {quoted(path.name)} is written as plain text, whatever its suffix says."
        others = [SUFFIXES[format] for format in choices if SUFFIXES[format] != ".txt"]
        if others:
            note += f" For another format, end the name in {listed(others, 'or')}."
        click.get_current_context().meta[NOTE_ON_FILE] = note
    return named or "text"


def format(choices: Sequence[str]) -> Callable[[F], F]:
    def by_name(ctx: click.Context, _: click.Parameter, value: str | None) -> str:
        if value:
            return value
        path = ctx.params.get("output")
        return format_by_name(path, choices) if isinstance(path, Path) else "text"

    help = "[default: by the suffix of the file given to -o, or else text]"
    return click.option("--format", type=Word(choices), callback=by_name, help=help)
