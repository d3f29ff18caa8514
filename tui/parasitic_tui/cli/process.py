"""What both commands share: friendly failures, and output that any terminal can show."""

import atexit
import codecs
import gc
import io
import os
import re
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import click

from parasitic import InvalidInput, NoSolution
from parasitic.errors import quoted
from parasitic.formats.output import discard_drafts

_SPELLINGS = {
    "λ": "lambda",
    "Σ": "sum",
    "≡": "==",
    "≤": "<=",
    "×": "x",
    "·": "*",
    "−": "-",
    "–": "-",
    "…": "...",
    "↊": "X",
    "↋": "E",
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    missing = error.object[error.start : error.end]
    return "".join(_SPELLINGS.get(c) or ascii(c)[1:-1] for c in missing), error.end


def _stop_tidily(number: int, _: object) -> None:
    discard_drafts()
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)


class Command(click.Command):
    """Turns the library's errors into a message and an exit status, in any encoding."""

    def main(self, *args: Any, **kwargs: Any) -> Any:
        codecs.register_error("parasitic", _spell_out)
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="parasitic", newline="\n")
        return super().main(*args, **kwargs)

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        """Run as a whole process."""
        for stop in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
            if signal.getsignal(stop) == signal.SIG_DFL:
                signal.signal(stop, _stop_tidily)
        # Each of these saves a tenth or so of a short run.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy would start idle threads.
        gc.set_threshold(50_000)  # Imports make many objects, and almost no garbage.
        atexit.register(gc.freeze)  # Nor is there any point in collecting at exit.
        return super().__call__(*args, **kwargs)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        negative = next((arg for arg in args if re.match(r"-[\d.]", arg)), None)
        try:
            return super().parse_args(ctx, args)
        except click.NoSuchOption as error:
            if negative and negative.startswith(error.option_name):
                ctx.fail(f"{quoted(negative)} is negative. Give a value above 0.")
            raise

    def invoke(self, ctx: click.Context) -> Any:
        with _explained():
            return super().invoke(ctx)


class Group(Command, click.Group):
    """A `Command` with subcommands, listed in the order in which they were declared."""

    command_class = Command

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except NoSolution as error:
        click.echo(f"No such number. {error}", err=True)
        sys.exit(1)
    except InvalidInput as error:
        click.echo(f"Error: {error}", err=True)
        sys.exit(2)
    except KeyboardInterrupt:
        click.echo("\nCancelled.", err=True)
        sys.exit(130)
