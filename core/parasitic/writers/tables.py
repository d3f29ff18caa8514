"""Tables: streamed a line a cell as CSV and JSON, or laid out as in the paper."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from parasitic.arithmetic.ranges import overlap
from parasitic.digits.wording import compact
from parasitic.document.blocks import Block, Heading, Rows
from parasitic.document.latex import PAGE_WIDTH
from parasitic.document.output import Output
from parasitic.document.render import PLAIN, Look, render
from parasitic.maths.table import Grid, column, require_layout
from parasitic.writers.files import PICTURES
from parasitic.writers.heat_scale import Scale
from parasitic.writers.pictures import table_picture

FORMATS = ("text", "csv", "json", "markdown", "latex", *PICTURES)
RUN = 4096  # Cells to a piece of text.


class _Syntax(NamedTuple):
    """A streamed format: `opening`, the cells with `between` them, and `closing`."""

    opening: str
    before_digit: str
    after_digit: str
    between: str
    closing: str


_STREAMED = {
    "csv": _Syntax("multiplier,digit,length\n", "%d,", ",%d", "\n", "\n"),
    "json": _Syntax("[\n", '{"multiplier": "%d", "digit": "', '", "length": "%d"}', ",\n", "\n]\n"),
}


def write_table(table: Grid, format: str, look: Look = PLAIN) -> Output:
    """A table in one of `FORMATS`."""
    if format in _STREAMED:
        return Output(_streamed(table, _STREAMED[format]), _estimate(table, _STREAMED[format]))
    if format in PICTURES:
        return table_picture(table, format)
    require_layout(table)
    return Output(_laid_out(table, format, look))


def _estimate(table: Grid, syntax: _Syntax) -> int:
    """Bytes, judged by a typical cell."""
    multiplier = (2 * table.multipliers[0] + table.multipliers[-1]) // 3
    digit = (table.digits[0] + table.digits[-1]) // 2
    length = multiplier * table.base // 8
    cell = f"{syntax.before_digit % multiplier}{digit}{syntax.after_digit % length}{syntax.between}"
    return table.count * len(cell)


@lru_cache(maxsize=64)
def _digit_texts(run: int) -> list[str]:
    return list(map(str, range(run * RUN, (run + 1) * RUN)))


def _streamed(table: Grid, syntax: _Syntax) -> Iterator[str]:
    """No text is made for a single cell: ready-made pieces are put in order and joined."""
    lead = syntax.opening
    for multiplier in table.multipliers:
        orders, digits = column(table, multiplier), table.digits_for(multiplier)
        before = syntax.before_digit % multiplier
        joint = syntax.after_digit + syntax.between + before  # From one digit to the next.
        for run in range(digits[0] // RUN, digits[-1] // RUN + 1):
            part = overlap(digits, range(run * RUN, (run + 1) * RUN))
            texts = _digit_texts(run)[part.start - run * RUN : part.stop - run * RUN]
            yield lead + before
            yield _cells(texts, orders.sieve(part), joint).removesuffix(syntax.between + before)
            lead = syntax.between
    yield syntax.closing


def _cells(digits: list[str], sieve: Iterator[tuple[range, int]], joint: str) -> str:
    """Each digit, followed by `joint` with its length in it."""
    _, usual = next(sieve)
    shorter = [(cells, length) for cells, length in sieve if length != usual]
    if not shorter:
        return (joint % usual).join([*digits, ""])
    pieces = [joint % usual] * (2 * len(digits))
    pieces[::2] = digits
    for cells, length in shorter:
        pieces[2 * cells.start + 1 :: 2 * cells.step] = [joint % length] * len(cells)
    return "".join(pieces)


def _laid_out(table: Grid, format: str, look: Look) -> Iterator[str]:
    columns = {}
    for multiplier in table.multipliers:
        lengths = column(table, multiplier).periods(table.digits_for(multiplier))
        columns[multiplier] = lengths[::-1]  # From the top down, where every column starts.
        yield ""
    if format == "text":
        yield from _heatmap(table, columns, look)
    else:
        width = PAGE_WIDTH if format == "latex" else None
        yield from render(_document(table, columns, width), format).chunks


def _cell_width(table: Grid, columns: dict[int, list[int]]) -> int:
    return len(str(max(table.multipliers[-1], *map(max, columns.values())))) + 2


def _sheets(
    table: Grid, columns: dict[int, list[int]], width: int | None
) -> Iterator[tuple[range, list[tuple[int, list[int]]]]]:
    """As many columns at a time as fit in `width`, with their rows from the top down."""
    across = len(columns)
    if width:
        across = max(1, (width - len(str(table.digits[-1])) - 7) // _cell_width(table, columns))
    for start in range(0, len(columns), across):
        multipliers = table.multipliers[start : start + across]
        sheet = [columns[multiplier] for multiplier in multipliers]
        yield (
            multipliers,
            [
                (digit, [lengths[row] for lengths in sheet if row < len(lengths)])
                for row, digit in enumerate(reversed(table.digits_for(multipliers[0])))
            ],
        )


def _title(table: Grid) -> str:
    return f"N, the digits in one period, for base t = {compact(table.base)}"


def _document(table: Grid, columns: dict[int, list[int]], width: int | None) -> Iterator[Block]:
    yield Heading(_title(table))
    for multipliers, rows in _sheets(table, columns, width):
        blanks = [""] * len(multipliers)
        body = [[str(digit), *map(str, row), *blanks[len(row) :]] for digit, row in rows]
        yield Rows(["b0 \\ λ", *map(str, multipliers)], body)


def _heatmap(table: Grid, columns: dict[int, list[int]], look: Look) -> Iterator[str]:
    width, margin = _cell_width(table, columns), max(2, len(str(table.digits[-1])))
    scale = Scale.of(set().union(*columns.values()))

    @lru_cache(maxsize=4096)
    def cell(length: int) -> str:
        return look.heat(f"{length:>{width - 1}} ", scale.place(length))

    yield look.heading(_title(table)) + "\n"
    for multipliers, rows in _sheets(table, columns, look.width):
        yield f"\n{'b0':>{margin}}\n"
        for digit, row in rows:
            yield f"{digit:>{margin}} {''.join(map(cell, row))}".rstrip() + "\n"
        yield " " * (margin + 1) + "".join(f"{m:>{width - 1}} " for m in multipliers) + " λ\n"
    if look.width:
        ramp = "".join(look.heat(" ", step / 15) for step in range(16))
        yield f"\nN {'≤' * scale.clipped}{scale.shortest} {ramp} {scale.longest}, log scale\n"
