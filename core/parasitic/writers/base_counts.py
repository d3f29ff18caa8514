"""The marks of each base as CSV or JSON: how many there are, and the smallest of them."""

import json
from collections.abc import Iterable, Iterator

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.document.output import JSON_LIST, Chunk, Framing, Output, csv_field, framed
from parasitic.errors import TooLarge
from parasitic.maths.across import Comparison
from parasitic.maths.number import Number
from parasitic.streams import Pause
from parasitic.writers.numbers import note_on_left_out

COLUMNS = ("base", "count", "ratio", "digit", "length", "p", "q")
_SHORTEST_ROW = len("2,0,,,,,\n")


def write_base_counts(comparison: Comparison, bases: range, format: str) -> Output:
    """A row for each base. Where there is no number, its columns are empty."""
    done = too_long = 0

    def rows() -> Iterator[Iterable[Chunk] | Pause]:
        nonlocal done, too_long
        for base in bases:
            try:
                count = yield from comparison.count_in(base)
                number = (yield from comparison.smallest_in(base)) if count else None
            except TooLarge as limit:
                raise TooLarge(f"In base {base}: {limit.template}") from None
            values = [str(base), str(count), *_values(number)]
            if format == "json":
                yield [json.dumps(dict(zip(COLUMNS, values, strict=True)))]
            else:
                yield [",".join(csv_field(value or "") for value in values) + "\n"]
            done += 1
            too_long += number is not None and number.length > limits.PRINTED_DIGITS

    framing = JSON_LIST if format == "json" else Framing(opening=",".join(COLUMNS) + "\n")
    return Output(
        framed(rows(), framing),
        _SHORTEST_ROW * size(bases),
        progress=lambda: done / size(bases),
        remark=lambda: note_on_left_out(too_long),
    )


def _values(number: Number | None) -> list[str | None]:
    record = number.as_dict() if number else {}
    return [record.get(name) for name in COLUMNS[2:]]
