"""The lines of a b-file, OEIS's format for a sequence: n, a space, and an integer."""

import re
from collections.abc import Callable, Iterable, Iterator

from parasitic.document.output import Chunk
from parasitic.errors import InvalidInput, TooLarge, option, quoted
from parasitic.maths.number import Number
from parasitic.maths.sequence import at_index
from parasitic.writers.terms import short_text, term_text

ADVISED_DIGITS = 1000  # This is OEIS's bound on a term.


class BFile:
    """Writes the lines, and gives one notice of a term that is longer than OEIS advises."""

    def __init__(self, key: str, missing: str, notify: Callable[[str], None]) -> None:
        self._key = key
        self._missing = _integer(missing)
        self._notify = notify
        self._has_notified = False

    def line(self, n: int, number: Number | None) -> Iterable[Chunk]:
        """A term's line, in pieces."""
        if number is None:
            return [f"{n} {self._missing}\n"]
        text = short_text(number, self._key)
        if text is None:
            return self._checked(n, number, term_text(number, self._key))
        if len(text) <= ADVISED_DIGITS and text.isdecimal() and not text.startswith("0"):
            return [f"{n} {text}\n"]  # The bound on a sequence over bases needs this shortcut.
        return self._checked(n, number, [text])

    def _checked(self, n: int, number: Number, term: Iterable[Chunk]) -> Iterator[Chunk]:
        lead, count = f"{n} ", 0
        for piece in term:
            if not isinstance(piece, str):
                yield piece
                continue
            if not piece.isdecimal():
                raise self._refusal(n, number, "has only the characters 0 to 9", piece)
            if count == 0 and piece.startswith("0") and piece != "0":
                raise self._refusal(n, number, "may not start with 0", piece)
            yield lead + piece
            lead = ""
            count += len(piece)
        yield "\n"
        if count > ADVISED_DIGITS and not self._has_notified:
            self._has_notified = True
            self._notify(
                f"Note: term {n} has {count:,} digits. OEIS advises at most {ADVISED_DIGITS:,}."
            )

    def _refusal(self, n: int, number: Number, rule: str, piece: str) -> InvalidInput:
        message = f"a b-file's term {rule}, and this {self._key} has {quoted(piece)}."
        if _has_a_decimal_value(number, self._key):
            message += f" For its value in decimal, use {option('term', self._key + '_decimal')}."
        message += f" To keep it as it is, use {option('format', 'csv')}."
        return at_index(n, InvalidInput(message))


def _has_a_decimal_value(number: Number, key: str) -> bool:
    """Whether a term is P or Q in its own base, and is within reach in decimal."""
    if key not in ("p", "q"):
        return False
    try:
        term_text(number, f"{key}_decimal")
    except TooLarge:
        return False
    return True


def _integer(text: str) -> str:
    """An integer as a b-file must have it, without leading zeros."""
    if not re.fullmatch("-?[0-9]+", text):
        raise InvalidInput(f"{option('missing')} {quoted(text)} must be an integer in a b-file.")
    digits = text.lstrip("-0")
    if not digits:
        return "0"
    return f"-{digits}" if text.startswith("-") else digits
