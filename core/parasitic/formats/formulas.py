"""The paper's formulas, with one number's own values in them."""

from parasitic.number import Number, puzzle_of


def closed_form(number: Number, exponent: str = "") -> str:
    """P by equation II.5. An `exponent`, such as "N", stands in for the length.

    >>> from parasitic import find
    >>> closed_form(find(4, digit=9))
    'P = 9·(10^6 − 1)/39'
    """
    modulus, v = puzzle_of(number).modulus, number.ratio.denominator
    block = f"{number.digit}·{v}" if v > 1 else str(number.digit)
    if modulus == 0:
        block, modulus = str(number.fraction.numerator), number.fraction.denominator
    return f"P = {block}·({number.base}^{exponent or number.length} − 1)/{modulus}"


def congruence(number: Number, exponent: str = "") -> str:
    """What fixes the period: equations II.7 and II.8, with the digit's factors taken out.

    >>> from parasitic import find
    >>> congruence(find(4, digit=9))
    '10^6 ≡ 4^6 ≡ 1 (mod 13)'
    """
    n, whole = exponent or number.period, number.ratio.denominator == 1
    second = f" ≡ {number.ratio}^{n}" if whole else ""
    return f"{number.base}^{n}{second} ≡ 1 (mod {number.fraction.denominator})"
