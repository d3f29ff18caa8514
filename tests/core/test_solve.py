from collections import defaultdict
from dataclasses import FrozenInstanceError
from fractions import Fraction
from itertools import islice, product

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from sympy import n_order

import parasitic
from parasitic.maths.table import longest_in_column
from tests.oracles import PAPER, data_lines, rotated, schoolbook, value


@pytest.mark.parametrize("line", data_lines("published.txt"))
def test_published_answers(line):
    _, question, answer = line.split(" | ")
    base, ratio, move, shift, digit, zeros = question.split()
    kind, _, expected = answer.partition("=")
    options = {"base": base, "move": move, "shift": shift}
    if kind == "check":
        assert parasitic.check(expected, **options).ratio == Fraction(ratio)
        return
    found = parasitic.find_all(ratio, None if digit == "-" else int(digit), zeros=zeros, **options)
    number = next(found, None)
    if kind == "none":
        assert number is None
    else:
        assert (
            str({"p": number.p, "value": int(number.p), "length": number.length}[kind]) == expected
        )


def rotate_every_string(base, longest, move, shift, zeros):
    """For each ratio, the digit strings that have it, shortest first and then by value."""
    found = defaultdict(list)
    for length in range(shift, longest + 1):
        for p in product(range(base), repeat=length):
            q = rotated(p, move, shift)
            if any(p) and (p[0] or zeros == "any") and (q[0] or zeros != "none"):
                found[Fraction(value(q, base), value(p, base))].append(p)
    return found


@pytest.mark.parametrize("zeros", ["none", "result", "any"])
@pytest.mark.parametrize("shift", [1, 2, 3])
@pytest.mark.parametrize("move", ["right", "left"])
@pytest.mark.parametrize(("base", "longest"), [(2, 9), (3, 6), (4, 5), (6, 4), (10, 3)])
def test_find_all_is_what_rotating_every_digit_string_finds(base, longest, move, shift, zeros):
    expected = rotate_every_string(base, longest, move, shift, zeros)
    options = {"base": base, "move": move, "shift": shift, "zeros": zeros}
    simple = {Fraction(u, v) for u in range(1, 13) for v in range(1, 13)}
    for ratio in {*expected, *simple}:
        found = parasitic.find_all(ratio, max_length=longest, **options)
        assert [tuple(number.p) for number in found] == expected[ratio]

        first_of_each = {}
        for p in expected[ratio]:
            first_of_each.setdefault(p[-shift:] if move == "right" else p[:shift], p)
        found = islice(parasitic.find_all(ratio, **options), len(first_of_each))
        assert [(tuple(number.p), number.digit) for number in found] == [
            (p, value(block, base)) for block, p in first_of_each.items()
        ]


@given(
    base=st.one_of(st.integers(2, 1000), st.integers(2, 10**9)),
    u=st.integers(1, 10**4),
    v=st.integers(1, 10**4),
    move=st.sampled_from(["right", "left"]),
    shift=st.integers(1, 2),
    periods=st.sampled_from([1, 2, 10**20]),
)
def test_q_is_the_rotation_of_p_and_has_the_ratio(base, u, v, move, shift, periods):
    options = {"base": base, "move": move, "shift": shift, "periods": periods, "zeros": "any"}
    numbers = list(islice(parasitic.find_all(Fraction(u, v), **options), 3))
    assume(numbers)
    for number in numbers:
        n, turn = number.length, shift if move == "right" else -shift
        for i in (0, 1 % n, n // 3, n - 1):
            assert number.q[(i + turn) % n] == number.p[i]
        for prime in (1_000_000_007, 2**89 - 1):
            assert v * (number.q % prime) % prime == u * (number.p % prime) % prime


def test_the_smallest_is_found_without_walking_the_digits():
    # In a base t = 3j − 1, the digits j − 1, 2j − 1 double when they change places.
    base = 10**18 - 2
    j = (base + 1) // 3
    assert list(parasitic.find(2, base=base).p) == [j - 1, 2 * j - 1]
    assert str(parasitic.find(1, shift=30).p) == "1" + "0" * 29
    number = parasitic.find(2, shift=30)
    assert 2 * int(number.p[-40:]) % 10**40 == int(number.q[-40:])


def test_a_huge_max_length_skips_the_empty_lengths():
    base = 1000000000002  # 2t − 1 is prime, so every number is very long.
    numbers = parasitic.find_all(2, base=base, max_length=10**30)
    assert next(numbers).length == n_order(base, 2 * base - 1)


def test_ratio_one_and_moved_zeros():
    assert str(parasitic.find(1, digit=9, periods=3).p) == "999"
    number = parasitic.find("1/100", shift=2, zeros="result", periods=2)
    assert (str(number.p), str(number.q)) == ("100100", "001001")


def test_results_are_immutable_and_hold_plain_integers():
    number = parasitic.find(3, base=10**18)
    with pytest.raises(FrozenInstanceError):
        number.length = 1
    values = (number.length, number.digit, number.period, number.p[5], number.p % 7)
    assert {type(item) for item in values} == {int}


@pytest.mark.parametrize("base", range(3, 21))
def test_a_bases_smallest_and_longest(base):
    longest = max(longest_in_column(parasitic.table(base), m) for m in range(2, base))
    everything = [schoolbook(base, *cell) for cell in PAPER[base]]
    assert int(parasitic.find("any", base=base).p) == min(value(p, base) for p in everything)
    assert longest == max(PAPER[base].values())
