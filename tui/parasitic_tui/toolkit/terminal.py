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

if sys.platform == "win32":
    from textual.drivers import win32
    from textual.drivers.windows_driver import WindowsDriver as SystemDriver

    # Windows keeps Textual's input thread, which makes its parser by this name.
    vars(win32)["XTermParser"] = lambda debug: Escapes()
else:
    from textual.drivers.linux_driver import LinuxDriver as SystemDriver

POLL = 0.05  # Seconds.
ANSWER_WAIT = 1  # Seconds that a terminal has to answer a question. Some never do.
_CURSOR_QUESTION = "\x1b[6n"
# With kitty's keyboard protocol, the keypad's signs are dead, and so is Ctrl+C under a Russian
# layout. So we ask for plain keys instead, which also overrules what a dead program has left on.
_KITTY_PROTOCOL = re.compile(r"\x1b\[>\d+u")
_PLAIN_KEYS = "\x1b[>0u"
# If a terminal can report resizes, Textual has it report the mouse in pixels too. Some multiplexers
# agree and then send cells, so that no click lands.
_RESIZE_QUESTION = "\x1b[?2048$p"


class TolerantDriver(SystemDriver):
    _answer_due = 0.0

    @override
    def write(self, data: str) -> None:
        if _CURSOR_QUESTION in data:
            self._answer_due = time.monotonic() + ANSWER_WAIT
        if _KITTY_PROTOCOL.fullmatch(data):
            data = _PLAIN_KEYS
        if data != _RESIZE_QUESTION:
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
            try:
                self._process_input()
            except Exception as error:  # Textual would print a traceback, and end with status 0.
                self.app.call_later(self.app.exit, error)

        def _process_input(self) -> None:
            escapes = Escapes()
            decoder = codecs.getincrementaldecoder("utf-8")(errors="replace")
            while not self.exit_event.is_set():
                if not select.select([self.fileno], [], [], POLL)[0]:
                    messages = escapes.tick()
                elif data := self._read():
                    messages = escapes.feed(decoder.decode(data))
                else:  # The terminal has gone, and the system may not have said so.
                    os.kill(os.getpid(), signal.SIGHUP)
                    return
                for message in messages:
                    if isinstance(message, events.CursorPosition):
                        self._answer_due = 0
                    self.process_message(message)

        def _read(self) -> bytes:
            try:
                return os.read(self.fileno, 4096)
            except OSError:
                return b""
