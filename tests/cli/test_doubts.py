"""Text with two likely readings gets the right verdict, or a message that names both."""

import json
import random
import re

import pytest

DYSON = "105263157894736842"


def verdict(run, *arguments, stdin=None):
    return json.loads(run("check", *arguments, "--format", "json", stdin=stdin).stdout)["p"]


@pytest.mark.parametrize(
    ("arguments", "stdin"),
    [
        (["102564", "142857"], None),
        (["-"], "102564\n128205\n142857\n"),
        (["-"], "102564, 142857"),
        (["-"], "13, 17"),
        (["-"], "13 17 19"),
        (["7,11,13"], None),
        (["-"], "123\n456\n"),
        (["123", "456", "--base", "8"], None),
        # Each of these has a simple Q/P only because a 0 moves, or because its period is short.
        (["102564", "142850"], None),
        (["012345", "142857", "--move", "left"], None),
        (["11", "111", "1111"], None),
        (["12", "12", "12"], None),
    ],
)
def test_a_list_without_each_gets_no_verdict(run, arguments, stdin):
    result = run("check", *arguments, stdin=stdin)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "For several numbers, add --each." in result.stderr
    assert len(run("check", "--each", *arguments, stdin=stdin).stdout.splitlines()) > 1


def test_no_pair_of_random_numbers_is_confirmed_as_one(run):
    chance = random.Random(1)
    for _ in range(200):
        pair = [chance.randrange(1000, 10**6) for _ in range(2)]
        assert run("check", *pair).exit_code == 2, pair


def test_a_table_without_each_is_pointed_to_it(run):
    assert "add --each" in run("check -", stdin="name,p\nfirst,102564\n").stderr


@pytest.mark.parametrize(
    ("text", "options", "p"),
    [
        ("1052631578\n94736842\n", [], DYSON),
        ("05882352\n94117647\n", [], "0588235294117647"),  # It is cyclic.
        ("11764705\n88235294\n", ["--move", "left"], "1176470588235294"),  # Its Q/P is 3/2.
        ("1234\\\n5678\n", [], "12345678"),
        ("123 456", [], "123456"),
        ("123\u202f456", [], "123456"),
        ("123,456,789", [], "123456789"),
        ("1, 2, 3, 4", [], "1234"),
        ("10,11", [], "1011"),
        ("12,34,567", [], "1234567"),
        ("[1, 3, 12]", ["--base", "16"], "13C"),
        ("1, 3, 12 (base 16)", [], "13C"),
        ("1,000 / 3", [], "3"),
    ],
)
def test_one_number_that_is_confirmed_or_in_no_doubt_gets_its_verdict(run, text, options, p):
    assert verdict(run, "-", *options, stdin=text) == p
    assert run("check", "-", *options, stdin=text).stderr == ""


def test_arguments_that_are_grouped_in_threes_are_one_number(run):
    assert verdict(run, "123", "456", "789") == "123456789"


def test_the_advice_for_one_number_keeps_its_digits(run):
    assert "only a comma between" in run("check 1 3 12 --base 16").stderr
    assert verdict(run, "1,3,12", "--base", "16") == "13C"


@pytest.mark.parametrize(
    ("text", "options", "numbers"),
    [
        ("102 564\n123 456\n", "", "102564 123456"),
        ("123\xa0456", "", "123456"),
        ("315 789 473", "", "315789473"),
        ("102 564, 123 456; 1 000", "", "102564 123456 1000"),
        ("1. 102 564\n2. 123 456\n", "", "102564 123456"),
        ("1;102 564\n2;123 456\n", "", "102564 123456"),
        ("1 260\n2 315\n", "", "260 315"),
        ("102\t564\n142857\t13\n", "--column 2", "564 13"),
        ("11 12 13\n14 15\n", "", "11 12 13 14 15"),
        ("233,257,263\n269,271,277", "", "233257263 269271277"),
        ("1000 123456\n1001 102564\n", "", "123456 102564"),
        ("102 123\n", "--base 4", "102 123"),
        ("1,221\n2,442\n", "--base 1000", "1,221 2,442"),
        ("[102,564]", "", "102564"),
    ],
)
def test_a_usual_or_confirmed_reading_of_a_list_gets_no_message(each, text, options, numbers):
    assert each(text, options)[1:] == (numbers.split(), "")


def follow(advice, text, options):
    """The text and the options of someone who does as a sentence of advice says."""
    if advice.startswith("add "):
        return text, f"{options} {advice.removeprefix('add ')}"
    lines = [line.strip('[]"') for line in text.split("\n")]
    if advice == "write its digits with nothing between them":
        return "\n".join(re.sub("[, ]", "", line) for line in lines), options
    if advice == "put it in double quotes, with only a comma between its digits":
        return "\n".join('"' + re.sub(r"[,;\s]+", ",", line) + '"' for line in lines), options
    assert advice == "put each on a line of its own"
    numbers = r"[\w,]*\w" if re.search(r"\s", lines[0]) else r"\w+"
    return "\n".join(re.findall(numbers, text)), options


@pytest.mark.parametrize(
    ("text", "options", "readings"),
    [
        ("[260,315]", "--decimal --base 16", ["104 13B", "3F8DB"]),
        ("[260,315]", "--base 12", ["260 315", "260315"]),
        ("315 712 473", "--base 8", ["315712473", "315 712 473"]),
        ("[102 128 142]", "", ["102128142", "102 128 142"]),
        ("1,4,2,8,5,7", "", ["142857", "1 4 2 8 5 7"]),
        ("1,260\n2,315", "--decimal --base 16", ["104 13B", "4EC 90B"]),
        ("1,222\n2,443", "--base 1000", ["222 443", "1,222 2,443"]),
        ("1 13\n2 0\n3 12", "--base 16", ["13 12", "1D 20 3C"]),
        ("4 123456", "", ["123456", "4 123456"]),
        ("4 123456\n6 654321\n9 11", "", ["123456 654321 11", "4 123456 6 654321 9 11"]),
        ("1 260", "--base 8", ["260", "1 260", "1260"]),
        ("3 145", "--base 16", ["145", "3145"]),
        ("9 9", "--base 16", ["9", "99"]),
        ("1 102 564\n2 128 205", "", ["1102564 2128205", "1 102 564 2 128 205"]),
        ("2497 186A35", "--base 12", ["2497 186A35", "2497186A35"]),
        ("1,3,11; 1,0,4", "--base 16", ["13B 104", "13B104"]),
        ("1,221\t2,442", "--base 1000", ["1,221 2,442", "1,221,2,442"]),
        ('"102564, 142857"', "", ["102564 142857", "102564142857"]),
    ],
)
def test_each_doubtful_line_gets_a_message_whose_advice_works(each, text, options, readings):
    outcome = each(text, options)
    assert outcome[:2] == (2, [])
    messages = outcome.messages.splitlines()
    assert len(messages) == len(text.splitlines())
    ways = re.findall(r"For [\w ]+, ([^.]+)\.", messages[0])
    followed = [each(*follow(way, text, options)) for way in ways]
    assert [" ".join(result.numbers) for result in followed] == readings


@pytest.mark.parametrize(
    ("text", "numbers", "lines"),
    [
        ("1 102564\n", ["102564"], [1]),
        ("1,2,3\n123456\n4,5,6\n", ["123456"], [1, 3]),
        ("4 102564\n123456 654321\n", ["102564", "123456", "654321"], [1]),
        ("1 18\n2 28\n4 42\n5 102564\n77", ["18", "28", "102564", "77"], [3, 4]),
        ("1 18\n2 28\n4 420\n", ["18", "28"], [3]),
        ('p,note\n"123456 654321",a\n123456,b\n"13, 17",c', ["123456"], [2, 4]),
    ],
)
def test_a_doubt_belongs_to_its_entry(each, text, numbers, lines):
    outcome = each(text)
    assert outcome[:2] == (2, numbers)
    assert re.findall(r"(?m)^line (\d+):", outcome.messages) == [str(line) for line in lines]
