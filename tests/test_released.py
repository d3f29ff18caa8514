"""Every released name, argument, flag and JSON key, used as an outside program would.

Lines may be added here. None may be changed to suit the code.
"""

import json
from fractions import Fraction

import pytest
from click.testing import CliRunner

import parasitic
from parasitic import Check, Digits, InvalidInput, NoSolution, Number, Table, TooLarge


def test_finding():
    options = {"base": 10, "periods": 2, "move": "left", "shift": 2, "zeros": "result"}
    n = parasitic.find(ratio=Fraction(2), digit=14, **options)
    assert isinstance(n, Number)
    assert (n.ratio, n.digit, n.fraction) == (2, 14, Fraction(1, 7))
    assert (n.length, n.period, n.periods) == (12, 6, 2)
    assert (n.base, n.move, n.shift, n.zeros) == (10, "left", 2, "result")
    assert (str(n.p), int(n.q)) == ("142857142857", 285714285714)
    assert {n} == {next(parasitic.find_all(ratio="2", digit="14", max_length=None, **options))}
    assert [m.length for m in parasitic.find_all(5, 7, max_length=12)] == [6, 12]


def test_digits():
    p = parasitic.find(9, base=16).p
    assert isinstance(p, Digits)
    assert (list(p), list(reversed(p)), p[0], p[-1]) == ([1, 3, 11], [11, 3, 1], 1, 11)
    assert (len(p), p.length, p.base, int(p), str(p), p % 100) == (3, 3, 16, 315, "13B", 15)
    assert (str(p[1:]), tuple(p[::2]), str(p.window(start=1, count=1))) == ("3B", (1, 11), "3")
    assert (p.text(), p.text(notation="list")) == ("13B", "1,3,11")
    assert "".join(p.chunks()) + "".join(p.chunks(notation="list")) == "13B1,3,11"
    assert (3 in p, p.index(11), p.count(3)) == (True, 2, 1)


def test_tables():
    table = parasitic.table(base=10, multipliers="5", digits=range(4, 8), zeros="any")
    assert isinstance(table, Table)
    assert list(table) == [(5, 4, 42), (5, 5, 42), (5, 6, 42), (5, 7, 6)]
    assert (table[5, 7], table.count, (5, 7) in table, table.digits_for(5)) == (
        6,
        4,
        True,
        range(4, 8),
    )
    assert (table.base, table.multipliers, table.digits) == (10, range(5, 6), range(4, 8))
    assert table.zeros == "any"


def test_checking():
    c = parasitic.check(number="142857", base=10, move="left", shift=2)
    assert isinstance(c, Check)
    assert (c.parasitic, c.multiplier, c.ratio, c.cyclic) == (True, 2, 2, True)
    assert (c.length, c.period, c.periods, c.base, c.move, c.shift) == (6, 6, 1, 10, "left", 2)
    assert (c.digits, c.moved, c.multiples[0]) == ((1, 4, 2, 8, 5, 7), (2, 8, 5, 7, 1, 4), (2, 4))
    assert parasitic.check(102564).parasitic
    assert parasitic.check(parasitic.find(4).p).parasitic
    assert parasitic.divisibility_sum(number=57, w=2, u=1, base=10) == 38
    assert parasitic.is_divisible(number="57", w=2, u=1, base=10) is True


def test_errors():
    with pytest.raises(NoSolution) as refusal:
        parasitic.find(10)
    assert refusal.value.reason == str(refusal.value) == refusal.value.args[0]
    with pytest.raises(TooLarge):
        parasitic.find(2, base=10**19)
    assert issubclass(TooLarge, InvalidInput)
    assert issubclass(InvalidInput, ValueError)


def test_what_1_1_added():
    assert parasitic.find("any", length=6).p == 102564
    assert next(parasitic.find_all(range(5, 10), length=6)).as_dict()["p"] == "142857"
    assert "102564" in parasitic.explain(number=parasitic.find(4), format="text", notation="auto")
    (group,) = parasitic.schema(table=parasitic.table(3))
    assert (group.multiplier, group.digits, group.length, group.unit_digit) == (2, (2,), 4, 1)
    assert (group.moduli[0].modulus, group.moduli[0].digits) == (5, (2,))
    c = parasitic.check((1, 2))
    assert (bool(c), c.as_dict()["reason"]) == (False, c.reason)


SELECT = "2 --base 10 --digit 14 --move left --shift 2 --zeros result --periods 1"
FOUND = {
    **{"base": "10", "ratio": "2", "digit": "14", "length": "6", "period": "6", "periods": "1"},
    **{"move": "left", "shift": "2", "zeros": "result", "p": "142857", "q": "285714"},
    **{"p_decimal": "142857", "q_decimal": "285714"},
}
CHECKED = {
    **{"parasitic": True, "ratio": "2", "reason": None, "base": "5", "move": "left", "shift": "1"},
    **{"length": "2", "period": "2", "periods": "1", "p": "13", "q": "31", "cyclic": True},
    "multiples": [{"multiplier": "2", "places_right": "1"}],
}
GROUP = {"multiplier": "2", "digits": ["3"], "length": "2", "unit_digit": "3"}
PART = "--base 5 --multipliers 2..2 --digits 3"


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (f"find {SELECT} --notation auto", FOUND),
        (f"find {SELECT.removesuffix(' --periods 1')} --all --max-length 6", [FOUND]),
        ("check 13 --base 5 --move left --shift 1 --notation auto", CHECKED),
        ("check --each 8 --decimal --base 5 --move left", [CHECKED]),
        (f"table {PART}", [{"multiplier": "2", "digit": "3", "length": "2"}]),
        (
            f"schema {PART} --notation list",
            [GROUP | {"moduli": [{"modulus": "3", "digits": ["3"]}]}],
        ),
        ("sequence n --for 4..4 --length 6 --term q --missing 0", [{"n": "4", "q": "410256"}]),
    ],
)
def test_json(run, arguments, expected):
    assert json.loads(run(f"{arguments} --format json").stdout) == expected


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (f"digits {SELECT} --of Q --start 2 --count 3 --decimal", "857\n"),
        ("digits 1 --base 12 --digit 11 --notation dozenal -o -", "↋\n"),
        (f"find {SELECT} --format csv", "base,ratio,digit,length,p,q\n10,2,14,6,142857,285714\n"),
        (f"table {PART} --format csv", "multiplier,digit,length\n2,3,2\n"),
    ],
)
def test_plain_output(run, arguments, expected):
    assert run(arguments).stdout == expected


@pytest.mark.parametrize(
    ("command", "formats"),
    [
        (f"find {SELECT}", "text json csv latex"),
        (f"explain {SELECT} --notation list", "text markdown latex"),
        ("check 102564", "text json"),
        ("table", "text csv json markdown latex"),
        ("schema", "text json markdown latex"),
    ],
)
def test_every_format_can_go_to_a_file(run, tmp_path, command, formats):
    for format in formats.split():
        arguments = [*command.split(), "--format", format]
        assert run(*arguments, "--output", tmp_path / format).exit_code == 0
        assert (tmp_path / format).read_text(encoding="utf-8") == run(*arguments).stdout != ""


def test_exit_statuses(run):
    asked = [
        "find 4 --periods 2 --max-length 12",
        "find 10",
        "check 12",
        "find x",
        "--version",
        "-h",
    ]
    assert [run(arguments).exit_code for arguments in asked] == [0, 1, 1, 2, 0, 0]
    assert run("check -", stdin="102564").exit_code == 0


def test_the_explorers_flags():
    from parasitic_tui.launch import main

    flags = ["--base", "16", "--multiplier", "9", "--digit", "B", "--theme", "nord"]
    assert "needs a terminal" in CliRunner().invoke(main, flags).stderr
    assert parasitic.__version__ in CliRunner().invoke(main, ["--version"]).stdout


def test_what_1_2_added(run, tmp_path):
    assert parasitic.find("five times", length=range(7, 13)).p == 142857142857
    assert parasitic.find(5, length="..6").p == 142857
    assert parasitic.check("1/28").digits == (5, 7, 1, 4, 2, 8)
    assert (5, 7, 6) in parasitic.table(10)
    path = tmp_path / "numbers.csv"
    path.write_text("before,after\n102564,410256\n")
    assert run("check", "--each", path, "--column", "before").exit_code == 0


def test_what_1_7_added(run):
    assert parasitic.find(5, length="7..", repeats=False).length == 42
    assert len(list(parasitic.find_all(5, max_length=12, repeats=False))) == 1
    asked = "sequence any --base n --for 10,11 --length 4 --no-repeats --term count --format bfile"
    assert run(asked).stdout == "10 0\n11 2\n"
