"""From Q = λP to the closed form. sympy does the algebra, and is imported only when it does."""

from functools import cache
from typing import Any, NamedTuple

from parasitic.formats.document import Formula
from parasitic.puzzle import Move


class Derivation(NamedTuple):
    p: Formula
    q: Formula
    equation: Formula
    rest: Formula
    closed_form: Formula


@cache
def derive(move: Move, block_name: str, one_digit: bool, whole_ratio: bool) -> Derivation:
    """The steps, in symbols: R is the value of the digits that do not move.

    >>> derive("right", "b0", one_digit=True, whole_ratio=True).closed_form.text
    'P = b0·(t^N − 1)/(λ·t − 1)'
    """
    import sympy

    # While solving, the powers t^k and t^(N − k) are plain symbols: low and high.
    t, n, k, rest, u, v, multiplier, low, high = sympy.symbols("t N k R u v lambda low high")
    block = sympy.Symbol(block_name)
    k = 1 if one_digit else k
    ratio = multiplier if whole_ratio else u / v

    p, q = rest * low + block, block * high + rest
    if move == "left":
        p, q = q, p
    _, solved = sympy.solve_linear(q - ratio * p, symbols=[rest])

    def tidy(expression: Any) -> Any:
        """In powers of t again, with those terms first and positive, as a person writes them."""
        if expression.is_Add:
            terms = sorted(expression.args, key=lambda term: not term.has(low, high))
            return sympy.Add(*map(tidy, terms), evaluate=False)
        if expression.is_Mul and expression.has(sympy.Add):
            factors = sorted(expression.args, key=lambda factor: factor.has(sympy.Add))
            return sympy.Mul(*map(tidy, factors), evaluate=False)
        if expression.is_Pow:
            return sympy.Pow(tidy(expression.base), expression.exp, evaluate=False)
        exponent = sympy.Add(n, -k, evaluate=False)
        return expression.subs(low * high, t**n).subs({low: t**k, high: t**exponent})

    def formula(left: Any, right: Any) -> Formula:
        sides = [tidy(left), tidy(right)]
        text = " = ".join(sympy.sstr(side, order="none") for side in sides)
        for ascii_form, sign in (("**", "^"), ("*", "·"), ("-", "−"), ("lambda", "λ")):
            text = text.replace(ascii_form, sign)
        return Formula(text, " = ".join(sympy.latex(side, order="none") for side in sides))

    return Derivation(
        formula(sympy.Symbol("P"), p),
        formula(sympy.Symbol("Q"), q),
        formula(q, ratio * p),
        formula(rest, sympy.factor(solved, low, high)),
        formula(sympy.Symbol("P"), sympy.factor(sympy.cancel(p.subs(rest, solved)), low, high)),
    )
