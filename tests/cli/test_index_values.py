"""--for takes a list, and what was one number or a range stays so."""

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
    ],
    ids=lambda typed: ascii(typed)[:20],
)
def test_what_is_read_without_a_note(run, typed, values):
    result = run(*EACH_BASE, typed)
    assert (list(rows(result)), result.stderr) == (values, "")


@pytest.mark.parametrize("typed", ["100,121,144", "8,16,256", "100 121 144"])
def test_a_number_that_could_be_a_list_stays_a_number_with_a_note(run, typed):
    groups = re.split("[, ]", typed)
    result = run(*EACH_BASE, typed)
    assert list(rows(result)) == [int("".join(groups))]
    assert f"one number, {''.join(groups)}" in result.stderr
    advice = re.search('"(.*)"', result.stderr)[1]
    assert list(rows(run(*EACH_BASE, advice))) == list(map(int, groups))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("2 --base n --for 5,4,8", "must rise, but 4 comes after 5"),
        ("2 --base n --for 5,5", "must rise"),
        ("2 --base n --for 3,5..8", "with a range in it"),
        ("2 --base n --for 3-5,8", "with a range in it"),
        ("2 --base n --for 3,x", "'x'"),
        ("2 --base n --for 3,,4", "Cannot read"),
        ("2 --base n --for 3,4.5", "not a whole number"),
        ("2 --base n --for 3,4,8 --format bfile", "no gaps, and --for goes from 4 to 8"),
        ("2 --base n --for 3,500", 'write 3500 or 3..500. For a list, write "3, 500".'),
        ("2 --base n --for 900,500", "write 900500 or 900..500.\n"),
        ("any --for 1,2e7", "10^7"),
        ("any --for 100,121,144", "one number, 100121144"),
        ("any --for 0,2", "upward from 1"),
    ],
)
def test_a_list_that_is_refused(run, arguments, words):
    result = run(f"sequence {arguments}")
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr
    assert ("Note" in result.stderr) == ("one number" in words)


def test_a_b_file_takes_a_list_with_no_gap(run):
    assert run("sequence n --for 4,5 --format bfile").stdout == "4 102564\n5 142857\n"
