"""Every test, the examples in the docs among them, runs in the same made-up surroundings.

So no test depends on the terminal, the locale or the home of whoever runs it, and none can reach
their clipboard or their settings.
"""

import os
import re
import sys
import tempfile
from pathlib import Path

import pytest

# Textual reads these variables once, when it is imported, which is before any fixture runs.
READ_AT_IMPORT = re.compile("TEXTUAL.*|ESCDELAY|TERM_PROGRAM|LC_TERMINAL|UNICODE_VERSION")
for name in list(os.environ):
    if READ_AT_IMPORT.fullmatch(name):
        del os.environ[name]
os.environ["TEXTUAL_COLOR_SYSTEM"] = "truecolor"  # On Windows, COLORTERM would not decide it.

HIDDEN = re.compile(
    r"""
    .*COLOR.* | TTY_.* | WT_SESSION  # The terminal.
    | TMUX.* | STY | SSH_.* | .*DISPLAY  # What stands between the terminal and the user.
    | LANG.* | LC_.* | PYTHONIOENCODING | PYTHONUTF8 | PYTHONCOERCECLOCALE  # The locale.
    | PYTHONUNBUFFERED  # It would hide faults in how the streams are flushed.
    | XDG_.* | MPL.* | MATPLOTLIBRC | PARASITIC_.*  # The user's own settings.
    """,
    re.VERBOSE,
)
TERMINAL = {"TERM": "xterm-256color", "COLORTERM": "truecolor", "COLUMNS": "80", "LINES": "24"}
# The first names the home on Linux and macOS. The others name it, or a part of it, on Windows.
HOMES = ("HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA", "WIN_PD_OVERRIDE_LOCAL_APPDATA")


@pytest.fixture(autouse=True)
def isolated(monkeypatch, tmp_path_factory):
    """A true-colour terminal, an empty home to work in, and no programs but those in `bin`.

    The result is the folder that holds `home` and `bin`.
    """
    shared = tmp_path_factory.getbasetemp()
    folder = Path(tempfile.mkdtemp(prefix="user", dir=shared))
    (folder / "home").mkdir()
    (folder / "bin").mkdir()

    for name in list(os.environ):
        if HIDDEN.fullmatch(name):
            monkeypatch.delenv(name)
    for name, value in TERMINAL.items():
        monkeypatch.setenv(name, value)
    for name in HOMES:
        monkeypatch.setenv(name, str(folder / "home"))
    # matplotlib takes a while to list the fonts, so the tests share one list.
    monkeypatch.setenv("MPLCONFIGDIR", str(shared / "matplotlib"))
    monkeypatch.setenv("PATH", os.pathsep.join([str(folder / "bin"), *_folders_of_libraries()]))
    monkeypatch.chdir(folder / "home")
    return folder


def _folders_of_libraries():
    """On Windows, a Python from conda finds its own libraries through PATH."""
    if sys.platform != "win32":
        return []
    return [sys.base_prefix, os.path.join(sys.base_prefix, "Library", "bin")]


STAND_IN = """#!python
import os, sys, time

def tool():
    {body}

kept = tool()
with open({record!r}, "wb") as record:
    record.write(kept)
"""


@pytest.fixture
def tool(isolated, monkeypatch):
    """Installs a stand-in for a clipboard tool, whose `body` is a line of Python.

    The result is the file where the stand-in keeps the bytes that this line returns.
    """
    from distlib.scripts import ScriptMaker  # It makes a real program, on Windows too.

    monkeypatch.setattr("parasitic_tui.services.clipboard.TIMEOUT", 30)  # The machine may be busy.

    def install(name, body="return sys.stdin.buffer.read()"):
        record = isolated / f"{name}.got"
        # On Windows, the maker adds the .exe itself.
        script = isolated / (name.removesuffix(".exe") if sys.platform == "win32" else name)
        script.write_text(STAND_IN.format(body=body, record=str(record)), encoding="utf-8")
        maker = ScriptMaker(isolated, isolated / "bin")
        maker.executable = sys.executable
        maker.make(script.name)
        return record

    return install
