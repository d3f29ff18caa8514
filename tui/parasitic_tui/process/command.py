"""The Click command on which `parasitic` and `parasitic-tui` are both built."""

import atexit
import gc
import os
import re
import sys
from typing import Any

import click
from typing_extensions import override

from parasitic.errors import quoted
from parasitic_tui.process.failures import failures_explained
from parasitic_tui.process.streams import set_up_streams, writing_output
from parasitic_tui.process.surroundings import set_up_environment, set_up_signals


class Command(click.Command):
    """A command that turns any failure into a message and an exit status, in any encoding."""

    @override
    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        """Run as a whole process. Tests call `main`, which changes less."""
        set_up_signals()
        # Each of the next three lines saves a tenth or so of a short run.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy would start idle threads.
        gc.set_threshold(50_000)  # Imports make many objects, and almost no garbage.
        atexit.register(gc.freeze)  # There is no point in collecting at exit.
        return super().__call__(*args, **kwargs)

    @override
    def main(self, *args: Any, **kwargs: Any) -> Any:
        with failures_explained():
            set_up_environment()
            set_up_streams()
            # On Windows, Click would take 2**16 for a pattern, and find a file named 2016.
            kwargs["windows_expand_args"] = False
            return super().main(*args, **kwargs)

    @override
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        negative = next((arg for arg in args if re.match(r"-[\d.]", arg)), None)
        try:
            with writing_output():  # Click prints --help and --version while it parses.
                return super().parse_args(ctx, args)
        except click.NoSuchOption as error:
            if negative and negative.startswith(error.option_name):
                ctx.fail(f"{quoted(negative)} is negative. Give a value above 0.")
            raise
        sys.exit(0)  # The reader of that text has gone.

    @override
    def invoke(self, ctx: click.Context) -> Any:
        # Click's `main` would give some failures, such as Ctrl+C, the status 1.
        with failures_explained():
            return super().invoke(ctx)
