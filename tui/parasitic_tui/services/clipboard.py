"""The one way to copy, and a truthful account of how it went.

A desktop's tool and tmux confirm a copy. The terminal's own sequence, OSC 52, which also works
over SSH, confirms nothing, so it is the last resort.
"""

import asyncio
import base64
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from parasitic_tui.services.receipt import Receipt

TIMEOUT = 2.0  # A tool has this many seconds to answer.
SAFE_FOR_TERMINALS = 3000  # Some terminals cut or drop a longer OSC 52.
SCREEN_PIECE = 76  # GNU screen passes on only short pieces: below 768 bytes, or less in old ones.


class Tool(NamedTuple):
    """A program that copies its standard input."""

    command: tuple[str, ...]
    display: str | None = None
    """The variable that names its display, if it needs one."""
    environment: Mapping[str, str] = {}
    encode: Callable[[str], str] = str
    """Puts the text into the form that it reads."""
    slowness: int = 1
    """Its time limit, as a multiple of `TIMEOUT`."""


_DESKTOP_TOOLS = (
    # pbcopy decodes its input by the locale.
    Tool(("pbcopy",), environment={"LC_ALL": "en_US.UTF-8"}),
    # wl-copy is told the type, because it would guess that 13 is binary.
    Tool(("wl-copy", "--type", "text/plain"), "WAYLAND_DISPLAY"),
    Tool(("xclip", "-selection", "clipboard"), "DISPLAY"),
    Tool(("xsel", "--clipboard", "--input"), "DISPLAY"),
    # This serves Windows and WSL, where clip.exe would guess the encoding, even of plain digits.
    # A JSON string is ASCII, which every code page reads alike.
    Tool(
        (
            "powershell.exe",
            "-NoProfile",
            "-NonInteractive",
            "-Command",
            "$input | ConvertFrom-Json | Set-Clipboard",
        ),
        encode=json.dumps,
        slowness=5,
    ),
)
_TO_INSTALL = {"WAYLAND_DISPLAY": "wl-clipboard", "DISPLAY": "xclip"}
# -w also hands the text to the terminal outside. Before tmux 3.2 there is no such flag.
_TMUX = (Tool(("tmux", "load-buffer", "-w", "-")), Tool(("tmux", "load-buffer", "-")))


async def copy(text: str, what: str, write_to_terminal: Callable[[str], None]) -> Receipt:
    """Put `text`, which the receipt calls `what`, wherever a paste may look for it."""
    places: list[str] = []
    faults: list[str] = []
    for place, tools in _destinations():
        failures = await _feed_first_that_works(tools, text)
        if tools and not failures:
            places.append(place)
        faults += failures
    # Over SSH, the display may not be the one in front of the user, so the terminal gets it too.
    if not places or _over_ssh():
        write_to_terminal(terminal_sequence(text))
    if places:
        sentences = [f"Copied {what} to {' and '.join(places)}.", *faults]
    else:
        sentences = [
            *faults,
            f"Sent to the terminal: {what}.",
            _terminal_warning(text, bool(faults)),
        ]
    return Receipt(" ".join(sentences), trouble=bool(faults))


def _terminal_warning(text: str, a_tool_failed: bool) -> str:
    """Why the terminal may not have taken a copy, and what to do then."""
    warning = "Some ignore that"
    if len(text) > SAFE_FOR_TERMINALS:
        warning += ", or cut text this long"
    for display, tool in _TO_INSTALL.items():
        if os.environ.get(display) and not a_tool_failed:
            return f"{warning}: install {tool} to be sure."
    return f"{warning}: e saves a file."


def terminal_sequence(text: str) -> str:
    """OSC 52, which GNU screen passes on only inside its own wrapping."""
    sequence = f"\x1b]52;c;{base64.b64encode(text.encode(errors='replace')).decode()}\a"
    if not os.environ.get("STY") or os.environ.get("TMUX"):
        return sequence
    starts = range(0, len(sequence), SCREEN_PIECE)
    return "".join(f"\x1bP{sequence[start : start + SCREEN_PIECE]}\x1b\\" for start in starts)


def _over_ssh() -> bool:
    return any(map(os.environ.get, ("SSH_CONNECTION", "SSH_CLIENT", "SSH_TTY")))


def _destinations() -> Iterator[tuple[str, list[Tool]]]:
    """Each place to copy to, with the tools to try for it."""
    tools = []
    for tool in _DESKTOP_TOOLS:
        # Over SSH this machine's own clipboard is of no use, but a display may have been forwarded.
        is_of_use = bool(os.environ.get(tool.display)) if tool.display else not _over_ssh()
        if is_of_use and shutil.which(tool.command[0]):
            tools.append(tool)
    yield "the display's clipboard" if _over_ssh() else "the clipboard", tools
    if os.environ.get("TMUX"):
        yield "tmux's buffer", list(_TMUX)


async def _feed_first_that_works(tools: list[Tool], text: str) -> list[str]:
    """Try each tool in turn. If none of them works, the result says what went wrong."""
    failures = []
    for tool in tools:
        failure = await _feed(tool, text)
        if failure is None:
            return []
        failures.append(f"{tool.command[0]} {failure}.")
    return list(dict.fromkeys(failures))


async def _feed(tool: Tool, text: str) -> str | None:
    """Give the text to a tool. Returns what went wrong, if anything did."""
    flags = 0
    if sys.platform == "win32":  # PowerShell would change the modes of a console that it shared.
        flags = subprocess.CREATE_NO_WINDOW
    try:
        # xclip and wl-copy live on to serve the selection. So they get no pipe, which would never
        # close, and their own session, so that the copy outlasts this terminal.
        with tempfile.TemporaryFile() as source:
            source.write(tool.encode(text).encode(errors="replace"))
            source.seek(0)
            process = await asyncio.create_subprocess_exec(
                *tool.command,
                stdin=source,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                env={**os.environ, **tool.environment},
                start_new_session=True,
                creationflags=flags,
            )
    except OSError as error:
        return f"could not run ({error.strerror})"
    try:
        status = await asyncio.wait_for(process.wait(), TIMEOUT * tool.slowness)
    except TimeoutError:
        return "did not answer"
    finally:
        if process.returncode is None:
            with suppress(ProcessLookupError):
                process.kill()
            await process.wait()
    return f"failed with status {status}" if status else None
