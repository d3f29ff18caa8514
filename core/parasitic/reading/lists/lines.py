"""The first stage: from lines of text to rows. A line is a row, except in OEIS and in CSV."""

import re
from collections.abc import Iterable, Iterator

from parasitic import limits
from parasitic.errors import InvalidInput
from parasitic.reading.lists.entries import Listener
from parasitic.reading.lists.rows import delimiter_of
from parasitic.reading.lists.wrappers import IN_QUOTES, ListLine, unwrapped, without_comment

_JSON_KEY = re.compile(r'[\s\[{]*+"\w+" ?:')  # The start of {"p": "102564"}
_OEIS_LABEL = re.compile(r"\s*%(?P<kind>[A-Za-z])(?:\s+[Aa]\d{6}\b|\s|$)")  # %S A146569, or %S
_OEIS_TERMS = "STU"  # Only capitals will do: a line that opens with %t holds a program.

# A row of CSV that is complete, and one that stops inside the quotes of its last cell.
_CELL = rf' *+(?:"{IN_QUOTES}" *+|(?!")[^,;\t|]*+)'
_CLOSED_ROW = re.compile(rf"(?:{_CELL}[,;\t|])*+{_CELL}")
_OPEN_ROW = re.compile(rf'(?:{_CELL}[,;\t|])*+ *"{IN_QUOTES}')
_LONGEST_CELL = 100_000  # A quote that is still open after this many characters is a stray one.


def list_lines(texts: Iterable[str], listener: Listener, first: int) -> Iterator[ListLine]:
    """The rows of a list without their wrappers. Its lines are numbered from `first`."""
    lines = _within_the_limit(enumerate(texts, first), listener)
    for number, parts in _with_cells_whole(_with_oeis_terms_apart(lines, listener)):
        text = " ".join(parts)
        if _JSON_KEY.match(text):
            raise InvalidInput(
                f"Line {number} is a JSON record, and those are not read. Write the list as CSV."
            )
        row = unwrapped(number, text)
        yield row._replace(joined=parts) if len(parts) > 1 else row


def _within_the_limit(
    lines: Iterable[tuple[int, str]], listener: Listener
) -> Iterator[tuple[int, str]]:
    for number, text in lines:
        if len(text) > limits.CHECKED_CHARACTERS:
            longest = f"{limits.CHECKED_CHARACTERS:,} characters"
            listener.unreadable(number, f"It is past the limit of {longest} for a line.")
        else:
            yield number, text


def _with_oeis_terms_apart(
    lines: Iterable[tuple[int, str]], listener: Listener
) -> Iterator[tuple[int, str]]:
    """Each term of an OEIS entry becomes a row, and the entry's other lines are left out."""
    has_noted = False
    for number, text in lines:
        label = _OEIS_LABEL.match(text)
        if label is None:
            yield number, text
        elif label["kind"] in _OEIS_TERMS:
            for term in without_comment(text[label.end() :]).split(","):
                yield number, term
        elif not has_noted:
            has_noted = True
            listener.note(
                f"line {number} is part of an OEIS entry, of which only the lines %S, %T and %U "
                "are read."
            )


def _with_cells_whole(lines: Iterable[tuple[int, str]]) -> Iterator[tuple[int, list[str]]]:
    """The lines of each row. A table's row has several if it has a line break inside quotes.

    Lines are held while a quote is open. If they turn out to be no row of CSV, they are passed on
    as they were, so that a stray quote spoils only its own line.
    """
    held: list[tuple[int, str]] = []
    held_length = 0
    for number, text in lines:
        if held:
            held_length += len(text) + 1
            reopened = f'"{text}'
            if held_length <= _LONGEST_CELL and _OPEN_ROW.fullmatch(reopened):
                held.append((number, text))
                continue
            parts = [*(part for _, part in held), text]
            if _CLOSED_ROW.fullmatch(reopened) and delimiter_of(" ".join(parts)):
                yield held[0][0], parts
                held, held_length = [], 0
                continue
            yield from ((place, [part]) for place, part in held)
            held, held_length = [], 0
        if '"' in text and _OPEN_ROW.fullmatch(text) and without_comment(text).strip():
            held.append((number, text))
        else:
            yield number, [text]
    yield from ((place, [part]) for place, part in held)
