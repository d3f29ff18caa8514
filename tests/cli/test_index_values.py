"""--for takes a range or a list. Its commas group digits only where they could make no list."""

import json
import re

import pytest

from tests.oracles import cells_with

EACH_BASE = ["sequence", "2", "--base", "n", "--term", "length", "--format", "json", "--for"]


def rows(result):
    assert result.exit_code == 0, result.stderr
    return {int(record["n"]): record["length"] for record in json.loads(result.stdout)}


def test_a_list_gives_the_terms_at_its_values(run):
    def shortest(base):
        return min(n for cell, n in cells_with(base, range(999)).items() if cell[0] == 2)

    bases = [3, 4, 5, 8, 10, 16]
    assert rows(run(*EACH_BASE, "3,4,5,8,10,16")) == {base: str(shortest(base)) for base in bases}


def test_a_list_of_ranks_may_run_past_the_last_number(run):
    asked = "sequence any --length 6 --for 1,3,7,8,20 --term p --format csv"
    assert run(asked).stdout.split() == ["n,p", "1,102564", "3,142857", "7,230769", "8,", "20,"]


@pytest.mark.parametrize(
    ("typed", "values"),
    [
        ("10, 28, 82", [10, 28, 82]),
        ("100, 121, 144", [100, 121, 144]),
        ("3,4, 5,", [3, 4, 5]),
        ("3 , 4", [3, 4]),
        ("３，５", [3, 5]),
        ("5,50", [5, 50]),
        ("500, 1,000, 1,500", [500, 1000, 1500]),
        ("1e3,10^6-1", [1000, 999999]),
        (",".join(map(str, range(3, 1500))), list(range(3, 1500))),
        ("1,000", [1000]),
        ("1,000..1,002", [1000, 1001, 1002]),
        ("144,121,100", [144121100]),
        ("1,010,200", [1010200]),
        ("16,777,216", [16777216]),
        ("1,00,000", [100000]),
        ("1 000", [1000]),
        ("2,500..2,501", [2500, 2501]),
        ("8,10,100", [8, 10, 100]),
        ("9,16,25,36,49,64,81,100", [9, 16, 25, 36, 49, 64, 81, 100]),
    ],
    ids=lambda typed: ascii(typed)[:20],
)
def test_what_is_read_without_a_note(run, typed, values):
    result = run(*EACH_BASE, typed)
    assert (list(rows(result)), result.stderr) == (values, "")


@pytest.mark.parametrize(
    ("before", "typed"),
    [("", "64,128,256"), ("", "100 121 144"), ("", "8 16 256"), ("", "3,500"), ("3,4, ", "10,100")],
)
def test_what_could_be_a_number_or_a_list_is_refused_with_both_spellings(run, before, typed):
    result = run(*EACH_BASE, before + typed)
    assert (result.exit_code, result.stdout) == (2, "")
    number, as_list = re.search(r'write (\d+) or "(.*)"', result.stderr).groups()
    groups = re.split("[, ]", typed)
    assert list(rows(run(*EACH_BASE, number))) == [int("".join(groups))]
    assert list(rows(run(*EACH_BASE, as_list))) == list(map(int, groups))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("2 --base n --for 5,4,8", "must rise, but 4 comes after 5"),
        ("2 --base n --for 256,128", 'write 256128 or "128, 256"'),
        ("2 --base n --for 5,5", "must rise"),
        ("2 --base n --for 3,5..8", "with a range in it"),
        ("2 --base n --for 3-5,8", "with a range in it"),
        ("2 --base n --for 3,x", "'x'"),
        ("2 --base n --for 3,,4", "Cannot read"),
        ("2 --base n --for 3,4.5", "not a whole number"),
        ("2 --base n --for 3,4,8 --format bfile", "no gaps, and --for goes from 4 to 8"),
        ("2 --base n --for 9,16,25,12,100", "must rise, but 12 comes after 25"),
        ("2 --base n --for 3..5 --for 8", "with a range in it"),
        ("2 --base n --for 5 --for 3", "must rise"),
        ("2 --base n", "Missing option '--for'"),
        ("any --for 1,2e7", "10^7"),
        ("any --for 0,2", "upward from 1"),
    ],
)
def test_a_list_that_is_refused(run, arguments, words):
    result = run(f"sequence {arguments}")
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr


def test_the_values_of_several_options_are_one_list(run):
    assert list(rows(run(*EACH_BASE, "3,4", "--for", "500"))) == [3, 4, 500]


@pytest.mark.parametrize("name", ["base", "digit", "shift"])
def test_a_range_where_n_should_stand_is_told_how_to_ask(run, name):
    advice = re.search("Write (.*)\\.", run(f"sequence 2 --{name} 5..7").stderr)[1]
    assert advice == f"--{name} n --for 5..7"
    assert run(f"sequence 2 {advice}").exit_code == 0


def test_a_b_file_takes_a_list_with_no_gap(run):
    assert run("sequence n --for 4,5 --format bfile").stdout == "4 102564\n5 142857\n"
