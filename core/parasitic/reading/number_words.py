"""Quantities in English words, such as `five`, `double` or `two thirds`.

Text here is already `plain`, with single spaces.
"""

import re
from fractions import Fraction

_COUNTING = (
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen twenty"
)
_ORDINAL = (
    "half third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
)
_MULTIPLYING = {
    "1/2": "halve halved",
    "1": "same once",
    "2": "double twice doubled doubles",
    "3": "triple treble thrice tripled triples",
    "4": "quadruple quadrupled",
    "5": "quintuple",
    "6": "sextuple",
    "7": "septuple",
    "8": "octuple",
    "9": "nonuple",
}

_COUNTS = {word: count for count, word in enumerate(_COUNTING.split(), 1)}
_PARTS = {word: parts for parts, word in enumerate(_ORDINAL.split(), 2)} | {"quarter": 4}
_PLURAL_PARTS = {f"{word}s": parts for word, parts in _PARTS.items()} | {"halves": 2}
_MULTIPLIERS = {
    word: Fraction(value) for value, words in _MULTIPLYING.items() for word in words.split()
}
_SHARE = re.compile(r"(?:(?P<count>[a-z]+|[0-9]{1,9})[ -])?(?P<part>[a-z]+)")  # third, two-thirds


def value_of_words(text: str) -> Fraction | None:
    """What the words come to, or None if they are not understood.

    >>> [str(value_of_words(text)) for text in ("twice", "two thirds", "one and a half", "many")]
    ['2', '2/3', '3/2', 'None']
    """
    if text in _MULTIPLIERS:
        return _MULTIPLIERS[text]
    if text in _COUNTS:
        return Fraction(_COUNTS[text])
    units, _, share_text = text.rpartition(" and ")
    share = _share(share_text)
    if share is None or not units:
        return share
    whole = _count(units)
    return None if whole is None else whole + share


def _share(text: str) -> Fraction | None:
    """A count of equal parts. Several need the plural, since "twenty fifth" is not 20/5."""
    found = _SHARE.fullmatch(text)
    if not found:
        return None
    count = _count(found["count"] or "one")
    names = _PARTS if count == 1 else _PLURAL_PARTS
    if count is None or found["part"] not in names:
        return None
    return Fraction(count, names[found["part"]])


def _count(word: str) -> int | None:
    if word in ("a", "an"):
        return 1
    if word.isdecimal() and len(word) < 10:
        return int(word)
    return _COUNTS.get(word)
