"""The standard streams: their encodings, and what to do when one fails."""

import codecs
import io
import os
import sys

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


def abandon_output() -> None:
    """Give up a standard output that has failed, or Python would fail again on it at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
