import json

import pytest

from tests.oracles import data_lines, schoolbook, spelled, value


def b_file(run, arguments):
    return [
        line.split(" ")
        for line in run(f"sequence {arguments} --format bfile").stdout.split("\n")[:-1]
    ]


@pytest.mark.parametrize("line", data_lines("sequences.txt"), ids=lambda line: line[:12])
def test_the_terms_of_oeis_entries(run, line):
    _, arguments, terms = line.split(" | ")
    assert [term for _, term in b_file(run, arguments)] == terms.split()


def test_where_there_is_no_number(run):
    arguments = "2 --move left --base n --for 3..40"
    assert [int(n) for n, term in b_file(run, arguments) if term == "0"] == [3, 4, 6, 10, 18, 34]
    assert b_file(run, f"{arguments} --missing -1")[0] == ["3", "-1"]
    assert run(f"sequence {arguments} --format csv").stdout.startswith("n,p_decimal\n3,\n4,\n5,8\n")
    records = json.loads(run(f"sequence {arguments} --format json --term p").stdout)
    assert records[1:3] == [{"n": "4", "p": None}, {"n": "5", "p": "13"}]
    text = run(f"sequence {arguments}").stdout.split("\n")
    assert text[1].split() == ["n", "=", "4", "no", "such", "number"]
    assert " ".join(text[2].split()) == "n = 5 λ = 2 B = 1 N = 2 P = 13"


@pytest.mark.parametrize(
    ("arguments", "terms"),
    [
        ("(n+1)/n --for 2..2", "285714"),
        ("n-1 --base n+5 --digit n --for 5", "128205"),
        ("3 --shift n --for 2", "153846"),
        ("2 --base 16 --shift 2 --digit n --for 73", str(0x249)),
        ("5 --length n --for 5..7", "0 142857 0"),
        ("4 --length ..n --for 5..7", "0 102564 102564"),
        ("4 --length n..n+3 --for 6..9", "102564 0 0 102564102564"),
        ("any --base n --for 10 --term ratio", "4"),
        ("n.. --for 4..5", "102564 142857"),
        ("any --for 3..4 --term q", "714285 615384"),
        ("5 --length 6 --for 1..2 --term digit", "7 0"),
        ("F --base n --for 16 --term length", "119"),
    ],
)
def test_where_n_may_stand(run, arguments, terms):
    assert [term for _, term in b_file(run, arguments)] == terms.split()


def test_n_may_stand_in_a_length_in_words(run):
    result = run("sequence", "4", "--length", "at most n", "--for", "5..6", "--format", "bfile")
    assert result.stdout == "5 0\n6 102564\n"


def test_a_term_is_never_shortened(run):
    digits = schoolbook(40, 2, 2) * 5000
    result = run("sequence 2 --base n --for 40 --digit 2 --periods 5000 --term p --format csv")
    assert result.stdout == f'n,p\n40,"{spelled(digits, 40)}"\n'
    result = run("sequence n --for 4..5 --periods 20000 --format bfile")
    assert result.stdout == f"4 {'102564' * 20000}\n5 {'142857' * 20000}\n"


def test_only_the_first_long_term_of_a_b_file_gets_a_notice(run):
    result = run("sequence n --for 4..5 --periods 200 --format bfile")
    assert result.stderr.count("OEIS advises") == 1


def test_a_term_is_its_value_in_decimal_by_default(run):
    ((_, term),) = b_file(run, "2 --base n --for 40 --digit 2")
    assert int(term) == value(schoolbook(40, 2, 2), 40)


@pytest.mark.parametrize(
    ("arguments", "found"),
    [
        ("2 --base n --for 1e18-1..1e18+1 --term length", 2),
        ("2 --shift n --for 34..40 --term length", 2),
        ("2 --base n --for 1..5", 0),
    ],
)
def test_a_sequence_that_stops_early_is_still_json(run, arguments, found):
    result = run(f"sequence {arguments} --format json")
    assert result.exit_code == 2
    assert len(json.loads(result.stdout)) == found


@pytest.mark.parametrize(
    ("arguments", "advice", "line"),
    [
        ("n --for 4 --digit 1 --zeros any --term p", "--term p_decimal", "4 25641"),
        ("n --for 4 --digit 1 --zeros any --term p", "--format csv", "4,025641"),
        ("n --for 9 --base 16 --term q", "--term q_decimal", f"9 {0xB13}"),
        ("3/2 --for 1 --term ratio", "--format csv", "1,3/2"),
    ],
)
def test_a_term_that_no_b_file_may_have_is_refused_with_a_way_out(run, arguments, advice, line):
    refused = run(f"sequence {arguments} --format bfile")
    assert refused.exit_code == 2
    assert refused.stdout == ""
    assert advice in refused.stderr
    if advice.startswith("--term"):
        arguments = arguments.partition(" --term")[0]
    assert run(f"sequence {arguments} --format bfile {advice}").stdout.splitlines()[-1] == line


def test_a_decimal_value_that_is_out_of_reach_is_not_advised(run):
    refusal = run("sequence n --for 9 --base 16 --periods 1e9 --term p --format bfile").stderr
    assert "--format csv" in refusal
    assert "p_decimal" not in refusal


@pytest.mark.parametrize(("typed", "written"), [("007", "7"), ("-01", "-1"), ("-0", "0")])
def test_the_missing_term_has_no_leading_zero(run, typed, written):
    assert b_file(run, f"n --for 10 --missing {typed}") == [["10", written]]


def test_a_b_file_is_known_by_its_name_and_can_be_checked(run, tmp_path):
    path = tmp_path / "b092697.txt"
    run("sequence", "n", "--for", "2..12", "-o", path)
    assert path.read_bytes().startswith(b"2 105263157894736842\n3 ")
    result = run("check --each -", stdin=path.read_bytes())
    assert result.exit_code == 0
    assert result.stdout.count("Parasitic") == 8


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("2 --base n --for 1..5 --format csv", "At n = 1: base"),
        ("1/n --for 0..5", "At n = 0"),
        ("n+1/n --for 1..5", "brackets"),
        ("n*n --for 1..5", "n, n+1 or n-1"),
        ("2 --base n/2 --for 8", "n, n+1 or n-1"),
        ("4 --for 0..5", "upward"),
        ("4 --for 5..1", "upward"),
        ("4 --for 1..5 --periods 2", "--periods"),
        ("3/2 --for 1 --term ratio --format bfile", "only the characters 0 to 9"),
        ("4 --for 1 --missing =A1 --format bfile", "integer"),
        ("n --for 1..1e30 -o huge.csv", "free on that disk"),
        ("2 --base n --periods 1e15 --for 3..5 --term p -o big.csv", "free on that disk"),
        ("any --for 1e30", "10^7"),
        ("n --for 1..1e7 -o plot.png", "10^6 terms"),
    ],
)
def test_what_cannot_be_listed(run, tmp_path, monkeypatch, arguments, words):
    monkeypatch.chdir(tmp_path)
    result = run(f"sequence {arguments}")
    assert result.exit_code == 2
    assert result.stdout == ""
    assert list(tmp_path.iterdir()) == []
    assert words in result.stderr


def test_a_range_that_holds_one_length_is_still_a_range(run):
    terms = b_file(run, "4 --length ..n --periods 2 --for 1..12 --term length")
    assert [term for _, term in terms] == ["0"] * 11 + ["12"]
    assert run("find 4 --length ..1 --periods 2").exit_code == 1
    assert run("find 4 --length 1 --periods 2").exit_code == 2
