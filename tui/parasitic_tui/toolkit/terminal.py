"""Textual's driver, made to survive what real terminals and keyboards do."""

import codecs
import os
import re
import select
import signal
import sys
import time

from parasitic_tui.toolkit.escapes import Escapes
from parasitic_tui.toolkit.internals import XTermParser

if sys.platform == "win32":
    from textual.drivers.windows_driver import WindowsDriver as SystemDriver
else:
    from textual.drivers.linux_driver import LinuxDriver as SystemDriver

POLL = 0.05  # Seconds.
_KITTY_PROTOCOL = re.compile(r"\x1b\[[<>]\d*u")


class TolerantDriver(SystemDriver):
    def write(self, data: str) -> None:
        """Leave kitty's keyboard protocol off.

        With it, the keypad's signs are dead, and so is Ctrl+C under a Russian layout. Textual has
        a variable for this, but ignores it on Windows, and with it misreads Alt and an arrow.
        """
        if not _KITTY_PROTOCOL.fullmatch(data):
            super().write(data)

    if sys.platform != "win32":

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
                    self.process_message(message)

        def _read(self) -> bytes:
            try:
                return os.read(self.fileno, 4096)
            except OSError:
                return b""
