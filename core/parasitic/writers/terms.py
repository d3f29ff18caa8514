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


def term_text(number: Number, key: str) -> Iterable[Chunk]:
    """A term, never shortened. One that is out of reach is refused at once."""
    if key in FACTS:
        return [str(getattr(number, key))]
    digits = number.p if key.startswith("p") else number.q
    in_decimal = key.endswith("decimal")
    if number.length * digit_width(number.base) <= limits.PRINTED_DIGITS:
        return [bigint.decimal(int(digits)) if in_decimal else digits.text()]

    forecast = Forecast(number.length // 4)  # Four digits of any base take a byte or more.
    if not in_decimal:
        return chain([forecast], digits.chunks())
    p, q = sides(number)
    share = p.fraction if key.startswith("p") else q.fraction
    everywhere = range(decimal_length(share, number.base, number.length))
    return chain([forecast], decimal_chunks(share, number.base, number.length, everywhere))
