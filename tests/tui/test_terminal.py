"""The installed explorer, on a real pseudo-terminal."""

import base64
import signal
import subprocess

import pytest

termios = pytest.importorskip("termios")

from tests.terminal import RIGHT, UP, Terminal  # noqa: E402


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


def test_a_copy_is_made_though_quit_comes_right_behind_it(installed):
    with Terminal([installed("parasitic-tui"), "--multiplier", "4"]) as terminal:
        terminal.expect("Quit")
        terminal.send("cq")
        assert (terminal.finish(), osc52("102564").encode() in terminal.raw) == (0, True)


def test_sigterm_gives_the_terminal_back(installed):
    with Terminal([installed("parasitic-tui")]) as terminal:
        terminal.expect("Quit")
        terminal.send("")
        terminal.process.terminate()
        assert terminal.finish() == -signal.SIGTERM
        assert termios.tcgetattr(terminal.fd)[3] & termios.ECHO
    for undone in (b"\x1b[?1049l", b"\x1b[?1000l", b"\x1b[?25h"):  # Screen, mouse and cursor.
        assert undone in terminal.raw


def test_an_empty_no_color_is_not_set(installed):
    with Terminal(
        [installed("parasitic-tui")], env={"NO_COLOR": "", "COLORTERM": "truecolor"}
    ) as terminal:
        terminal.expect("Quit")
        terminal.expect("236;229;59")  # The yellow of the longest N.
