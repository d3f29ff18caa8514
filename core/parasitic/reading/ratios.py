"""A ratio: as a number, in words, as growth, or left open."""

import re
from fractions import Fraction

from parasitic import limits
from parasitic.errors import InvalidInput, TooLarge, quoted
from parasitic.reading import quantities
from parasitic.reading.arguments import read_exact, spelled_out
from parasitic.reading.characters import plain
from parasitic.reading.pairs import read_span

_RATIO_WORDS = {
    "1": "same once",
    "2": "double twice doubled doubles",
    "3": "triple treble thrice tripled triples",
    "4": "quadruple",
    "5": "quintuple",
    "6": "sextuple",
    "7": "septuple",
    "8": "octuple",
    "9": "nonuple",
    "1/2": "half halve halved",
    "1/3": "third",
    "1/4": "quarter",
    "1/5": "fifth",
}
_GROWTH = re.compile(
    r"([^+-]+(?:%|per ?cent)) ?(?:(larger|bigger|greater|higher|more)|smaller|lower|less)"
)
_RATIOS = {word: ratio for ratio, words in _RATIO_WORDS.items() for word in words.split()}


def read_ratio(value: object, base: int = 10) -> Fraction:
    """A positive ratio. One letter is a digit of `base`.

    >>> [str(read_ratio(text, 16)) for text in ("x4", "3:2", "150%", "half", "F")]
    ['4', '3/2', '3/2', '1/2', '15']
    """

    def parse(text: str) -> Fraction:
        if growth := _GROWTH.fullmatch(" ".join(text.split())):
            return 1 + quantities.rational(growth[1]) * (1 if growth[2] else -1)
        if len(text) > 1:
            times = re.fullmatch(r"(?:times|[x×*]) ?(.+)|(.+?) ?(?:times|[x×*]|-?fold)", text)
            text = (times[1] or times[2]) if times else text
        return quantities.rational(_RATIOS.get(text) or spelled_out(text, base))

    try:
        ratio = read_exact(value, "ratio", parse, "one such as 4, 3/2, 1.5, 50% larger or double")
    except TooLarge as error:
        raise TooLarge(f"{error} The modulus stays below {limits.power(limits.MODULUS)}.") from None
    if ratio <= 0:
        raise InvalidInput(f"ratio {quoted(value)} must be above 0.")
    return ratio


def read_ratios(value: object, base: int = 10) -> Fraction | range:
    """One ratio, or whole multipliers: a range of them, or `any` for those from 2 to base − 1.

    >>> read_ratios("Any"), read_ratios("5.."), read_ratios("50% larger")
    (range(2, 10), range(5, 10), Fraction(3, 2))
    """
    if isinstance(value, range):
        span = value if value.step > 0 else value[::-1]
    elif isinstance(value, str) and plain(value) == "any":
        return range(2, base)
    elif isinstance(value, str) and re.fullmatch(r"[^.]*\.\.\.?[^.]*", plain(value)):
        span = read_span(value, "ratio", range(2, base), base)
    else:
        return read_ratio(value, base)
    if not span or span.start < 1:
        advice = "such as 2..9" if span else f"and an open end stands for 2 or {base - 1}"
        raise InvalidInput(f"ratio {quoted(value)} must run upward from 1 or more, {advice}.")
    read_ratio(span[-1])  # Refuses one of thousands of digits.
    return span
