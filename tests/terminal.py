"""Running a program on a real pseudo-terminal, for tests and benchmarks."""

import fcntl
import os
import re
import select
import struct
import subprocess
import tempfile
import termios
import time

ESCAPES = re.compile(r"\x1b(?:\[[0-?]*[ -/]*[@-~]|\].*?\x07)")
UP, DOWN, RIGHT, LEFT = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"


def _set_size(fd, columns, lines):
    fcntl.ioctl(fd, termios.TIOCSWINSZ, struct.pack("4H", lines, columns, 0, 0))


def _make_controlling():
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)


class Terminal:
    def __init__(self, command, size=(80, 24), env=None, controlling=False, answers=True):
        """Only a `controlling` terminal has job control, and sends signals such as SIGWINCH.

        One that `answers` says where its cursor is, when the explorer asks about widths.
        """
        self._answers = answers
        self.fd, far_end = os.openpty()
        _set_size(far_end, *size)
        # Nothing of the caller's desktop, so that a copy cannot land in a real clipboard.
        environment = {"PATH": "", "TERM": "xterm-256color", "LANG": "C.UTF-8", **(env or {})}
        self._home = tempfile.TemporaryDirectory()  # Nor can a real settings file be touched.
        environment = dict.fromkeys(["HOME", "XDG_CONFIG_HOME"], self._home.name) | environment
        self.raw = b""
        self.started = time.perf_counter()
        self.process = subprocess.Popen(
            command,
            stdin=far_end,
            stdout=far_end,
            stderr=far_end,
            env=environment,
            start_new_session=True,
            preexec_fn=_make_controlling if controlling else None,
        )
        os.close(far_end)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        os.close(self.fd)  # On macOS, a process cannot end while its output is waiting to be read.
        self.process.wait()
        self._home.cleanup()

    @property
    def text(self):
        """All that came since the last `send`, without its escape sequences."""
        return ESCAPES.sub("", self.raw.decode(errors="replace"))

    def send(self, keys):
        self.raw = b""
        self.started = time.perf_counter()
        os.write(self.fd, keys.encode())

    def resize(self, columns, lines):
        _set_size(self.fd, columns, lines)

    def _read(self, timeout):
        try:
            data = (
                os.read(self.fd, 1 << 16) if select.select([self.fd], [], [], timeout)[0] else b""
            )
        except OSError:  # The program has ended.
            return False
        self.raw += data
        if self._answers and b"\x1b[6n" in data:
            os.write(self.fd, b"\x1b[2;6R")
        return bool(data)

    def expect(self, text):
        while text not in self.text and text.encode() not in self.raw:
            assert self._read(30), f"{text!r} never came. Got: {self.text[-2000:]}"

    def settle(self, quiet):
        """Seconds from the start, or the last `send`, to the last byte before `quiet` seconds."""
        assert self._read(30)
        last = time.perf_counter()
        while self._read(quiet):
            last = time.perf_counter()
        return last - self.started

    def discard(self, seconds):
        """Read whatever comes for a while."""
        end = time.perf_counter() + seconds
        while (left := end - time.perf_counter()) > 0:
            self._read(left)

    def finish(self):
        while self._read(30):
            pass
        return self.process.wait(30)
