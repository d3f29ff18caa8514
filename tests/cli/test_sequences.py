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
        ("5 --length n --for 5..7", "0 142857 0"),
        ("any --base n --for 10 --term ratio", "4"),
        ("n.. --for 4..5", "102564 142857"),
        ("any --for 3..4 --term q", "714285 615384"),
        ("5 --length 6 --for 1..2 --term digit", "7 0"),
        ("F --base n --for 16 --term length", "119"),
    ],
)
def test_where_n_may_stand(run, arguments, terms):
    assert [term for _, term in b_file(run, arguments)] == terms.split()


def test_a_term_is_never_shortened(run):
    digits = schoolbook(40, 2, 2) * 5000
    result = run("sequence 2 --base n --for 40 --digit 2 --periods 5000 --term p --format csv")
    assert result.stdout == f'n,p\n40,"{spelled(digits, 40)}"\n'
    result = run("sequence n --for 4..5 --periods 20000 --format bfile")
    assert result.stdout == f"4 {'102564' * 20000}\n5 {'142857' * 20000}\n"
    assert result.stderr.count("OEIS advises") == 1
    ((_, term),) = b_file(run, "2 --base n --for 40 --digit 2")
    assert int(term) == value(schoolbook(40, 2, 2), 40)


def test_a_b_file_is_known_by_its_name_and_can_be_checked(run, tmp_path):
    path = tmp_path / "b092697.txt"
    run("sequence", "n", "--for", "2..12", "-o", path)
    assert path.read_bytes().startswith(b"2 105263157894736842\n3 ")
    result = run("check --each -", stdin=path.read_bytes())
    assert (result.exit_code, result.stdout.count("Parasitic")) == (0, 8)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("2 --base n --for 1..5 --format json", "At n = 1: base"),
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
    assert (result.exit_code, result.stdout, list(tmp_path.iterdir())) == (2, "", [])
    assert words in result.stderr
