"""The `parasitic-tui` command."""

import gc
import io
import os
import signal
import sys
from typing import TYPE_CHECKING

import click

import parasitic
from parasitic import InvalidInput
from parasitic.reading import read_choice, read_digit
from parasitic.writers.files import discard_drafts
from parasitic_tui.process import (
    ENDING_SIGNALS,
    Command,
    clean_up_and_exit,
    is_in_background,
    is_terminal,
)
from parasitic_tui.state.selection import Selection

if TYPE_CHECKING:
    from parasitic_tui.app import ParasiticApp

LAUNCH_SECONDS = 1


@click.command(cls=Command, context_settings={"help_option_names": ["-h", "--help"]})
@click.option("--base", metavar="T", default="10", help="From 3 to 1e18, or a name such as hex.")
@click.option("--multiplier", metavar="L", default="2", help="The column to open on.")
@click.option("--digit", metavar="D", help="The row to open on.  [default: the multiplier]")
@click.option("--theme", metavar="NAME", help="A Textual theme, such as nord, for this run.")
@click.option(
    "--ascii/--no-ascii",
    "ascii_only",
    default=None,
    help="Draw in ASCII alone.  [default: where the terminal needs it]",
)
@click.version_option(parasitic.__version__, prog_name="parasitic-tui")
def main(
    base: str, multiplier: str, digit: str | None, theme: str | None, ascii_only: bool | None
) -> None:
    """Explore parasitic numbers in any base. Press ? inside for the keys.

    \b
    Examples:
      parasitic-tui
      parasitic-tui --base 16 --multiplier 12 --theme textual-light
    """
    table = parasitic.table(base)
    column = read_digit(multiplier, table.base, "multiplier", table.multipliers)
    row = column if digit is None else read_digit(digit, table.base, "digit", range(1, table.base))

    # Nearly all that the launch makes is kept, so looking for garbage in it would be time lost.
    gc.disable()
    # The driver does what this variable asks for. Textual's own way breaks Alt and an arrow.
    os.environ.pop("TEXTUAL_DISABLE_KITTY_KEY", None)
    # Textual is imported only now, so that --help and a bad option do not wait for it.
    import asyncio

    from textual.theme import BUILTIN_THEMES

    from parasitic_tui.app import ParasiticApp
    from parasitic_tui.services import settings
    from parasitic_tui.toolkit.terminal import TolerantDriver

    if theme is not None:
        theme = read_choice(theme, "theme", sorted(BUILTIN_THEMES))
    _require_terminal()
    _ignore_exported_size()
    if ascii_only is None and os.environ.get("TERM") == "linux":
        ascii_only = True  # The Linux console's fonts lack the half blocks.
    cell = Selection(table.base).at(column, row)
    app = ParasiticApp(cell, theme, settings.usual_path(), ascii_only)
    app.driver_class = TolerantDriver
    if failure := asyncio.run(_run(app)):
        raise failure


def _require_terminal() -> None:
    if not all(map(is_terminal, (sys.stdin, sys.stdout, sys.stderr))):
        raise InvalidInput("The explorer needs a terminal. In scripts and pipes, use: parasitic")
    if os.environ.get("TERM") == "dumb":
        raise InvalidInput("The explorer cannot draw where TERM is dumb. Here, use: parasitic")
    if isinstance(sys.stderr, io.TextIOWrapper):  # Textual draws there, and needs all of Unicode.
        sys.stderr.reconfigure(encoding="utf-8", errors="replace")


def _ignore_exported_size() -> None:
    """Textual prefers COLUMNS and LINES to the terminal's size, and so would miss a resize."""
    if os.get_terminal_size(sys.stdout.fileno()).columns:  # A serial line may report no size.
        os.environ.pop("COLUMNS", None)
        os.environ.pop("LINES", None)


async def _run(app: "ParasiticApp") -> BaseException | None:
    """Run the app. When a signal ends it, it first gives the terminal back as it found it."""
    import asyncio

    loop = asyncio.get_running_loop()
    received: list[int] = []

    def end(number: int, _frame: object) -> None:
        # If the terminal has gone, or is the shell's again, drawing on it could block.
        if not sys.stdin.isatty() or is_in_background():
            clean_up_and_exit(number)
        received.append(number)
        loop.call_soon_threadsafe(app.exit)

    for number in ENDING_SIGNALS:
        signal.signal(number, end)
    loop.call_later(LAUNCH_SECONDS, _collect_garbage_again)
    failure = await app.run_async()
    if received:
        clean_up_and_exit(received[0])
    if not failure and discard_drafts():
        os._exit(0)  # Python would wait for a dropped save, whose picture may take seconds to draw.
    return failure


def _collect_garbage_again() -> None:
    gc.freeze()  # Later collections pass over what the launch made, and so are short.
    gc.set_threshold(5_000, 2, 2)  # A closed screen has cycles, so only a full collection frees it.
    gc.enable()
