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
from parasitic.errors import InternalError, quoted, worded
from parasitic.writers.files import discard_drafts

INTERNAL_ERROR = 70  # EX_SOFTWARE

_SPELLINGS = {
    "λ": "lambda",
    "Σ": "sum",
    "≡": "==",
    "≤": "<=",
    "≥": ">=",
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


def as_flag(name: str, value: str) -> str:
    """How a message names an option in a shell."""
    return f"--{name.replace('_', '-')} {value}".rstrip()


def warn(template: str) -> None:
    """A message on standard error."""
    click.echo(worded(template, as_flag), err=True)


def stop_tidily(number: int, _: object = None) -> None:
    """End the process as a signal would, but leave no unfinished file."""
    discard_drafts()
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)


class Command(click.Command):
    """BackgroundWork the library's errors into a message and an exit status, in any encoding."""

    def main(self, *args: Any, **kwargs: Any) -> Any:
        if os.environ.get("NO_COLOR") == "":  # That means nothing, but Textual takes it as set.
            del os.environ["NO_COLOR"]
        codecs.register_error("parasitic", _spell_out)
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="parasitic", newline="\n")
        if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
            sys.stdout.reconfigure(write_through=False)  # `delivery` flushes as often as is useful.
        return super().main(*args, **kwargs)

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        """Run as a whole process."""
        for stop in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
            if signal.getsignal(stop) == signal.SIG_DFL:
                signal.signal(stop, stop_tidily)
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
        warn(f"No such number. {error.template}")
        sys.exit(1)
    except InvalidInput as error:
        warn(f"Error: {error.template}")
        sys.exit(2)
    except InternalError as error:
        warn(str(error))
        sys.exit(INTERNAL_ERROR)
    except KeyboardInterrupt:
        click.echo("\nCancelled.", err=True)
        sys.exit(130)
