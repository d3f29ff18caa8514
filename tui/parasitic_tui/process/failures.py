"""How a failure becomes a message on standard error, and an exit status."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import click

from parasitic import InvalidInput, NoSolution
from parasitic.errors import PLEASE_REPORT, InternalError, OnlyRepeats, worded
from parasitic_tui.process.streams import abandon

NO_SUCH_NUMBER = 1
BAD_INPUT = 2
INTERNAL_ERROR = 70  # This is EX_SOFTWARE in sysexits.h.
CANCELLED = 130  # A shell gives this status to whatever Ctrl+C has ended.

HOW_TO_DEBUG = "For the whole traceback, set the environment variable PARASITIC_DEBUG=1."

_LONGEST_CAUSE = 200  # Characters of an unforeseen error that a message quotes.


def as_flag(name: str, value: str) -> str:
    """How a message names an option in a shell."""
    if name == "ratio":  # This one is an argument.
        return name
    return f"--{name.replace('_', '-')} {value}".rstrip()


def is_debugging() -> bool:
    """Whether the user has asked to see the traceback of a fault of ours."""
    # In cmd.exe, `set NAME=1 && command` keeps the space in the value.
    return os.environ.get("PARASITIC_DEBUG", "").strip() not in ("", "0")


def warn(template: str) -> None:
    """Put a message on standard error. If nobody can read it, the exit status still stands."""
    try:
        click.echo(worded(template, as_flag), err=True)
    except OSError:
        with suppress(OSError):  # While progress is shown, the stream has no file of its own.
            abandon(sys.stderr)


@contextmanager
def failures_explained() -> Iterator[None]:
    """End the process with a message if the block fails. A traceback must be asked for."""
    try:
        yield
    except (SystemExit, click.exceptions.Exit, click.ClickException):
        raise  # These already have their status.
    except NoSolution as error:
        opening = "Only repeats." if isinstance(error, OnlyRepeats) else "No such number."
        warn(f"{opening} {error.template}")
        sys.exit(NO_SUCH_NUMBER)
    except InvalidInput as error:
        warn(f"Error: {error.template}")
        sys.exit(BAD_INPUT)
    except KeyboardInterrupt:
        warn("\nCancelled.")
        sys.exit(CANCELLED)
    except BaseException as error:
        warn(_error_report(error))
        sys.exit(INTERNAL_ERROR)


def _error_report(error: BaseException) -> str:
    """One line about a fault of ours. For a user who is debugging, its traceback comes first."""
    import traceback  # Only a run that fails need wait for this import.

    if isinstance(error, InternalError):
        line = str(error)
    else:
        line = f"Internal error: {_in_one_line(error)}. {PLEASE_REPORT}"
    if is_debugging():
        return "".join(traceback.format_exception(error)) + line
    return f"{line} {HOW_TO_DEBUG}"


def _in_one_line(error: BaseException) -> str:
    """An error's type, its message, and where it was raised."""
    import traceback

    words = type(error).__name__
    if cause := " ".join(str(error).split()):
        words += f" {cause[:_LONGEST_CAUSE]!r}"
    place = traceback.extract_tb(error.__traceback__)[-1]
    return f"{words} at {os.path.basename(place.filename)}:{place.lineno}"
