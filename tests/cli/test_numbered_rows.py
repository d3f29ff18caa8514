"""A b-file's rows, and those of a table that opens with n, may be in other bases."""

import re

import pytest

from tests.oracles import schoolbook, spelled, value

BASES = range(3, 40)
DOUBLING = {base: schoolbook(base, 2, 2) for base in BASES}
AS_DIGITS = {base: spelled(digits, base) for base, digits in DOUBLING.items()}
AS_VALUES = {base: value(digits, base) for base, digits in DOUBLING.items()}


def rows(pattern, terms, header=""):
    return header + "".join(pattern.format(*row) + "\n" for row in terms.items())


@pytest.mark.parametrize(
    ("text", "options", "flags", "for_the_first"),
    [
        (rows("{} {}", AS_VALUES), "", "--base n --decimal", "--base 10"),
        (rows("{} {}", AS_VALUES), "--decimal", "--base n", "--base 10"),
        (rows("{} {}", AS_VALUES), "--base n", "--decimal", "--column 2"),
        (rows("{} {}", AS_DIGITS), "", "--base n", "--base 10"),
        (rows("{}. {}", AS_DIGITS), "", "--base n", "--base 10"),
        (rows("{},{}", AS_VALUES, "n,p_decimal\n"), "", "--base n", "--base 10"),
        (rows("{},x,{}", AS_VALUES, "n,note,p\n"), "--base n", "--decimal", "--column 3"),
        (rows('{},"{}"', AS_DIGITS, "n,p\n"), "", "--base n", "--base 10"),
        (rows("| {} | {} |", AS_DIGITS, "| n | P |\n|--|--|\n"), "", "--base n", "--base 10"),
    ],
    ids=range(9),
)
def test_rows_in_other_bases_get_one_message_whose_flags_work(
    each, text, options, flags, for_the_first
):
    outcome = each(text, options)
    assert outcome[:2] == (2, [])
    assert re.findall(r"add ([^.]+)\.", outcome.messages) == [flags, for_the_first]
    assert each(text, f"{options} {flags}")[:2] == (0, list(AS_DIGITS.values()))
    assert "first reading" not in each(text, f"{options} {for_the_first}").messages


def test_values_in_decimal_are_noticed_in_one_base(each):
    text = "1 1\n2 67650\n3 101475\n"
    assert each(text, "--base 16")[:2] == (2, ["1"])
    assert each(text, "--base 16 --decimal").numbers == ["1", "10842", "18C63"]
    assert each(text, "--base 16 --column 2")[:2] == (1, ["1", "67650", "101475"])


def test_the_list_ends_at_the_first_row_that_shows_it(each):
    assert each("10 105263157894736842\n11 40\n12 64609423538\n")[:2] == (2, ["105263157894736842"])


@pytest.mark.parametrize(
    ("text", "options", "numbers"),
    [
        ("1 1234\n2 25\n3 1012\n", "", "1234 25 1012"),  # Only the first row is tried.
        ("n,base,p\n5,10,13\n", "", "13"),
        ("k,p\n5,13\n", "", "13"),
        ("n,p\n5,13\n", "--column p", "13"),
        ("n,p\n5,13\n", "--base 10", "13"),
    ],
)
def test_what_is_not_tried_in_other_bases(each, text, options, numbers):
    assert each(text, options)[:2] == (1, numbers.split())


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("1 0\n5 13\n37 1,20\n", ""),
        ("5\t13\n37\t1, 20\n", ""),
        ('n,p\n1,\n5,13\n37,"1,20"\n', ""),
        ('t,p,q\n5,13,31\n37,"1,20",x\n', "--column p"),
        ("5 x 13\n37 y 1,20\n", "--column 3"),
    ],
)
def test_each_row_is_judged_in_the_base_of_its_index(run, text, options):
    result = run(f"check --each - --base n --format csv {options}", stdin=text)
    assert re.findall(r"(?m)^(.*),(?:true|false),.*,\d,", result.stdout) == ["13,5", '"1,20",37']


@pytest.mark.parametrize(
    "text", ["102564\n142857\n", "102564, 128205, 142857\n", "name,p\na,13\n", "n,base,p\n5,5,13\n"]
)
def test_base_n_needs_numbered_rows(each, text):
    outcome = each(text, "--base n")
    assert outcome[:2] == (2, [])
    assert outcome.messages.count("--base n needs numbered rows") == 1


def test_a_row_with_no_base_for_an_index_spoils_only_itself(each):
    outcome = each("1 11\n5 13\n102564\n8 25\n", "--base n")
    assert outcome[:2] == (2, ["13", "25"])
    assert re.findall(r"(?m)^line (\d)", outcome.messages) == ["1", "3"]


def test_base_n_needs_a_list(run):
    assert "add --each" in run("check 13 --base n").stderr


@pytest.mark.parametrize(
    ("text", "column"), [(",n,p\n4,5,13\n", "p"), ("p,k\n13,5\n", "p"), ("13 5\n", "1")]
)
def test_a_first_field_that_cannot_be_the_index_is_not_taken_for_it(each, text, column):
    outcome = each(text, f"--base n --column {column}")
    assert outcome[:2] == (2, [])
    assert "--base n needs numbered rows" in outcome.messages
