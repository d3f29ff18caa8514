import random
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import parasitic
from parasitic.arithmetic import bigint
from parasitic.maths.check import ratio_text
from tests.oracles import long_division, rotated, spelled, value


@pytest.mark.parametrize(("base", "length"), [(2, 10), (3, 6), (5, 4), (10, 3)])
def test_every_finding_on_every_short_string(base, length):
    for digits in filter(any, product(range(base), repeat=length)):
        result, p = parasitic.check(spelled(digits, base), base=base), value(digits, base)
        rotations = [value(rotated(digits, "right", k), base) for k in range(1, length + 1)]
        period = rotations.index(p) + 1
        assert result.ratio == Fraction(rotations[0], p)
        assert ratio_text(result) == str(Fraction(rotations[0], p))
        assert result.parasitic == (digits[0] > 0 and rotations[0] % p == 0 and rotations[0] > p)
        assert result.period == period
        assert result.periods == length // period
        assert result.cyclic == (sorted(rotations) == [k * p for k in range(1, length + 1)])
        whole = [(q // p, k) for k, q in enumerate(rotations[: period - 1], 1) if q % p == 0]
        assert list(result.multiples) == sorted(whole)


def test_values_and_results_can_be_checked_too():
    assert parasitic.check(0x10842, base=16).multiplier == 2
    assert parasitic.check(parasitic.find(7, base=60).p).multiplier == 7
    assert parasitic.check(60**5, base=60).digits == (1, 0, 0, 0, 0, 0)


def test_a_fraction_is_checked_by_its_repeating_part():
    assert parasitic.check("1/28").digits == (5, 7, 1, 4, 2, 8)
    assert parasitic.check(Fraction(3227, 555)).digits == (1, 4, 4)


def test_a_cyclic_number_of_a_million_digits():
    prime = 999983  # 10 is a primitive root of it.
    result = parasitic.check(spelled(long_division(1, prime, 10, prime - 1), 10))
    assert result.cyclic
    assert not result.parasitic
    assert [multiplier for multiplier, _ in result.multiples] == list(range(2, 102))
    assert ratio_text(result) == str(pow(10, -1, prime))


def test_a_million_random_digits_have_no_pattern():
    noise = parasitic.check("7" + "".join(random.Random(1).choices("0123456789", k=10**6 - 1)))
    assert ratio_text(noise) is None
    assert noise.multiples == ()
    assert noise.periods == 1


@pytest.mark.parametrize("base", [2, 3, 10])
def test_a_lone_one_after_many_zeros_has_every_power_for_a_multiple(base):
    powers = [(base**k, 30_000 - k) for k in range(1, 60) if base**k <= 10**18]
    assert list(parasitic.check("0" * 29_999 + "1", base=base).multiples) == powers


@given(st.integers(1, 10**12), st.integers(1, 10**12), st.integers(0, 400))
def test_short_terms_are_found_under_any_common_factor(u, v, size):
    common = 7**size + 2
    terms = Fraction(u, v).as_integer_ratio()
    expected = terms if len(f"{terms[0]}{terms[1]}") <= 16 else None
    assert bigint.short_fraction(bigint.big(u * common), bigint.big(v * common), 16) == expected


@pytest.mark.parametrize(
    ("number", "options"), [("000", {}), (0, {}), (-4, {}), ("12", {"shift": 3})]
)
def test_what_has_no_ratio_is_bad_input(number, options):
    with pytest.raises(parasitic.InvalidInput):
        parasitic.check(number, **options)


@given(st.integers(0, 10**30), st.integers(2, 99), st.integers(1, 50), st.integers(-20, 1))
def test_the_criterion_agrees_with_division(number, base, w, u):
    divisor = w * base - u
    if Fraction(w, divisor).numerator != w:
        with pytest.raises(parasitic.InvalidInput, match="share no factor"):
            parasitic.is_divisible(number, w, u, base=base)
        return
    assert parasitic.is_divisible(number, w, u, base=base) == (number % divisor == 0)
    assert parasitic.is_divisible(number * divisor, w, u, base=base)


def test_the_criterions_sum_is_the_appendixs():
    assert parasitic.divisibility_sum("123", w=5, u=2) == 5**3 * 3 + 2 * 5**2 * 2 + 2**2 * 5 * 1
