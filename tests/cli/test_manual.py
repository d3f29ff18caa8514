"""Every `$ parasitic …` in the README and the manual prints what it shows, and so does --help."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from parasitic_tui.cli import main

ROOT = Path(__file__).parents[2]
EXAMPLES = [
    example
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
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
