"""The numbers along an axis, whose coordinates are offsets or logarithms."""

from __future__ import annotations

import math
from decimal import Decimal
from itertools import count
from typing import TYPE_CHECKING

from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import compact, scientific

if TYPE_CHECKING:
    from matplotlib.axis import Axis

LONGEST_LABEL = 20  # Characters. A longer label counts from the first value instead.
LONGEST_AXIS = 10**100
LEAST_SPAN = 0.5  # In powers of ten. Such a span always holds two round values.


def offset_in(values: range, value: int) -> float:
    """A value's coordinate: how far it is from the first, scaled down if no float can hold that."""
    return (value - values.start) / (1 + (values.stop - values.start) // LONGEST_AXIS)


def label_offsets(axis: Axis, values: range, meaning: str) -> None:
    """Put ticks at round values, on an axis whose 0 is the first of `values`."""
    most = _most_ticks(values[-1])
    steps = (figure * 10**power for power in count() for figure in (1, 2, 5))
    step = next(step for step in steps if size(values) <= most * step)
    ticks = range(-values.start % step, size(values), step)
    labels = [compact(values[tick]) for tick in ticks]
    if step >= 10**7 and values[-1] < 1000 * step:  # These are short as powers of ten.
        labels = [_as_power(Decimal(values[tick])) for tick in ticks]
    elif max(map(len, labels)) > LONGEST_LABEL:
        labels = [f"first + {scientific(tick, LONGEST_LABEL)}" for tick in ticks]
    axis.set_ticks([offset_in(values, values[tick]) for tick in ticks], labels)
    axis.set_label_text(meaning)


def _as_power(value: Decimal) -> str:
    figures, power = f"{value.normalize():e}".split("e")
    return rf"${figures}\times10^{{{int(power)}}}$"


def _most_ticks(largest: int) -> int:
    if largest < 100:
        return 24
    return 10 if largest < 10**6 else 5


def widened(low: float, high: float) -> tuple[float, float]:
    """Ends for an axis of logarithms, far enough apart for it to have ticks."""
    margin = max(0, LEAST_SPAN - (high - low)) / 2
    return low - margin, high + margin


def label_powers(axis: Axis, low: float, high: float) -> None:
    """Put ticks on an axis of logarithms, whose ends have been `widened`."""
    from matplotlib.ticker import MaxNLocator

    if high - low > 3:
        axis.set_major_locator(MaxNLocator(integer=True))
        axis.set_major_formatter(lambda power, _: f"$10^{{{round(power)}}}$")
        return
    figures = (1, 2, 5) if high - low > 1 else range(1, 10)
    ticks = {}
    for power in range(math.floor(low), math.floor(high) + 1):
        for figure in figures:
            place = power + math.log10(figure)
            if low - 1e-6 <= place <= high + 1e-6:
                ticks[place] = _round_value(figure, power)
    axis.set_ticks(list(ticks), list(ticks.values()))


def _round_value(figure: int, power: int) -> str:
    value = Decimal(figure).scaleb(power)
    return f"{value:f}" if -5 < power < 7 else _as_power(value)
