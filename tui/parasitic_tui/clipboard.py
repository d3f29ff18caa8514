"""The one way to copy, and a truthful account of how it went.

A desktop's tool and tmux confirm a copy. The terminal's own sequence, OSC 52, which also works
over SSH, confirms nothing, so it is the last resort.
"""

import asyncio
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

TIMEOUT = 2.0  # Seconds for a tool to answer.
SAFE_FOR_TERMINALS = 3000  # Some terminals cut or drop a longer OSC 52.

# Each tool, and the variable that shows that it has something to talk to.
_DESKTOP_TOOLS = (
    (("pbcopy",), None),
    (("wl-copy",), "WAYLAND_DISPLAY"),
    (("xclip", "-selection", "clipboard"), "DISPLAY"),
    (("xsel", "--clipboard", "--input"), "DISPLAY"),
    (("clip.exe",), None),
)
# -w also hands the text to the terminal outside. Before tmux 3.2 there is no such flag.
_TMUX = (("tmux", "load-buffer", "-w", "-"), ("tmux", "load-buffer", "-"))


class Receipt(NamedTuple):
    message: str
    trouble: bool


async def copy(text: str, what: str, send_to_terminal: Callable[[str], None]) -> Receipt:
    """Put `text`, which the receipt calls `what`, wherever a paste may look for it."""
    places: list[str] = []
    faults: list[str] = []
    for place, commands in _destinations():
        failures = []
        for command in commands:
            if not (failure := await _feed(command, text)):
                places.append(place)
                break
            failures.append(f"{command[0]} {failure}.")
        else:
            faults += dict.fromkeys(failures)
    if places:
        return Receipt(
            " ".join([f"Copied {what} to {' and '.join(places)}.", *faults]), bool(faults)
        )
    send_to_terminal(text)
    doubt = "Some terminals ignore that"
    if len(text) > SAFE_FOR_TERMINALS:
        doubt += ", or cut text this long"
    advice = f"{doubt}: if it does not paste whole, e saves a file."
    return Receipt(" ".join([*faults, f"Sent to the terminal: {what}.", advice]), bool(faults))


def _destinations() -> Iterator[tuple[str, list[tuple[str, ...]]]]:
    """Each place to copy to, with the commands to try for it."""
    # Over SSH this machine's clipboard is not the one in front of the user.
    if not any(map(os.environ.get, ("SSH_CONNECTION", "SSH_CLIENT", "SSH_TTY"))):
        usable = (tool for tool, needs in _DESKTOP_TOOLS if not needs or os.environ.get(needs))
        yield "the clipboard", [tool for tool in usable if shutil.which(tool[0])]
    if os.environ.get("TMUX"):
        yield "tmux's buffer", list(_TMUX)


async def _feed(command: tuple[str, ...], text: str) -> str | None:
    """Give the text to a tool. Returns what went wrong, if anything did."""
    wide = command[0] == "clip.exe" and not text.isascii()
    try:
        # xclip and wl-copy live on to serve the selection. So they get no pipe, which would never
        # close, and their own session, so that the copy outlasts this terminal.
        with tempfile.TemporaryFile() as source:
            source.write(text.encode("utf-16" if wide else "utf-8"))
            source.seek(0)
            process = await asyncio.create_subprocess_exec(
                *command,
                stdin=source,
                stdout=asyncio.subprocess.DEVNULL,
                stderr=asyncio.subprocess.DEVNULL,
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
