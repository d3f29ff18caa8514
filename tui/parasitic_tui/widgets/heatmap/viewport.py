"""Which cells of a table are in view, and where. All is in integers, as floats fail past 2^53."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from textual.geometry import Size

from parasitic import Table
from parasitic.arithmetic.ranges import size

RIGHT_EDGE = 1  # The vertical scroll bar stands here.


class Ruler(NamedTuple):
    """Values laid side by side along a line of places.

    >>> ruler = Ruler.of(range(7, 10), origin=1, sizes=[2, 3, 3])
    >>> ruler.span(7), ruler.span(8), ruler.value_at(3)
    (range(1, 3), range(3, 6), 8)
    """

    values: range
    edges: tuple[int, ...]
    """Where each value starts, and where the last one stops."""

    @classmethod
    def of(cls, values: range, origin: int, sizes: Sequence[int]) -> "Ruler":
        return cls(values, tuple(accumulate(sizes, initial=origin)))

    @property
    def places(self) -> range:
        return range(self.edges[0], self.edges[-1])

    def span(self, value: int) -> range:
        index = self.values.index(value)
        return range(self.edges[index], self.edges[index + 1])

    def value_at(self, place: int) -> int:
        return self.values[bisect_right(self.edges, place) - 1]


class Viewport(NamedTuple):
    """From the top: the legend, a scroll bar if one is needed, the cells, and the axis of λ."""

    table: Table
    across: Ruler
    down: Ruler
    """This runs from the highest digit."""
    area: Size

    @property
    def multipliers(self) -> range:
        return self.across.values

    @property
    def digits(self) -> range:
        return self.down.values[::-1]

    @property
    def margin(self) -> int:
        """The width that the rows' labels take."""
        return self.across.places.start

    @property
    def track(self) -> int:
        """The length of the horizontal scroll bar."""
        return self.area.width - self.margin - RIGHT_EDGE

    @property
    def scrolls_across(self) -> bool:
        return self.multipliers != self.table.multipliers

    @property
    def scrolls_down(self) -> bool:
        return self.digits != self.table.digits

    @property
    def lines(self) -> range:
        """The lines that the cells take."""
        return self.down.places

    def cell_at(self, x: int, y: int) -> tuple[int, int] | None:
        """The multiplier and the digit that are drawn at a point of the widget."""
        if x not in self.across.places or y not in self.down.places:
            return None
        cell = self.across.value_at(x), self.down.value_at(y)
        return cell if cell in self.table else None

    def multiplier_on_bar(self, x: int, y: int) -> int | None:
        """The multiplier that a point stands for, if it is on the horizontal scroll bar."""
        if self.scrolls_across and y == self.lines.start - 1 and 0 <= x - self.margin < self.track:
            return _along(self.table.multipliers, x - self.margin, self.track)
        return None

    def digit_on_bar(self, x: int, y: int) -> int | None:
        """The digit that a point stands for, if it is on the vertical scroll bar."""
        if self.scrolls_down and x == self.area.width - 1 and y in self.lines:
            return _along(self.table.digits[::-1], y - self.lines.start, len(self.lines))
        return None


def _along(values: range, place: int, track: int) -> int:
    return values[(size(values) - 1) * place // max(1, track - 1)]
