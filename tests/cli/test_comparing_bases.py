"""Several terms for each n, and counts. The values come from schoolbook multiplication."""

import csv
import json
import re
from collections import Counter
from fractions import Fraction
from itertools import product
from pathlib import Path

import pytest

from tests.oracles import cells_with, rotated, schoolbook, spelled, value

ANY = range(1, 10**4)
COLUMNS = ["base", "ratio", "digit", "length", "p"]
EVERY_BASE = f"sequence any --base n --for 2..40 --term {','.join(COLUMNS)}"


def smallest(base):
    """The row of a base, as text for each of `COLUMNS`."""
    if base == 2:
        return [""] * len(COLUMNS)
    multiplier, digit = next(iter(cells_with(base, ANY)))
    digits = schoolbook(base, multiplier, digit)
    return [*map(str, (base, multiplier, digit, len(digits))), spelled(digits, base)]


@pytest.fixture(scope="module")
def rows():
    return [[str(base), *smallest(base)] for base in range(2, 41)]


def test_several_terms_are_columns_in_csv_json_and_text(run, rows):
    header, *body = csv.reader(run(f"{EVERY_BASE} --format csv").stdout.splitlines())
    assert (header, body) == (["n", *COLUMNS], rows)
    records = json.loads(run(f"{EVERY_BASE} --format json").stdout)
    assert [list(record.items()) for record in records] == [
        [(name, cell or None) for name, cell in zip(header, row, strict=True)] for row in rows
    ]
    none, *lines = run(EVERY_BASE).stdout.splitlines()
    assert none.split() == ["n", "=", "2", "no", "such", "number"]
    assert [re.findall(r"(\w+) = (\S+)", line) for line in lines] == [
        list(zip(header, row, strict=True)) for row in rows[1:]
    ]


def table_in(path):
    """The rows of a Markdown or a LaTeX table. A cell that goes on below is put together again."""
    text = Path(path).read_text(encoding="utf-8")
    text = text.replace(r"${\lambda}$", "λ").replace("${b_0}$", "b0")
    if path.endswith(".md"):
        lines = [line.split("|")[1:-1] for line in text.splitlines() if "|" in line]
        header, _, *body = [[cell.strip() for cell in line] for line in lines]
        return [header, *body]
    first, *others = map(rows_of_latex, re.split(r"\\begin{(?:longtable|tabular)}", text)[1:])
    for other in others:
        assert [row[0] for row in other] == [row[0] for row in first]
        first = [left + right[1:] for left, right in zip(first, other, strict=True)]
    return [[cell.replace("~", " ").replace("...", "…") for cell in row] for row in first]


CONTINUES = r"${\hookleftarrow}$"


def latex_lines(text):
    for line in re.findall(r"(?m)^(.*) \\\\", text):
        yield [re.sub(r"\\texttt{(.*)}", r"\1", cell.strip()) for cell in line.split("&")]


def rows_of_latex(text):
    rows = []
    for cells in latex_lines(text):
        if rows and any(above.endswith(CONTINUES) for above in rows[-1]):
            pairs = list(zip(rows.pop(), cells, strict=True))
            assert all(above.endswith(CONTINUES) == bool(cell) for above, cell in pairs)
            cells = [above.removesuffix(CONTINUES) + cell for above, cell in pairs]
        rows.append(cells)
    return rows


def test_latex_cuts_only_p_and_q_and_never_inside_a_digit(run):
    asked = "sequence 2 --base n --for 1e18-1..1e18 --term base,ratio,digit,length,p,q"
    run(f"{asked} -o t.md")
    run(f"{asked} -o t.tex")
    assert table_in("t.tex") == table_in("t.md")
    assert [row[0] for row in table_in("t.tex")[1:]] == [str(10**18 - 1), str(10**18)]
    text = Path("t.tex").read_text(encoding="utf-8")
    assert "it continues in the row below" in text
    cut = [cell for line in latex_lines(text) for cell in line if cell.endswith(CONTINUES)]
    assert {cell.removesuffix(CONTINUES)[-1] for cell in cut} <= {",", "~"}
    assert cut


@pytest.mark.parametrize(("last", "kind"), [(34, "tabular"), (35, "longtable")])
def test_only_a_table_of_several_pages_is_a_longtable(run, last, kind):
    page = run(f"sequence 2 --base n --for 3..{last} --term length --format latex").stdout
    assert re.findall(r"\\begin{(longtable|tabular)}", page) == [kind]


def test_latex_shows_that_any_number_wider_than_the_page_continues(run):
    run("sequence 4 --length n --for 6e200 --term length,ratio -o t.tex")
    assert table_in("t.tex")[1] == [str(6 * 10**200), str(6 * 10**200), "4"]
    run("sequence 4 --length n --for 6 -o t.tex")
    assert "continues" not in Path("t.tex").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["t.md", "t.tex"])
def test_several_terms_are_columns_in_a_document(run, rows, name):
    assert run(f"{EVERY_BASE} -o {name}").stderr == ""
    body = [[n, *others] for n, _, *others in rows]
    assert table_in(name) == [["base", "λ", "b0", "length", "P"], *body]
    run(f"sequence any --base n --for 2..40 -o {name}")
    assert table_in(name)[1:] == body
    assert "The smallest parasitic number in base n" in Path(name).read_text(encoding="utf-8")


@pytest.mark.parametrize(("move", "block"), [("right", "b0"), ("left", "B")])
def test_a_document_with_no_term_has_the_columns_of_the_text(run, move, block):
    run(f"sequence 3 --move {move} --base n --for 10 -o t.md")
    assert table_in("t.md")[0] == ["base", "λ", block, "N", "P"]


@pytest.mark.parametrize("name", ["t.md", "t.tex"])
@pytest.mark.parametrize(
    ("terms", "table"),
    [
        ("p", [["n", "base", "P"], ["4", "5", "13"], ["5", "6", ""]]),
        ("count,base", [["n", "count", "base"], ["4", "1", "5"], ["5", "0", "6"]]),
    ],
)
def test_a_base_that_is_not_n_has_one_column_that_is_never_empty(run, name, terms, table):
    run(f"sequence any --base n+1 --for 4..5 --length 2 --term {terms} -o {name}")
    assert table_in(name) == table


@pytest.mark.parametrize("asked", ["--base n --for 5", "--base 5 --for 1"])
def test_where_a_length_is_asked_for_the_page_shows_it(run, asked):
    run(f"sequence any {asked} --length 4 -o t.md")
    assert [row[-2:] for row in table_in("t.md")] == [["length", "P"], ["4", "1313"]]


@pytest.mark.parametrize("base", ["n", "n+1"])
@pytest.mark.parametrize("terms", ["", "p", "p_decimal", "q,p", "count,p", "p,base", "length,p"])
@pytest.mark.parametrize("length", [None, 3])
def test_a_markdown_page_is_checked_as_it_stands(run, base, terms, length):
    bases = range(2, 41)
    span = "2..40" if base == "n" else "1..39"
    asked = f"--term {terms}" if terms else ""
    asked += f" --length {length}" if length else ""
    run(f"sequence any --base {base} --for {span} {asked} -o t.md")
    result = run("check --each t.md --format json")
    firsts = {t: next(iter(cells_with(t, [length] if length else ANY)), None) for t in bases}
    expected = [(str(t), spelled(schoolbook(t, *cell), t)) for t, cell in firsts.items() if cell]
    assert [(row["base"], row["p"]) for row in json.loads(result.stdout)] == expected
    assert result.exit_code == 0


@pytest.mark.parametrize("name", ["t.md", "t.tex"])
def test_a_document_shortens_a_number_of_more_than_200_digits(run, name):
    run(f"sequence 4 --length n --for 198..204 --term p_decimal,q -o {name}")
    header, whole, *_, cut = table_in(name)
    assert (header, whole) == (["n", "P in decimal", "Q"], ["198", "102564" * 33, "410256" * 33])
    assert cut[1] == f"{'102564' * 5} … 144 more digits … {'102564' * 5}"


@pytest.mark.parametrize(
    ("format", "line"),
    [("csv", "4,{p},4,{q}\n"), ("text", "n = 4  p = {p}  ratio = 4  q_decimal = {q}\n")],
)
def test_long_terms_stay_whole_in_any_column(run, format, line):
    result = run(f"sequence n --for 4 --periods 20000 --term p,ratio,q_decimal --format {format}")
    assert result.stdout.endswith(line.format(p="102564" * 20000, q="410256" * 20000))


@pytest.mark.parametrize("terms", [",".join(COLUMNS), "p,base", "count,base,p_decimal"])
def test_the_csv_is_checked_as_it_stands(run, each, rows, terms):
    table = run(f"sequence any --base n --for 2..40 --term {terms} --format csv").stdout
    assert each(table)[:2] == (0, [row[-1] for row in rows[1:]])


def test_the_header_is_one_even_where_its_names_are_numbers(run, each):
    table = run("sequence any --base 36 --for 1..3 --term digit,length,p --format csv").stdout
    first = [spelled(schoolbook(36, *cell), 36) for cell in list(cells_with(36, ANY))[:3]]
    assert each(table, "--base 36")[:2] == (0, first)


def counts(run, arguments):
    lines = run(f"sequence {arguments} --term count --format bfile").stdout.splitlines()
    return [int(line.split()[1]) for line in lines]


def rows_with(base, lengths):
    """How many numbers have one of these lengths, repeats included."""
    periods = cells_with(base, ANY).values()
    return sum(length % period == 0 for period in periods for length in lengths)


@pytest.mark.parametrize(("typed", "lengths"), [("2", [2]), ("6", [6]), ("..8", range(1, 9))])
def test_a_count_for_each_base(run, typed, lengths):
    expected = [rows_with(base, lengths) for base in range(2, 25)]
    assert counts(run, f"any --base n --for 2..24 --length {typed}") == expected


def test_a_count_of_two_digit_numbers_where_the_multipliers_come_from_divisors(run):
    def pairs(t):
        return sum((b * t + a) % (a * t + b) == 0 for a in range(1, t) for b in range(a + 1, t))

    assert counts(run, "any --base n --for 300..305 --length 2") == list(
        map(pairs, range(300, 306))
    )


@pytest.mark.parametrize("base", [10, 16])
def test_a_count_for_each_length(run, base):
    expected = [rows_with(base, [length]) for length in range(1, 61)]
    assert counts(run, f"any --base {base} --length n --for 1..60") == expected


def test_with_no_length_each_cell_counts_once_and_an_empty_list_is_not_endless(run):
    assert counts(run, "any --base n --for 2..12") == [
        len(cells_with(t, ANY)) for t in range(2, 13)
    ]
    assert counts(run, "n --digit 3 --length 5.. --for 4..5") == [0, 0]


@pytest.mark.parametrize(("first", "last"), [(1, 1001), (1, 10**7), (500, 10**30)])
def test_a_count_through_any_number_of_lengths(run, first, last):
    periods = cells_with(16, ANY)
    asked = f"--base 16 --length {first}..n --for {last}"

    def multiples(cells):
        return sum(last // periods[cell] - (first - 1) // periods[cell] for cell in cells)

    assert counts(run, f"any {asked}") == [multiples(periods)]
    assert counts(run, f"9 {asked}") == [multiples(cell for cell in periods if cell[0] == 9)]
    assert counts(run, f"any --digit 11 {asked}") == [multiples(c for c in periods if c[1] == 11)]


@pytest.mark.parametrize("move", ["right", "left"])
@pytest.mark.parametrize("shift", [1, 2, 3])
def test_a_count_by_periods_agrees_with_trying_every_number(run, monkeypatch, move, shift):
    """Among them are periods that are shorter than the shift, and numbers that only move zeros."""
    monkeypatch.setattr("parasitic.maths.multipliers.LONGEST_IN_REACH", 0)
    strings = [p for n in range(shift, 7) for p in product(range(3), repeat=n) if any(p)]
    ratios = Counter(Fraction(value(rotated(p, move, shift), 3), value(p, 3)) for p in strings)
    for ratio, count in ratios.most_common(12):
        asked = f"{ratio} --base 3 --move {move} --shift {shift} --zeros any --length ..n --for 6"
        assert counts(run, asked) == [count], ratio


def test_a_count_stands_beside_other_terms(run):
    asked = "sequence any --base n --for 9..10 --length 2 --term p_decimal,count,base"
    p = value(schoolbook(9, *next(iter(cells_with(9, [2])))), 9)
    assert run(f"{asked} --format csv").stdout == f"n,p_decimal,count,base\n9,{p},1,9\n10,,0,\n"
    assert run(asked).stdout.splitlines() == [
        f"n = 9   p_decimal = {p}  count = 1  base = 9",
        "n = 10                  count = 0",
    ]


def test_several_term_options_are_one_list(run):
    result = run("sequence n --for 4 --term p,q --term length --format csv")
    assert (result.stdout, result.stderr) == ("n,p,q,length\n4,102564,410256,6\n", "")


@pytest.mark.parametrize(
    ("arguments", "name", "words"),
    [
        ("sequence n --for 4 --term p,size", "t.csv", "'size' must be one of"),
        ("sequence n --for 4 --term p,", "t.csv", "'' must be one of"),
        ("sequence n --for 4 --term p,length,P", "t.csv", "names p twice"),
        ("sequence n --for 4 --term p,q", "b000001.txt", "A b-file has one term"),
        ("sequence n --for 4 --term p,q", "t.png", "A plot has one term"),
        ("sequence n --for 1..1e6", "t.md", "10^6 cells"),
        ("sequence 4 --for 1..3 --term count", "t.csv", "has no n in it"),
        (
            "sequence any --base n --for 2..9 --length 3.. --term count",
            "t.csv",
            "3: The count is end",
        ),
        ("sequence any --base n --for 1e6 --term count", "t.svg", "past the limit of 100,000"),
        ("sequence any --base 1e18 --length n --for 5 --term count", "t.csv", "of 5 digits"),
        ("sequence n --for 4 --length ..12 --periods 2 --term count", "t.csv", "--periods"),
    ],
)
def test_a_refusal_names_its_cause_and_keeps_an_older_file(run, arguments, name, words):
    Path(name).write_text("older")
    result = run(f"{arguments} -o {name}")
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr
    assert [path.read_text() for path in Path().iterdir()] == ["older"]
