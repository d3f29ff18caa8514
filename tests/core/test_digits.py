"""Digits on demand, and each fast path against plain arithmetic, on both sides of its bounds."""

import math
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import parasitic
from parasitic import Digits
from parasitic.arithmetic import bigint
from parasitic.digits import stream
from parasitic.document.output import Output
from parasitic.prose.decimals import decimal_chunks, decimal_excerpt
from parasitic.writers.tables import RUN, write_table
from tests.oracles import long_division, schoolbook, spelled, value

LONG = schoolbook(10, 6, 6)
bounds = st.one_of(st.none(), st.integers(-70, 70))


@given(bounds, bounds, st.sampled_from([None, 1, 2, -1, -3]))
def test_slices_are_those_of_a_list(start, stop, step):
    assert list(parasitic.find(6).p[start:stop:step]) == LONG[start:stop:step]


@given(st.integers(0, 58), st.integers(0, 58), st.integers(-(10**30), 10**30).filter(bool))
def test_any_window_has_a_value_and_a_remainder(start, stop, divisor):
    window, expected = parasitic.find(6).p[start:stop], value(LONG[start:stop], 10)
    assert int(window) == expected
    assert window % divisor == expected % divisor


def test_far_digits_need_no_building():
    p = parasitic.find(5, periods=10**30).p
    assert p.length == 6 * 10**30
    assert p[6 * 10**20 + 1] == 4
    assert p[-1] == 7
    assert p % 10**8 == 57142857
    with pytest.raises(IndexError):
        p[6 * 10**30]
    assert next(reversed(p)) == 7


def test_a_huge_number_is_not_built():
    p = parasitic.find(5, periods=10**30).p
    for build in (int, str, lambda digits: digits[::-1]):
        with pytest.raises(parasitic.TooLarge, match=r"10\^8"):
            build(p)


def around(*edges):
    return [edge + step for edge in edges for step in (-1, 0, 1)]


@pytest.mark.parametrize("base", [2, 10, 36, 37])
@pytest.mark.parametrize("length", [0, 1, *around(stream.SHORT, stream.BLOCK, stream.CHUNK)])
def test_text_at_each_length_where_the_way_changes(base, length):
    modulus = 2**89 - 1
    assert str(Digits(base, 5, modulus, length)) == spelled(
        long_division(5, modulus, base, length), base
    )


@pytest.mark.parametrize(
    ("base", "modulus", "length"),
    [
        *((5000, 24959999, length) for length in around(stream.VECTOR_LENGTH)),
        *((131071, modulus, stream.VECTOR_LENGTH) for modulus in around(stream.VECTOR_MODULUS)),
        *(
            (base, 2**32 - 5, stream.VECTOR_LENGTH)
            for base in (*around(10**8, 2**17), 2**32, 2**32 + 1)
        ),
        *((base, 1009, 37 * stream.CHUNK) for base in (2, 10, 11, 100, 101, 10000, 10001)),
    ],
)
def test_lists_on_both_sides_of_the_vector_path(base, modulus, length):
    expected = ",".join(map(str, long_division(modulus - 1, modulus, base, length)))
    assert Digits(base, modulus - 1, modulus, length).text("list") == expected


@pytest.mark.parametrize("length", [5, 5000, stream.VECTOR_LENGTH])
def test_the_fraction_one_is_all_nines(length):
    assert Digits(12, 1, 1, length).text("dozenal") == "↋" * length
    assert str(Digits(60, 1, 1, length)) == ",".join(["59"] * length)


@pytest.mark.parametrize("base", [3, 7, 10, 16, 20, 100])
@pytest.mark.parametrize("periods", [1, 3, 15])
@pytest.mark.parametrize("digit", [1, 2])
def test_decimal_ends_are_those_of_the_whole_value(base, periods, digit):
    digits = schoolbook(base, 2, digit) * periods
    text = str(value(digits, base))
    shown = decimal_excerpt(Fraction(digit, 2 * base - 1), base, len(digits), most=10, ends=5)
    assert shown == ((text[:5], len(text) - 10, text[-5:]) if len(text) > 10 else (text, 0, ""))


@pytest.mark.parametrize(("start", "count"), [(0, 90_000), (0, 32768), (1, 32769), (89_990, 10)])
def test_decimal_digits_stream_in_order(start, count):
    indices = range(start, start + count)
    chunks = decimal_chunks(Fraction(1, 7), 1000, 30_000, indices)  # Three decimal digits to each.
    assert Output(chunks).text() == ("142857" * 15_000)[start:][:count]
    text = str(Decimal((16**75_000 - 1) // 31))
    chunks = decimal_chunks(Fraction(1, 31), 16, 75_000, indices)
    assert Output(chunks).text() == text[start:][:count]


@pytest.mark.parametrize("base", [3, 16, 20, 50, 1024])
@pytest.mark.parametrize("start", [0, 5, -40, -10])
def test_decimal_digits_near_an_end_are_those_of_the_whole_value(base, start):
    digits = schoolbook(base, 2, 2) * 200
    text = str(Decimal(value(digits, base)))
    indices = range(len(text))[start:][:10]
    chunks = decimal_chunks(Fraction(2, 2 * base - 1), base, len(digits), indices)
    assert Output(chunks).text() == text[start:][:10]


def test_a_long_decimal_tail_is_that_of_the_whole_value():
    text = bigint.big((17**130_000 - 1) // 3).str()
    indices = range(len(text) - 35_000, len(text))
    assert Output(decimal_chunks(Fraction(1, 3), 17, 130_000, indices)).text() == text[-35_000:]


def test_a_decimal_value_that_is_a_power_of_ten(run):
    assert run("digits 1 --base 2000 --digit 1000 --decimal --count 1").stdout == "1\n"


@pytest.mark.parametrize(("base", "length"), [(2000, 1), (10**18 - 1, 1), (7, 150), (20, 100)])
@pytest.mark.parametrize("head", [1, 2, 125])
@pytest.mark.parametrize("gap", [-1, 0, 1])
def test_a_decimal_head_before_only_zeros_or_nines(base, length, head, gap):
    nines = base**length - 1
    text = str(head * 10 ** (len(str(nines)) - len(str(head)) - 1) + gap or 1)
    share = Fraction(int(text), nines)
    assert bigint.decimal_count(share, base, length) == len(text)
    for count in range(1, len(text) + 1):
        assert bigint.leading_decimals(share, base, length, count) == text[:count]


@pytest.mark.parametrize("first", [2, 5, 3])
def test_a_decimal_head_before_millions_of_nines(run, first):
    base, periods = first * 10**17, 10**5
    head = str(Decimal(first**periods - 1))
    request = f"1 --base {base} --digit {base - 1} --periods {periods} --count {len(head) + 5}"
    assert run(f"digits {request} --decimal").stdout == f"{head}99999\n"


@pytest.mark.parametrize("first", around(RUN))
def test_streamed_cells_across_a_run_boundary(first):
    base = 2 * RUN + 2
    part = parasitic.table(base, multipliers="2..4", digits=range(first, base))
    expected = ["multiplier,digit,length"]
    for multiplier in (2, 3, 4):
        lengths = {}
        for digit in range(first, base):
            shared = math.gcd(digit, multiplier * base - 1)
            if shared not in lengths:
                lengths[shared] = len(schoolbook(base, multiplier, digit))
            expected.append(f"{multiplier},{digit},{lengths[shared]}")
    assert write_table(part, "csv").text() == "\n".join(expected) + "\n"
