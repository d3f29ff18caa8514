"""Textual's driver, made to survive what real terminals and keyboards do."""

import asyncio
import codecs
import os
import re
import select
import signal
import sys
import time
from typing import Any

from textual import events
from textual.app import App
from typing_extensions import override

from parasitic_tui.process import is_in_background
from parasitic_tui.toolkit.escapes import Escapes
from parasitic_tui.toolkit.internals import XTermParser

if sys.platform == "win32":
    from textual.drivers.windows_driver import WindowsDriver as SystemDriver
else:
    from textual.drivers.linux_driver import LinuxDriver as SystemDriver

POLL = 0.05  # Seconds.
ANSWER_WAIT = 1  # Seconds that a terminal has to answer a question. Some never do.
_CURSOR_QUESTION = "\x1b[6n"
# With kitty's keyboard protocol, the keypad's signs are dead, and so is Ctrl+C under a Russian
# layout. Textual's variable for it is ignored on Windows, and breaks Alt and an arrow.
_KITTY_PROTOCOL = r"\x1b\[[<>]\d*u"
# If a terminal can report resizes, Textual has it report the mouse in pixels too. Some multiplexers
# agree and then send cells, so that no click lands.
_RESIZE_QUESTION = r"\x1b\[\?2048\$p"
_NEVER_SENT = re.compile(f"{_KITTY_PROTOCOL}|{_RESIZE_QUESTION}")


class TolerantDriver(SystemDriver):
    _answer_due = 0.0

    @override
    def write(self, data: str) -> None:
        if _CURSOR_QUESTION in data:
            self._answer_due = time.monotonic() + ANSWER_WAIT
        if not _NEVER_SENT.fullmatch(data):
            super().write(data)

    if sys.platform != "win32":

        def __init__(self, app: App[Any], **options: Any) -> None:
            super().__init__(app, **options)
            self.app = app
            # Textual's handlers stop this process alone, so under make the shell never returns.
            signal.signal(signal.SIGTSTP, signal.SIG_DFL)
            signal.signal(signal.SIGCONT, signal.SIG_DFL)

        @override
        def start_application_mode(self) -> None:
            """Take over the terminal. After `bg` or `&` in the shell, first wait for `fg`."""
            while is_in_background():
                time.sleep(POLL)
            super().start_application_mode()  # type: ignore[no-untyped-call]
            loop = asyncio.get_running_loop()
            loop.add_signal_handler(signal.SIGTSTP, self._suspend_job)
            loop.add_signal_handler(signal.SIGCONT, self._restart)

        @override
        def stop_application_mode(self) -> None:
            """Give the terminal back, even if a signal to the whole job let the shell take it."""
            loop = asyncio.get_running_loop()
            loop.remove_signal_handler(signal.SIGTSTP)
            loop.remove_signal_handler(signal.SIGCONT)
            signal.signal(signal.SIGTTOU, signal.SIG_IGN)  # It would stop us halfway through.
            if is_in_background():
                self.attrs_before = None  # The shell has set its own modes, which must stay.
            super().stop_application_mode()

        @override
        def disable_input(self) -> None:
            """Wait for an answer that is on its way, or the shell would get it as typing."""
            while time.monotonic() < self._answer_due:
                time.sleep(POLL)
            super().disable_input()

        def _suspend_job(self) -> None:
            """Stop the whole process group. The kernel declines if no shell could resume it."""
            with self.app.suspend():
                os.killpg(os.getpgrp(), signal.SIGTSTP)

        def _restart(self) -> None:
            """Set the terminal up again after SIGSTOP, which gave no chance to hand it back."""
            with self.app.suspend():
                pass

        @override
        def run_input_thread(self) -> None:
            """Textual's own ends on a byte that is not UTF-8, and spins if the terminal goes."""
            parser, escapes = XTermParser(), Escapes()
            decoder = codecs.getincrementaldecoder("utf-8")(errors="replace")
            last_input = time.monotonic()
            while not self.exit_event.is_set():
                text = ""
                if select.select([self.fileno], [], [], POLL)[0]:
                    data = self._read()
                    if not data:  # The terminal has gone, and the system may not have said so.
                        os.kill(os.getpid(), signal.SIGHUP)
                        return
                    text, last_input = escapes.feed(decoder.decode(data)), time.monotonic()
                elif escapes.patience and time.monotonic() - last_input >= escapes.patience:
                    text = escapes.give_up()
                for message in parser.feed(text) if text else parser.tick():
                    if isinstance(message, events.CursorPosition):
                        self._answer_due = 0
                    self.process_message(message)

        def _read(self) -> bytes:
            try:
                return os.read(self.fileno, 4096)
            except OSError:
                return b""
