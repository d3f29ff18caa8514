"""The paper's schema: each column's digits, grouped by the length that they give."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from math import gcd

from parasitic.tables import Table, column


@dataclass(frozen=True)
class Group:
    """The digits that share a length N under one multiplier."""

    multiplier: int
    length: int
    digits: tuple[int, ...]
    moduli: tuple[tuple[int, tuple[int, ...]], ...]
    """Each reduced modulus, largest first, with the digits that have it."""
    unit: int
    """The least g for which P(g) = g·(t^N − 1)/(λt − 1) is whole. It divides every digit here."""


def groups(table: Table) -> Iterator[Group]:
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
            by_length[orders.period(digits[0])].append((modulus, tuple(digits)))
        for length, moduli in by_length.items():
            yield Group(
                multiplier,
                length,
                tuple(sorted(digit for _, digits in moduli for digit in digits)),
                tuple(sorted(moduli, reverse=True)),
                orders.stride(length),
            )
