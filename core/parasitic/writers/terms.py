"""What a sequence may list for each n, and the text of one such term."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.digits.notation import digit_width
from parasitic.document.output import Chunk, Forecast
from parasitic.errors import InvalidInput, option
from parasitic.maths.number import Number, Side, sides
from parasitic.maths.sequence import SequenceRow, Series, sequence_rows
from parasitic.prose.decimals import decimal_chunks, decimal_length
from parasitic.reading import read_choice
from parasitic.streams import Pause

SIDES = ("p_decimal", "q_decimal", "p", "q")
FACTS = ("length", "digit", "ratio", "base")
"""The terms that are attributes of a `Number`."""
TERMS = (*SIDES, *FACTS, "count")

Text = str | Iterable[Chunk]
"""Text in one piece or, if it is long, in many."""


def read_terms(names: str) -> list[str]:
    """Some of `TERMS`, with commas between them.

    >>> read_terms("Base, p")
    ['base', 'p']
    """
    terms = [read_choice(name, "term", TERMS) for name in names.split(",")]
    for term in terms:
        if terms.count(term) > 1:
            raise InvalidInput(f"{option('term')} names {term} twice. Give each name once.")
    return terms


def rows_for(series: Series, terms: Sequence[str]) -> Iterator[SequenceRow | Pause]:
    """The rows of a series, with no more worked out than `terms` need."""
    if "count" not in terms:
        return sequence_rows(series)
    if series.question_at is None:
        raise InvalidInput(
            "The term count needs a question that changes with n, and this one has no n in it. "
            f"Write n where it changes, as in {option('base', 'n')} or {option('length', 'n')}."
        )
    return sequence_rows(series, numbers=len(terms) > 1, counts=True)


def title_for(series: Series, terms: Sequence[str]) -> str:
    if "count" in terms and set(terms) <= {"count", "base"}:
        return series.wording.count_title
    return series.wording.title


def term_text(row: SequenceRow, term: str) -> Text | None:
    """A term, never shortened, if there is one. One that is out of reach is refused at once."""
    if term == "count":
        assert row.total is not None
        return bigint.decimal(row.total)
    number = row.number
    if number is None:
        return None
    if term in FACTS:
        return str(getattr(number, term))
    if number.length * digit_width(number.base) <= limits.PRINTED_DIGITS:
        digits = number.p if term.startswith("p") else number.q
        return bigint.decimal(int(digits)) if term.endswith("decimal") else digits.text()
    side = side_for(number, term)
    forecast = Forecast(number.length // 4)  # Four digits of any base take a byte or more.
    if not term.endswith("decimal"):
        return chain([forecast], side.digits.chunks())
    everywhere = range(decimal_length(side.fraction, number.base, number.length))
    return chain([forecast], decimal_chunks(side.fraction, number.base, number.length, everywhere))


def side_for(number: Number, term: str) -> Side:
    """P or Q, for one of `SIDES`."""
    p, q = sides(number)
    return p if term.startswith("p") else q
