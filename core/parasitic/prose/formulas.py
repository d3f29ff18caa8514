"""Formulas as a person writes them, and the paper's with one number's own values in them."""

from math import prod

from parasitic.arithmetic.factoring import Factors
from parasitic.digits.wording import compact
from parasitic.maths.number import Number, puzzle_of


def product(*factors: int | str) -> str:
    """A product with its numbers multiplied out, and no factor of 1.

    >>> product(2, "b0", 2), product(1, "P"), product(-1, "P"), product(1)
    ('4·b0', 'P', '−P', '1')
    """
    value = prod(factor for factor in factors if isinstance(factor, int))
    texts = [factor for factor in factors if isinstance(factor, str)]
    if abs(value) != 1 or not texts:
        texts.insert(0, str(abs(value)))
    sign = "−" if value < 0 else ""
    return sign + "·".join(texts)


def factorised(factors: Factors) -> str:
    """A product of primes, with powers only where it would be long without them.

    >>> factorised([(2, 3)]), factorised([(2, 30), (5, 1)])
    ('2 × 2 × 2', '2^30 × 5')
    """
    if sum(times for _, times in factors) <= 6:
        return " × ".join(str(prime) for prime, times in factors for _ in range(times))
    return " × ".join(f"{prime}^{times}" if times > 1 else str(prime) for prime, times in factors)


def base_in_power(base: int) -> str:
    """A base that is about to be raised to a power."""
    text = compact(base)
    return text if text.isdecimal() else f"({text})"


def closed_form(number: Number, exponent: str = "", base: str = "") -> str:
    """P by equation II.5. An `exponent`, such as "N", or a `base`, such as "t", stands in.

    >>> from parasitic import find
    >>> closed_form(find(4, digit=9))
    'P = 9·(10^6 − 1)/39'
    """
    puzzle = puzzle_of(number)
    top, modulus = number.digit * puzzle.v, puzzle.modulus
    if modulus == 0:
        top, modulus = number.fraction.as_integer_ratio()
    nines = f"({base or base_in_power(number.base)}^{exponent or number.length} − 1)"
    if modulus == 1:
        return f"P = {product(top, nines)}"
    return f"P = {product(top, nines)}/{modulus}"


def congruence(number: Number, exponent: str = "", base: str = "") -> str:
    """What fixes the period: equations II.7 and II.8, with the digit's factors taken out.

    >>> from parasitic import find
    >>> congruence(find(4, digit=9))
    '10^6 ≡ 4^6 ≡ 1 (mod 13)'
    """
    n = exponent or number.period
    powers = [f"{base or base_in_power(number.base)}^{n}"]
    if number.ratio.denominator == 1:
        multiplier = "λ" if base else number.ratio  # With a letter for the base, λ is one too.
        powers.append(f"{multiplier}^{n}")
    return f"{' ≡ '.join(powers)} ≡ 1 (mod {number.fraction.denominator})"
