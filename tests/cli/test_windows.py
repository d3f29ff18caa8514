"""What Windows does differently. On any other system, these tests imitate the difference."""

import errno
import io
import os
import stat
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from parasitic.writers.files import causes, names, write_failure
from parasitic_tui.cli import main, windows_names
from parasitic_tui.process import is_terminal, streams


@pytest.fixture
def windows(monkeypatch):
    for module in (windows_names, names, causes):
        monkeypatch.setattr(module, "sys", SimpleNamespace(platform="win32"))


@pytest.fixture
def lists():
    Path("b.txt").write_text("142857\n")
    Path("a.txt").write_text("102564\n")
    Path("[c].csv").write_text("128205\n")
    Path("2016").write_text("153846\n")
    Path("folder.txt").mkdir()


def test_a_power_is_not_taken_for_a_pattern_of_files(installed):
    Path("2016").mkdir()
    printed = subprocess.check_output([installed("parasitic"), "find", "2", "--base", "2**16"])
    assert printed.startswith(b"In base 65536,")


@pytest.mark.parametrize("command", main.commands)
def test_help_shows_no_caret_which_cmd_exe_would_drop(run, command):
    assert "^" not in run(f"{command} --help").stdout


def test_click_is_never_asked_to_expand_arguments(monkeypatch):
    asked = {}
    monkeypatch.setattr("click.Command.main", lambda _, **options: asked.update(options))
    main.main()
    assert asked["windows_expand_args"] is False


@pytest.mark.usefixtures("windows", "lists")
@pytest.mark.parametrize(
    ("pattern", "numbers"),
    [
        ("*.txt", ["102564", "142857"]),
        ("?.txt", ["102564", "142857"]),
        ("~/a.txt", ["102564"]),
        ("~/b*", ["142857"]),
        ("[c]*", ["128205"]),
        ("20*", ["153846"]),
        ("*", ["153846", "128205", "102564", "142857"]),
    ],
)
def test_check_reads_the_files_that_a_pattern_matches(run, pattern, numbers):
    result = run("check", "--each", pattern)
    assert [line.split()[0] for line in result.stdout.splitlines()] == numbers
    assert (result.exit_code, result.stderr) == (0, "")


@pytest.mark.usefixtures("windows", "lists")
@pytest.mark.parametrize("argument", ["2**16", "2*6", "*.tsv"])
def test_arithmetic_and_a_pattern_that_matches_nothing_are_refused_as_typed(run, argument):
    result = run("check", argument)
    assert result.exit_code == 2
    assert f"'{argument}'" in result.stderr


@pytest.mark.usefixtures("lists")
def test_elsewhere_patterns_are_left_to_the_shell(run, monkeypatch):
    monkeypatch.setattr(windows_names, "sys", SimpleNamespace(platform="linux"))
    assert run("check --each *.txt").exit_code == 2


def test_a_device_that_claims_to_be_a_terminal_is_none(monkeypatch):
    monkeypatch.setattr(streams, "sys", SimpleNamespace(platform="win32"))

    class Nul(io.FileIO):
        def isatty(self):
            return True

    with Nul(os.devnull, "w") as raw, io.TextIOWrapper(io.BufferedWriter(raw)) as text:
        assert [is_terminal(stream) for stream in (raw, text.buffer, text)] == [False] * 3


@pytest.mark.parametrize("line", ["digits 4 -o lists", "check lists", "check --each lists"])
def test_a_folder_is_called_a_folder(run, line):
    Path("lists").mkdir()
    result = run(line)
    assert result.exit_code == 2
    assert result.stderr.count("it is a folder") == 1


def test_names_in_any_alphabet_can_be_written_and_read(installed):
    Path("Иван Łukasz").mkdir()
    path = Path("Иван Łukasz", "λ×太.txt")
    subprocess.run([installed("parasitic"), "digits", "4", "-o", path], check=True)
    assert path.read_text() == "102564\n"
    assert subprocess.check_output([installed("parasitic"), "check", path]).startswith(b"Parasitic")


def test_a_path_of_over_260_characters_can_be_written(run):
    folder = Path(*["folder" * 9] * 5)
    try:
        folder.mkdir(parents=True)
    except OSError:
        pytest.skip("this Windows is not set up for long paths")
    assert run("digits", 4, "-o", folder / "p.txt").output == ""
    assert (folder / "p.txt").read_text() == "102564\n"


def test_a_read_only_file_is_kept(run):
    path = Path("p.txt")
    path.write_text("old")
    path.chmod(stat.S_IREAD)
    if os.access(path, os.W_OK):
        pytest.skip("root may write to any file")
    result = run("digits 4 -o p.txt")
    assert result.stderr == "Error: Cannot write p.txt: it is read-only. Choose another name.\n"
    assert [(p.name, p.read_text()) for p in Path().iterdir()] == [("p.txt", "old")]


@pytest.mark.usefixtures("windows")
def test_a_file_that_is_open_elsewhere_is_kept(run, monkeypatch):
    def refuse(*_):
        raise PermissionError(errno.EACCES, "Access is denied")

    if sys.platform != "win32":
        monkeypatch.setattr(Path, "replace", refuse)
    path = Path("p.txt")
    path.write_text("old")
    with path.open():
        result = run("digits 4 -o p.txt")
    assert result.exit_code == 2
    assert "open in another program" in result.stderr
    assert [(p.name, p.read_text()) for p in Path().iterdir()] == [("p.txt", "old")]


@pytest.mark.usefixtures("windows")
@pytest.mark.parametrize("sign", '<>:"|?*')
def test_a_sign_that_no_name_may_hold_is_named(run, sign):
    result = run("digits", 4, "-o", f"at 10{sign}30.txt")
    assert result.exit_code == 2
    assert f"Windows allows no {sign} in a file's name" in result.stderr
    assert list(Path().iterdir()) == []


def test_nothing_is_lost_to_a_name_that_may_be_a_devices(run):
    result = run("digits 4 -o nul.txt")
    if "nul.txt" in os.listdir():
        assert Path("nul.txt").read_text() == "102564\n"
    else:
        assert "Windows keeps that name for a device" in result.stderr


@pytest.mark.usefixtures("windows")
def test_a_path_that_is_too_long_is_not_blamed_on_its_folder():
    error = FileNotFoundError(errno.ENOENT, "No such file or directory")
    assert "too long for Windows" in write_failure(Path("x" * 240), error)
    assert "folder does not exist" in write_failure(Path("missing", "x" * 240), error)
    assert write_failure(Path("x"), error) == "Cannot write x: No such file or directory."
