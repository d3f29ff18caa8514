"""The `parasitic-tui` command."""

import io
import signal
import sys
from contextlib import suppress
from typing import TYPE_CHECKING

import click

import parasitic
from parasitic import InvalidInput
from parasitic.errors import InternalError
from parasitic.reading import read_choice, read_digit
from parasitic_tui.process import Command, stop_tidily

if TYPE_CHECKING:
    from parasitic_tui.app import ParasiticApp
from parasitic_tui.state.selection import Selection


@click.command(cls=Command, context_settings={"help_option_names": ["-h", "--help"]})
@click.option("--base", metavar="T", default="10", help="From 3 to 10^18, or a name such as hex.")
@click.option("--multiplier", metavar="L", default="2", help="The column to open on.")
@click.option("--digit", metavar="D", help="The row to open on.  [default: the multiplier]")
@click.option("--theme", metavar="NAME", help="A Textual theme, such as nord, for this run.")
@click.version_option(parasitic.__version__, prog_name="parasitic-tui")
def main(base: str, multiplier: str, digit: str | None, theme: str | None) -> None:
    """Explore parasitic numbers in any base. Press ? inside for the keys.

    \b
    Examples:
      parasitic-tui
      parasitic-tui --base 16 --multiplier 12 --theme textual-light
    """
    table = parasitic.table(base)
    column = read_digit(multiplier, table.base, "multiplier", table.multipliers)
    row = column if digit is None else read_digit(digit, table.base, "digit", range(1, table.base))

    # Not before: --help should not wait for Textual.
    import asyncio

    from textual.theme import BUILTIN_THEMES

    from parasitic_tui.app import ParasiticApp
    from parasitic_tui.services import settings

    theme = theme and read_choice(theme, "theme", sorted(BUILTIN_THEMES))
    if not all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout, sys.stderr)):
        raise InvalidInput("The explorer needs a terminal. In scripts and pipes, use: parasitic")
    if isinstance(sys.stderr, io.TextIOWrapper):  # Textual draws there, and needs all of Unicode.
        sys.stderr.reconfigure(encoding="utf-8", errors="replace")
    app = ParasiticApp(Selection(table.base).at(column, row), theme, settings.usual_path())
    if failure := asyncio.run(_run(app)):
        raise failure
    sys.exit(app.return_code)


async def _run(app: "ParasiticApp") -> InternalError | None:
    """Run the app. Told to end, it first gives the terminal back as it found it."""
    import asyncio

    ended = asyncio.Event()

    def end() -> None:
        ended.set()
        app.exit()

    with suppress(NotImplementedError):  # Windows ends a process without asking.
        asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, end)
    failure = await app.run_async()
    if ended.is_set():
        stop_tidily(signal.SIGTERM)
    return failure
