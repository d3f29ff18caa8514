"""Arguments in which n stands for a sequence's index. It is read, and never evaluated as code."""

import re
from collections.abc import Callable
from fractions import Fraction

from parasitic.errors import InvalidInput, quoted
from parasitic.reading.arguments import read_count
from parasitic.reading.characters import plain
from parasitic.reading.ratios import read_ratio

Formula = Callable[[int], object]

_MENTION = re.compile(r"(?<![a-z])n(?![a-z])")
_LINEAR = re.compile(r"n(?:([+-])([^n+-]+))?|([^n+-]+)\+n")


def read_formula(value: object, name: str) -> Formula | None:
    """What an argument comes to for each n, or None if it has no n.

    >>> read_formula("n - 1", "base")(11), read_formula("(n+1)/n", "ratio")(2)
    (10, Fraction(3, 2))
    """
    if not isinstance(value, str) or not _MENTION.search(plain(value)):
        return None
    sides = re.split(r"(/|:|\.\.)", plain(value).replace(" ", ""))
    if len(sides) == 1:
        return _side(sides[0], value, name)
    if name != "ratio" or len(sides) > 3:
        raise _unreadable(value, name)
    if sides[1] == "..":
        ends = [_side(side, value, name) if side else None for side in sides[::2]]
        return lambda n: "..".join(str(end(n)) if end else "" for end in ends)
    if any(re.search("[+-]", side) and side[0] != "(" for side in sides):
        raise InvalidInput(f"ratio {quoted(value)} needs brackets round a sum, as in (n+1)/n.")
    top, bottom = _side(sides[0], value, name), _side(sides[2], value, name)
    return lambda n: Fraction(top(n), bottom(n)) if bottom(n) else read_ratio(f"{top(n)}/0")


def _side(text: str, whole: str, name: str) -> Callable[[int], int]:
    text = text[1:-1] if text[:1] + text[-1:] == "()" else text
    if "n" not in text:
        constant = read_count(text, name)
        return lambda _: constant
    if not (found := _LINEAR.fullmatch(text)):
        raise _unreadable(whole, name)
    typed = found[2] or found[3] or "0"
    offset = 0 if typed == "0" else read_count(typed, f"the constant in {name}")
    return (-offset if found[1] == "-" else offset).__add__


def _unreadable(value: str, name: str) -> InvalidInput:
    fraction = ", alone or on either side of a fraction" * (name == "ratio")
    return InvalidInput(
        f"Cannot read {name} {quoted(value)}. The index may stand as n, n+1 or n-1, with any "
        f"constant{fraction}."
    )
