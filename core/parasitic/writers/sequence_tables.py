"""A sequence as a table for an article, in Markdown or LaTeX."""

from collections.abc import Iterator, Sequence

from parasitic import limits
from parasitic.digits.excerpt import excerpt
from parasitic.digits.wording import scientific
from parasitic.document.blocks import Heading, Rows
from parasitic.document.output import Chunk, Output
from parasitic.document.render import render
from parasitic.document.wide_tables import fitted_to_page
from parasitic.maths.number import Number
from parasitic.maths.sequence import SequenceRow, Series
from parasitic.prose.decimals import decimal_excerpt
from parasitic.prose.facts import block_symbol, block_text
from parasitic.streams import PAUSE
from parasitic.terms import OTHER_BLOCK_HEADING, TERMS, Kind, Term
from parasitic.writers.terms import rows_for, side_for, term_text, title_for

_PERIOD = Term("period", "N", "N", Kind.FACT, "period")
_BASE = TERMS["base"]


def write_sequence_table(series: Series, format: str, terms: Sequence[Term]) -> Output:
    """A row for each n. With no `terms`, the columns are those of the text."""
    length = TERMS["length"] if series.has_a_length else _PERIOD
    terms = terms or (TERMS["ratio"], TERMS["digit"], length, TERMS["p"])
    (index_heading, columns), count = _layout(series, terms), series.row_count
    cells = count * (1 + len(columns))
    if cells > limits.LAID_OUT_CELLS:
        subject = f"Laying out {scientific(cells, 12)} cells"
        advice = "Narrow the range of n. As CSV or JSON, a sequence has no limit."
        raise limits.exceeded(subject, limits.LAID_OUT_CELLS, "cells", advice)
    rows = rows_for(series, terms)
    body: list[list[str]] = []

    def chunks() -> Iterator[Chunk]:
        symbols = set()
        for row in rows:
            if isinstance(row, SequenceRow):
                body.append([str(row.n), *(_cell(row, term, series) for term in columns)])
                if row.number:
                    symbols.add(block_symbol(row.number.move, row.number.shift))
            yield PAUSE
        header = [index_heading, *(_heading(term, symbols) for term in columns)]
        table = Rows(header, body, [x for x, term in enumerate(columns, 1) if term.is_p_or_q])
        blocks = fitted_to_page(table) if format == "latex" else [table]
        yield from render([Heading(title_for(series, terms)), *blocks], format).chunks

    return Output(chunks(), progress=lambda: len(body) / count)


def _layout(series: Series, terms: Sequence[Term]) -> tuple[str, Sequence[Term]]:
    """The first column's heading, and the other columns. A base that changes is shown once."""
    if series.base is None:
        return "n", terms
    if series.base.text == "n":
        return _BASE.heading, [term for term in terms if term is not _BASE]
    return "n", terms if _BASE in terms else [_BASE, *terms]


def _heading(term: Term, block_symbols: set[str]) -> str:
    if term.kind is Kind.BLOCK and OTHER_BLOCK_HEADING in block_symbols:
        return OTHER_BLOCK_HEADING
    return term.heading


def _cell(row: SequenceRow, term: Term, series: Series) -> str:
    number = row.number
    if term is _BASE and series.base:  # A row with no number has a base too.
        return str(series.base.at(row.n))
    if number and term.is_p_or_q:
        return _shortened(number, term)
    if number and term.kind is Kind.BLOCK:
        return block_text(number.digit, number.base, number.shift)
    text = term_text(row, term) or ""
    assert isinstance(text, str)  # Only P and Q come in pieces.
    return text


def _shortened(number: Number, term: Term) -> str:
    side = side_for(number, term)
    if term.kind is Kind.DECIMAL:
        return str(decimal_excerpt(side.fraction, number.base, number.length, limits.PAGE_DIGITS))
    return str(excerpt(side.digits, number.base, limits.PAGE_DIGITS))
