"""Sequences, streamed a term at a time: to read, as an OEIS b-file, as CSV or JSON."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.excerpt import excerpt, fitted
from parasitic.digits.notation import separator
from parasitic.document.output import JSON_LIST, Chunk, Framing, Output, framed
from parasitic.document.render import PLAIN, Look
from parasitic.errors import InvalidInput
from parasitic.maths.number import Number
from parasitic.maths.sequence import Series, at_index, terms
from parasitic.prose.facts import labelled_facts
from parasitic.streams import Pause
from parasitic.writers.b_files import BFile
from parasitic.writers.files import PICTURES
from parasitic.writers.terms import KEYS, term_text

FORMATS = ("text", "bfile", "csv", "json", *PICTURES)
SHORTEST_LINE = len("1 1\n")
NARROWEST_NUMBER = 20  # P gets this many characters, however narrow the terminal is.

TermWriter = Callable[[int, Number | None], Iterable[Chunk]]
"""Writes n and its term."""


def write_sequence(
    series: Series,
    format: str,
    key: str | None = None,
    missing: str = "0",
    look: Look = PLAIN,
    notify: Callable[[str], None] = lambda _: None,
) -> Output:
    """A sequence in one of `FORMATS`, of the values that `key`, one of `KEYS`, names."""
    if format == "text":
        return _listed(series, _TextLines(series.indices, key, look).line, Framing())
    key = key or KEYS[0]
    if format == "bfile":
        return _listed(series, BFile(key, missing, notify).line, Framing())
    if format == "csv":
        return _listed(series, partial(_csv_line, key), Framing(opening=f"n,{key}\n"))
    if format == "json":
        return _listed(series, partial(_json_record, key), JSON_LIST)
    from parasitic.writers.pictures import sequence_picture  # Most runs draw nothing.

    return sequence_picture(series, key, format)


def _listed(series: Series, line: TermWriter, frame: Framing) -> Output:
    done, count = 0, size(series.indices)

    def records() -> Iterator[Iterable[Chunk] | Pause]:
        nonlocal done
        for term in terms(series):
            if isinstance(term, Pause):
                yield term
                continue
            n, number = term
            try:
                record = line(n, number)
            except InvalidInput as error:
                raise at_index(n, error) from None
            yield record
            done += 1

    return Output(framed(records(), frame), SHORTEST_LINE * count, progress=lambda: done / count)


def _csv_line(key: str, n: int, number: Number | None) -> Iterable[Chunk]:
    if number is None:
        return [f"{n},\n"]
    is_a_list = key in ("p", "q") and number.length > 1 and separator(number.base)
    quote = '"' if is_a_list else ""
    return chain([f"{n},{quote}"], term_text(number, key), [f"{quote}\n"])


def _json_record(key: str, n: int, number: Number | None) -> Iterable[Chunk]:
    opening = f'{{"n": "{n}", "{key}": '
    if number is None:
        return [opening + "null}"]
    return chain([opening + '"'], term_text(number, key), ['"}'])


class _TextLines:
    """Lines in columns. The last is P, cut to fit; or the term, whole, if one was asked for."""

    def __init__(self, indices: range, key: str | None, look: Look) -> None:
        self._key = key
        self._look = look
        # The columns are n, λ, the moved block and N. Each grows to hold its widest text so far.
        self._widths = [min(len(f"n = {indices[-1]}"), 12), 5, 7, 7]

    def line(self, n: int, number: Number | None) -> Iterable[Chunk]:
        if number is None:
            return [self._in_columns(f"n = {n}") + "no such number\n"]
        lead = self._in_columns(f"n = {n}", *labelled_facts(number))
        if self._key:
            return chain([f"{lead}{self._key} = "], term_text(number, self._key), ["\n"])
        lead += "P = "
        if self._look.width:
            room = max(NARROWEST_NUMBER, self._look.width - len(lead))
            return [f"{lead}{fitted(number.p, number.base, room)}\n"]
        return [f"{lead}{excerpt(number.p, number.base, limits.PRINTED_DIGITS)}\n"]

    def _in_columns(self, *texts: str) -> str:
        line = ""
        for column, text in enumerate(texts):
            self._widths[column] = max(self._widths[column], len(text))
            line += text.ljust(self._widths[column] + 2)
        return line
