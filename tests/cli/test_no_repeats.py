"""--no-repeats leaves what the table marks. The numbers come from schoolbook multiplication."""

import csv
from collections import defaultdict
from fractions import Fraction
from itertools import product

import pytest

import parasitic
from parasitic.api.questions import read_question
from parasitic.maths import multipliers
from parasitic.maths.marks import Marks
from parasitic.streams import finish
from tests.cli.test_comparing_bases import counts
from tests.oracles import cells_with, rotated, schoolbook, spelled, value

BASES = range(3, 36)
ANY = range(1, 2000)
LENGTHS = {"4": [4], "6": [6], "4..12": range(4, 13), "13..": ANY[12:]}


@pytest.fixture(scope="module")
def periods():
    return {base: cells_with(base, ANY) for base in BASES}


@pytest.mark.parametrize("by_divisors", [False, True])
@pytest.mark.parametrize("typed", LENGTHS)
def test_the_list_the_count_and_the_marks_agree(run, monkeypatch, periods, typed, by_divisors):
    if by_divisors:
        monkeypatch.setattr(multipliers, "FEW", 0)
        monkeypatch.setattr(multipliers, "factoring_cost", lambda _: 0)
    totals = []
    for base in BASES:
        expected = [cell for cell, period in periods[base].items() if period in LENGTHS[typed]]
        found = parasitic.find_all("any", base=base, length=typed, repeats=False)
        marks = Marks(read_question("any", base=base, length=typed))
        finish(marks.find())
        assert [(number.ratio, number.digit) for number in found] == marks.cells == expected, base
        totals.append(len(expected))
    assert counts(run, f"any --base n --for 3..35 --length {typed} --no-repeats") == totals


def test_the_command_lists_the_marked_numbers(run):
    table = run("find any --all --base 20 --length 12 --no-repeats --format csv").stdout
    numbers = [spelled(schoolbook(20, *cell), 20) for cell in cells_with(20, [12])]
    assert [row["p"] for row in csv.DictReader(table.splitlines())] == numbers
    assert len(numbers) == 17


@pytest.mark.parametrize("move", ["right", "left"])
def test_any_ratio_agrees_with_trying_every_number(run, move):
    by_ratio = defaultdict(list)
    for p in product(range(4), repeat=6):
        q = rotated(p, move, 1)
        if p[0] and q[0]:
            is_repeat = p in (p[:2] * 3, p[:3] * 2)
            by_ratio[Fraction(value(q, 4), value(p, 4))] += [] if is_repeat else [p]
    for ratio in sorted(by_ratio, key=lambda ratio: ratio.denominator)[:40]:
        asked = {"base": 4, "move": move, "length": 6, "repeats": False}
        found = [tuple(number.p) for number in parasitic.find_all(ratio, **asked)]
        assert found == by_ratio[ratio], ratio
        options = f"{ratio} --base 4 --move {move} --length n --for 6 --no-repeats"
        assert counts(run, options) == [len(found)]


def test_a_count_visits_no_number_and_factors_no_huge_length(run):
    """In base λ² + λ − 1 the modulus is (λ + 1)²(λ − 1), and λ² − 1 divides the base² − 1."""
    ratio = 10**8
    base = ratio**2 + ratio - 1
    two_digits = (base - 1) // (ratio + 1)  # Each multiple of λ + 1 gives a number of two digits.
    asked = f"{ratio} --base {base} --length n --no-repeats --for"
    assert counts(run, f"{asked} 2..4") == [two_digits, 0, 0]
    assert counts(run, f"{asked} {2 * (10**150 + 67) * (10**140 + 13)}") == [0]


def test_ranks_skip_the_repeats_and_end(run):
    table = run("sequence 5 --for 1..6 --no-repeats --term length --format csv").stdout
    assert table.split() == ["n,length", "1,6", "2,42", "3,42", "4,42", "5,42", "6,"]


@pytest.mark.parametrize("base", [10, 20])
def test_find_digits_and_explain_give_the_same_number(run, base):
    multiplier, digit = next(iter(cells_with(base, ANY[6:])))
    p = spelled(schoolbook(base, multiplier, digit), base)
    asked = f"any --base {base} --length 7.. --no-repeats"
    assert run(f"digits {asked}").stdout == f"{p}\n"
    assert f"without repeats:\nb0 = {digit}" in run(f"find {asked}").stdout
    rivals = run(f"explain {asked}").stdout.partition("multiplier  length")[2].split("\n\n")[0]
    rows = [line.split()[:2] for line in rivals.splitlines()[1:]]
    own_lengths = {(m, n) for (m, _), n in cells_with(base, ANY).items()}
    assert rows[0] == [str(multiplier), str(len(p))]
    assert {(int(m), int(n)) for m, n in rows} <= own_lengths


@pytest.mark.parametrize("command", ["find", "find --all", "digits", "explain"])
def test_where_there_are_only_repeats_the_refusal_names_one(run, command):
    result = run(f"{command} 4 --length 12 --no-repeats")
    assert result.exit_code == 1
    assert "102564, written 2 times" in result.stderr
    assert "without --no-repeats: 102564102564 × 4" in result.stderr
    assert "no such number" not in result.output.lower()
    assert "never" not in result.output


def test_where_there_is_no_repeat_either_the_refusal_is_the_usual_one(run):
    refusal = run("find 4 --length 7 --no-repeats").stderr
    assert refusal.startswith("No such number.")
    assert "12" not in refusal


def test_the_library_names_its_own_argument():
    with pytest.raises(parasitic.NoSolution, match="without repeats=False"):
        parasitic.find(4, length=12, repeats=False)
    with pytest.raises(parasitic.InvalidInput, match="True or False"):
        parasitic.find(4, repeats="no")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("find 4 --periods 2", "--periods"),
        ("find 4 --shift 7", "--shift"),
        ("find 1/10 --zeros result", "only zeros"),
        ("find 2..10 --move left --zeros any", "only zeros"),
        ("sequence 1/4 --base n --for 3..5 --zeros any", "At n = 4: Where only zeros"),
    ],
)
def test_it_is_refused_where_the_shortest_number_does_not_settle_it(run, arguments, cause):
    result = run(f"{arguments} --no-repeats")
    assert result.exit_code == 2
    assert cause in result.stderr
    assert "leave --no-repeats out" in result.stderr
    assert run(arguments).exit_code == 0


@pytest.mark.parametrize(
    "arguments",
    [
        "4 --periods 1 --shift 1",
        "1/10 --zeros any --move left",
        "2..10 --move left --zeros any --digit 1",
    ],
)
def test_it_is_not_refused_next_to_those(run, arguments):
    assert run(f"find {arguments} --no-repeats").exit_code == 0


def test_it_is_not_refused_where_the_zeros_that_would_move_are_not_allowed(run):
    assert run("find 10 --move left --zeros result --no-repeats").exit_code == 1


@pytest.mark.parametrize(
    "arguments",
    [
        "find 4..5 --length 12..50",
        "find 4..5 --all --max-length 12",
        "sequence 4 --length n --for 6..12 --term count,p",
        "sequence 4..5 --for 1..9 --term p",
    ],
)
def test_one_period_leaves_the_repeats_out(run, arguments):
    result = run(f"{arguments} --periods 1")
    assert "102564102564" in run(arguments).stdout
    assert "102564102564" not in result.stdout
    assert (result.stdout, result.stderr) == (run(f"{arguments} --no-repeats").stdout, "")


@pytest.mark.parametrize("question", ["4 --shift 7", "1/10 --zeros result"])
@pytest.mark.parametrize(
    ("command", "status"),
    [
        ("find {}", 0),
        ("find {} --all", 0),
        ("find {} --length ..50", 0),
        ("find {} --length 12", 2),
        ("find {} --all --max-length 12", 2),
        ("sequence {} --for 1..3", 2),
        ("sequence {} --length ..n --for 12 --term count", 2),
    ],
)
def test_where_repeats_must_stay_one_period_is_refused_as_two_are(run, question, command, status):
    if command == "find {} --all":
        command += " --digit " + ("0" if "zeros" in question else "4102564")
    for periods in (1, 2):
        result = run(f"{command.format(question)} --periods {periods}")
        assert result.exit_code == status
        assert ("leave --periods out" in result.stderr) == (status == 2)


@pytest.mark.parametrize(
    ("flags", "advice"),
    [
        ("--periods 1", "without --periods: "),
        ("--periods 1 --no-repeats", "without --no-repeats and without --periods: "),
    ],
)
def test_advice_names_the_flags_that_were_typed(run, flags, advice):
    assert f"It can be done {advice}" in run(f"find 4 --length 12 {flags}").stderr
    assert "Allow repeats: 102564102564" in run(f"explain 4 --length 12 {flags}").stdout


def test_no_shift_is_advised_that_one_period_would_refuse(run):
    assert "--shift 2" in run("find 2 --move left --length 6").stderr
    assert "--shift" not in run("find 2 --move left --length 6 --periods 1").stderr


def test_the_librarys_one_period_keeps_the_repeats():
    assert parasitic.find(4, length=12, periods=1).periods == 2


@pytest.mark.parametrize(
    ("arguments", "ending"),
    [
        ("n --shift 7 --for 4..4", "only the shortest for each multiplier and choice of digits"),
        ("any --base n --for 11 --length 4", "repeats included"),
        ("any --base n --for 11 --length 4 --no-repeats", "without repeats"),
    ],
)
def test_a_title_says_what_is_counted(run, arguments, ending):
    page = run(f"sequence {arguments} --term count --format markdown").stdout
    assert page.splitlines()[0].endswith(ending)
