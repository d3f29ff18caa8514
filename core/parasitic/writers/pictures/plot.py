"""A sequence as a picture."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING

from parasitic import limits
from parasitic.digits.wording import scientific
from parasitic.document.output import Output
from parasitic.maths.number import Number
from parasitic.maths.sequence import SequenceRow, Series
from parasitic.streams import PAUSE, Pause
from parasitic.terms import Kind, Term
from parasitic.writers.pictures.drawing import MOST_VECTOR_POINTS, picture
from parasitic.writers.pictures.ticks import label_offsets, label_powers, offset_in, widened
from parasitic.writers.terms import rows_for, side_for, title_for

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_DIGITS = 1000  # Where P or Q has more decimal digits, their count is plotted.
EXACT_DIGITS = 12  # A larger term is plotted by its logarithm.
MARGIN = 0.05  # The room above and below terms that are all the same.
LONGEST_IN_FLOATS = 10**280  # The logarithm of a longer number may be too large for a float.


class _Points:
    """The terms so far, as logarithms. NaN stands for no such number."""

    def __init__(self, term: Term) -> None:
        self.term = term
        self.logs = array("d")
        self.digit_logs = array("d")
        """For P and Q, the logarithm of each term's count of decimal digits."""
        self.are_whole = True

    def add(self, row: SequenceRow) -> None:
        number = row.number
        value = getattr(number, self.term.attribute) if number else row.total
        log = digit_log = math.nan
        if isinstance(value, int | Fraction):
            log = _log(*value.as_integer_ratio())
            self.are_whole &= value.denominator == 1
        elif number and number.length > LONGEST_IN_FLOATS:
            log = math.inf
            digit_log = math.log10(number.length) + math.log10(math.log10(number.base))
        elif number:
            log = _log_of_value(number, side_for(number, self.term).fraction)
            digit_log = math.log10(max(1, math.floor(log) + 1))
        self.logs.append(log)
        self.digit_logs.append(digit_log)


def _log(numerator: int, denominator: int) -> float:
    if numerator == 0:
        return -math.inf
    return math.log10(numerator) - math.log10(denominator)


def _log_of_value(number: Number, share: Fraction) -> float:
    """The logarithm of P or Q, which is share·(t^N − 1)."""
    places = number.length * math.log10(number.base)
    return _log(*share.as_integer_ratio()) + places + math.log10(1 - 10**-places)


def sequence_picture(series: Series, term: Term, format: str) -> Output:
    """The terms against n, on a logarithmic axis if they span more than two powers of ten."""
    count = series.row_count
    if count > limits.DRAWN_TERMS:
        subject = f"Drawing {scientific(count, 12)} terms"
        raise limits.exceeded(subject, limits.DRAWN_TERMS, "terms", "Narrow the range of n.")
    points, rows = _Points(term), rows_for(series, [term])

    def gather() -> Iterator[Pause]:
        for row in rows:
            if not isinstance(row, Pause):
                points.add(row)
            yield PAUSE

    draw = partial(picture, title_for(series, [term]), partial(_draw, series, points), format)
    return Output(gather(), picture=draw, progress=lambda: len(points.logs) / count)


def _draw(series: Series, points: _Points, axes: Axes) -> None:
    term = points.term
    logs, meaning = points.logs, term.label
    if term.is_p_or_q and any(log >= MOST_DIGITS for log in logs):
        logs, meaning = points.digit_logs, f"Decimal digits in {term.attribute.upper()}"
    if term.kind is Kind.COUNT and max(logs) > EXACT_DIGITS:  # A count of 0 has no logarithm.
        logs = array("d", (math.nan if log == -math.inf else log for log in logs))
    known = [log for log in logs if not math.isnan(log)]
    low, high = min(known, default=0), max(known, default=0)

    covered = range(series.indices[0], series.indices[-1] + 1)
    xs = [offset_in(covered, n) for n in series.indices]
    dot = max(1, min(7, 90 / math.sqrt(len(logs))))
    as_pixels = len(logs) > MOST_VECTOR_POINTS
    if _needs_logarithms(low, high):
        axes.plot(xs, logs, "o", markersize=dot, mew=0, rasterized=as_pixels)
        margin = (high - low) / 20
        axes.set_ylim(widened(low - margin, high + margin))
        label_powers(axes.yaxis, *axes.get_ylim())
        axes.set_ylabel(f"{meaning} (log scale)")
    else:
        axes.plot(xs, [10**log for log in logs], "o", markersize=dot, mew=0, rasterized=as_pixels)
        axes.ticklabel_format(axis="y", scilimits=(-5, 13), useOffset=False)
        axes.locator_params(axis="y", integer=points.are_whole)
        if points.are_whole and low == high:  # Ticks are whole only if two whole ones are in view.
            axes.set_ylim(max(10**low - 1, 0) - MARGIN, 10**low + 1 + MARGIN)
        axes.set_ylabel(meaning)
    if len(known) < len(logs):
        _mark_gaps(axes, [x for x, log in zip(xs, logs, strict=True) if math.isnan(log)], as_pixels)
    axes.grid(alpha=0.25)
    label_offsets(axes.xaxis, covered, series.wording.axis)


def _needs_logarithms(low: float, high: float) -> bool:
    """Whether terms with these logarithms are far apart, or too large to be plotted exactly."""
    if low == -math.inf:  # A term is 0, which has no place among logarithms.
        return False
    return high - low > 2 or high > EXACT_DIGITS


def _mark_gaps(axes: Axes, places: list[float], as_pixels: bool) -> None:
    """Put a cross at the foot of the plot for each n that has no number."""
    axes.plot(
        places,
        [0] * len(places),
        "x",
        color="firebrick",
        markersize=6,
        transform=axes.get_xaxis_transform(),
        clip_on=False,
        rasterized=as_pixels,
        label="no such number",
    )
    axes.figure.legend(loc="outside lower right", frameon=False)
