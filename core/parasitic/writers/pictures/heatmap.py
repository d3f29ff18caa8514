"""A table as a picture."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import compact, scientific
from parasitic.document.output import Output
from parasitic.maths.marks import makes_marks
from parasitic.maths.puzzle import Question
from parasitic.maths.spots import Blocks, Cuts, strip_of_spots
from parasitic.maths.table import Grid, column
from parasitic.prose.spots import what_a_spot_is
from parasitic.streams import PAUSE, Pause, finish
from parasitic.writers.pictures.drawing import picture, plot_size
from parasitic.writers.pictures.marks import Marked, draw_marks, find_marked, write_caption
from parasitic.writers.pictures.ticks import label_offsets, label_powers, widened

if TYPE_CHECKING:
    from matplotlib.axes import Axes

SMALLEST_TYPE, LARGEST_TYPE = 6, 16  # Points.
CELL_DIGITS = 7  # A longer N is rounded.
SPOTS = 250  # Spots to a side, in a table that is too large to draw cell by cell.
FINEST = 4000  # Cells to a side. More would be finer than the pixels.
BEHIND_MARKS = 0.3  # The heat keeps this share of its colour.


def table_picture(table: Grid, format: str, search: Question | None = None) -> Output:
    """The heatmap, with N in each cell while it can be read, and the marks that `search` makes.

    A large table is drawn as spots.
    """
    title = f"Parasitic numbers in base {compact(table.base)}: how long they are"
    columns, rows = size(table.multipliers), size(table.digits)
    strips = _columns_of_cells(table)
    if table.count > limits.DRAWN_CELLS:
        columns, rows = min(columns, SPOTS), min(rows, SPOTS)
        blocks = Blocks(table, Cuts(table.multipliers, columns), Cuts(table.digits, rows))
        title += f"\n{what_a_spot_is(blocks)[0]}"
        strips = _strips_of_spots(blocks)
    logs = array("f")  # It holds column after column, each from the foot up.
    marked, remark = None, ""

    def gather() -> Iterator[Pause]:
        nonlocal marked, remark
        if search and makes_marks(search):
            marked, remark = yield from find_marked(search, table)
        for lengths in strips:
            logs.extend([math.nan] * (rows - len(lengths)))
            logs.extend(map(math.log10, lengths))
            yield PAUSE

    def draw() -> bytes:
        return picture(title, partial(_draw, table, logs, rows, marked), format)

    def progress() -> float:
        return len(logs) / (columns * rows)

    return Output(gather(), picture=draw, progress=progress, remark=lambda: remark)


def _columns_of_cells(table: Grid) -> Iterator[list[int]]:
    for multiplier in table.multipliers:
        yield column(table, multiplier).periods(table.digits_for(multiplier))


def _strips_of_spots(blocks: Blocks) -> Iterator[list[int]]:
    for x in range(blocks.columns.parts):
        spots = finish(strip_of_spots(blocks, x, range(blocks.rows.parts)))
        yield [spots[y].length for y in sorted(spots)]


def _draw(table: Grid, logs: array[float], height: int, marked: Marked | None, axes: Axes) -> None:
    import numpy as np

    columns, rows = size(table.multipliers), size(table.digits)
    grid = np.frombuffer(logs, np.float32).reshape(-1, height).T
    longest = float(np.nanmax(grid))
    low, high = widened(float(np.nanmin(grid)), longest)
    image = axes.imshow(
        grid[:: 1 + height // FINEST, :: 1 + grid.shape[1] // FINEST],
        origin="lower",
        aspect="auto",
        extent=(-0.5, columns - 0.5, -0.5, rows - 0.5),
        vmin=low,
        vmax=high,
        interpolation="nearest",
        alpha=BEHIND_MARKS if marked else None,
    )
    bar = axes.figure.colorbar(image, label="N, the length of P (log scale)")
    label_powers(bar.ax.yaxis, low, high)
    label_offsets(axes.xaxis, table.multipliers, "λ, the multiplier")
    label_offsets(axes.yaxis, table.digits, "b0, the digit that moves")
    if marked:
        write_caption(axes, marked.caption)
    plot_width, plot_height = plot_size(axes)
    if marked:
        draw_marks(axes, table, marked, plot_width / columns, plot_height / rows)
    figures = min(int(longest) + 1, CELL_DIGITS)
    type_size = _type_size(plot_width / columns, plot_height / rows, figures)
    if type_size >= SMALLEST_TYPE:
        _write_cells(axes, table, type_size, (low + high) / 2, marked)


def _type_size(cell_width: float, cell_height: float, figures: int) -> float:
    """The largest type in which a number of `figures` digits fits in a cell."""
    text_width = 0.68 * figures + 0.4  # This is in ems, and includes a margin.
    return min(LARGEST_TYPE, cell_width / text_width, 0.7 * cell_height)


def _write_cells(
    axes: Axes, table: Grid, type_size: float, light_from: float, marked: Marked | None
) -> None:
    marked_cells = set(marked.cells if marked else ())
    axes.hlines([y + 0.5 for y in range(len(table.digits))], *axes.get_xlim(), "white")
    axes.vlines([x + 0.5 for x in range(len(table.multipliers))], *axes.get_ylim(), "white")
    for multiplier, digit, length in table:
        x, y = multiplier - table.multipliers[0], digit - table.digits[0]
        if marked:
            is_light = (multiplier, digit) not in marked_cells
        else:
            is_light = math.log10(length) > light_from - 1e-6
        ink = "black" if is_light else "white"
        text = scientific(length, CELL_DIGITS)
        label = axes.text(x, y, text, ha="center", va="center", size=type_size, color=ink)
        label.set_in_layout(False)  # It lies inside the axes, and measuring it takes time.
