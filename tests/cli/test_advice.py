"""A refusal's verdict is true, and its advice works when it is followed."""

import json
import random
import re
from fractions import Fraction
from itertools import product

import pytest

import parasitic
from parasitic.maths import ways_out
from parasitic.maths.puzzle import Puzzle
from tests.oracles import rotated, value

GAP = 999999999402880980  # This base has no number of up to 4 digits, and 5 is out of reach.
RATIOS = ["1", "2", "3", "4", "7", "10", "3/2", "1/3", "1/10", "7/4", "any", "2..3", "9..30"]
OPTIONS = {
    "--base": ["2", "3", "5", "10", "10", "12", "300"],
    "--move": ["left", "right"],
    "--digit": ["0", "1", "2", None, None],
    "--shift": ["2", "4", None, None],
    "--zeros": ["result", "any", None, None],
    "--length": ["1", "3", "6", "..5", "7..9", "13..", None, None, None],
    "--max-length": ["4", None, None],
    "--periods": ["2", None, None, None],
}
WITHOUT_REPEATS = OPTIONS | {"--no-repeats": [True], "--shift": [None], "--periods": [None]}


def find(run, ratio, options):
    flags = [word for flag, setting in options.items() if setting for word in (flag, setting)]
    return run("find", ratio, *(word for word in flags if word is not True))


def each_way_out(message):
    """The options that each sentence of advice sets, with None for one that it drops."""
    for changes in re.findall(r"(?:It can be done|can move together) (.*?)[:.]", message):
        dropped = dict.fromkeys(re.findall(r"without (--[\w-]+)", changes))
        yield dropped | dict(re.findall(r"with (--[\w-]+) (\w+)", changes))


@pytest.mark.parametrize("choices", [OPTIONS, WITHOUT_REPEATS], ids=["usual", "no repeats"])
@pytest.mark.parametrize("seed", range(4))
def test_every_way_out_leads_to_an_answer(run, seed, choices):
    chance, followed = random.Random(seed), 0
    for _ in range(150):
        ratio = chance.choice(RATIOS)
        options = {flag: chance.choice(settings) for flag, settings in choices.items()}
        refusal = find(run, ratio, options)
        if refusal.exit_code != 1:
            continue
        for changes in each_way_out(refusal.stderr):
            assert find(run, ratio, options | changes).exit_code == 0, (ratio, options, changes)
            followed += 1
        other_way = {"--move": "left" if options["--move"] == "right" else "right"}
        has_only_repeats = refusal.stderr.startswith("Only repeats")
        if not has_only_repeats and find(run, ratio, options | other_way).exit_code == 0:
            assert other_way in list(each_way_out(refusal.stderr)), (ratio, options)
    assert followed > 40


def as_example(record):
    """The words in which advice may show an answer that `find` printed as JSON."""
    p, q = record["p"], record["q"]
    if record["base"] != "10":
        p, q = f"({p})_{record['base']}", f"({q})_{record['base']}"
    return f"{p} × {record['ratio']} = {q}", f"a number of {int(record['length']):,} digits does it"


@pytest.mark.parametrize("seed", range(4))
def test_every_example_is_what_following_the_advice_gives(run, seed):
    chance, followed = random.Random(seed), 0
    for _ in range(150):
        ratio = chance.choice([*RATIOS, "any", "4..5", "2..9"])
        options = {flag: chance.choice(settings) for flag, settings in OPTIONS.items()}
        for line in re.findall("It can be done .*", find(run, ratio, options).stderr):
            (changes,) = each_way_out(line)
            answer = find(run, ratio, options | changes | {"--format": "json"})
            example = re.search(r": (.*?)\.", line)[1]
            assert example in as_example(json.loads(answer.stdout)), (ratio, options, line)
            followed += 1
    assert followed > 40


def test_an_example_keeps_its_periods_where_the_smallest_would_take_long_to_find(run):
    refusal = run("find 100..90000 --max-length 1 --periods 2").stderr
    assert "with --zeros any: 001001 × 100 = 100100." in refusal


def test_advice_on_a_digit_that_is_too_long_leads_to_an_answer(run):
    followed = 0
    for ratio, digit, move, length in product(
        ["2", "5", "any"], ["15", "75", "142"], ["left", "right"], [None, "2"]
    ):
        options = {"--digit": digit, "--move": move, "--length": length}
        for changes in each_way_out(find(run, ratio, options).stderr):
            assert find(run, ratio, options | changes).exit_code == 0, (ratio, options, changes)
            followed += 1
    assert followed > 10


@pytest.mark.parametrize("move", ["right", "left"])
@pytest.mark.parametrize("length", [2, 3, 4])
def test_a_verdict_names_its_exception_for_zeros(run, move, length):
    strings = [p for p in product(range(5), repeat=length) if any(p)]
    ratios = {Fraction(value(rotated(p, move, 1), 5), value(p, 5)) for p in strings}
    refusals = [run(f"find {ratio} --base 5 --move {move} --length {length}") for ratio in ratios]
    verdicts = [refusal.stderr.split("\n")[0] for refusal in refusals if refusal.exit_code]
    assert {verdict.rpartition(", ")[2] for verdict in verdicts} == {"except with a leading zero."}


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("find 3 --digit 1 --length 6", "with --move left: 142857 × 3"),
        ("find 3 --length 6", "with --move left"),
        ("find 4..5 --max-length 10 --periods 2", ": 102564102564 × 4 = 410256410256."),
        ("find 2..9 --max-length 3", "without --max-length: 102564 × 4 = 410256."),
        ("find 10..30000", "except with a leading zero"),
        ("find 10..200000", "at least not without a leading zero"),
        ("find 4 --length 7", "6, 12, 18 and 24 digits"),
        ("find 4 --length 7", "none of 4 to 9 is a multiple of 13"),
        ("find 4 --length 7..11", "a number of 7 to 11 digits"),
        ("find 5 --length ..10 --periods 2", "2 copies of it must fit in 10 digits"),
        ("find 17/3 --digit 1 --length 5", "without --length and without --digit"),
        (f"find any --base {GAP} --length 3", "with --length 6"),
        ("find 5 --move left --digit 15", "--shift 2"),
        ("find 5 --digit 15", "with --shift 2 and with --move left"),
        ("find 10..", "with no end stops at 9"),
        ("find 5.. --base 3", "with no end stops at 2"),
        ("digits 1/97 --base 16", "parasitic check 1/97 --base 16"),
    ],
)
def test_what_a_refusal_says(run, arguments, words):
    assert words in run(arguments).stderr


def test_advice_that_fails_at_the_length_asked_for_is_not_given(run):
    assert list(each_way_out(run("find 3 --digit 1 --length 6").stderr)) == [{"--move": "left"}]


def test_a_fraction_that_ends_is_not_sent_to_check(run):
    assert "check" not in run("digits 1/16").stderr


def test_a_search_for_advice_that_is_cut_short_says_so(run, monkeypatch):
    monkeypatch.setattr(ways_out, "BUDGET", 100)
    assert "stopped before" in run(f"find any --base {GAP} --length 3").stderr


def test_a_table_advises_only_on_what_a_table_has():
    with pytest.raises(parasitic.NoSolution) as refusal:
        parasitic.table(10)[3, 1]
    assert re.findall("done (.*):", refusal.value.reason) == ['with zeros="any"']


@pytest.mark.parametrize(
    ("ratio", "options", "words"),
    [
        (10, {}, ["less than 10 times", 'zeros="any": 01 × 10 = 10']),
        (7, {"move": "left"}, ["first digit to the end never", "even B = 1", 'move="right"']),
        (9, {"move": "left", "digit": 9}, ["P = B·(10^N − 1)", "9·B is at most 1"]),
        (11, {"move": "left", "zeros": "any"}, ["−P = B·", "negative"]),
        ("1/12", {}, ["less than 10 times"]),
        ("half", {}, ['move="left": 210526315789473684 × 1/2 = 105263157894736842']),
        (4, {"digit": 3}, ["3, which is below 4", "from 4 to 9", '"any": 076923 × 4 = 307692']),
        ("1/4", {"digit": 1, "move": "left"}, ["Q would be a digit short", 'zeros="result"']),
        (2, {"move": "left"}, ["8·P = B·(10^N − 1)", "none of 1 to 4 is a multiple of 8."]),
        ("3/2", {"digit": 5}, ["28·Q = 3·b0·", "5 is not a multiple of 4", "4 or 8"]),
        (2, {"digit": 3, "base": 16, "shift": 2}, ["from (20)_16 to (FF)_16"]),
        ("3/2", {"digit": 6, "move": "left"}, ["B is at most 5", "from 1 to 5"]),
        (4, {"digit": 0, "zeros": "any"}, ["P = 0"]),
        (2, {"base": 2}, ["Base 2 has no parasitic number", 'zeros="any"']),
        ("1/10", {"digit": 3, "zeros": "any"}, ["all that moves is 0"]),
        (10, {"move": "left", "zeros": "result"}, ["leading zero", 'zeros="any"']),
        ("5..9", {"move": "left"}, ["from 5 to 9", "142857 × 5 = 714285"]),
        ("any", {"base": 2}, ["Base 2 has no parasitic number"]),
    ],
)
def test_no_comes_with_its_reason(ratio, options, words):
    with pytest.raises(parasitic.NoSolution) as refusal:
        parasitic.find(ratio, **options)
    assert [word for word in words if word not in refusal.value.reason] == []


def case_lines(run, arguments):
    result = run(f"explain {arguments}")
    assert result.exit_code == 1
    return dict(re.findall(r"(?m)^λ = (\d+): the modulus is (.*)", result.stdout))


@pytest.mark.parametrize(
    ("base", "move", "lengths"),
    [(10, "right", [2]), (10, "right", [1, 2, 3, 4, 5]), (12, "right", [2]), (10, "left", [5])],
)
def test_each_multiplier_gets_a_true_line_on_why_no_digit_fits(run, base, move, lengths):
    lines = case_lines(run, f"any --base {base} --move {move} --length {lengths[0]}..{lengths[-1]}")
    assert list(map(int, lines)) == list(range(2, base))
    for ratio, line in zip(range(2, base), lines.values(), strict=True):
        modulus = ratio * base - 1 if move == "right" else base - ratio
        assert line.startswith(f"{modulus}. ")
        fitting = [b for b in range(1, base) if modulus <= b * base and b * ratio <= modulus]
        if not fitting:
            assert "is within both limits" in line
            continue
        needed, allowed = line.partition(". ")[2].split(", but")
        least = {
            next(b for b in range(1, modulus + 1) if b * (base**n - 1) % modulus == 0)
            for n in lengths
        }
        assert set(map(int, re.findall(r"\b\d+", needed))) == least
        assert set(map(int, re.findall(r"\d+", allowed))) == {fitting[0], fitting[-1]}


@pytest.mark.parametrize(
    ("arguments", "ratio", "words"),
    [
        ("any --length 6 --digit 3", "5", "only if b0 is from 5 to 9, and it is 3"),
        ("any --length 5 --digit 7", "5", "multiple of 49, but it can only be 7"),
        ("4..5 --move left", "4", "multiple of 2, but it can only be 1"),
        ("9..11 --move left", "10", "only zeros"),
        ("9..11 --move left", "11", "−1. It is negative"),
    ],
)
def test_the_other_reasons_why_a_multiplier_fails(run, arguments, ratio, words):
    assert words in case_lines(run, arguments)[ratio]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("any --base 1008 --length 2", "tried 1,006 multipliers for numbers of 2 digits"),
        ("4 --length ..5", "tried 1 multiplier for numbers of up to 5 digits"),
        ("1e35-1..1e35+2", "tried 4 multipliers"),
        ("any --shift 3 --length 2", "at least as many digits as move"),
    ],
)
def test_cases_that_are_not_listed_are_counted(run, arguments, words):
    assert words in run(f"explain {arguments}").stdout


@pytest.mark.parametrize(
    ("arguments", "modulus", "limits"),
    [
        ("any --length 2", "λ × 10 − 1", ["λ × b0 is at most M", "10 × b0 is more than M"]),
        ("2..3 --shift 2 --length 2", "λ × 10^2 − 1", ["λ × B is at most M", "10 × B is more"]),
        ("4..5 --move left --zeros any --length 2", "10 − λ", ["B is at least 1"]),
        ("6..10 --base 9 --move left --shift 2 --length 3", "9^2 − λ", ["9 × B is more than M"]),
    ],
)
def test_a_proof_by_cases_gives_its_modulus_and_its_limits_first(run, arguments, modulus, limits):
    proof = run(f"explain {arguments}").stdout.partition("Case by case")[2]
    opening = proof.partition(": the modulus is")[0]
    assert f"the modulus, is {modulus}." in opening
    assert [opening.count(limit) for limit in limits] == [1] * len(limits)
    assert opening.index("Q") == opening.index("Q = λ × P")


def test_a_given_digit_within_its_limits_fails_only_as_no_multiple(run):
    proof = run("explain 2..4 --move left --digit 1 --length 5").stdout
    assert "λ = 2: the modulus is 8. B must be a multiple of 8, but it can only be 1." in proof
    assert "only if B is from" not in proof


@pytest.mark.parametrize("base", range(3, 13))
@pytest.mark.parametrize("shift", [1, 2, 3])
def test_no_block_that_opens_p_is_said_to_start_with_0(base, shift):
    for ratio in range(2, 2 * base):
        bounds = Puzzle.of(ratio, base, "left", shift).bounds
        assert not bounds or bounds.start >= base ** (shift - 1)
