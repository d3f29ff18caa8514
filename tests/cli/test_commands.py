import csv
import io
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from tests.oracles import PAPER, schoolbook, spelled, value

USERS_PATH = os.environ.get("PATH", "")  # A test has its own, on which there is no TeX.


@pytest.mark.parametrize("base", PAPER)
def test_table_gives_the_papers_tables_in_every_format(run, base):
    cells = [[str(m), str(d), str(n)] for (m, d), n in PAPER[base].items()]
    lines = ["multiplier,digit,length", *map(",".join, cells)]
    assert run(f"table --base {base} --format csv").stdout == "\n".join(lines) + "\n"
    records = json.loads(run(f"table --base {base} --format json").stdout)
    assert records == list(csv.DictReader(lines))

    rows = [[d, *(PAPER[base][m, d] for m in range(2, d + 1))] for d in range(base - 1, 1, -1)]
    for format in ("text", "markdown"):
        lines = run(f"table --base {base} --format {format}").stdout.splitlines()
        printed = [re.findall(r"\d+", line) for line in lines if not re.search("[a-zλ]", line)]
        assert [list(map(int, row)) for row in printed if row] == rows


# From the paper's sections III to VIII: λ, the values of b0, and N.
SCHEMAS = {
    3: "2 | 2 | 4",
    4: "2 | 2, 3 | 3; 3 | 3 | 5",
    5: "2 | 2, 4 | 6; 2 | 3 | 2; 3 | 3, 4 | 6; 4 | 4 | 9",
    8: "2 | 2–4, 6, 7 | 4; 2 | 5 | 2; 3 | 3–7 | 11; 4 | 4–7 | 5; 5 | 5–7 | 4; 6 | 6, 7 | 23; "
    "7 | 7 | 20",
    10: "2 | 2–9 | 18; 3 | 3–9 | 28; 4 | 4–9 | 6; 5 | 5, 6, 8, 9 | 42; 5 | 7 | 6; 6 | 6–9 | 58; "
    "7 | 7–9 | 22; 8 | 8, 9 | 13; 9 | 9 | 44",
    16: "2 | 2–15 | 5; 3 | 3–15 | 23; 4 | 4–15 | 3; 5 | 5–15 | 39; 6 | 6–15 | 9; 7 | 7–15 | 9; "
    "8 | 8–15 | 7; 9 | 9, 10, 12, 14, 15 | 15; 9 | 11 | 3; 9 | 13 | 5; 10 | 10–15 | 13; "
    "11 | 11–13 | 15; 11 | 14 | 5; 11 | 15 | 3; 12 | 12–15 | 95; 13 | 13, 14 | 33; 13 | 15 | 11; "
    "14 | 14, 15 | 37; 15 | 15 | 119",
}
UNITS = {
    3: [],
    4: [9],
    5: [1736, 1116],
    8: [273, 373475417, 1057, 105, 12559485326780971313],
    10: [
        52631578947368421,
        344827586206896551724137931,
        25641,
        144927536231884057971,
        126582278481,
    ],
    16: [
        *(33825, 105356599088117470204180785, 65, 723362913, 619094385, 2113665),
        *(8062388144103825, 28324525958305, 6588122883467697),
        *(26302018699202973021323641154146335185, 1600053467159147848720051535257281543029985),
    ],
}


@pytest.mark.parametrize("base", SCHEMAS)
def test_schema_gives_the_papers_listing(run, base):
    text = run(f"schema --base {base}").stdout
    headings = re.findall(r"^λ = (\d+) \| b0 = (.+) \| N = (\d+)$", text, re.MULTILINE)
    assert "; ".join(" | ".join(heading) for heading in headings) == SCHEMAS[base]
    assert [unit for unit in UNITS[base] if f"P(1) = {unit}\n" not in text] == []
    for multiplier, digit in PAPER[base]:
        p = schoolbook(base, multiplier, digit)
        figure = f"P({digit}) = {value(p, base)}\n"
        if base != 10:
            figure += f"      = ({spelled(p, base)})_{base}\n"
        assert figure in text
        assert f"Q({digit}) = {multiplier * value(p, base)}\n" in text

    groups = json.loads(run(f"schema --base {base} --format json").stdout)
    cells = {(int(g["multiplier"]), int(d)): int(g["length"]) for g in groups for d in g["digits"]}
    assert cells == PAPER[base]
    assert len(groups) == len(headings)


def test_schema_shows_each_modulus_and_a_unit_that_is_whole(run):
    text = run("schema --base 16 --multipliers 6..9").stdout
    assert "For b0 = 10, 15:\n    16^9 ≡ 1 (mod 19)" in text
    assert "For b0 = 6–9, 11–14:\n    16^9 ≡ 1 (mod 95)" in text
    assert "P(1) is not whole, so the unit is P(11)" in text


def test_find_as_json(run):
    record = json.loads(run("find 2 --base hex --format json").stdout)
    expected = {"base": "16", "ratio": "2", "digit": "2", "length": "5", "p": "10842"}
    expected |= {"q": "21084", "p_decimal": "67650", "q_decimal": "135300"}
    assert record.items() >= expected.items()


def test_find_as_csv_quotes_a_list_of_digits(run):
    text = run("find 9 --base 16 --all --max-length 3 --notation list --format csv").stdout
    assert list(csv.reader(io.StringIO(text))) == [
        ["base", "ratio", "digit", "length", "p", "q"],
        ["16", "9", "11", "3", "1,3,11", "11,1,3"],
    ]


def test_a_list_comes_shortest_first_and_then_by_value(run):
    records = json.loads(run("find 5 --all --format json").stdout)
    assert [record["digit"] for record in records] == ["7", "5", "6", "8", "9"]


@pytest.mark.parametrize(
    ("arguments", "numbers"),
    [
        ("any", "102564 128205 142857 153846 179487 205128 230769"),
        ("3 --shift 2", "153846 230769 307692"),
    ],
)
def test_every_number_of_a_length(run, arguments, numbers):
    records = json.loads(run(f"find {arguments} --all --length 6 --format json").stdout)
    assert [record["p"] for record in records] == numbers.split()


def test_each_of_an_open_list_names_its_ratio(run):
    assert "λ = 5, b0 = 7, N = 6\n    P = 142857" in run("find any --all").stdout


def test_above_100000_digits_find_shows_the_ends(run):
    assert json.loads(run("find 1 --periods 100000 --format json").stdout)["p"] == "1" * 100_000
    assert json.loads(run("find 1 --periods 100001 --format json").stdout)["p_decimal"] is None
    assert run("find 4 --periods 1e15 --format csv").stdout.endswith(",6000000000000000,,\n")
    text = run("find 4 --periods 1e15").stdout
    assert f"{'102564' * 5} … 5,999,999,999,999,940 more digits … {'102564' * 5}" in text
    assert "parasitic digits" in text


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("4", "102564"),
        ("4 --of q --start 2 --count 3", "102"),
        ("4 --start 5 --count 100", "64"),
        ("4 --periods 1e30 --start 6e20+1 --count 8", "10256410"),
        ("2 --base 16 --of Q --decimal", "135300"),
        ("2 --base 16 --decimal --start 2 --count 3", "765"),
        ("4 --digit 1 --zeros any", "025641"),
        ("4 --digit 1 --zeros any --decimal", "25641"),
        ("3 --shift 2 --digit 46", "153846"),
        ("2 --base 12 --digit E --notation dozenal --start 11", "↋"),
        ("2 --base 38 --digit 25", "12,25"),
        ("4 --start -2", "64"),
        ("any", "102564"),
        ("5..9", "142857"),
        ("any --move left", "142857"),
        ("any --base 1000", "1,221"),
        ("5 --length 12", "142857142857"),
        ("4 --periods 1e30 --decimal --start 6e20+1 --count 3", "102"),
        (
            "2 --base 16 --periods 1e9 --decimal --start -10",
            str(2 * (pow(16, 5 * 10**9, 31 * 10**10) - 1) // 31 % 10**10),
        ),
    ],
)
def test_digits_prints_digit_text_and_nothing_else(run, arguments, expected):
    assert run(f"digits {arguments}").stdout == expected + "\n"


def test_check_joins_its_arguments(run):
    assert run("check 102 564").stdout.startswith("Parasitic in base 10, with λ = 4.")


def test_check_reads_utf_16_on_standard_input(run):
    result = run("check - --format json", stdin="2857\r\n14\r\n".encode("utf-16"))
    record = json.loads(result.stdout)
    assert result.exit_code == 1
    assert record["parasitic"] is False
    assert record["ratio"] == "3/2"


def test_a_number_that_starts_with_0_is_not_parasitic(run):
    result = run("check 076923 --move LEFT --shift 2")
    assert result.exit_code == 1
    assert "P starts with 0" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ("find 2 --move left --all", 1, "none of 1 to 4 is a multiple of 8"),
        ("find 2 --max-length 17", 1, "then 18, 36"),
        ("table --base 2", 1, "Base 2 has no parasitic number"),
        ("table --multipliers 8.. --digits ..3", 1, "below λ"),
        ("find -45", 2, "'-45' is negative"),
        ("find 4 --move up", 2, "right, left"),
        ("find 4 --notation dozenal", 2, "base 12"),
        ("find 4 --all --max-length 12 --periods 2", 2, "periods"),
        ("digits 4 --start 7", 2, "from 1 to 6"),
        ("digits 2 --base 16 --periods 1e9 --decimal", 2, "10^8"),
        ("table --base 1e9", 2, "10^6 cells"),
        ("schema --base 1500 --format json", 2, "10^6 cells"),
        ("table --base 1e15 --format csv -o huge.csv", 2, "free on that disk"),
        ("find 2 --base 1e18 --all -o huge.txt", 2, "free on that disk"),
        ("find 4 --all --max-length 1e18 -o huge.txt", 2, "free on that disk"),
        ("find 4 -o missing/p.txt", 2, "folder does not exist"),
        ("find 4 -o .", 2, "Cannot write"),
        ("find 4 -o newdir/", 2, "names no file"),
        ("table -o table.xlsx", 2, "png (.png)"),
        ("find 4 -o p.PNG", 2, "json (.json)"),
        ("digits 4 -o p.docx", 2, "only as text"),
        ("table --base 1", 2, "from 3 to"),
        ("find 4 --length 6 --max-length 6", 2, "--max-length"),
        ("find 4 --length 7", 1, "6, 12"),
        ("digits 4 --start -7", 2, "-6"),
    ],
)
def test_a_failure_is_a_message_and_a_status(run, tmp_path, monkeypatch, arguments, status, words):
    monkeypatch.chdir(tmp_path)
    result = run(arguments)
    assert result.exit_code == status
    assert result.stdout == ""
    assert list(tmp_path.iterdir()) == []
    assert words in result.stderr


@pytest.mark.parametrize(
    "arguments",
    [
        "find 5{}9 --all --length 13",
        "find a{}c --base 16",
        "digits 5{}9",
        "explain 5{}9",
        "find 4 --all --length 7{}12",
        "sequence 4{0}5 --for 2{0}3",
        "table --multipliers 2{0}3 --digits 4{0}5",
    ],
)
def test_a_dash_makes_a_range_as_two_dots_do(run, arguments):
    dashed, dotted = run(arguments.format("-")), run(arguments.format(".."))
    assert (dashed.exit_code, dashed.output) == (0, dotted.output)


def test_too_many_digits_on_standard_input(run):
    result = run("check -", stdin=b"7" * 30_000_000)
    assert result.exit_code == 2
    assert "10^6 digits" in result.stderr


def test_the_files_suffix_names_the_format(run, tmp_path):
    assert run("table", "--base", 3, "-o", tmp_path / "t.CSV").output == ""
    assert (tmp_path / "t.CSV").read_text() == "multiplier,digit,length\n2,2,4\n"


@pytest.mark.parametrize(
    ("command", "name", "offered"),
    [
        ("explain 4", "lesson.html", ".md .tex"),
        ("find 4", "p.md", ".json .csv .tex"),
        ("digits 4", "p.CSV", ""),
        ("check 102564", "report.xml", ".json .csv"),
        ("sequence n --for 4", "terms.html", ".csv .json .md .tex .png .svg .pdf"),
        ("table", "t.tsv", ".csv .json .md .tex .png .svg .pdf"),
        ("schema", "s.csv", ".json .md .tex"),
    ],
)
def test_plain_text_under_another_formats_suffix_gets_a_note(run, tmp_path, command, name, offered):
    result = run(*command.split(), "-o", tmp_path / name)
    assert result.exit_code == 0
    assert (tmp_path / name).read_text(encoding="utf-8") == run(command).stdout
    assert result.stderr.startswith(f"Note: '{name}' is written as plain text")
    assert re.findall(r" (\.\w+)", result.stderr) == offered.split()


@pytest.mark.parametrize(
    "arguments", ["-o p", "-o p.txt", "-o p.LOG", "-o p.html --format text", "-o p.html --digit 3"]
)
def test_there_is_no_note_if_text_was_meant_or_not_written(run, tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    assert "plain text" not in run(f"find 4 {arguments}").stderr


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs TeX")
@pytest.mark.parametrize(
    "arguments",
    [
        "table --base 60",
        "schema --base 12 --notation dozenal",
        "find 15 --base 16",
        "find 2 --base 16 --shift 2 --all",
        "explain 3/2 --move left --shift 2",
        "explain 7 --base 1e18",
        "explain any --base 12 --notation dozenal",
        "explain half --base 1e6-1 --digit 0",
        "explain any --base 36 --length 2",
        "sequence 4 --length n --for 6,6e200 --term length,p,count",
        "sequence 200% --base n --for 3..302",
        "sequence 2 --base 36 --shift n --for 1..22",
        "sequence 2 --base 12 --digit # --length ..n+10⁶ --for 1 --term p,q_decimal,count",
        "sequence 2 --base n --for 1e18-1 --term base,ratio,digit,length,p,q,p_decimal,count",
    ],
)
def test_the_latex_compiles(run, tmp_path, monkeypatch, arguments):
    monkeypatch.setenv("PATH", USERS_PATH)
    run(*arguments.split(), "-o", tmp_path / "out.tex")
    tex = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "out.tex"]
    result = subprocess.run(tex, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert result.returncode == 0, result.stdout[-1500:]
    assert not arguments.startswith("sequence") or "Overfull" not in result.stdout


def test_a_tilde_that_no_shell_has_expanded_is_the_home(run):
    run("digits 4 --output=~/p.txt")
    assert Path("p.txt").read_text() == "102564\n"
    assert run("check ~/p.txt").exit_code == 0


def test_an_equals_sign_after_the_short_option_is_refused_with_both_readings(run):
    result = run("table -o=t.csv")
    assert (result.exit_code, list(Path().iterdir())) == (2, [])
    for option in ("-o t.csv", "-o ./=t.csv"):
        assert option in result.stderr
        run(f"table {option}")
    assert sorted(path.name for path in Path().iterdir()) == ["=t.csv", "t.csv"]
