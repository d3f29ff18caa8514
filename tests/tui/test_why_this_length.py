"""Each wording of the reason for a cell's N, against sympy."""

import random
import re
from math import gcd, prod

import pytest
from sympy import factorint, isprime, n_order

import parasitic
from parasitic.prose.lengths import why_this_length
from parasitic_tui.toolkit.canvas import text_of
from parasitic_tui.widgets.detail.summary import summary


def product_of(text):
    """The value of a product of primes, such as 3^2 × 7."""
    powers = [[*map(int, term.split("^")), 1][:2] for term in text.split(" × ")]
    assert all(isprime(prime) for prime, _ in powers)
    return prod(prime**exponent for prime, exponent in powers)


def assert_true(words, base, multiplier, digit):
    modulus = multiplier * base - 1
    common = gcd(digit, modulus)
    usual, length = n_order(base, modulus), n_order(base, modulus // common)
    said = re.search(r"column(?:'s| has N =|, N is) (≈?)(\d[\d.e]*)\.", words)
    if said[1]:
        assert float(said[2]) == pytest.approx(usual, rel=0.05)
    else:
        assert int(said[2]) == usual
    assert bool(re.search("whole column( has|,)", words)) == isprime(modulus)
    if isprime(modulus):
        assert re.search(f"{modulus} is prime, so nothing cancels|Nothing cancels", words)
        return
    if factoring := re.search(r"(\d+) = ([\d^× ]+), and", words):
        assert int(factoring[1]) == product_of(factoring[2]) == modulus
    article, cancelled = re.search(r"b0 cancels (the factor |the |one |)(.+?)\.", words).groups()
    if common == 1:
        assert (cancelled, "So N is the column's" in words) == ("nothing", True)
        return
    assert (int(cancelled) if article == "the factor " else product_of(cancelled)) == common
    if article in ("the ", "one "):
        assert (factorint(modulus)[common] > 1) == (article == "one ")
    if length == usual:
        assert "N stays the column's" in words
    else:
        assert re.search(f"So N is ({length}, not|below) the column's", words)


# The moduli 3^7 and 2^9 × 3^2 have a prime many times, and the last two have 36 digits.
RARE = [(547, 4, d) for d in (5, 6, 9, 243, 486)] + [(419, 11, d) for d in (12, 16, 256, 384)]
RARE += [(10**18, 10**18 - 50, 10**18 - 7), (10**18, 10**18 - 3, 3 * 10**17), (10**18, 7, 63)]


def test_every_wording_is_true():
    cells = [(b, m, d) for b in (3, 10, 13, 17) for m in range(2, b) for d in range(1, b)]
    for base, multiplier, digit in cells + RARE:
        cell = parasitic.find(multiplier, digit, base=base, zeros="any", periods=1 + digit % 3)
        for words in why_this_length(cell):
            assert_true(words, base, multiplier, digit)


def test_the_pane_of_80_by_24_has_the_full_reason_in_every_base_up_to_1000():
    chance = random.Random(1)
    for base in range(3, 1001):
        multiplier = chance.randrange(2, base)
        digit = max(chance.sample(range(1, base), 2), key=lambda d: gcd(d, multiplier * base - 1))
        cell = parasitic.find(multiplier, digit, base=base, zeros="any", periods=1 + base % 2)
        width = 27 if 10 < base <= 16 else 36  # The whole of a small table takes more room.
        words = " ".join(map(text_of, summary(cell, width, 18, "Tab", True)))
        assert re.search(f"{multiplier * base - 1} (= .*, and b0|is prime)", words), words
        assert_true(words, base, multiplier, digit)


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ((10, 5, 7), "49 = 7 × 7, and b0 cancels one 7. So N is 6, not the column's 42."),
        ((10, 5, 8, 3), "49 = 7 × 7, and b0 cancels nothing. So N is the column's 42."),
        ((10, 4, 3, 1, "any"), "39 = 3 × 13, and b0 cancels the 3. Yet N stays the column's 6."),
        ((10, 2, 2), "19 is prime, so nothing cancels. The whole column has N = 18."),
        ((10**18, 10**18 - 50, 10**18 - 7), "b0 cancels nothing. So N is the column's 9358"),
    ],
)
async def test_the_pane_gives_the_reason(explore, cell, words):
    async with explore(*cell) as user:
        assert words in " ".join(user.detail.split())


async def test_a_number_that_is_no_cell_has_no_column(explore):
    async with explore(size=(160, 48)) as user:
        await user.press(*"/3/2")
        assert "8/28 cancels to 2/7." in user.detail
        assert "column" not in user.detail
