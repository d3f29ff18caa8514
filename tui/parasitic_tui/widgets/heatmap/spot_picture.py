"""The whole table as lines: its spots, two to a character, with their axes and legend."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from itertools import groupby
from math import isqrt

from rich.style import Style

from parasitic import limits
from parasitic.arithmetic.ranges import multiples, size
from parasitic.digits.wording import to_figures
from parasitic.document.fitting import first_that_fits
from parasitic.maths.spots import Blocks, Cuts, Place, Spot
from parasitic.prose.spots import what_a_spot_is
from parasitic.writers.heat_scale import Scale
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.canvas import Line, Patch, Piece, patched, text_of
from parasitic_tui.widgets.heatmap import edges
from parasitic_tui.widgets.heatmap.layout import WIDEST_LABEL
from parasitic_tui.widgets.heatmap.measures import measures
from parasitic_tui.widgets.heatmap.spot_layout import LEGEND, SpotLayout
from parasitic_tui.widgets.heatmap.tiles import CURSOR
from parasitic_tui.widgets.heatmap.view import Display

POINTER = Style(color="#000000", bgcolor="#ffffff", bold=True)  # The heat has no white.
LINES_TO_A_LABEL = 3
WIDEST_SCALE = 10**5  # Over a greater ratio of lengths, most spots would share a few colours.

Strips = dict[int, dict[int, Spot]]
"""The spots that are known, by their place across and then by their place up."""


class SpotPicture:
    """One layout, drawn once. The cursor is laid over it, so a move draws next to nothing."""

    def __init__(
        self, layout: SpotLayout, strips: Strips, marked: dict[Place, Spot], display: Display
    ) -> None:
        """`marked` are the spots of the blocks with marks, if the table has any."""
        self._layout = layout
        self._strips = strips
        self._marked = marked
        self._scale = _scale(layout.blocks)
        self._colours = display.colours(has_marks=bool(marked))
        self._display = display
        self._lowest = {x: layout.blocks.lowest(x) for x in layout.xs}
        self._places = cache(self._scale.place)
        self._margin = layout.across.places.start

        lines: list[Line] = [[] for _ in range(max(layout.area.height, layout.lines.stop + 1))]
        digits = _round_values(layout.digits, len(layout.lines) // LINES_TO_A_LABEL)
        rows = layout.blocks.rows
        labels = {layout.line_of(rows.part_of(digit)): self._row_label(digit) for digit in digits}
        for y in layout.lines:
            lines[y] = [(labels.get(y, "").ljust(self._margin), "muted"), *self._spots(y)]
        top, width = layout.lines.start - LEGEND, layout.area.width
        lines[top] = edges.legend(self._scale, self._colours, width, is_for_the_view=False)
        wordings = what_a_spot_is(layout.blocks)
        lines[top + 1] = [(" " + first_that_fits(wordings, width - 1), "muted")]
        self._lines = lines

    def _spots(self, y: int) -> Line:
        layout = self._layout
        upper = layout.down.value_at(2 * y)
        # The last line may have no lower half. No strip reaches down to row -1.
        lower = layout.down.value_at(2 * y + 1) if 2 * y + 1 in layout.down.places else -1
        pieces: list[Piece] = []
        for x in layout.xs:
            if upper < self._lowest[x]:
                break
            ys = (upper, lower) if lower >= self._lowest[x] else (upper,)
            pieces.append(self._character(x, ys))
        width = len(layout.across.places) // len(layout.xs)
        return [(text * width * len(list(run)), style) for (text, style), run in groupby(pieces)]

    def _character(self, x: int, ys: tuple[int, ...]) -> Piece:
        """The two blocks that share a character, or the upper one alone."""
        spots = list(map(self._strips.get(x, {}).get, ys))
        are_marked = [(x, y) in self._marked for y in ys]
        mark = self._colours.mark
        if mark and any(are_marked):  # A mark shows at once, before its spot is known.
            if self._display.needs_stars:
                return "*", mark
            halves = zip(spots, are_marked, strict=True)
            return _halves(
                *[mark if is_marked else self._colour(spot) for spot, is_marked in halves]
            )
        if None in spots:
            return ".", "muted"
        if self._display.is_ascii:  # It has no half blocks.
            return " ", self._colour(min(filter(None, spots)))
        return _halves(*map(self._colour, spots))

    def _colour(self, spot: Spot | None) -> Style:
        if spot is None:
            return self._colours.ramp[0]
        return self._colours.at(self._places(spot.length), spot.digit < spot.multiplier)

    def with_cursor(self, here: Selection) -> list[Line]:
        """The picture with a pointer each side of the cursor's spot, and marks on the axes."""
        layout = self._layout
        row = layout.blocks.place_of(here.multiplier, here.digit).y
        xs, y = layout.column_of(here.multiplier), layout.line_of(row)
        middle = xs[len(xs) // 2]
        patches = [
            edges.cursors_row(self._row_label(here.digit), y),
            Patch(0, layout.lines.stop, self._axis(here.multiplier)),
        ]
        pointer = CURSOR if self._marked else POINTER  # Faded spots may be nearly white.
        for line in layout.lines_of(row):
            sides = "▸◂" if line == y else "  "
            patches.append(Patch(xs.start - 1, line, [(sides[0], pointer)]))
            patches.append(Patch(xs.stop, line, [(sides[1], pointer)]))
        # A dotted line leads from the table's edge down to the axis, where nothing else is drawn.
        for below in range(y + 1, layout.lines.stop):
            if not text_of(self._lines[below])[middle - 1 : middle + 2].strip():
                patches.append(Patch(middle, below, [("┊", "muted")]))
        return patched(self._lines, patches)

    def _row_label(self, digit: int) -> str:
        return _label(digit, self._layout.blocks.rows).rjust(self._margin - 1)

    def _axis(self, cursor: int) -> Line:
        layout = self._layout
        widest = min(len(str(layout.multipliers[-1])), WIDEST_LABEL)
        others = _round_values(layout.multipliers, len(layout.across.places) // (widest + 3))
        return edges.axis(self._column_label(cursor), map(self._column_label, others))

    def _column_label(self, multiplier: int) -> tuple[int, str]:
        """Where a label starts, so that its middle is below its strip, and its text."""
        xs = self._layout.column_of(multiplier)
        text = _label(multiplier, self._layout.blocks.columns)
        start = xs[len(xs) // 2] - len(text) // 2
        return max(0, min(start, self._layout.area.width - len(text))), text


def _scale(blocks: Blocks) -> Scale:
    """A scale that is known before any spot is, so that filling in or moving changes no colour."""
    base = blocks.table.base
    if measured := measures(base):
        return measured.scale
    if base > limits.WHOLLY_FACTORED_BASE:  # N is below λt, and a sample is seldom below √t.
        return Scale(isqrt(base), base * (base - 1), clipped=True)
    # The more cells a block has, the shorter is its shortest. In tables from base 101 to 20,000,
    # nine spots in ten or more were found to be below this.
    usual = base**2 // (3 * blocks.columns.longest * blocks.rows.longest)
    longest = max(100, to_figures(usual, 1))  # One figure is enough for a legend.
    shortest = max(2, longest // WIDEST_SCALE)
    return Scale(shortest, longest, clipped=shortest > 2, capped=True)


@cache
def _halves(upper: Style, lower: Style | None = None) -> Piece:
    return "▀", Style(color=upper.bgcolor, bgcolor=lower.bgcolor if lower else None)


def _round_values(values: range, most: int) -> range:
    """At most `most` round values from a range, or one if that is 0.

    >>> list(_round_values(range(2, 200), 5))
    [50, 100, 150]
    """
    step = next(step for step in _round_steps() if size(multiples(step, values)) <= max(1, most))
    return multiples(step, values)


def _round_steps() -> Iterator[int]:
    power = 1
    while True:
        yield from (power, 2 * power, 5 * power)
        power *= 10


def _label(value: int, cuts: Cuts) -> str:
    """A value on an axis. A long one loses the digits that are finer than a block.

    Up to three that are left are written as in 1.25e17. More are followed by the count of those
    dropped, and may lose their first digits too, which the neighbouring labels share.

    >>> whole, zoomed = Cuts(range(10**18), 80), Cuts(range(10**18), 10**12)
    >>> _label(5 * 10**17, whole), _label(123456789012345678, zoomed)
    ('5e17', '…9012e6')
    >>> _label(1999998000001, whole)
    '2e12'
    """
    text = str(value)
    if len(text) <= WIDEST_LABEL:
        return text
    dropped = min(len(str(cuts.longest)), len(text)) - 1
    kept = text[: len(text) - dropped]
    if len(kept) <= 3:
        figures, exponent = f"{Decimal(value):.2e}".split("e+")
        return f"{figures.rstrip('0').rstrip('.')}e{exponent}"
    return edges.last_digits(f"{kept}e{dropped}" if dropped else kept, WIDEST_LABEL)
