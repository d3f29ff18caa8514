"""What is known of a small base's whole table before any of it is drawn."""

from functools import lru_cache
from typing import NamedTuple

import parasitic
from parasitic.maths.table import column
from parasitic.writers.heat_scale import Scale

LARGEST_MEASURED = 100  # Up to this base, factoring every column takes a few milliseconds.
NARROWEST_TEXT = 2


class Measures(NamedTuple):
    scale: Scale
    """From the base's shortest N to its longest, so that a colour always means the same."""
    text_widths: tuple[int, ...]
    """The characters that each column's N need."""


@lru_cache(maxsize=8)
def measures(base: int) -> Measures | None:
    """The measures of a base, unless it is too large to have any."""
    if base > LARGEST_MEASURED:
        return None
    table = parasitic.table(base)
    columns = [column(table, m).periods(table.digits_for(m)) for m in table.multipliers]
    scale = Scale(min(map(min, columns)), max(map(max, columns)))
    widths = [max(NARROWEST_TEXT, len(str(max(lengths)))) for lengths in columns]
    return Measures(scale, tuple(widths))
