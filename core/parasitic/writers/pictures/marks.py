"""The marks in a picture of a table, and their caption."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from parasitic.arithmetic.ranges import overlap
from parasitic.document.fitting import wrapped
from parasitic.maths.marks import Cell, Marks
from parasitic.maths.puzzle import Question
from parasitic.maths.table import Grid
from parasitic.prose.marks import caption, nothing_marked
from parasitic.streams import Work
from parasitic.writers.pictures.drawing import MOST_VECTOR_POINTS

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MARK_COLOUR = "#d84a00"
SMALLEST_MARK = 5  # Points.
CAPTION_WIDTH = 100  # Characters.


class Marked(NamedTuple):
    """Cells to pick out, and what they are."""

    cells: list[Cell]
    caption: str


def find_marked(search: Question, part: Grid) -> Work[tuple[Marked | None, str]]:
    """The marks in a part of a table. If the whole table has none, a remark says so instead."""
    whole = Grid(part.base, range(2, part.base), range(1, part.base), part.zeros)
    marks = yield from _search_for_marks(search, part, whole)
    if marks.is_out_of_reach:
        assert marks.limit
        raise marks.limit
    if not marks.count_in(whole):
        return None, nothing_marked(marks.question, whole)
    cells = [cell for cell in sorted(marks.cells) if cell in part]
    return Marked(cells, caption(marks, whole, len(cells))), ""


def _search_for_marks(search: Question, part: Grid, whole: Grid) -> Work[Marks]:
    """The marks of the whole table or, if those meet a limit, of just the part.

    Among fewer multipliers any length can be reached, and no mark is spent outside the part.
    """
    marks = Marks(search)
    yield from marks.find()
    within = search
    if isinstance(search.ratios, range):
        within = within._replace(ratios=overlap(search.ratios, part.multipliers))
    if part.digits != whole.digits_for(part.multipliers[0]):
        within = within._replace(digits=part.digits)
    if not marks.limit or not within.ratios or within == search:
        return marks
    narrowed = Marks(within)
    yield from narrowed.find()
    return marks if narrowed.is_out_of_reach else narrowed


def write_caption(axes: Axes, caption: str) -> None:
    from matplotlib.patches import Patch

    key = Patch(color=MARK_COLOUR, label="\n".join(wrapped(caption, CAPTION_WIDTH)))
    axes.figure.legend(handles=[key], loc="outside lower center", frameon=False, handlelength=0.7)


def draw_marks(
    axes: Axes, table: Grid, marked: Marked, cell_width: float, cell_height: float
) -> None:
    """A mark covers its cell, and as much more as it takes to be seen."""
    from matplotlib.collections import PolyCollection

    right = max(1, SMALLEST_MARK / cell_width) / 2
    up = max(1, SMALLEST_MARK / cell_height) / 2
    boxes = []
    for multiplier, digit in marked.cells:
        x, y = multiplier - table.multipliers[0], digit - table.digits[0]
        corners = (-right, -up), (right, -up), (right, up), (-right, up)
        boxes.append([(x + across, y + above) for across, above in corners])
    marks = PolyCollection(boxes, facecolors=MARK_COLOUR, linewidths=0, clip_on=False, gid="marks")
    marks.set_rasterized(len(boxes) > MOST_VECTOR_POINTS)
    marks.set_in_layout(False)
    axes.set_axisbelow(True)
    axes.spines[:].set_zorder(0)  # In a large table, many marks lie on an axis.
    axes.add_collection(marks, autolim=False)
