"""Fitting the process to where it runs: its environment, its encodings and its signals."""

import codecs
import io
import os
import signal
import sys

from parasitic.writers.files import discard_drafts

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


def settle_environment() -> None:
    """Correct the variables that would mislead Rich and Textual about colours."""
    if os.environ.get("NO_COLOR") == "":  # An empty value means nothing, but Textual obeys it.
        del os.environ["NO_COLOR"]
    # GNU screen inherits COLORTERM from the terminal round it, but misreads 24-bit colours.
    if os.environ.get("STY") and os.environ.get("COLORTERM", "").lower() in ("truecolor", "24bit"):
        del os.environ["COLORTERM"]
        if os.environ.get("TERM") != "dumb":
            os.environ["TERM"] = "screen-256color"


def settle_streams() -> None:
    """Let the standard streams take any sign, in any encoding."""
    codecs.register_error("parasitic", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="parasitic", newline="\n")
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(write_through=False)  # `delivery` flushes as often as is useful.


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """Replace signs that an encoding lacks by their spellings, or else by their escapes."""
    assert isinstance(error, UnicodeEncodeError)
    missing = error.object[error.start : error.end]
    spelled = [_SPELLINGS.get(sign, ascii(sign).strip("'")) for sign in missing]
    return "".join(spelled), error.end


def settle_signals() -> None:
    """Stop tidily on the signals that end a process, unless they are ignored, as under nohup."""
    for name in ("SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)  # Windows has no SIGHUP.
        if number is not None and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, stop_tidily)


def stop_tidily(number: int, _: object = None) -> None:
    """End the process as a signal would, but leave no unfinished file."""
    discard_drafts()
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)
