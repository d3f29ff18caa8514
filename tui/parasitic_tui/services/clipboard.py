"""The one way to copy, and a truthful account of how it went.

A desktop's tool and tmux confirm a copy. The terminal's own sequence, OSC 52, which also works
over SSH, confirms nothing, so it is the last resort.
"""

import asyncio
import base64
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress

from parasitic_tui.services.receipt import Receipt

Command = tuple[str, ...]

TIMEOUT = 2.0  # A tool has this many seconds to answer.
SAFE_FOR_TERMINALS = 3000  # Some terminals cut or drop a longer OSC 52.
SCREEN_PIECE = 76  # GNU screen passes on only short pieces: below 768 bytes, or less in old ones.

# Each tool stands with the variable that names its display, if it needs one. wl-copy is told the
# type, because it would guess that 13 is binary.
_DESKTOP_TOOLS = (
    (("pbcopy",), None),
    (("wl-copy", "--type", "text/plain"), "WAYLAND_DISPLAY"),
    (("xclip", "-selection", "clipboard"), "DISPLAY"),
    (("xsel", "--clipboard", "--input"), "DISPLAY"),
    (("clip.exe",), None),
)
_TO_INSTALL = {"WAYLAND_DISPLAY": "wl-clipboard", "DISPLAY": "xclip"}
# -w also hands the text to the terminal outside. Before tmux 3.2 there is no such flag.
_TMUX = (("tmux", "load-buffer", "-w", "-"), ("tmux", "load-buffer", "-"))


async def copy(text: str, what: str, write_to_terminal: Callable[[str], None]) -> Receipt:
    """Put `text`, which the receipt calls `what`, wherever a paste may look for it."""
    places: list[str] = []
    faults: list[str] = []
    for place, commands in _destinations():
        failures = await _feed_first_that_works(commands, text)
        if commands and not failures:
            places.append(place)
        faults += failures
    # Over SSH, the display may not be the one in front of the user, so the terminal gets it too.
    if not places or _over_ssh():
        write_to_terminal(terminal_sequence(text))
    if places:
        sentences = [f"Copied {what} to {' and '.join(places)}.", *faults]
    else:
        sentences = [*faults, f"Sent to the terminal: {what}.", _doubt(text, bool(faults))]
    return Receipt(" ".join(sentences), trouble=bool(faults))


def _doubt(text: str, a_tool_failed: bool) -> str:
    """Why the terminal may not have taken a copy, and what to do then."""
    doubt = "Some ignore that"
    if len(text) > SAFE_FOR_TERMINALS:
        doubt += ", or cut text this long"
    for display, tool in _TO_INSTALL.items():
        if os.environ.get(display) and not a_tool_failed:
            return f"{doubt}: install {tool} to be sure."
    return f"{doubt}: e saves a file."


def terminal_sequence(text: str) -> str:
    """OSC 52, which GNU screen passes on only inside its own wrapping."""
    sequence = f"\x1b]52;c;{base64.b64encode(text.encode(errors='replace')).decode()}\a"
    if not os.environ.get("STY") or os.environ.get("TMUX"):
        return sequence
    starts = range(0, len(sequence), SCREEN_PIECE)
    return "".join(f"\x1bP{sequence[start : start + SCREEN_PIECE]}\x1b\\" for start in starts)


def _over_ssh() -> bool:
    return any(map(os.environ.get, ("SSH_CONNECTION", "SSH_CLIENT", "SSH_TTY")))


def _destinations() -> Iterator[tuple[str, list[Command]]]:
    """Each place to copy to, with the commands to try for it."""
    tools: list[Command] = []
    for tool, display in _DESKTOP_TOOLS:
        # Over SSH this machine's own clipboard is of no use, but a display may have been forwarded.
        is_of_use = bool(os.environ.get(display)) if display else not _over_ssh()
        if is_of_use and shutil.which(tool[0]):
            tools.append(tool)
    yield "the display's clipboard" if _over_ssh() else "the clipboard", tools
    if os.environ.get("TMUX"):
        yield "tmux's buffer", list(_TMUX)


async def _feed_first_that_works(commands: list[Command], text: str) -> list[str]:
    """Try each command in turn. If none of them works, the result says what went wrong."""
    failures = []
    for command in commands:
        failure = await _feed(command, text)
        if failure is None:
            return []
        failures.append(f"{command[0]} {failure}.")
    return list(dict.fromkeys(failures))


async def _feed(command: Command, text: str) -> str | None:
    """Give the text to a tool. Returns what went wrong, if anything did."""
    # clip.exe would keep a byte-order mark in the copy, and knows UTF-16 by its zero bytes.
    wide = command[0] == "clip.exe" and not text.isascii()
    # pbcopy decodes its input by the locale.
    locale = {"LC_ALL": "en_US.UTF-8"} if command[0] == "pbcopy" else {}
    try:
        # xclip and wl-copy live on to serve the selection. So they get no pipe, which would never
        # close, and their own session, so that the copy outlasts this terminal.
        with tempfile.TemporaryFile() as source:
            source.write(text.encode("utf-16-le" if wide else "utf-8", "replace"))
            source.seek(0)
            process = await asyncio.create_subprocess_exec(
                *command,
                stdin=source,
                stdout=asyncio.subprocess.DEVNULL,
                stderr=asyncio.subprocess.DEVNULL,
                env=os.environ | locale,
                start_new_session=True,
            )
    except OSError as error:
        return f"could not run ({error.strerror})"
    try:
        status = await asyncio.wait_for(process.wait(), TIMEOUT)
    except TimeoutError:
        return "did not answer"
    finally:
        if process.returncode is None:
            with suppress(ProcessLookupError):
                process.kill()
            await process.wait()
    return f"failed with status {status}" if status else None
