"""The base that a number names for itself, as in `0x13B`, `(13B)_16` or `13B (base 16)`.

Text here is already `plain`.
"""

import re

from parasitic.digits.notation import LETTERS
from parasitic.errors import InvalidInput, quoted
from parasitic.reading.arguments import read_base

_PREFIXES = {"0b": 2, "0o": 8, "0x": 16}
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_SUFFIX = re.compile(
    r"""(?: (?<=[)\]]) [ ]?(?:\\?_)?\{? (\d+) \}?   # (10113)_4, or in Markdown (10113)\_4
          | _\{ (\d+) \}                            # 10113_{4}
          | ([₀-₉]+)                                # 1012₃
          | \s\(? (?:in[ ])? base[ ] (\w+) \)?      # 10842 (base 16)
        )$""",
    re.VERBOSE,
)
_LONGEST_SUFFIX = 40  # Characters. Only this end of a long number is searched.


def detach_base(text: str, assumed: int) -> tuple[str, int | None]:
    """The text without its base, and that base, or None if it names none.

    >>> detach_base("0b101", assumed=10), detach_base("0b101", assumed=16)
    (('101', 2), ('0b101', None))
    """
    prefix = text[:2]
    if prefix in _PREFIXES:
        # Where the prefix's letter is a digit, 0B… is how a number with a leading zero is printed.
        letter_is_digit = LETTERS.index(prefix[1].upper()) < assumed <= len(LETTERS)
        if not letter_is_digit:
            return text[2:], _PREFIXES[prefix]
    if suffix := _suffix_of(text):
        name = next(group for group in suffix.groups() if group)
        return text[: suffix.start()], read_base(name.translate(_SUBSCRIPTS))
    head, _, tail = text.partition("_")
    if not tail.isdecimal() or len(tail) > 2:
        return text, None
    if tail == "1" or tail.startswith("0"):
        raise InvalidInput(
            f"In {quoted(text)} the underscore would name the base, and {tail} is none. "
            "Leave it out, or group by threes."
        )
    return head, read_base(tail)


def without_suffix(text: str) -> str:
    """The text without a base at its end. The base is not read, so this never fails."""
    suffix = _suffix_of(text)
    return text[: suffix.start()] if suffix else text


def _suffix_of(text: str) -> re.Match[str] | None:
    return _SUFFIX.search(text, max(0, len(text) - _LONGEST_SUFFIX))


def require_agreement(subject: str, attached: int, given: int | None) -> None:
    """Refuse a number whose own base is not the one that was asked for."""
    if given is not None and given != attached:
        raise InvalidInput(
            f"Base {given} was asked for, but {subject} is written in base {attached}. "
            "Leave one of the two out."
        )
