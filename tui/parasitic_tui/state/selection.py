"""What the explorer is looking at: one immutable value that flows from the screen to its panes."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import parasitic
from parasitic import Number, Table
from parasitic.maths.puzzle import Zeros


@dataclass(frozen=True)
class Selection:
    """A cell of the table. A move stays inside the table, and `at` must be given a cell of it."""

    base: int = 10
    multiplier: int = 2
    digit: int = 2
    periods: int = 1
    zeros: Zeros = "none"
    wanted: tuple[int, int] | None = None
    """The cell that a change of base set out from. A large enough base returns to it."""

    @cached_property
    def table(self) -> Table:
        return parasitic.table(self.base, zeros=self.zeros)

    @cached_property
    def number(self) -> Number:
        return parasitic.find(
            self.multiplier, self.digit, base=self.base, periods=self.periods, zeros=self.zeros
        )

    def at(self, multiplier: int, digit: int) -> "Selection":
        """A given cell. If its number starts with 0, leading zeros are turned on."""
        zeros = "any" if digit < multiplier else self.zeros
        return replace(self, multiplier=multiplier, digit=digit, zeros=zeros, wanted=None)

    def at_number(self, number: Number) -> "Selection":
        """The cell of a number that has one, in that number's base."""
        in_its_base = replace(self, base=number.base, periods=number.periods)
        return in_its_base.at(int(number.ratio), number.digit)

    def moved(self, right: int = 0, up: int = 0) -> "Selection":
        """The cell `right` columns across and `up` rows up, kept inside the table.

        Moving down past the diagonal lowers λ too, and moving right past it raises b0.
        """
        top, shows_all = self.base - 1, self.zeros == "any"
        multiplier = max(2, min(self.multiplier + right, top))
        digit = max(1 if shows_all else 2, min(self.digit + up, top))
        if digit < multiplier and not shows_all:
            if up:
                multiplier = digit
            else:
                digit = multiplier
        return replace(self, multiplier=multiplier, digit=digit, wanted=None)

    def at_row_end(self, end: Literal["first", "last"]) -> "Selection":
        row = range(2, self.base if self.zeros == "any" else self.digit + 1)
        return self.at(row[0] if end == "first" else row[-1], self.digit)

    def at_column_end(self, end: Literal["top", "foot"]) -> "Selection":
        column = self.table.digits_for(self.multiplier)
        return self.at(self.multiplier, column[-1] if end == "top" else column[0])

    def clamped(self) -> "Selection":
        """The nearest cell that the table has."""
        return self.moved(0, 0)

    def in_base(self, base: int) -> "Selection":
        """The same cell in another base, or the nearest to it."""
        wanted = self.wanted or (self.multiplier, self.digit)
        nearest = replace(self, base=base, multiplier=wanted[0], digit=wanted[1]).clamped()
        if (nearest.multiplier, nearest.digit) == wanted:
            return nearest
        return replace(nearest, wanted=wanted)

    def with_zeros_toggled(self) -> "Selection":
        return replace(self, zeros="none" if self.zeros == "any" else "any").clamped()
