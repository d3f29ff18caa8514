"""Tables: streamed a line a cell as CSV and JSON, or laid out as in the paper."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from parasitic.arithmetic.ranges import overlap, size
from parasitic.digits.wording import compact
from parasitic.document.blocks import Block, Heading, Rows
from parasitic.document.latex import PAGE_WIDTH
from parasitic.document.output import JSON_LIST, Chunk, Framing, Output, framed
from parasitic.document.render import PLAIN, Look, render
from parasitic.maths.puzzle import Question
from parasitic.maths.table import Grid, column, require_layout
from parasitic.streams import PAUSE
from parasitic.writers.files import PICTURES
from parasitic.writers.heat_scale import Scale

FORMATS = ("text", "csv", "json", "markdown", "latex", *PICTURES)
RUN = 4096  # Cells to a piece of text.
COLUMN_HEAD = 30  # Bytes for a laid-out column's label and its share of the rules, roughly.


Columns = dict[int, list[int]]
"""Each multiplier's lengths, from the top row down."""


class _Syntax(NamedTuple):
    """A streamed format. A cell is its digit between two templates: for λ, and for N."""

    frame: Framing
    before_digit: str
    after_digit: str


_STREAMED = {
    "csv": _Syntax(Framing("multiplier,digit,length\n", "\n", "\n"), "%d,", ",%d"),
    "json": _Syntax(JSON_LIST, '{"multiplier": "%d", "digit": "', '", "length": "%d"}'),
}


def write_table(
    table: Grid, format: str, look: Look = PLAIN, search: Question | None = None
) -> Output:
    """A table in one of `FORMATS`. A picture has the marks that `search` makes."""
    if syntax := _STREAMED.get(format):
        return Output(framed(_runs(table, syntax), syntax.frame), estimated_size(table, format))
    if format in PICTURES:
        from parasitic.writers.pictures import table_picture  # Most runs draw nothing.

        return table_picture(table, format, search)
    require_layout(table)
    return Output(_laid_out(table, format, look))


def estimated_size(table: Grid, format: str) -> int:
    """About how many bytes a table takes in a format that is text, judged by a typical cell."""
    multiplier = (2 * table.multipliers[0] + table.multipliers[-1]) // 3
    digit = (table.digits[0] + table.digits[-1]) // 2
    length = multiplier * table.base // 8
    if format not in _STREAMED:  # A laid-out cell is its N and a gap, in a row that has a label.
        estimate = table.count * len(f"{length} | ") + size(table.digits) * len(f"{digit} |")
        estimate += size(table.multipliers) * COLUMN_HEAD
        if format == "markdown":  # It writes the empty cells too.
            estimate += (size(table.multipliers) * size(table.digits) - table.count) * len(" | ")
        return estimate
    syntax = _STREAMED[format]
    cell = f"{syntax.before_digit % multiplier}{digit}{syntax.after_digit % length}"
    return table.count * len(cell + syntax.frame.between)


@lru_cache(maxsize=64)
def _digit_texts(run: int) -> list[str]:
    return list(map(str, range(run * RUN, (run + 1) * RUN)))


def _runs(table: Grid, syntax: _Syntax) -> Iterator[list[str]]:
    """The cells, a run at a time.

    No text is made for a single cell: ready-made pieces are put in order and joined. The bound on
    a table beside PARI/GP needs that.
    """
    for multiplier in table.multipliers:
        orders, digits = column(table, multiplier), table.digits_for(multiplier)
        before = syntax.before_digit % multiplier
        to_next_digit = syntax.frame.between + before
        for run in range(digits[0] // RUN, digits[-1] // RUN + 1):
            first = run * RUN
            part = overlap(digits, range(first, first + RUN))
            texts = _digit_texts(run)[part.start - first : part.stop - first]
            cells = _cells(texts, orders.sieve(part), syntax.after_digit + to_next_digit)
            yield [before, cells.removesuffix(to_next_digit)]


def _cells(digits: list[str], sieve: Iterator[tuple[range, int]], joint: str) -> str:
    """Each digit, followed by the template `joint` with that digit's length in it."""
    _, usual = next(sieve)
    shorter = [(cells, length) for cells, length in sieve if length != usual]
    if not shorter:
        return (joint % usual).join([*digits, ""])
    # The digits take the even places, and the joints the odd ones.
    pieces = [joint % usual] * (2 * len(digits))
    pieces[::2] = digits
    for cells, length in shorter:
        pieces[2 * cells.start + 1 :: 2 * cells.step] = [joint % length] * len(cells)
    return "".join(pieces)


def _laid_out(table: Grid, format: str, look: Look) -> Iterator[Chunk]:
    columns: Columns = {}
    for multiplier in table.multipliers:
        lengths = column(table, multiplier).periods(table.digits_for(multiplier))
        columns[multiplier] = lengths[::-1]
        yield PAUSE
    if format == "text":
        yield from _heatmap(table, columns, look)
    else:
        width = PAGE_WIDTH if format == "latex" else None
        yield from render(_document(table, columns, width), format).chunks


def _cell_width(table: Grid, columns: Columns) -> int:
    longest = max(max(lengths) for lengths in columns.values())
    return len(str(max(longest, table.multipliers[-1]))) + 2


def _sheets(table: Grid, columns: Columns, width: int | None) -> Iterator[range]:
    """The multipliers, as many at a time as fit in `width`."""
    across = len(columns)
    if width:
        margins = len(str(table.digits[-1])) + 7
        across = max(1, (width - margins) // _cell_width(table, columns))
    for start in range(0, len(columns), across):
        yield table.multipliers[start : start + across]


def _rows(table: Grid, columns: Columns, sheet: range) -> Iterator[tuple[int, list[int]]]:
    """Each digit of a sheet and its lengths, from the top down."""
    shown = [columns[multiplier] for multiplier in sheet]
    for row, digit in enumerate(reversed(table.digits_for(sheet[0]))):
        yield digit, [lengths[row] for lengths in shown if row < len(lengths)]


def _title(table: Grid) -> str:
    return f"N, the length of P, for base t = {compact(table.base)}"


def _document(table: Grid, columns: Columns, width: int | None) -> Iterator[Block]:
    yield Heading(_title(table))
    for sheet in _sheets(table, columns, width):
        body = []
        for digit, lengths in _rows(table, columns, sheet):
            blanks = [""] * (len(sheet) - len(lengths))
            body.append([str(digit), *map(str, lengths), *blanks])
        yield Rows(["b0 \\ λ", *map(str, sheet)], body)


def _heatmap(table: Grid, columns: Columns, look: Look) -> Iterator[str]:
    width = _cell_width(table, columns)
    margin = max(len("b0"), len(str(table.digits[-1])))
    scale = Scale.of(set().union(*columns.values()))

    def padded(value: int) -> str:
        return f"{value} ".rjust(width)

    def line(label: object, cells: str) -> str:
        return f"{label:>{margin}} {cells}".rstrip() + "\n"

    @lru_cache(maxsize=4096)
    def coloured(length: int) -> str:
        return look.heat(padded(length), scale.place(length))

    yield look.heading(_title(table)) + "\n"
    for sheet in _sheets(table, columns, look.width):
        yield "\n" + line("b0", "")
        for digit, lengths in _rows(table, columns, sheet):
            yield line(digit, "".join(map(coloured, lengths)))
        yield line("", "".join(map(padded, sheet)) + " λ")
    if look.width:
        yield f"\n{_legend(scale, look)}\n"


def _legend(scale: Scale, look: Look) -> str:
    shortest = f"≤{scale.shortest}" if scale.clipped else scale.shortest
    ramp = "".join(look.heat(" ", step / 15) for step in range(16))
    return f"N {shortest} {ramp} {scale.longest}, log scale"
