"""Every term in every format. The values come from schoolbook multiplication."""

import csv
import json
import math
import re
from itertools import takewhile

import pytest
from matplotlib.axes import Axes

from parasitic.terms import TERMS, Kind, Term
from tests.cli.test_comparing_bases import table_in
from tests.cli.test_pictures import y_axis
from tests.oracles import cells_with, rotated, schoolbook, spelled, value

LENGTH = 12
BASES = range(35, 39)
ASKED = f"sequence any --base n --for {BASES[0]}..{BASES[-1]} --length {LENGTH}"
HEADINGS = {"ratio": "λ", "digit": "b0", "p": "P", "q": "Q"}
HEADINGS |= {"p_decimal": "P in decimal", "q_decimal": "Q in decimal"}
NEW_TERM = Term("period", "period", "The period", Kind.FACT, "period")


def expected_in(base):
    """The value of each term, with P and Q as lists of digits."""
    cells = cells_with(base, [1, 2, 3, 4, 6, 12])
    numbers = {cell: schoolbook(base, *cell) * (LENGTH // n) for cell, n in cells.items()}
    cell = min(numbers, key=numbers.get)
    p, q = numbers[cell], rotated(numbers[cell], "right", 1)
    facts = {"base": base, "ratio": cell[0], "digit": cell[1], "length": LENGTH}
    sides = {"p": p, "q": q, "p_decimal": value(p, base), "q_decimal": value(q, base)}
    return facts | sides | {"count": len(cells), "period": cells[cell]}


EXPECTED = {base: expected_in(base) for base in BASES}


def rows_of(name):
    values = ((base, EXPECTED[base][name]) for base in BASES)
    return [[str(n), spelled(v, n) if isinstance(v, list) else str(v)] for n, v in values]


@pytest.fixture(params=[*TERMS, NEW_TERM.name])
def name(request, monkeypatch):
    """The name of each term, and of one more that is nothing but an entry of the table."""
    monkeypatch.setitem(TERMS, NEW_TERM.name, NEW_TERM)
    return request.param


def test_in_the_streamed_formats(run, name):
    def lines(format):
        return run(f"{ASKED} --term {name} --format {format}").stdout.splitlines()

    rows = rows_of(name)
    assert list(csv.reader(lines("csv"))) == [["n", name], *rows]
    assert json.loads("".join(lines("json"))) == [{"n": n, name: text} for n, text in rows]
    assert [line.split()[-3:] for line in lines("text")] == [[name, "=", text] for _, text in rows]
    integers = takewhile(lambda row: row[1].isdecimal(), rows)  # Any other term is refused.
    assert lines("bfile") == [" ".join(row) for row in integers]


@pytest.mark.parametrize("page", ["t.md", "t.tex"])
def test_on_a_page(run, name, page):
    run(f"{ASKED} --term {name} -o {page}")
    table = [["base", HEADINGS.get(name, name)], *rows_of(name)]
    assert table_in(page) == ([row[:1] for row in table] if name == "base" else table)


def test_in_a_plot(run, monkeypatch, name):
    plotted, plot = [], Axes.plot
    monkeypatch.setattr(Axes, "plot", lambda *a, **k: plotted.append(a[-2]) or plot(*a, **k))
    _, label = y_axis(run, f"{ASKED} --term {name}")
    values = [EXPECTED[base][name] for base in BASES]
    values = [value(v, n) if isinstance(v, list) else v for n, v in zip(BASES, values, strict=True)]
    if label.endswith("(log scale)"):
        values = list(map(math.log10, values))
    assert list(plotted[0]) == pytest.approx(values)
    assert label.startswith(TERMS[name].label)


@pytest.mark.parametrize("format", ["csv", "markdown"])
def test_beside_p_and_the_base_in_a_list_to_check(run, each, name, format):
    for side in ("p", "p_decimal"):
        names = ",".join(dict.fromkeys(["base", name, side]))
        table = run(f"{ASKED} --term {names} --format {format}").stdout
        assert each(table)[:2] == (0, [text for _, text in rows_of("p")])


@pytest.mark.parametrize("format", ["csv", "markdown"])
def test_as_a_heading_that_could_be_a_number(run, each, name, format):
    names = ",".join(dict.fromkeys([name, "p"]))
    asked = f"sequence any --base 36 --length n --for {LENGTH} --term {names} --format {format}"
    assert each(run(asked).stdout, "--base 36")[:2] == (0, [spelled(EXPECTED[36]["p"], 36)])


@pytest.mark.parametrize("column", ["q_decimal", "Q in decimal", "3"])
def test_a_pages_column_is_chosen_by_its_term_its_heading_or_its_place(run, column):
    table = run(f"{ASKED} --term base,p,q_decimal --format markdown").stdout
    result = run("check", "--each", "-", "--column", column, "--format", "json", stdin=table)
    assert [record["p"] for record in json.loads(result.stdout)] == [q for _, q in rows_of("q")]


def test_another_tables_headings_are_no_terms(each):
    assert each("n,P in decimal\n1,10842\n", "--base 16").numbers == ["10842"]
    assert each("| n | t | P |\n| 1 | 16 | 10842 |\n").status == 1


def test_a_page_calls_the_moved_digits_b_and_writes_them_as_a_report_does(run, each):
    run("sequence 2 --base 16 --shift n --for 2 --term digit,base,p -o t.md")
    assert table_in("t.md") == [["n", "B", "base", "P"], ["2", "49", "16", "249"]]
    table = run("sequence 1 --base 36 --shift n --for 2 --term digit,p --format markdown").stdout
    assert each(table, "--base 36").numbers == ["10"]  # All of it moves.


def test_a_pages_n_is_the_period(run):
    run("sequence 4 --for 7 -o t.md")
    assert table_in("t.md")[1] == ["7", "4", "4", "6", "102564102564"]


@pytest.mark.parametrize(
    ("arguments", "line"),
    [
        ("6 --term length", "n = 6 λ = 4 b0 = 4 length = 6"),
        ("12 --term length", "n = 12 λ = 4 b0 = 4 N = 6 length = 12"),
        ("6 --term ratio", "n = 6 b0 = 4 N = 6 ratio = 4"),
        ("6 --term digit", "n = 6 λ = 4 N = 6 digit = 4"),
    ],
)
def test_text_says_a_value_once(run, arguments, line):
    assert run(f"sequence 4 --length n --for {arguments}").stdout.split() == line.split()


@pytest.mark.parametrize(
    ("names", "title"),
    [
        ("count", "How many (?!.*smallest).*"),
        ("count,base", "How many (?!.*smallest).*"),
        ("base", "The smallest .*"),
        ("count,ratio", "How many .*, and the smallest of them"),
    ],
)
def test_a_pages_title_follows_its_terms(run, names, title):
    assert re.fullmatch(
        f"## {title}", run(f"{ASKED} --term {names} --format markdown").stdout.splitlines()[0]
    )


def test_a_count_beside_a_repeated_number_says_that_it_is_repeated(run):
    page = run("sequence n --periods 2 --for 4 --term count,p --format markdown").stdout
    assert "each written 2 times over" in page
    assert "| 4 | 6 | 102564102564 |" in page


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("n --for 2 --length 18e200", "of 1.8e201 digits"),
        ("n --for 2 --length 7..2^100", "of 7 to about 1.3e30 digits"),
        ("2 --for 0 --length n+18e200", "of n + 1.8e201 digits"),
        ("n --for 2 --periods 1e30", "written 1.0e30 times over"),
        (f"n --for 1 --shift 30 --digit {'1' * 30}", f"move are {'1' * 30}"),
    ],
)
def test_a_title_rounds_a_long_number(run, arguments, words):
    assert words in run(f"sequence {arguments} --format markdown").stdout.splitlines()[0]
