import re
from fractions import Fraction
from itertools import product

import pytest

import parasitic
from parasitic.formats.render import render
from parasitic.lesson import pencil
from parasitic.lesson.explanation import explanation
from parasitic.lesson.rotations import rotations
from tests.oracles import rotated, schoolbook


def lesson(*args, format="text", **options):
    return render(explanation(parasitic.find(*args, **options)), format).text()


def test_each_step_has_the_numbers_own_values():
    text = lesson(4, digit=9)
    for step in (
        "P = b0·(t^N − 1)/(λ·t − 1)",
        "4·10 − 1 = 39 = 3 × 13",
        "gcd(9, 39) = 3",
        "10^6 ≡ 1 (mod 13)",
        "4^6 ≡ 1 (mod 13)",
        f"= {81 * sum(4**k for k in range(1, 7))} = 39·",
        "7 × 4 + 2 = 30",
        "3/13 = 0.(230769)",
    ):
        assert step in text
    assert r"\frac{b_{0} \left(t^{N} - 1\right)}{\lambda t - 1}" in lesson(4, format="latex")


def test_a_huge_number_says_what_is_left_out():
    text = lesson(1234567, digit=7654321, base=10**9)
    assert re.search(r"The [\d,]{13,} steps in the middle are left out", text)
    assert "within 100,000 places" in text
    assert len(text) < 20_000


def test_every_kind_of_puzzle_is_explained_and_its_congruences_hold():
    ratios = [1, 2, 3, 10, "3/2", "1/3", "1/10", "2/5"]
    for ratio, move, shift, base in product(ratios, ["right", "left"], [1, 2], [2, 10, 12]):
        options = {"move": move, "shift": shift, "base": base, "zeros": "any"}
        if next(parasitic.find_all(ratio, **options), None):
            text = lesson(ratio, **options)
            assert set(re.findall(r"The remainder is (\d+)", text)) <= {"0"}
            for a, n, b, m in re.findall(r"(\d+)\^(\d+) ≡ (\d+)\S* \(mod (\d+)\)\n", text):
                assert pow(int(a), int(n), int(m)) == pow(int(b), int(n), int(m))


def test_the_last_steps_carry_what_the_long_way_carries():
    digits, carry, carries = schoolbook(16, 15, 15), 0, []
    for digit in reversed(digits):
        carries.append(carry)
        carry = (digit * 15 + carry) // 16
    steps = list(pencil.last_steps(parasitic.find(15, base=16), 6))
    assert [(step.place, step.carry) for step in steps] == list(enumerate(carries, 1))[-6:]


@pytest.mark.parametrize("base", [5, 10, 16])
def test_rotations_are_all_those_of_the_column(base):
    for multiplier in range(2, base):
        column = {digit: schoolbook(base, multiplier, digit) for digit in range(multiplier, base)}
        for digit, p in column.items():
            found = rotations(parasitic.find(Fraction(multiplier), digit, base=base))
            turns = [rotated(p, "right", k) for k in range(1, len(p))]
            assert found.complete
            assert set(found.places) == {other for other, q in column.items() if q in turns}
            assert all(rotated(p, "right", k) == column[d] for d, k in found.places.items())
