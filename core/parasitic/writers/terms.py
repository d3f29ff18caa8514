"""Choosing a sequence's terms, and reading one of them from a row."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.digits.notation import digit_width
from parasitic.document.output import Chunk, Forecast
from parasitic.errors import InvalidInput, option
from parasitic.maths.number import Number, Side, sides
from parasitic.maths.repetend import Digits
from parasitic.maths.sequence import SequenceRow, Series, sequence_rows
from parasitic.prose.decimals import decimal_chunks, decimal_length
from parasitic.reading import read_choice
from parasitic.streams import Pause
from parasitic.terms import TERMS, Kind, Term

Text = str | Iterable[Chunk]
"""Text in one piece or, if it is long, in many."""


def read_terms(names: str) -> list[Term]:
    """Some of the `TERMS`, named with commas between them.

    >>> [term.heading for term in read_terms("Base, p")]
    ['base', 'P']
    """
    chosen = [read_choice(name, "term", list(TERMS)) for name in names.split(",")]
    for name in chosen:
        if chosen.count(name) > 1:
            raise InvalidInput(f"{option('term')} names {name} twice. Give each name once.")
    return [TERMS[name] for name in chosen]


def has_a_count(terms: Sequence[Term]) -> bool:
    return any(term.kind is Kind.COUNT for term in terms)


def rows_for(series: Series, terms: Sequence[Term]) -> Iterator[SequenceRow | Pause]:
    """The rows of a series, with no more worked out than `terms` need."""
    if not has_a_count(terms):
        return sequence_rows(series)
    if series.question_at is None:
        raise InvalidInput(
            "The term count needs a question that changes with n, and this one has no n in it. "
            f"Write n where it changes, as in {option('base', 'n')} or {option('length', 'n')}."
        )
    return sequence_rows(series, numbers=len(terms) > 1, counts=True)


def title_for(series: Series, terms: Sequence[Term]) -> str:
    if not has_a_count(terms):
        return series.wording.title
    if any(term.describes_the_number for term in terms):
        return f"{series.wording.count_title}, and the smallest of them"
    return series.wording.count_title


def term_text(row: SequenceRow, term: Term) -> Text | None:
    """A term, never shortened, if there is one. One that is out of reach is refused at once."""
    if not term.attribute:
        assert row.total is not None
        return bigint.decimal(row.total)
    if row.number is None:
        return None
    value = getattr(row.number, term.attribute)
    if type(value) is not Digits:
        return str(value)
    in_decimal = term.kind is Kind.DECIMAL
    if value.length * digit_width(value.base) <= limits.PRINTED_DIGITS:
        return bigint.decimal(int(value)) if in_decimal else value.text()
    forecast = Forecast(value.length // 4)  # Four digits of any base take a byte or more.
    if not in_decimal:
        return chain([forecast], value.chunks())
    fraction = side_for(row.number, term).fraction
    everywhere = range(decimal_length(fraction, value.base, value.length))
    return chain([forecast], decimal_chunks(fraction, value.base, value.length, everywhere))


def side_for(number: Number, term: Term) -> Side:
    """P or Q, for a term that is one of them."""
    return next(side for side in sides(number) if side.letter == term.attribute.upper())
