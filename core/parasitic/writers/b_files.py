"""The lines of a b-file, OEIS's format for a sequence: n, a space, and an integer."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import pairwise

from parasitic.document.output import Chunk
from parasitic.errors import InvalidInput, TooLarge, option, quoted
from parasitic.maths.sequence import Indices, SequenceRow, at_index
from parasitic.terms import TERMS, Kind, Term
from parasitic.writers.terms import term_text

ADVISED_DIGITS = 1000  # This is OEIS's bound on a term.


class BFile:
    """Writes the lines, and gives one notice of a term that is longer than OEIS advises."""

    def __init__(self, term: Term, missing: str, notify: Callable[[str], None]) -> None:
        self._term = term
        self._missing = _integer(missing)
        self._notify = notify
        self._has_notified = False

    def line(self, row: SequenceRow) -> Iterable[Chunk]:
        """A row's line, in pieces."""
        text = term_text(row, self._term)
        if text is None:
            return [f"{row.n} {self._missing}\n"]
        if not isinstance(text, str):
            return self._checked(row, text)
        if len(text) <= ADVISED_DIGITS and text.isdecimal() and not text.startswith("0"):
            return [f"{row.n} {text}\n"]  # The bound on a sequence over bases needs this shortcut.
        return self._checked(row, [text])

    def _checked(self, row: SequenceRow, pieces: Iterable[Chunk]) -> Iterator[Chunk]:
        lead, count = f"{row.n} ", 0
        for piece in pieces:
            if not isinstance(piece, str):
                yield piece
                continue
            if not piece.isdecimal():
                raise self._refusal(row, "has only the characters 0 to 9", piece)
            if count == 0 and piece.startswith("0") and piece != "0":
                raise self._refusal(row, "may not start with 0", piece)
            yield lead + piece
            lead = ""
            count += len(piece)
        yield "\n"
        if count > ADVISED_DIGITS and not self._has_notified:
            self._has_notified = True
            advice = f"OEIS advises at most {ADVISED_DIGITS:,}."
            self._notify(f"Note: term {row.n} has {count:,} digits. {advice}")

    def _refusal(self, row: SequenceRow, rule: str, piece: str) -> InvalidInput:
        message = f"a b-file's term {rule}, and this {self._term.name} has {quoted(piece)}."
        if decimal := _in_decimal(row, self._term):
            message += f" For its value in decimal, use {option('term', decimal.name)} instead."
        message += f" To keep it as it is, use {option('format', 'csv')}."
        return at_index(row.n, InvalidInput(message))


def require_no_gap(indices: Indices) -> None:
    if isinstance(indices, range):
        return
    for n, following in pairwise(indices):
        if following > n + 1:
            raise InvalidInput(
                f"A b-file has no gaps, and {option('for')} goes from {n} to {following}. Give a "
                f"range, or use {option('format', 'csv')}."
            )


def _in_decimal(row: SequenceRow, term: Term) -> Term | None:
    """The term that gives the same value in decimal, if there is one and it is within reach."""
    for other in TERMS.values():
        if other.kind is Kind.DECIMAL and other.attribute == term.attribute:
            with suppress(TooLarge):
                term_text(row, other)
                return other
    return None


def _integer(text: str) -> str:
    """An integer as a b-file must have it, without leading zeros."""
    if not re.fullmatch("-?[0-9]+", text):
        raise InvalidInput(f"{option('missing')} {quoted(text)} must be an integer in a b-file.")
    digits = text.lstrip("-0")
    if not digits:
        return "0"
    return f"-{digits}" if text.startswith("-") else digits
