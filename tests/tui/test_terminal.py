"""The installed explorer, on a real pseudo-terminal."""

import base64
import os
import re
import select
import shutil
import signal
import subprocess
import sys
import time

import pytest

termios = pytest.importorskip("termios", reason="Windows has no pseudo-terminals of this kind.")

from tests.terminal import RIGHT, UP, Terminal  # noqa: E402

ENTER_SCREEN, LEAVE_SCREEN = "\x1b[?1049h", "\x1b[?1049l"
BASH = shutil.which("bash")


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
        terminal.send("b166\x7f\rg9 13\rje\x1bjc")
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
    assert result.returncode == 2
    assert words in result.stderr


def test_a_copy_is_made_though_quit_comes_right_behind_it(installed):
    with Terminal([installed("parasitic-tui"), "--multiplier", "4"]) as terminal:
        terminal.expect("Quit")
        terminal.send("cq")
        assert terminal.finish() == 0
        assert osc52("102564").encode() in terminal.raw


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP])
def test_a_signal_gives_the_terminal_back(installed, number):
    with Terminal([installed("parasitic-tui")]) as terminal:
        terminal.expect("Quit")
        terminal.send("")
        terminal.process.send_signal(number)
        assert terminal.finish() == -number
        assert termios.tcgetattr(terminal.fd)[3] & termios.ECHO
    for undone in (b"\x1b[?1049l", b"\x1b[?1000l", b"\x1b[?25h"):  # Screen, mouse and cursor.
        assert undone in terminal.raw


def test_an_empty_no_color_and_an_exported_size_are_ignored(installed):
    env = {"NO_COLOR": "", "COLORTERM": "truecolor", "COLUMNS": "80", "LINES": "24"}
    with Terminal([installed("parasitic-tui")], env=env, controlling=True) as terminal:
        terminal.expect("Quit")
        terminal.expect("236;229;59")  # The yellow of the longest N.
        terminal.resize(38, 12)
        terminal.expect("Too small")


def test_it_ends_when_its_terminal_vanishes_without_a_signal(installed):
    with Terminal([installed("parasitic-tui")]) as terminal:
        terminal.expect("Quit")
        with open(os.devnull) as nothing:
            os.dup2(nothing.fileno(), terminal.fd)
        assert terminal.process.wait(30) == -signal.SIGHUP


def test_a_byte_that_is_not_utf_8_is_passed_over(installed):
    with Terminal([installed("parasitic-tui")]) as terminal:
        terminal.expect("Quit")
        os.write(terminal.fd, b"\xe9\xffkc")
        terminal.expect(osc52("157894736842105263"))


def test_quitting_does_not_wait_for_a_cancelled_picture(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    program = (
        "import time; from parasitic.writers.pictures import heatmap;"
        "from parasitic_tui import launch;"
        "heatmap.picture = lambda *_: time.sleep(600); launch.main()"
    )
    with Terminal([sys.executable, "-c", program]) as terminal:
        terminal.expect("Quit")
        terminal.send("ze\r")
        terminal.expect("━" * 12)
        terminal.send("\x1b")
        terminal.expect("Cancel the save?")
        terminal.send("yq")
        assert terminal.finish() == 0
        assert LEAVE_SCREEN.encode() in terminal.raw
    assert list(tmp_path.iterdir()) == []


def test_a_dumb_terminal_is_pointed_to_the_command(installed):
    with Terminal([installed("parasitic-tui")], env={"TERM": "dumb"}) as terminal:
        assert terminal.finish() == 2
        assert "use: parasitic" in terminal.text


@pytest.mark.skipif(not BASH, reason="This needs bash's job control.")
def test_a_shell_can_suspend_resume_and_kill_it_under_a_parent_such_as_make(installed, tmp_path):
    fifo = tmp_path / "fifo"  # The explorer holds this open, so that its end can be seen.
    os.mkfifo(fifo)
    env = {"PS1": "ready> ", "EXPLORER": installed("parasitic-tui"), "FIFO": str(fifo)}
    with (
        open(os.open(fifo, os.O_RDONLY | os.O_NONBLOCK)) as held_open,
        Terminal([BASH, "--norc"], env=env, controlling=True) as terminal,
    ):
        terminal.send("""/bin/sh -c '"$EXPLORER" 9>"$FIFO"; :'\n""")  # sh waits, as make does.
        terminal.expect("Quit")
        job = os.tcgetpgrp(terminal.fd)

        terminal.send("\x1a")
        terminal.expect(LEAVE_SCREEN)
        terminal.expect("ready> ")
        terminal.resize(80, 40)
        terminal.send("bg; echo $((6 * 7)) done\n")
        terminal.expect("42 done")
        terminal.send("fg\n")
        terminal.expect("Quit")
        terminal.expect("\x1b[40;")  # It draws on the new last line.
        terminal.send("c")
        terminal.expect(osc52("105263157894736842"))

        os.killpg(job, signal.SIGTSTP)  # The shell takes the terminal as soon as sh has stopped.
        terminal.expect(LEAVE_SCREEN)
        terminal.expect("ready> ")
        terminal.send("kill %1\n")
        assert select.select([held_open], [], [], 30)[0]


def test_with_no_shell_it_comes_back_from_ctrl_z_and_from_sigstop(installed):
    with Terminal([installed("parasitic-tui")], controlling=True) as terminal:
        terminal.expect("Quit")
        terminal.send("\x1a")
        terminal.expect(ENTER_SCREEN)
        terminal.send("c")
        terminal.expect(osc52("105263157894736842"))

        terminal.process.send_signal(signal.SIGSTOP)
        os.waitpid(terminal.process.pid, os.WUNTRACED)
        terminal.send("")
        terminal.process.send_signal(signal.SIGCONT)
        terminal.expect(ENTER_SCREEN)
        terminal.expect("Parasitic numbers")

        terminal.send("q")
        assert terminal.finish() == 0
        assert termios.tcgetattr(terminal.fd)[3] & termios.ECHO


def test_a_copy_from_the_menu_is_made_though_quit_comes_right_behind_it(installed):
    with Terminal([installed("parasitic-tui"), "--multiplier", "4"]) as terminal:
        terminal.expect("Quit")
        terminal.send("y2q")
        terminal.expect(osc52("410256"))


@pytest.mark.parametrize("env", [{}, {"TEXTUAL_DISABLE_KITTY_KEY": "1"}])
def test_it_asks_for_plain_keys_and_for_the_mouse_in_cells(installed, env):
    with Terminal([installed("parasitic-tui")], env=env) as terminal:
        terminal.expect("Quit")
        assert re.findall(rb"\x1b\[(>\d+u|\?2048|\?1016)", terminal.raw) == [b">0u"]
        terminal.send("b16\r\x7f\x1b")
        terminal.discard(0.5)
        terminal.send("\x1b[?997;1n\x1b\x1b[C\x1b[<32;NaN;NaNMkkc")
        terminal.expect(osc52("21084"))
        terminal.send("q")
        assert terminal.finish() == 0
        assert terminal.raw.index(b"\x1b[<u") < terminal.raw.index(LEAVE_SCREEN.encode())


def test_keys_typed_before_the_first_frame_work_and_so_do_option_and_an_arrow(installed):
    with Terminal([installed("parasitic-tui")]) as terminal:
        terminal.send("b16\rkk")
        terminal.expect("λ = 2   b0 = 4   N = 5")
        terminal.send("\x1bbc")
        terminal.expect(osc52("105263157894736842"))
        terminal.send("\x1bfc")
        terminal.expect(osc52("21084"))


def test_an_answer_that_comes_after_quit_is_not_left_for_the_shell():
    program = (
        "import parasitic_tui.launch as launch, parasitic_tui.toolkit.terminal as terminal;"
        "terminal.ANSWER_WAIT = 60; launch.main()"
    )
    with Terminal([sys.executable, "-c", program], answers=False) as terminal:
        terminal.expect("Quit")
        terminal.send("q")
        terminal.discard(0.5)
        assert terminal.process.poll() is None
        terminal.send("\x1b[2;6R")
        assert terminal.finish() == 0
        assert "6R" not in terminal.text


def test_an_arrow_whose_bytes_come_one_at_a_time_is_still_an_arrow(installed):
    with Terminal([installed("parasitic-tui"), "--digit", "4", "--multiplier", "3"]) as terminal:
        terminal.expect("Quit")
        for byte in RIGHT:
            terminal.send(byte)
            time.sleep(0.12 if byte == "\x1b" else 0.05)
        terminal.send("c")
        terminal.expect(osc52("102564"))


def test_the_keys_that_a_dead_editor_has_left_modified_work_in_a_box_too(installed):
    with Terminal([installed("parasitic-tui")]) as terminal:
        terminal.expect("Quit")
        terminal.send("g\x1b[27;5;99~\x1b[27;2;77~")  # These are Ctrl+C and M.
        terminal.expect("λ = 6   b0 = 6")
        terminal.send("\x1b[27;5;113~")
        assert terminal.finish() == 0


@pytest.mark.parametrize("broken", ["selection.Selection.moved", "escapes.Escapes._events_of"])
def test_a_fault_gives_the_terminal_back_before_its_traceback(broken):
    program = (
        "from parasitic_tui import launch; from parasitic_tui.state import selection;"
        f"from parasitic_tui.toolkit import escapes; {broken} = lambda *_: 1 / 0; launch.main()"
    )
    debugging = {"PARASITIC_DEBUG": "1"}
    with Terminal([sys.executable, "-c", program], env=debugging, answers=False) as terminal:
        terminal.expect("Quit")
        terminal.send(UP)
        assert terminal.finish() == 70
    after = terminal.raw.rpartition(b"\x1b[?1049l")[2]
    assert re.search(rb"(?s)Traceback.*ZeroDivisionError.*Internal error", after)


@pytest.mark.parametrize(
    ("arguments", "term", "answer", "sign"),
    [
        ([], "xterm", "", "λ"),
        ([], "xterm", "\x1b[2;6R", "λ"),
        ([], "xterm", "\x1b[2;11R", "L"),
        ([], "xterm", "\x1b[1;2R", "λ"),  # This is Shift+F3.
        ([], "linux", "", "L"),
        (["--ascii"], "xterm", "", "L"),
        (["--no-ascii"], "linux", "", "λ"),
        (["--no-ascii"], "xterm", "\x1b[2;11R", "λ"),
    ],
)
def test_it_draws_in_ascii_where_it_must_or_is_told_to(installed, arguments, term, answer, sign):
    command = [installed("parasitic-tui"), *arguments]
    with Terminal(command, env={"TERM": term}, answers=False) as terminal:
        terminal.expect("Quit")
        is_asked = b"\x1b[6n" in terminal.raw
        assert is_asked == (not arguments and term != "linux")
        terminal.send(f"k{answer}kl")  # Keys may be typed while the answer is on its way.
        terminal.expect(f"{sign} = 3   b0 = 4")
