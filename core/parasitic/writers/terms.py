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
"""The keys that are attributes of a `Number`."""
KEYS = (*SIDES, *FACTS, "count")

Text = str | Iterable[Chunk]
"""Text in one piece or, if it is long, in many."""


def read_keys(names: str) -> list[str]:
    """Some of `KEYS`, with commas between them.

    >>> read_keys("Base, p")
    ['base', 'p']
    """
    keys = [read_choice(name, "term", KEYS) for name in names.split(",")]
    for key in keys:
        if keys.count(key) > 1:
            raise InvalidInput(f"{option('term')} names {key} twice. Give each name once.")
    return keys


def rows_for(series: Series, keys: Sequence[str]) -> Iterator[SequenceRow | Pause]:
    """The rows of a series, with no more worked out than `keys` need."""
    if "count" not in keys:
        return sequence_rows(series)
    if series.question_at is None:
        raise InvalidInput(
            "The term count needs a question that changes with n, and this one has no n in it. "
            f"Write n where it changes, as in {option('base', 'n')} or {option('length', 'n')}."
        )
    return sequence_rows(series, numbers=len(keys) > 1, counts=True)


def title_for(series: Series, keys: Sequence[str]) -> str:
    if "count" in keys and set(keys) <= {"count", "base"}:
        return series.wording.count_title
    return series.wording.title


def term_text(row: SequenceRow, key: str) -> Text | None:
    """A term, never shortened, if there is one. One that is out of reach is refused at once."""
    if key == "count":
        assert row.total is not None
        return bigint.decimal(row.total)
    number = row.number
    if number is None:
        return None
    if key in FACTS:
        return str(getattr(number, key))
    if number.length * digit_width(number.base) <= limits.PRINTED_DIGITS:
        digits = number.p if key.startswith("p") else number.q
        return bigint.decimal(int(digits)) if key.endswith("decimal") else digits.text()
    side = side_for(number, key)
    forecast = Forecast(number.length // 4)  # Four digits of any base take a byte or more.
    if not key.endswith("decimal"):
        return chain([forecast], side.digits.chunks())
    everywhere = range(decimal_length(side.fraction, number.base, number.length))
    return chain([forecast], decimal_chunks(side.fraction, number.base, number.length, everywhere))


def side_for(number: Number, key: str) -> Side:
    """P or Q, for one of `SIDES`."""
    p, q = sides(number)
    return p if key.startswith("p") else q
