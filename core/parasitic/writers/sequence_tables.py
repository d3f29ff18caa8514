"""A sequence as a table for an article, in Markdown or LaTeX."""

from collections.abc import Iterator, Sequence

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.excerpt import excerpt
from parasitic.digits.wording import scientific
from parasitic.document.blocks import Heading, Rows
from parasitic.document.latex import fitted_to_page
from parasitic.document.output import Chunk, Output
from parasitic.document.render import render
from parasitic.maths.number import Number
from parasitic.maths.sequence import SequenceRow, Series
from parasitic.prose.decimals import decimal_excerpt
from parasitic.prose.facts import block_symbol, block_text
from parasitic.streams import PAUSE
from parasitic.writers.terms import SIDES, rows_for, side_for, term_text, title_for

_USUAL_COLUMNS = ("λ", "b0", "N", "P")


def write_sequence_table(series: Series, format: str, terms: Sequence[str]) -> Output:
    """A row for each n. With no `terms`, the columns are those of the text."""
    header, count = ["n", *(terms or _USUAL_COLUMNS)], size(series.indices)
    if count * len(header) > limits.LAID_OUT_CELLS:
        subject = f"Laying out {scientific(count * len(header), 12)} cells"
        advice = "Narrow the range of n. As CSV or JSON, a sequence has no limit."
        raise limits.exceeded(subject, limits.LAID_OUT_CELLS, "cells", advice)
    found = rows_for(series, terms)
    body: list[list[str]] = []

    def chunks() -> Iterator[Chunk]:
        symbols = set()
        for row in found:
            if isinstance(row, SequenceRow):
                cells = [_cell(row, term) for term in terms] if terms else _usual_cells(row.number)
                body.append([str(row.n), *cells])
                if row.number:
                    symbols.add(block_symbol(row.number.move, row.number.shift))
            yield PAUSE
        if not terms and "B" in symbols:
            header[header.index("b0")] = "B"
        digit_columns = [x for x, name in enumerate(header) if name.lower() in SIDES]
        rows = Rows(header, body, digit_columns)
        if format == "latex":
            rows = fitted_to_page(rows)
        yield from render([Heading(title_for(series, terms)), rows], format).chunks

    return Output(chunks(), progress=lambda: len(body) / count)


def _usual_cells(number: Number | None) -> list[str]:
    if number is None:
        return [""] * len(_USUAL_COLUMNS)
    block = block_text(number.digit, number.base, number.shift)
    return [str(number.ratio), block, str(number.period), _shortened(number, "p")]


def _cell(row: SequenceRow, term: str) -> str:
    if row.number and term in SIDES:
        return _shortened(row.number, term)
    text = term_text(row, term) or ""
    assert isinstance(text, str)  # Only P and Q come in pieces.
    return text


def _shortened(number: Number, term: str) -> str:
    side = side_for(number, term)
    if term.endswith("decimal"):
        return str(decimal_excerpt(side.fraction, number.base, number.length, limits.PAGE_DIGITS))
    return str(excerpt(side.digits, number.base, limits.PAGE_DIGITS))
