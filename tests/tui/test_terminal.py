"""The installed explorer, on a real pseudo-terminal."""

import base64
import subprocess

import pytest

pytest.importorskip("termios")

from tests.terminal import RIGHT, UP, Terminal


def osc52(text):
    return "]52;c;" + base64.b64encode(text.encode()).decode()


@pytest.mark.parametrize(
    "env",
    [
        {},
        {
            "LANG": "C",
            "PYTHONUTF8": "0",
            "PYTHONCOERCECLOCALE": "0",
            "TERM": "xterm",
            "NO_COLOR": "1",
        },
    ],
)
def test_walk_copy_and_quit(installed, env):
    with Terminal([installed("parasitic-tui")], env=env) as terminal:
        terminal.expect("λ = 2   b0 = 2   N = 18")
        terminal.send(UP * 5 + RIGHT * 3 + "c")  # In one burst.
        terminal.expect("714285")
        terminal.expect(osc52("142857"))
        terminal.send("q")
        assert terminal.finish() == 0


def test_keys_typed_ahead_reach_what_they_were_meant_for(installed):
    with Terminal([installed("parasitic-tui")]) as terminal:
        terminal.expect("Quit")
        terminal.send("b166\x7f\rg9 13\rje\x1b[27ujc")
        terminal.expect(osc52("13B"))
        terminal.send("\x03")
        assert terminal.finish() == 0


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "use: parasitic"),
        (["--theme", "x"], "textual-light"),
        (["--multiplier", "10"], "2 to 9"),
    ],
)
def test_it_says_why_it_cannot_start(installed, arguments, words):
    command = [installed("parasitic-tui"), *arguments]
    result = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    assert (result.returncode, words in result.stderr) == (2, True)
