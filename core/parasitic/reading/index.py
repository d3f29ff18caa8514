"""Arguments in which n stands for a sequence's index. It is read, and never evaluated as code."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from parasitic.errors import InvalidInput, quoted
from parasitic.reading.arguments import read_count
from parasitic.reading.characters import plain
from parasitic.reading.ratios import read_ratio


class OfIndex(NamedTuple):
    """An argument that has n in it."""

    at: Callable[[int], object]
    """Gives its value for an n."""
    text: str
    """The argument in plain figures, whatever was typed."""


class _Side(NamedTuple):
    at: Callable[[int], int]
    text: str


_OPEN_END = OfIndex(lambda n: "", "")
_MAY_BE_A_RANGE = ("ratio", "length")
_LONE_N = re.compile(r"(?<![a-z])n(?![a-z])")  # The n of n+1, and not those of "nine".
_JOINT = re.compile(r"(/|:|\.\.)")  # What stands between the sides of n/2, n:2 or 2..n.
_N_FIRST = re.compile(r"n(?P<sign>[+-])(?P<constant>[^n+-]+)")  # n+1, n-1
_N_LAST = re.compile(r"(?P<constant>[^n+-]+)(?P<sign>\+)n")  # 1+n


def read_formula(value: object, name: str) -> OfIndex | None:
    """What an argument comes to for each n, or None if it has no n.

    >>> read_formula("n - 1", "base").at(11), read_formula("(n+1)/n", "ratio").at(2)
    (10, Fraction(3, 2))
    >>> read_formula("(1e3+N):n", "ratio").text
    '(n + 1000)/n'
    """
    if not isinstance(value, str) or not _LONE_N.search(plain(value)):
        return None
    pieces = _JOINT.split(plain(value).replace(" ", ""))
    if len(pieces) == 1:
        return OfIndex(*_side(pieces[0], value, name))
    if len(pieces) > 3:
        raise _unreadable(value, name)
    left, joint, right = pieces
    if joint == ".." and name in _MAY_BE_A_RANGE:
        return _range(left, right, value, name)
    if name == "ratio":
        return _fraction(left, right, value)
    raise _unreadable(value, name)


def _range(left: str, right: str, typed: str, name: str) -> OfIndex:
    """A range, as text for each n. Either end may be open."""
    first = _side(left, typed, name) if left else _OPEN_END
    last = _side(right, typed, name) if right else _OPEN_END
    return OfIndex(lambda n: f"{first.at(n)}..{last.at(n)}", f"{first.text}..{last.text}")


def _fraction(left: str, right: str, typed: str) -> OfIndex:
    for side in (left, right):
        is_sum = "+" in side or "-" in side
        if is_sum and not side.startswith("("):
            raise InvalidInput(f"ratio {quoted(typed)} needs brackets round a sum, as in (n+1)/n.")
    top, bottom = _side(left, typed, "ratio"), _side(right, typed, "ratio")

    def fraction_at(n: int) -> Fraction:
        if bottom.at(n) == 0:
            return read_ratio(f"{top.at(n)}/0")  # The reader of ratios words the refusal.
        return Fraction(top.at(n), bottom.at(n))

    texts = [f"({side.text})" if " " in side.text else side.text for side in (top, bottom)]
    return OfIndex(fraction_at, "/".join(texts))


def _side(text: str, typed: str, name: str) -> _Side:
    """A constant, or n with a constant added or taken away."""
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1]
    if "n" not in text:
        constant = read_count(text, name)
        return _Side(lambda n: constant, str(constant))
    offset = _offset(text, typed, name)
    text = f"n {'+' if offset > 0 else '−'} {abs(offset)}" if offset else "n"
    return _Side(lambda n: n + offset, text)


def _offset(text: str, typed: str, name: str) -> int:
    """What is added to n."""
    if text == "n":
        return 0
    found = _N_FIRST.fullmatch(text) or _N_LAST.fullmatch(text)
    if not found:
        raise _unreadable(typed, name)
    if found["constant"] == "0":
        return 0
    constant = read_count(found["constant"], f"the constant in {name}")
    return constant if found["sign"] == "+" else -constant


def _unreadable(typed: str, name: str) -> InvalidInput:
    forms = "n, n+1 or n-1, with any constant"
    if name == "ratio":
        forms += ", alone or on either side of a fraction or a range"
    elif name in _MAY_BE_A_RANGE:
        forms += ", alone or on either side of a range"
    return InvalidInput(f"Cannot read {name} {quoted(typed)}. The index may stand as {forms}.")
