"""What a sequence may list of each number, and the text of one such term."""

from collections.abc import Iterable
from itertools import chain

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.digits.notation import digit_width
from parasitic.document.output import Chunk, Forecast
from parasitic.maths.number import Number, sides
from parasitic.prose.decimals import decimal_chunks, decimal_length

FACTS = ("length", "digit", "ratio")
"""The keys that are attributes of a `Number`. The others are P or Q."""
KEYS = ("p_decimal", "q_decimal", "p", "q", *FACTS)


def short_text(number: Number, key: str) -> str | None:
    """A term in one piece, or None if it is too long for that."""
    if key in FACTS:
        return str(getattr(number, key))
    if number.length * digit_width(number.base) > limits.PRINTED_DIGITS:
        return None
    digits = number.p if key.startswith("p") else number.q
    return bigint.decimal(int(digits)) if key.endswith("decimal") else digits.text()


def term_text(number: Number, key: str) -> Iterable[Chunk]:
    """A term, never shortened. One that is out of reach is refused at once."""
    if text := short_text(number, key):
        return [text]
    p, q = sides(number)
    side = p if key.startswith("p") else q
    forecast = Forecast(number.length // 4)  # Four digits of any base take a byte or more.
    if not key.endswith("decimal"):
        return chain([forecast], side.digits.chunks())
    everywhere = range(decimal_length(side.fraction, number.base, number.length))
    return chain([forecast], decimal_chunks(side.fraction, number.base, number.length, everywhere))
