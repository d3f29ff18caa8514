"""The paper's formulas, with one number's own values in them."""

from parasitic.digits.wording import base_in_power, product
from parasitic.maths.number import Number, puzzle_of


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
    return f"P = {product(top, nines)}" + f"/{modulus}" * (modulus > 1)


def congruence(number: Number, exponent: str = "", base: str = "") -> str:
    """What fixes the period: equations II.7 and II.8, with the digit's factors taken out.

    >>> from parasitic import find
    >>> congruence(find(4, digit=9))
    '10^6 ≡ 4^6 ≡ 1 (mod 13)'
    """
    n, whole = exponent or number.period, number.ratio.denominator == 1
    second = f" ≡ {'λ' if base else number.ratio}^{n}" if whole else ""
    return (
        f"{base or base_in_power(number.base)}^{n}{second} ≡ 1 (mod {number.fraction.denominator})"
    )
