"""What Windows does differently. On any other system, these tests imitate the difference."""

import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest

from parasitic_tui.cli import main, windows_names


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(windows_names, "sys", SimpleNamespace(platform="win32"))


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


@pytest.mark.usefixtures("windows")
def test_a_tilde_in_the_outputs_name_is_the_home(run):
    run("digits 4 -o ~/p.txt")
    assert Path("p.txt").read_text() == "102564\n"


@pytest.mark.usefixtures("lists")
def test_elsewhere_patterns_are_left_to_the_shell(run, monkeypatch):
    monkeypatch.setattr(windows_names, "sys", SimpleNamespace(platform="linux"))
    assert run("check --each *.txt").exit_code == 2
