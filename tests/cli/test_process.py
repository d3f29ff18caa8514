"""The installed command as a process: pipes, signals, encodings and terminals."""

import errno
import os
import re
import signal
import subprocess
import sys
import time
from asyncio import CancelledError

import click
import pytest
from click.testing import CliRunner

from parasitic import InvalidInput
from parasitic.document.output import Output
from parasitic.errors import InternalError
from parasitic_tui.cli.delivery import deliver
from parasitic_tui.process import Command

SLOW_EXPORT = "table --base 1e18 --multipliers 1e18-3000.. --format csv -o"
on_a_terminal = pytest.mark.skipif(os.name == "nt", reason="Windows has no Unix pseudo-terminals")

# This program gives itself a signal while its draft is open.
SIGNALLED = """
import os, signal, sys
from parasitic_tui.cli import main

signal.signal(signal.SIGINT, signal.default_int_handler)
number = getattr(signal, sys.argv[1])
if number != signal.SIGINT:
    signal.signal(number, signal.SIG_DFL)
os.fsync = lambda _: signal.raise_signal(number)
main(sys.argv[2:])
"""


@pytest.mark.parametrize(
    "arguments",
    [
        "table --base 1e9 --format csv",
        "digits 4 --periods 1e30",
        "sequence 2 --base n --for 3..1e30",
    ],
)
def test_a_closed_pipe_ends_it_quietly(installed, arguments):
    command = [installed("parasitic"), *arguments.split()]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.read(6) in (b"multip", b"102564", b"n = 3 ")
        process.stdout.close()
        assert process.stderr.read() == b""
        assert process.wait(30) == 0


@pytest.mark.parametrize(
    "line", ["parasitic --help", "parasitic find -h", "parasitic --version", "parasitic-tui --help"]
)
def test_help_into_a_closed_pipe_ends_quietly(installed, line):
    name, *arguments = line.split()
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        result = subprocess.run([installed(name), *arguments], stdout=pipe, stderr=subprocess.PIPE)
    assert (result.returncode, result.stderr) == (0, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="this system has no /dev/full")
@pytest.mark.parametrize("line", ["--help", "find 4"])
def test_a_full_disk_behind_standard_output_is_named(installed, line):
    with open("/dev/full", "wb") as full:
        command = [installed("parasitic"), *line.split()]
        result = subprocess.run(command, stdout=full, stderr=subprocess.PIPE)
    assert result.returncode == 2
    assert result.stderr == b"Error: Cannot write the output: No space left on device.\n"


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send these to another process")
@pytest.mark.parametrize(
    ("name", "message", "status"), [("SIGINT", b"Cancelled.", 130), ("SIGTERM", b"", -15)]
)
def test_an_interrupted_export_leaves_the_old_file(installed, tmp_path, name, message, status):
    path = tmp_path / "table.csv"
    path.write_text("old")
    arguments = SLOW_EXPORT.split()
    with subprocess.Popen(
        [installed("parasitic"), *arguments, path],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not any(p.stat().st_size > 3 for p in tmp_path.iterdir()):
            time.sleep(0.01)
        process.send_signal(getattr(signal, name))
        assert process.stderr.read().strip() == message
        assert process.wait(30) == status
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("table.csv", "old")]


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGBREAK" if os.name == "nt" else "SIGHUP"])
def test_a_signal_leaves_no_draft(tmp_path, name):
    command = [sys.executable, "-c", SIGNALLED, name, "digits", "4", "-o", tmp_path / "p.txt"]
    result = subprocess.run(command, capture_output=True)
    assert result.returncode not in (0, 1, 2, 70)
    assert result.stderr.strip() == (b"Cancelled." if name == "SIGINT" else b"")
    assert list(tmp_path.iterdir()) == []


def test_a_closed_pipe_on_windows_is_no_error(monkeypatch, tmp_path):
    def closed():
        yield "102564"
        raise OSError(errno.EINVAL, "Invalid argument")

    with (tmp_path / "out").open("w") as pipe, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", pipe)
        patch.setattr(sys, "platform", "win32")
        assert deliver(Output(closed()), "text", None) is None
        patch.setattr(sys, "platform", "linux")
        with pytest.raises(InvalidInput, match="Invalid argument"):
            deliver(Output(closed()), "text", None)


@pytest.mark.skipif(os.name == "nt", reason="Windows has no /dev/stdout")
@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1"])
def test_what_the_shell_opened_is_not_replaced(installed, tmp_path, name):
    log = tmp_path / "log"
    log.write_text("KEEP\n")
    with log.open("a") as file:
        subprocess.run([installed("parasitic"), "digits", "4", "-o", name], stdout=file, check=True)
    assert log.read_text() == "KEEP\n102564\n"


@on_a_terminal
def test_no_picture_is_written_to_a_terminal(installed):
    from tests.terminal import Terminal

    with Terminal([installed("parasitic"), "table", "--format", "png"]) as terminal:
        assert terminal.finish() == 2
        assert "PNG" not in terminal.text


@pytest.mark.parametrize("arguments", [[], ["-o", os.devnull]])
def test_the_null_device_is_no_terminal(installed, arguments):
    command = [installed("parasitic"), "table", "--base", "3", "--format", "png", *arguments]
    assert subprocess.call(command, stdout=subprocess.DEVNULL) == 0


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_signs_that_a_code_page_lacks_are_spelled_out(installed, encoding):
    def output(*arguments):
        env = {**os.environ, "PYTHONIOENCODING": encoding}
        return subprocess.check_output([installed("parasitic"), *arguments], env=env)

    assert b"Only these values of" in output("table", "--help")
    assert b"Parasitic in base 10, with lambda = 4." in output("check", "102564")
    assert output("digits", "1", "--base", "12", "--digit", "10", "--notation", "dozenal") == b"X\n"


@pytest.mark.parametrize(
    ("line", "sign"),
    [
        ("explain 4 --format markdown", "×"),
        ("table --format markdown", "λ"),
        ("find 1 --base 12 --digit 10 --notation dozenal --format csv", "↊"),
    ],
)
def test_a_redirected_document_is_utf_8_whatever_the_code_page(installed, line, sign):
    env = os.environ | {"PYTHONIOENCODING": "cp1252"}
    printed = subprocess.check_output([installed("parasitic"), *line.split()], env=env)
    assert sign in printed.decode("utf-8")
    assert b"\r" not in printed


def test_the_shell_completes_commands_and_choices(installed):
    def complete(line):
        words = {"COMP_WORDS": line, "COMP_CWORD": str(len(line.split()) - 1)}
        env = {**os.environ, **words, "_PARASITIC_COMPLETE": "bash_complete"}
        both = {"stderr": subprocess.STDOUT, "text": True}
        return subprocess.check_output([installed("parasitic")], env=env, **both).split()

    assert complete("parasitic sch") == ["plain,schema"]
    assert complete("parasitic find 4 --zeros r") == ["plain,result"]
    assert complete("parasitic sequence 2 --term p --term q -o=t --term b") == ["plain,base"]
    for opening in ("check", "check --each", "check --each a.txt", "find 4 -o"):
        assert complete(f"parasitic {opening} res") == ["file,res"]  # The shell lists the files.


@on_a_terminal
def test_a_terminal_gets_colour_and_a_pipe_does_not(installed):
    from tests.terminal import Terminal

    for arguments, dressed in ((["table"], b"48;5;"), (["find", "4"], b"10256\x1b[1;7;")):
        with Terminal([installed("parasitic"), *arguments]) as terminal:
            assert terminal.finish() == 0
            assert dressed in terminal.raw
        assert b"\x1b" not in subprocess.check_output([installed("parasitic"), *arguments])


@on_a_terminal
@pytest.mark.parametrize("env", [{"TERM": "xterm"}, {"COLORTERM": "truecolor"}, {"NO_COLOR": "1"}])
def test_a_style_sets_both_colours_or_neither(env):
    """The terminal's own colours may be any, so one of ours alone may be unreadable on them."""
    from tests.terminal import Terminal

    script = (
        "import contextlib, parasitic_tui.cli\n"
        "for command in 'find 4', 'explain 4', 'table', 'check 102564':\n"
        "    with contextlib.suppress(SystemExit): parasitic_tui.cli.main(command.split())"
    )
    with Terminal([sys.executable, "-c", script], env=env) as terminal:
        assert terminal.finish() == 0
    assert len(re.findall(rb"10256\x1b\[[\d;]+m4", terminal.raw)) == 3
    for style in set(re.findall(rb"\x1b\[([\d;]+)m", terminal.raw)):
        codes = re.sub(rb"([34]8);(?:5|2;\d+;\d+);\d+", rb"\1", style).split(b";")
        sets_text = any(re.fullmatch(rb"[39]\d", code) for code in codes)
        sets_background = any(re.fullmatch(rb"(4|10)\d", code) for code in codes)
        assert sets_text == sets_background, style


@on_a_terminal
@pytest.mark.parametrize("term", ["screen", "screen.xterm-256color"])
def test_gnu_screen_gets_256_colours(installed, term):
    from tests.terminal import Terminal

    env = {"STY": "1.pts-0.host", "COLORTERM": "truecolor", "TERM": term}
    with Terminal([installed("parasitic"), "table"], env=env) as terminal:
        terminal.finish()
        assert set(re.findall(rb"[\[;]48;(\d);", terminal.raw)) == {b"5"}
    with Terminal([installed("parasitic-tui")], env=env) as terminal:
        terminal.expect("Quit")
        assert set(re.findall(rb"[\[;]48;(\d);", terminal.raw)) == {b"5"}


@pytest.mark.parametrize(
    "error", [KeyError("x"), EOFError(), MemoryError(), OSError("two\nlines"), CancelledError()]
)
def test_anything_unforeseen_is_one_line_and_status_70(error):
    @click.command(cls=Command)
    def failing():
        raise error

    result = CliRunner().invoke(failing)
    assert result.exit_code == 70
    line = f"Internal error: {type(error).__name__}.*docs/contributing.md.*PARASITIC_DEBUG=1.\n"
    assert re.fullmatch(line, result.stderr)


@pytest.mark.parametrize("error", [KeyError("x"), InternalError("7 is not 8")])
@pytest.mark.parametrize(("value", "shown"), [("1", True), ("1 ", True), ("0", False), ("", False)])
def test_the_traceback_of_a_fault_can_be_asked_for(run, monkeypatch, error, value, shown):
    def break_down(*_, **__):
        raise error

    monkeypatch.setattr("parasitic.table", break_down)
    monkeypatch.setenv("PARASITIC_DEBUG", value)
    result = run("table")
    *before, last = result.stderr.splitlines()
    assert result.exit_code == 70
    assert any(line.endswith("in break_down") for line in before) == shown
    assert re.match("Internal error.*Please report this, as docs/contributing.md", last)
    assert ("PARASITIC_DEBUG=1" in last) != shown


def test_bad_input_has_no_traceback_to_ask_for(run, monkeypatch):
    monkeypatch.setenv("PARASITIC_DEBUG", "1")
    result = run("find x")
    assert (result.exit_code, result.stderr.count("\n")) == (2, 1)


@on_a_terminal
def test_the_explorers_traceback_comes_after_the_terminal_is_restored():
    from tests.terminal import Terminal

    script = "import os; from parasitic_tui.launch import main; os.fsync = lambda _: 1 / 0; main()"
    with Terminal([sys.executable, "-c", script], env={"PARASITIC_DEBUG": "1"}) as terminal:
        terminal.expect("Quit")
        terminal.send("e\r")
        assert terminal.finish() == 70
    _, restored, afterwards = terminal.raw.rpartition(b"\x1b[?1049l")
    assert restored
    assert re.search(rb"(?s)Traceback.*in whole_file.*Internal error: ZeroDivision", afterwards)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="this system has no /dev/full")
def test_a_message_that_cannot_be_written_leaves_the_status_as_it_is(installed):
    with open("/dev/full", "w") as full:
        assert subprocess.call([installed("parasitic"), "find", "x"], stderr=full) == 2


@pytest.mark.parametrize(
    ("module", "absent"),
    [
        ("parasitic.lesson", {"textual", "rich", "click", "sympy", "numpy", "matplotlib"}),
        ("parasitic_tui.cli", {"textual", "rich", "sympy", "numpy", "flint", "matplotlib"}),
        ("parasitic_tui.app", {"sympy", "numpy", "flint", "matplotlib"}),
    ],
)
def test_start_up_imports_nothing_heavy(module, absent):
    script = f"import sys, {module}; print(*sys.modules)"
    assert not absent & set(
        subprocess.check_output([sys.executable, "-c", script], text=True).split()
    )
