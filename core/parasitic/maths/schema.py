"""The paper's schema: each column's digits, grouped by the length that they give."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from math import gcd
from typing import NamedTuple

from parasitic.maths.order import stride
from parasitic.maths.table import Grid, column


class Modulus(NamedTuple):
    """A reduced modulus, and the digits that have it."""

    modulus: int
    digits: tuple[int, ...]


@dataclass(frozen=True)
class DigitGroup:
    """The digits that share a length under one multiplier.

    Attributes:
        multiplier, digits, length: λ, the values of b0, and N.
        moduli: Each reduced `modulus`, largest first, with the `digits` that have it.
        unit_digit: The least g for which g·(t^N − 1)/(λt − 1) is whole. It divides every digit.
    """

    multiplier: int
    digits: tuple[int, ...]
    length: int
    moduli: tuple[Modulus, ...]
    unit_digit: int


def groups(table: Grid) -> Iterator[DigitGroup]:
    """Every group of a table, by multiplier and then by first digit.

    >>> from parasitic import table
    >>> [(group.digits, group.length) for group in groups(table(10, multipliers="5"))]
    [((5, 6, 8, 9), 42), ((7,), 6)]
    """
    for multiplier in table.multipliers:
        orders = column(table, multiplier)
        by_modulus = defaultdict(list)
        for digit in table.digits_for(multiplier):
            by_modulus[orders.modulus // gcd(digit, orders.modulus)].append(digit)
        by_length = defaultdict(list)
        for modulus, digits in by_modulus.items():
            by_length[orders.period(digits[0])].append(Modulus(modulus, tuple(digits)))
        for length, moduli in by_length.items():
            yield DigitGroup(
                multiplier,
                tuple(sorted(digit for _, digits in moduli for digit in digits)),
                length,
                tuple(sorted(moduli, reverse=True)),
                stride(table.base, orders.modulus, length),
            )
