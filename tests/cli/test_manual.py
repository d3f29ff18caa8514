"""The commands in the README, the manual and --help do what is shown, in any shell."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from parasitic_tui.cli import main

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted(ROOT.glob("docs/*.md"))]
EXAMPLES = [
    example
    for page in PAGES
    for example in re.findall(
        r"^\$ parasitic (.*)\n((?:[^$`\n].*\n|\n)*)", page.read_text(encoding="utf-8"), re.MULTILINE
    )
]


@pytest.mark.parametrize(("arguments", "shown"), EXAMPLES, ids=[e[0] for e in EXAMPLES])
def test_the_manuals_examples(run, arguments, shown):
    output = run(*shlex.split(arguments)).output
    assert doctest.OutputChecker().check_output(shown, output, doctest.ELLIPSIS), output


@pytest.mark.parametrize("command", main.commands)
def test_the_examples_under_help_work(run, command):
    examples = re.findall(r"^ +parasitic (.*)", run(f"{command} --help").stdout, re.MULTILINE)
    assert {run(*shlex.split(example)).exit_code for example in examples} == {0}


COMMAND = re.compile(r"(?:^\$ |^ +|`)(parasitic(?:-tui)? [^`\n]*)", re.MULTILINE)
# No shell gives these signs a meaning, outside double quotes or inside them. Among those left out,
# cmd.exe drops a bare ^ and knows no single quotes, and PowerShell has no <.
PORTABLE = re.compile(r"""(?: [\w ./:+,-] | "[\w ./:+,()^*#;-]*%?[\w ]*" )*""", re.VERBOSE)
NAMES_A_SHELL = re.compile(r"\b(bash|zsh|fish|PowerShell|cmd\.exe)\b")


def needing_one_shell(text):
    """The commands that only some shells would pass on as typed, on lines that name no shell."""
    lines = [line for line in text.splitlines() if not NAMES_A_SHELL.search(line)]
    commands = COMMAND.findall("\n".join(lines))
    return [command for command in commands if not PORTABLE.fullmatch(command)]


@pytest.mark.parametrize("typed", ["--base 10^6", "--base 2**16", "'3/2'", "- < list", '"$1$"'])
def test_a_command_that_needs_one_shell_is_noticed(typed):
    assert needing_one_shell(f"Run `parasitic find {typed}`.") == [f"parasitic find {typed}"]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_commands_work_in_any_shell_or_name_theirs(page):
    assert needing_one_shell(page.read_text(encoding="utf-8")) == []


@pytest.mark.parametrize("command", ["", *main.commands])
def test_the_examples_under_help_work_in_any_shell(run, command):
    assert needing_one_shell(run(f"{command} --help").stdout) == []


INPUT = (ROOT / "docs/input.md").read_text(encoding="utf-8")
RARE_INPUT = (ROOT / "docs/rare-input.md").read_text(encoding="utf-8")
NO_TITLES = RARE_INPUT.partition("Why it is not a title")[2].partition("\n\n")[0]


@pytest.mark.parametrize(("line", "setting"), re.findall(r"\| `(.*?)`(.*?) \|", NO_TITLES))
def test_what_the_manual_calls_no_title_is_none(each, line, setting):
    options = {"": "", ", in base 16": "--base 16", ", with `--column 4`": "--column 4"}[setting]
    assert "heading" not in each(f"{line}\n102564\n", options).messages


@pytest.mark.parametrize(
    ("table", "options", "column"),
    [
        ("p,x\n1,2", "--column X", "x"),
        ("p_decimal,P\n1,2", "", "p"),
        ("x,p_decimal\n1,2", "", "p_decimal"),
        ("n,#,base,name,x\n1,2,10,a,3", "", "x"),
        ("x,#\n-1,1", "", "x"),
        ("x,#\na,1", "", "#"),
        ("#,x\n1000,a", "", "#"),
        ("#,x\n999,a", "", "x"),
        ("n,x\n1,12x4", "", "x"),
        ("n,x\n4,\n5,13", "", "x"),
        ("x,n\n,1", "", None),
        ("x,n\na,1", "", None),
        ("p,P\n1,2", "", None),
    ],
)
def test_a_column_is_chosen_by_the_manuals_rules(each, table, options, column):
    words = f"column '{column}' is checked" if column else "Give --column a name"
    assert words in each(table, options).messages


def test_the_manuals_sample_lists_are_read_as_it_says(each):
    plain, table, b_file = map(each, re.findall(r"```text\n([^`]*)```", INPUT))
    assert plain[:2] == (0, ["102564", "128205", "142857", "153846"])
    assert table[:2] == (0, ["105263157894736842", "102564"])
    assert b_file[:2] == (0, ["105263157894736842", "1034482758620689655172413793"])
