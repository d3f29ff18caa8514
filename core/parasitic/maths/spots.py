"""A table of any size in a few thousand spots. Each spot is one real cell of a block of cells."""

from dataclasses import dataclass
from typing import NamedTuple

from parasitic import limits
from parasitic.arithmetic.ranges import overlap, size
from parasitic.maths.table import Grid, column
from parasitic.streams import PAUSE, Work


class Cuts(NamedTuple):
    """A range cut into parts whose sizes differ by at most 1.

    >>> cuts = Cuts(range(2, 10), parts=3)
    >>> [cuts.part(index) for index in range(3)], cuts.part_of(7)
    ([range(2, 5), range(5, 8), range(8, 10)], 1)
    """

    values: range
    parts: int

    def part(self, index: int) -> range:
        return self.covered_by(range(index, index + 1))

    def covered_by(self, indices: range) -> range:
        """The values in a run of parts."""
        return range(self._start_of(indices.start), self._start_of(indices.stop))

    def part_of(self, value: int) -> int:
        return (value - self.values.start) * self.parts // size(self.values)

    @property
    def longest(self) -> int:
        return size(self.part(0))

    def _start_of(self, index: int) -> int:
        return self.values.start + (index * size(self.values) + self.parts - 1) // self.parts


class Place(NamedTuple):
    """A block's place: x parts along the multipliers, and y parts up the digits."""

    x: int
    y: int


class Spot(NamedTuple):
    """A cell. Spots sort by their length, so the least of several is the shortest."""

    length: int
    multiplier: int
    digit: int


@dataclass(frozen=True)
class Blocks:
    """A table, cut both ways.

    A block that only clips the diagonal has few columns, so its shortest number would be too long.
    So a strip starts at the first block that all its columns reach, which takes the cells below.
    """

    table: Grid
    columns: Cuts
    rows: Cuts

    @property
    def is_sampled(self) -> bool:
        """Whether only the first of each block's columns is looked at."""
        return self.table.base > limits.WHOLLY_FACTORED_BASE and self.columns.longest > 1

    @property
    def are_cells(self) -> bool:
        """Whether each block is a single cell."""
        return self.columns.longest == self.rows.longest == 1

    def place_of(self, multiplier: int, digit: int) -> Place:
        x = self.columns.part_of(multiplier)
        return Place(x, max(self.rows.part_of(digit), self.lowest(x)))

    def has_cells(self, x: int, y: int) -> bool:
        return y >= self.lowest(x)

    def lowest(self, x: int) -> int:
        """The lowest block of a strip. A strip's last column is its shortest."""
        return self.rows.part_of(self.table.digits_for(self.columns.part(x)[-1]).start)

    def moved(self, start: Place, right: int, up: int) -> Place:
        """The block at a distance from another. A move across the diagonal goes along it."""
        x = max(0, min(start.x + right, self.columns.parts - 1))
        y = max(0, min(start.y + up, self.rows.parts - 1))
        if up and not self.has_cells(x, y):  # This finds the last strip that reaches down to y.
            x = max(0, self.columns.part_of(self.rows.part(y).stop) - 1)
        return Place(x, max(y, self.lowest(x)))


def strip_of_spots(blocks: Blocks, x: int, ys: range) -> Work[dict[int, Spot]]:
    """The shortest number of each block in a strip, or of its first column if it is sampled.

    Cells are not visited one by one. The sieve gives all the digits that share a length at once,
    and most such lengths are beaten already in every block.

    >>> from parasitic import table
    >>> from parasitic.streams import finish
    >>> halves = Cuts(range(2, 10), 2)
    >>> finish(strip_of_spots(Blocks(table(10), halves, halves), 0, range(1, 2)))
    {1: Spot(length=6, multiplier=4, digit=6)}
    """
    rows, multipliers, lowest = blocks.rows, blocks.columns.part(x), blocks.lowest(x)
    if lowest >= ys.stop:
        return {}
    wanted = rows.covered_by(range(0 if lowest in ys else ys.start, ys.stop))
    spots: dict[int, Spot] = {}
    for multiplier in multipliers[:1] if blocks.is_sampled else multipliers:
        digits = overlap(blocks.table.digits_for(multiplier), wanted)
        to_beat = max(spots.values(), default=None)
        for positions, length in column(blocks.table, multiplier).sieve(digits):
            if to_beat and length >= to_beat.length:
                continue
            alike = digits[positions.start :: positions.step]
            while alike:  # Of the digits with this length, each block needs only its first.
                y, spot = max(rows.part_of(alike[0]), lowest), Spot(length, multiplier, alike[0])
                spots[y] = min(spots.get(y, spot), spot)
                alike = overlap(alike, range(rows.part(y).stop, alike.stop))
        yield PAUSE
    return spots
