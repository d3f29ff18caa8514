"""Progress on a real pseudo-terminal: when it shows, when it must not, and what it leaves."""

import os
import signal
import sys

import pytest

if os.name != "posix":
    pytest.skip("Windows has no Unix pseudo-terminals", allow_module_level=True)

from tests.terminal import Terminal

HINT = "Ctrl+C cancels"
LONG_STEP = "digits 2 --base 17 --periods 1e9 --decimal --start 2e5 --count 3"
WIDE = "639045311987..639045411986 --base 1e15"  # Each multiplier takes a large factoring.

# In this program, a term of a sequence takes until the test makes a file with its name.
SLOW_TERMS = """
import os, sys
from parasitic.api import series
from parasitic_tui.cli import main

def best(question, quickly=series.best):
    while not os.path.exists(os.path.join(sys.argv[1], str(question.ratios))):
        pass
    return quickly(question)

series.best = best
main(sys.argv[2:])
"""


@pytest.fixture
def start(installed):
    """Start a line of the shell on a terminal. In it, "$0" is the command."""
    return lambda line: Terminal(["/bin/sh", "-c", line, installed("parasitic")])


def screen(terminal):
    """The lines as a terminal shows them, where a carriage return lets text be written over."""
    lines = []
    for written in terminal.text.split("\n"):
        line = ""
        for part in written.split("\r"):
            line = part + line[len(part) :]
        lines.append(line.rstrip())
    return "\n".join(lines)


@pytest.mark.parametrize(
    "arguments",
    [
        f"find {WIDE}",
        f"digits {WIDE}",
        f"explain {WIDE}",
        f"sequence {WIDE} --for 1..2 --format json",
        "table --base 1e18 --multipliers 1e18-1400..",
        "schema --base 1e18 --multipliers 1e18-1400.. > /dev/null",
        "sequence 2 --base n --for 3..1e7 -o /dev/null",
        "check --each" + " 1/999983" * 50 + " > /dev/null",
    ],
    ids=lambda arguments: arguments[:20],
)
def test_long_work_shows_progress_until_it_is_cancelled(start, arguments):
    signal.signal(signal.SIGINT, signal.default_int_handler)  # An ignored one would be inherited.
    with start(f'exec "$0" {arguments}') as terminal:
        terminal.expect(HINT)
        terminal.process.send_signal(signal.SIGINT)
        assert terminal.finish() == 130
        assert screen(terminal).strip() == "Cancelled."


def test_a_command_that_is_told_to_end_leaves_no_line(start):
    with start(f'exec "$0" find {WIDE}') as terminal:
        terminal.expect(HINT)
        terminal.process.terminate()
        assert terminal.finish() == -signal.SIGTERM
        assert screen(terminal) == ""


@pytest.mark.parametrize(
    ("format", "shown"),
    [
        ("bfile", "4 102564\n5 142857\n"),
        ("json", '[\n{"n": "4", "p": "102564"},\n{"n": "5", "p": "142857"}\n]\n'),
    ],
)
def test_progress_between_results_leaves_only_the_results(tmp_path, format, shown):
    arguments = ["sequence", "n", "--for", "4..5", "--term", "p", "--format", format]
    with Terminal([sys.executable, "-c", SLOW_TERMS, tmp_path, *arguments]) as terminal:
        terminal.expect(HINT)
        (tmp_path / "4").touch()
        terminal.expect("50%")
        (tmp_path / "5").touch()
        assert terminal.finish() == 0
        assert screen(terminal) == shown


def test_a_line_is_drawn_before_a_long_call_into_flint(start):
    with start(f'"$0" {LONG_STEP}') as terminal:
        assert terminal.finish() == 0
        assert "in long steps" in terminal.text
        assert screen(terminal).strip().isdecimal()


@pytest.mark.parametrize("pipe", ["| /bin/cat", "-o /dev/fd/3 3>&1 > /dev/null | /bin/cat"])
def test_a_pipes_reader_is_never_drawn_over(start, pipe):
    with start(f'"$0" {LONG_STEP} {pipe}') as terminal:
        terminal.finish()
        assert terminal.text.strip().isdecimal()


def test_a_typed_number_gets_its_verdict_at_once_though_its_line_is_unfinished(start):
    with start('exec "$0" check --each - --format json') as terminal:
        terminal.send("102564\n")
        terminal.expect('"q": "410256"')


def test_nothing_is_drawn_while_someone_may_be_typing(start):
    with start('exec "$0" check --each -') as terminal:
        terminal.send("102564\n")
        terminal.expect("Parasitic")
        terminal.send("1")
        terminal.settle(quiet=1)
        assert HINT not in terminal.text


def test_a_quick_command_on_a_terminal_loads_no_rich(installed):
    command = [sys.executable, "-X", "importtime", installed("parasitic"), "digits", "4"]
    with Terminal(command) as terminal:
        assert terminal.finish() == 0
        assert "click" in terminal.text
        assert "rich" not in terminal.text.split()
