"""Anatoly A. Grinberg, "Parasitic Numbers at Arbitrary Base", with the errata of docs/paper.md."""

import random

import pytest
from sympy import gcd, n_order

import parasitic
from tests.oracles import PAPER, schoolbook, spelled, value


def test_all_1140_cells_of_the_tables():
    assert sum(map(len, PAPER.values())) == 1140
    for base, cells in PAPER.items():
        table = parasitic.table(base)
        assert {cell: table[cell] for cell in cells} == cells
        assert [((m, d), n) for m, d, n in table] == list(cells.items())
        assert table.count == len(cells)


@pytest.mark.parametrize(
    ("base", "multiplier", "digit", "p", "q", "text"),
    [
        (3, 2, 2, 32, 64, "1012"),
        (4, 2, 2, 18, 36, "102"),
        (4, 2, 3, 27, 54, "123"),
        (4, 3, 3, 279, 837, "10113"),
        (5, 2, 2, 3472, 6944, "102342"),
        (5, 2, 4, 6944, 13888, "210234"),
        (5, 2, 3, 8, 16, "13"),
        (5, 3, 3, 3348, 10044, "101343"),
        (5, 3, 4, 4464, 13392, "120324"),
        (5, 4, 4, 411184, 1644736, "101124214"),
        (8, 2, 2, 546, 1092, "1042"),
        (8, 2, 5, 21, 42, "25"),
        (8, 3, 3, 1120426251, 3361278753, "10262054413"),
        (8, 7, 7, 146735464222689615, 1027148249558827305, "10112362022474404517"),
        (10, 5, 7, 142857, 714285, "142857"),
        (16, 2, 2, 67650, 135300, "10842"),
        (16, 9, 11, 315, 2835, "13B"),
        (16, 9, 13, 95325, 857925, "1745D"),
        (16, 11, 14, 83886, 922746, "147AE"),
        (16, 11, 15, 351, 3861, "15F"),
        (16, 13, 15, 1274796090175, 16572349172275, "128CFC4A33F"),
    ],
)
def test_the_worked_numbers(base, multiplier, digit, p, q, text):
    number = parasitic.find(multiplier, digit=digit, base=base)
    assert int(number.p) == p
    assert int(number.q) == q
    assert str(number.p) == text


@pytest.mark.parametrize("base", range(3, 41))
def test_every_cell_is_what_multiplying_with_carries_gives(base):
    for multiplier in range(2, base):
        for digit in range(multiplier, base):
            expected = schoolbook(base, multiplier, digit)
            number = parasitic.find(multiplier, digit=digit, base=base)
            assert str(number.p) == spelled(expected, base)
            assert str(number.q) == spelled([digit, *expected[:-1]], base)


def test_periods_repeat_the_number():
    number = parasitic.find(4, periods=3)
    assert str(number.p) == "102564" * 3
    assert number.length == 18
    assert number.period == 6
    assert int(number.q) == value([4, 1, 0, 2, 5, 6] * 3, 10)


@pytest.mark.parametrize("size", [10**3, 10**4, 10**6, 10**9, 10**12, 10**18])
def test_sympy_agrees_on_large_bases(size):
    choose = random.Random(size).randrange
    for _ in range(6):
        base = choose(size // 2, size + 1)
        multiplier = choose(2, min(base, 10**7))
        digit, modulus = choose(multiplier, base), multiplier * base - 1
        expected = n_order(base, modulus // gcd(digit, modulus))
        assert parasitic.table(base)[multiplier, digit] == expected


def test_sympy_agrees_in_the_far_corner():
    base = 10**18
    length = parasitic.table(base)[base - 1, base - 1]
    assert type(length) is int
    assert length == n_order(base, (base - 1) * base - 1)


def test_a_part_of_a_table_has_just_its_cells():
    part = parasitic.table(16, multipliers="5..12", digits=range(8, 12))
    expected = [(m, d, n) for (m, d), n in PAPER[16].items() if 5 <= m <= 12 and 8 <= d < 12]
    assert (list(part), part.count) == (expected, len(expected))


def test_cells_below_the_diagonal_come_only_when_asked_for():
    with pytest.raises(parasitic.NoSolution, match="leading zero"):
        parasitic.table(10)[4, 3]
    assert parasitic.table(10, zeros="any")[4, 3] == len("076923")
    with pytest.raises(parasitic.InvalidInput, match="from 2 to 9"):
        parasitic.table(10)[10, 3]
    with pytest.raises(parasitic.NoSolution, match="Base 2 has no parasitic number"):
        parasitic.table(2)
