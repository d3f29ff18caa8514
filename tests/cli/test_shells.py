"""Each command in the manual and under --help means the same in bash, PowerShell and cmd.exe."""

import re
from pathlib import Path

import pytest

from parasitic_tui.cli import main

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]

# cmd.exe drops a bare ^ and keeps single quotes, PowerShell splits at a bare comma, and bash
# expands a bare *. Between double quotes only a few signs, such as $ and a pair of %, are special.
BARE_WORD = r"[\w./=+…-]+"
QUOTED_WORD = r'"[^"$`\\!%]*%?[^"$`\\!%]*"'
REDIRECTION = r"[|>]"
WORD = f"(?:{BARE_WORD}|{QUOTED_WORD}|{REDIRECTION})"
PORTABLE = re.compile(f"{WORD}(?: +{WORD})*")


def commands_in(text):
    """The commands that stand on a line of their own, or between backticks."""
    alone = re.findall(r"^(?:\$ | +)(parasitic(?:-tui)? .*?)(?: +#.*)?$", text, re.MULTILINE)
    return alone + re.findall(r"`(parasitic(?:-tui)? [^`\n]*)`", text)


@pytest.mark.parametrize("words", ["10^6", "2**16", "'3/2'", "1,5", "(n+1)/n", '"$x"', "- < a.txt"])
def test_what_some_shell_would_change_is_noticed(words):
    (command,) = commands_in(f"Run `parasitic find {words}`.")
    assert not PORTABLE.fullmatch(command)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_manuals_commands_suit_every_shell(page):
    commands = commands_in(page.read_text(encoding="utf-8"))
    assert [command for command in commands if not PORTABLE.fullmatch(command)] == []


@pytest.mark.parametrize("name", ["", *main.commands])
def test_help_suits_every_shell(run, name):
    text = run(f"{name} --help").stdout
    assert {bool(PORTABLE.fullmatch(command)) for command in commands_in(text)} == {True}
    assert "^" not in text  # A reader would type 10^18 as it stands, and cmd.exe makes that 1018.
