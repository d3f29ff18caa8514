"""Pictures for a slide or a post: a table as a heatmap, and a sequence as a plot.

matplotlib and numpy are imported only when one is drawn. Values may be far too large for a float,
so what is plotted is an offset or a logarithm, and the labels are worked out from that.
"""

from __future__ import annotations

import io
import math
from array import array
from collections.abc import Iterator
from typing import TYPE_CHECKING

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import compact, scientific
from parasitic.document.output import Output
from parasitic.maths.number import Number
from parasitic.maths.sequence import Series, terms
from parasitic.maths.table import Grid, column
from parasitic.streams import PAUSE, Pause

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis
    from matplotlib.figure import Figure

INCHES = (9.6, 7.2)
PLOT_POINTS = (500, 410)  # About the size of the plot itself.
SMALLEST_TYPE = 6  # Points.
MOST_VECTOR_POINTS = 5000  # More would make an SVG or a PDF slow to open.

_MEANINGS = {
    "p": "P, the number",
    "q": "Q, the result of the move",
    "length": "Digits in the number",
    "digit": "What moves",
    "ratio": "λ, the multiplier",
}


def table_picture(table: Grid, format: str) -> Output:
    """The heatmap, with N in each cell while it can be read."""
    columns, rows = size(table.multipliers), size(table.digits)
    if table.count > limits.DRAWN_CELLS:
        subject, advice = f"Drawing {scientific(table.count, 12)} cells", "Narrow the table."
        raise limits.exceeded(subject, limits.DRAWN_CELLS, "cells", advice)
    logs = array("f")  # Column after column, each from the foot up.

    def gather() -> Iterator[Pause]:
        for multiplier in table.multipliers:
            lengths = column(table, multiplier).periods(table.digits_for(multiplier))
            logs.extend([math.nan] * (rows - len(lengths)))
            logs.extend(map(math.log10, lengths))
            yield PAUSE

    def draw() -> bytes:
        import numpy as np

        figure, axes = _figure(
            f"Parasitic numbers in base {compact(table.base)}: how long they are"
        )
        grid = np.frombuffer(logs, np.float32).reshape(columns, rows).T
        low, high = float(np.nanmin(grid)), float(np.nanmax(grid))
        low, high = (low, high) if high > low else (low - 0.3, high + 0.3)
        sample = grid[:: 1 + rows // 4000, :: 1 + columns // 4000]  # Still finer than the pixels.
        extent = (-0.5, columns - 0.5, -0.5, rows - 0.5)
        image = axes.imshow(
            sample,
            origin="lower",
            aspect="auto",
            extent=extent,
            vmin=low,
            vmax=high,
            interpolation="nearest",
        )
        bar = figure.colorbar(image, label="N, the digits in one period (log scale)")
        _label_powers(bar.ax.yaxis, low, high)
        _label_offsets(axes.xaxis, table.multipliers, "λ, the multiplier")
        _label_offsets(axes.yaxis, table.digits, "b0, the digit that moves")
        _write_cells(axes, table, (low + high) / 2, high)
        return _saved(figure, format)

    return Output(gather(), picture=draw, progress=lambda: len(logs) / (columns * rows))


def _write_cells(axes: Axes, table: Grid, middle: float, high: float) -> None:
    across, up = (
        points / size(span)
        for points, span in zip(PLOT_POINTS, (table.multipliers, table.digits), strict=True)
    )
    type_size = min(16, across / (0.68 * min(int(high) + 1, 7) + 0.4), 0.7 * up)
    if type_size < SMALLEST_TYPE:
        return
    axes.hlines([y + 0.5 for y in range(len(table.digits))], *axes.get_xlim(), "white")
    axes.vlines([x + 0.5 for x in range(len(table.multipliers))], *axes.get_ylim(), "white")
    for multiplier, digit, length in table:
        x, y = multiplier - table.multipliers[0], digit - table.digits[0]
        ink = "black" if math.log10(length) > middle - 1e-6 else "white"
        axes.text(x, y, scientific(length, 7), ha="center", va="center", size=type_size, color=ink)


def sequence_picture(series: Series, key: str, format: str) -> Output:
    """The terms against n, on a logarithmic axis if they span more than two powers of ten."""
    if size(series.indices) > limits.DRAWN_TERMS:
        subject = f"Drawing {scientific(size(series.indices), 12)} terms"
        raise limits.exceeded(subject, limits.DRAWN_TERMS, "terms", "Narrow the range of n.")
    logs = array("d")

    def gather() -> Iterator[Pause]:
        for term in terms(series):
            if not isinstance(term, Pause):
                logs.append(_logarithm(term[1], key) if term[1] else math.nan)
            yield PAUSE

    def draw() -> bytes:
        import numpy as np

        meaning = _MEANINGS[key.removesuffix("_decimal")]
        figure, axes = _figure(series.title)
        values = np.frombuffer(logs)
        gaps, known = np.flatnonzero(np.isnan(values)), values[~np.isnan(values)]
        low, high = (float(known.min()), float(known.max())) if known.size else (0, 0)
        wide = math.isfinite(low) and (high - low > 2 or high > 15)
        dot, many = max(1, min(7, 90 / len(logs) ** 0.5)), len(logs) > MOST_VECTOR_POINTS
        axes.plot(values if wide else 10**values, "o", markersize=dot, mew=0, rasterized=many)
        if high > 1000:  # Even the exponents are far apart.
            axes.set_yscale("symlog", linthresh=1)
        if wide:
            _label_powers(axes.yaxis, *axes.get_ylim())
        if gaps.size:
            foot, label = axes.get_xaxis_transform(), "no such number"
            style = {"markersize": 6, "rasterized": many, "clip_on": False, "label": label}
            axes.plot(gaps, 0 * gaps, "x", color="firebrick", transform=foot, **style)  # type: ignore[arg-type]
            figure.legend(loc="outside lower right", frameon=False)
        axes.set_ylabel(meaning + f" ({'double ' * (high > 1000)}log scale)" * wide)
        axes.grid(alpha=0.25)
        _label_offsets(axes.xaxis, series.indices, "n")
        return _saved(figure, format)

    return Output(gather(), picture=draw, progress=lambda: len(logs) / len(series.indices))


def _logarithm(number: Number, key: str) -> float:
    if key in ("length", "digit", "ratio"):
        value, places = getattr(number, key), 0.0
    else:
        value = number.fraction * (number.ratio if key[0] == "q" else 1)
        places = min(number.length, 10**300) * math.log10(number.base)
        places += math.log10(1 - 10**-places)  # The number is value·(t^N − 1).
    if not value:
        return -math.inf
    return places + math.log10(value.numerator) - math.log10(value.denominator)


def _figure(title: str) -> tuple[Figure, Axes]:
    from matplotlib.figure import Figure

    figure = Figure(INCHES, dpi=150, layout="constrained")
    axes = figure.add_subplot()
    axes.set_title(title, size=14, parse_math=False, wrap=True)
    axes.spines[["top", "right"]].set_visible(False)
    return figure, axes


def _label_offsets(axis: Axis, values: range, meaning: str) -> None:
    """Ticks at round values, on an axis whose 0 is the first of `values`."""
    most = 24 if values[-1] < 100 else 10 if values[-1] < 10**6 else 5
    steps = (figure * 10**power for power in range(8) for figure in (1, 2, 5))
    step = next(step for step in steps if len(values) <= most * step)
    ticks = range(-values.start % step, len(values), step)
    axis.set_ticks(ticks, [compact(values[tick]) for tick in ticks])
    axis.set_label_text(meaning)


def _label_powers(axis: Axis, low: float, high: float) -> None:
    """Ticks for an axis of logarithms."""
    from matplotlib.ticker import MaxNLocator

    if high - low > 3 or high > 15:
        if axis.get_scale() == "linear":
            axis.set_major_locator(MaxNLocator(integer=True))
        axis.set_major_formatter(lambda power, _: f"$10^{{{power:.10g}}}$")
        return
    figures = (1, 2, 5) if high - low > 1 else range(1, 10)
    rounds = (figure * 10**power for power in range(16) for figure in figures)
    shown = [value for value in rounds if low - 1e-6 <= math.log10(value) <= high + 1e-6]
    shown = shown or [round(10**low), round(10**high)]
    axis.set_ticks(list(map(math.log10, shown)), [scientific(value, 7) for value in shown])


def _saved(figure: Figure, format: str) -> bytes:
    file = io.BytesIO()
    figure.savefig(file, format=format)
    return file.getvalue()
