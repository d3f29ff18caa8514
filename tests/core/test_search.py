"""Questions that leave the multiplier or the length open."""

import heapq
import re
from fractions import Fraction
from itertools import islice, product

import pytest

import parasitic
from parasitic import TooLarge
from parasitic.maths.counting import count_answers
from parasitic.maths.puzzle import Question
from parasitic.streams import finish
from tests.oracles import rotated, schoolbook, value


def listed(numbers):
    return [(int(number.ratio), tuple(number.p)) for number in numbers]


@pytest.mark.parametrize("shift", [1, 2, 3])
@pytest.mark.parametrize("move", ["right", "left"])
@pytest.mark.parametrize(("base", "longest"), [(3, 7), (4, 6), (5, 5), (8, 4), (14, 3)])
def test_any_is_what_rotating_every_digit_string_finds(base, longest, move, shift):
    every = []
    for length in range(shift, longest + 1):
        for p in filter(any, product(range(base), repeat=length)):
            ratio, rest = divmod(value(rotated(p, move, shift), base), value(p, base))
            if rest == 0:
                every.append((ratio, p))
    for zeros, ratios in product(["none", "any"], ["any", range(1, 30), range(3, 20, 2)]):
        span = range(2, base) if ratios == "any" else ratios
        expected = [(m, p) for m, p in every if m in span and (p[0] or zeros == "any")]
        options = {"base": base, "move": move, "shift": shift, "zeros": zeros}
        assert listed(parasitic.find_all(ratios, max_length=longest, **options)) == expected
        exact = [(m, p) for m, p in expected if len(p) == longest]
        assert listed(parasitic.find_all(ratios, length=longest, **options)) == exact
        for block in (0, 1, base - 1, base**shift - 2):
            ends = slice(-shift, None) if move == "right" else slice(shift)
            found = parasitic.find_all(ratios, block, max_length=longest, **options)
            assert listed(found) == [(m, p) for m, p in expected if value(p[ends], base) == block]


@pytest.mark.parametrize("base", [30, 119, 256, 323])
@pytest.mark.parametrize(("move", "shift"), [("right", 1), ("left", 1), ("right", 2), ("left", 2)])
def test_an_open_list_is_the_lists_of_its_multipliers_merged(base, move, shift):
    options = {"base": base, "move": move, "shift": shift}
    columns = [parasitic.find_all(multiplier, **options) for multiplier in range(2, base)]
    merged = heapq.merge(*columns, key=lambda number: (number.length, number.fraction))
    assert list(islice(parasitic.find_all("any", **options), 900)) == list(islice(merged, 900))


@pytest.mark.parametrize("base", [10, 40])
def test_all_gives_each_cell_once(base):
    cells = [(m, tuple(schoolbook(base, m, d))) for m in range(2, base) for d in range(m, base)]
    cells.sort(key=lambda cell: (len(cell[1]), cell[1]))
    assert listed(parasitic.find_all("any", base=base)) == cells


def test_project_euler_168():
    numbers = parasitic.find_all("1..9", max_length=100)
    assert sum(number.p % 10**5 for number in numbers if number.length > 1) % 10**5 == 59206


def test_base_1000_has_50_numbers_of_two_digits_and_one_of_three():
    lengths = [number.length for number in parasitic.find_all("any", base=1000, max_length=3)]
    assert lengths == [2] * 50 + [3]


def test_the_largest_base_needs_no_columns():
    number = parasitic.find("any", base=10**18)
    assert (number.ratio, list(number.p)) == (1999998000001, [1, 2000002000001])
    assert parasitic.find("any", base=10**18, length=6).length == 6


def test_a_length_out_of_reach_is_refused_up_front_or_ends_the_list():
    for options in ({"length": 5}, {"max_length": 6}):
        with pytest.raises(TooLarge, match="5 digits"):
            parasitic.find_all("any", base=10**18, **options)
    with pytest.raises(TooLarge, match="complete up to 4 digits"):
        parasitic.find("any", base=999999999402880980)
    with pytest.raises(TooLarge, match="100,000"):
        parasitic.find("2..1e9", zeros="any")


def test_a_digit_narrows_the_multipliers_until_any_length_is_in_reach():
    assert {n.ratio for n in parasitic.find_all("any", 5, base=10**18)} == {2, 3, 4, 5}


def test_a_huge_length_needs_no_walk():
    number = parasitic.find("any", length=6 * 10**30)
    assert (number.ratio, number.period) == (4, 6)


@pytest.mark.parametrize(
    ("text", "ratio"), [("50% larger", "3/2"), ("50 % More", "3/2"), ("25% smaller", "3/4")]
)
def test_a_ratio_may_be_said_as_growth(text, ratio):
    assert parasitic.find(text).ratio == Fraction(ratio)


@pytest.mark.parametrize(
    ("ratio", "options"),
    [("9..2", {}), ("0..3", {}), ("100% smaller", {}), (4, {"length": 6, "periods": 2})],
)
def test_what_cannot_be_asked(ratio, options):
    with pytest.raises(parasitic.InvalidInput):
        parasitic.find(ratio, **options)


@pytest.mark.parametrize("base", [10, 300])
@pytest.mark.parametrize("length", ["..6", "4..6", "4-6", "7..13", range(5, 13)])
def test_a_range_of_lengths_gives_every_number_within_it(base, length):
    ends = re.split(r"\.\.|-", length) if isinstance(length, str) else (length[0], length[-1])
    lengths = range(int(ends[0] or 1), int(ends[1]) + 1)
    expected = []
    for size, multiplier in product(lengths, range(2, base)):
        for digit in range(multiplier, base):
            p, remainder = divmod(digit * (base**size - 1), multiplier * base - 1)
            if remainder == 0:
                expected.append(p)
    found = parasitic.find_all("any", base=base, length=length)
    assert [int(number.p) for number in found] == sorted(expected)


def test_a_range_of_lengths_may_start_far_out_and_stay_open():
    lengths = [n.length for n in islice(parasitic.find_all(5, 7, length="6e20+1.."), 2)]
    assert lengths == [6 * 10**20 + 6, 6 * 10**20 + 12]


@pytest.mark.parametrize("length", ["6..4", "0..4", range(2, 9, 2), "1..2..3"])
def test_a_range_of_lengths_runs_upward_by_ones(length):
    with pytest.raises(parasitic.InvalidInput, match="length"):
        parasitic.find(4, length=length)


def test_a_length_with_millions_of_divisors():
    # As 256^42 − 1 is a multiple of 2^21 − 1, and 2·256^13 − 1 = 2^105 − 1 is one too, λ = 2 works.
    number = parasitic.find("any", base=256, shift=13, length=42)
    assert value(rotated(list(number.p), "right", 13), 256) == 2 * int(number.p)


@pytest.mark.parametrize("move", ["right", "left"])
@pytest.mark.parametrize("zeros", ["none", "any"])
def test_a_lists_count_is_that_of_the_digit_strings_that_work(move, zeros):
    strings = [p for length in range(1, 7) for p in product(range(4), repeat=length) if any(p)]
    allowed = [p for p in strings if p[0] or zeros == "any"]
    ratios = [Fraction(value(rotated(p, move, 1), 4), value(p, 4)) for p in allowed]
    question = Question(range(1, 10), 4, move, zeros=zeros, max_length=6)
    assert finish(count_answers(question)) == sum(ratio in range(1, 10) for ratio in ratios)
