"""A base's shortest and longest numbers, which take a search to find."""

from collections.abc import Iterator
from typing import NamedTuple

import parasitic
from parasitic import Number, limits
from parasitic.maths.table import longest_in_column
from parasitic.streams import PAUSE, Pause
from parasitic_tui.state.listing import Listing


class Survey(NamedTuple):
    """What is known of a base so far."""

    base: int = 10
    shortest: Number | None = None
    longest: Number | None = None
    searching: bool = True


def surveys(by_size: Listing) -> Iterator[Survey | Pause]:
    """Fuller and fuller surveys of a base, given the list of its numbers by size."""
    base = by_size.question.base
    yield from by_size.reach(1)
    # A few large bases have no number within reach.
    survey = Survey(base, shortest=by_size.numbers[0] if by_size.numbers else None)
    yield survey
    if base <= limits.WHOLLY_FACTORED_BASE:  # The longest number could be in any column.
        table = parasitic.table(base)
        lengths = {}
        for multiplier in table.multipliers:
            lengths[multiplier] = longest_in_column(table, multiplier)
            yield PAUSE
        winner = max(lengths, key=lambda multiplier: lengths[multiplier])
        survey = survey._replace(longest=parasitic.find(winner, digit=winner, base=base))
    yield survey._replace(searching=False)
