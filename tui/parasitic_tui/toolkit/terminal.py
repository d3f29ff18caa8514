"""Textual's driver for a Unix terminal, made to survive what real terminals do.

Textual's own ends the app on one byte that is not UTF-8, and spins once the terminal has gone.
"""

import codecs
import os
import select
import signal

from textual._xterm_parser import XTermParser
from textual.drivers.linux_driver import LinuxDriver

POLL = 0.1  # Seconds. A lone Esc is told from the start of a sequence by the silence after it.


class TolerantDriver(LinuxDriver):
    def run_input_thread(self) -> None:
        parser = XTermParser()
        decoder = codecs.getincrementaldecoder("utf-8")(errors="replace")
        while not self.exit_event.is_set():
            text = ""
            if select.select([self.fileno], [], [], POLL)[0]:
                data = self._read()
                if not data:  # The terminal has gone, and the system may not have said so.
                    os.kill(os.getpid(), signal.SIGHUP)
                    return
                text = decoder.decode(data)
            for message in parser.feed(text) if text else parser.tick():
                self.process_message(message)

    def _read(self) -> bytes:
        try:
            return os.read(self.fileno, 4096)
        except OSError:
            return b""
