"""Fitting the process to where it runs: its environment and its signals."""

import os
import signal
import sys

from parasitic.writers.files import discard_drafts

if sys.platform == "win32":
    # The second comes from Ctrl+Break, and from closing the window.
    ENDING_SIGNALS = (signal.SIGTERM, signal.SIGBREAK)
else:
    ENDING_SIGNALS = (signal.SIGTERM, signal.SIGHUP)


def set_up_environment() -> None:
    """Correct the variables that would mislead Rich and Textual about colours."""
    if os.environ.get("NO_COLOR") == "":  # An empty value means nothing, but Textual obeys it.
        del os.environ["NO_COLOR"]
    # GNU screen inherits COLORTERM from the terminal round it, but misreads 24-bit colours.
    if os.environ.get("STY") and os.environ.get("COLORTERM", "").lower() in ("truecolor", "24bit"):
        del os.environ["COLORTERM"]
        if os.environ.get("TERM") != "dumb":
            os.environ["TERM"] = "screen-256color"


def set_up_signals() -> None:
    """Stop tidily on the signals that end a process, unless they are ignored, as under nohup."""
    for number in ENDING_SIGNALS:
        if signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, clean_up_and_exit)


def clean_up_and_exit(number: int, _: object = None) -> None:
    """End the process as a signal would, but leave no unfinished file."""
    discard_drafts()
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)
