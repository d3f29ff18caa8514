"""The library as a Python programmer meets it."""

import json
import pydoc
import sys
from fractions import Fraction

import numpy
import pytest
import sympy

import parasitic
from parasitic import InvalidInput, TooLarge, check, find
from tests.oracles import PAPER, schoolbook


def test_a_check_is_its_verdict():
    assert bool(check(123)) is False
    assert bool(check(102564)) is True
    assert check(123).reason == "Q is not a whole multiple of P"
    assert check(102564).reason is None
    assert repr(check(102564)) == "<Check 102564 in base 10: parasitic, multiplier=4>"
    assert repr(check("13B", base=17)) == "<Check 13B in base 17: not parasitic>"


def test_digits_compare_by_value_and_hash_as_the_integer():
    p = find(4).p
    assert p == 102564 == p
    assert p != 102565
    assert numpy.int64(102564) == p
    assert p in {102564}
    assert hash(find(6).p) == hash(int("".join(map(str, schoolbook(10, 6, 6)))))
    assert p[:2] == find(2).p[:2]
    assert p[:3] != find(2).p[:3]
    assert p[:2] != find(2, base=16).p[:2]
    huge = find(4, periods=10**30).p
    assert huge != 102564
    assert huge == huge[:]
    assert huge[6:] == huge[:-6]
    assert huge != find(4, 5, periods=10**30).p


def test_a_window_refuses_a_negative_start():
    with pytest.raises(InvalidInput, match="0 or more"):
        find(4).p.window(-1, 3)


def test_looking_for_a_digit_walks_one_period():
    p = find(4, periods=10**30).p
    assert [digit for digit in (7, 5, "5") if digit in p] == [5]
    assert p.count(5) == 10**30
    assert p[1:-3].count(5) == 10**30 - 1
    assert p.index(5) == 3
    assert p.index(1, 10**20) == 10**20 + 2
    assert p.index(4, -3) == 6 * 10**30 - 1
    with pytest.raises(ValueError, match="not among"):
        p.index(7)


def test_a_huge_single_period_answers_early_or_refuses():
    p = find(2, 2, base=10**18).p
    assert p.index(1) == 0
    assert 10**18 not in p
    with pytest.raises(TooLarge, match=r"10\^8"):
        p.count(1)


@pytest.mark.parametrize("whole", [numpy.int64, numpy.uint8, sympy.Integer])
def test_other_libraries_integers_are_taken(whole):
    number = find(whole(5), whole(7), base=whole(10), periods=whole(2), shift=whole(1))
    p = number.p
    assert p[whole(1)] == 4
    assert p % whole(100) == 57
    assert p.window(whole(1), whole(2)) == 42
    assert whole(7) in p
    assert p.count(whole(7)) == 2
    assert find(5, length=whole(12)) == number
    table = parasitic.table(whole(10), multipliers=whole(5))
    assert table[whole(5), whole(7)] == 6
    assert (whole(5), whole(7)) in table
    assert parasitic.is_divisible(whole(199), whole(20), base=whole(10))
    assert check(whole(8), base=whole(5)).multiplier == 2


def test_a_huge_table_is_not_walked_for_a_cell():
    table = parasitic.table(10**18)
    assert (5, numpy.int64(10**17)) in table
    assert (5, 1e17) in table
    assert (5, 0.5) not in table
    assert (5, None) not in table


def test_digits_and_tuples_are_numbers():
    first = check("13B", base=16)
    assert check(first.moved, base=first.base).digits == (11, 1, 3)
    assert check([1, 0, 2, 5, 6, 4])
    assert check(numpy.array([1, 0, 2, 5, 6, 4]))
    assert check(Fraction(1, 7)).cyclic
    assert parasitic.is_divisible(find(5).p, w=4)  # 142857 = 39 × 3663
    assert parasitic.divisibility_sum((5, 7), w=2) == 38
    assert find(3, digit=(4, 6), shift=2).p == 153846
    with pytest.raises(InvalidInput, match="from 0 to 9"):
        check(first.moved)


def test_digits_can_be_formatted():
    p = find(4).p
    assert f"{p:>10}|{p:<7}|{p:08}|{p:,}|{p}" == "    102564|102564 |00102564|102,564|102564"


FLOATS = [float, numpy.float16, numpy.float32, numpy.float64, numpy.longdouble, sympy.Float]


@pytest.mark.parametrize("real", FLOATS)
def test_a_float_is_accepted_only_if_it_is_exact(real):
    assert find(real("1.5"), base=real("10")).p == 285714
    with pytest.raises(InvalidInput, match=r'cannot hold it exactly.*"(6/5|1\.2)"'):
        find(real("1.2"))
    with pytest.raises(InvalidInput):
        find(real("nan"))


def test_a_float_is_refused_with_the_cause():
    with pytest.raises(InvalidInput, match=r"float cannot hold it exactly.*1\.1999"):
        find(1.2)
    with pytest.raises(InvalidInput, match='"1/3"'):
        find(1 / 3)


def test_each_reader_gets_the_option_by_its_own_name(run):
    with pytest.raises(parasitic.NoSolution, match='with zeros="any"'):
        find(4, 3)
    assert "with --zeros any" in run("find 4 --digit 3").stderr


def test_help_shows_the_fields():
    for kind, field in [(parasitic.Number, "period:"), (parasitic.Check, "digits, moved:")]:
        assert field in pydoc.render_doc(kind)


def test_the_library_gives_what_the_command_prints(run):
    assert find(2, base=16).as_dict() == json.loads(run("find 2 --base 16 --format json").stdout)
    assert check(285714).as_dict() == json.loads(run("check 285714 --format json").stdout)
    assert parasitic.explain(find(4), "markdown") == run("explain 4 --format markdown").stdout
    groups = list(parasitic.schema(parasitic.table(16)))
    assert {(g.multiplier, d): g.length for g in groups for d in g.digits} == PAPER[16]
    first = next(parasitic.schema(parasitic.table(10**5)))
    assert (first.moduli[0].modulus, first.unit_digit) == (199999, 1)


@pytest.mark.parametrize("spec", [",", "_", ",d", "d", "+,", "*>9000,", "09001,d", "n"])
def test_a_numeric_format_takes_any_length(spec):
    limit = sys.get_int_max_str_digits()
    text = format(find(4, periods=1000).p, spec)
    sys.set_int_max_str_digits(0)
    try:
        assert text == format(int("102564" * 1000), spec)
    finally:
        sys.set_int_max_str_digits(limit)


def test_a_table_contains_what_it_yields():
    table = parasitic.table(10)
    assert all(cell in table for cell in table)


@pytest.mark.parametrize("thing", [4, None, "44", (4,), (4, 4, 7), (4, 3, 6), (4, 4, 6, 6)])
def test_a_table_contains_nothing_else(thing):
    assert thing not in parasitic.table(10)
