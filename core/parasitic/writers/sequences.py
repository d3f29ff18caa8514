"""Sequences, streamed a row at a time: to read, as an OEIS b-file, as CSV or JSON."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain

from parasitic import limits
from parasitic.digits.excerpt import excerpt, fitted
from parasitic.digits.notation import separator
from parasitic.document.output import JSON_LIST, Chunk, Framing, Output, framed
from parasitic.document.render import PLAIN, Look
from parasitic.errors import InvalidInput, option
from parasitic.maths.number import Number
from parasitic.maths.sequence import Indices, SequenceRow, Series, at_index
from parasitic.prose.facts import labelled_facts
from parasitic.streams import Pause
from parasitic.terms import USUAL_TERM, Kind, Term
from parasitic.writers.b_files import BFile, require_no_gap
from parasitic.writers.files import PICTURES
from parasitic.writers.sequence_tables import write_sequence_table
from parasitic.writers.terms import Text, has_a_count, rows_for, term_text

FORMATS = ("text", "bfile", "csv", "json", "markdown", "latex", *PICTURES)
SHORTEST_LINE = len("1 1\n")
NARROWEST_NUMBER = 20  # P gets this many characters, however narrow the terminal is.
WIDEST_COLUMN = 48  # Characters. A longer text does not widen its column for the lines after it.

RowWriter = Callable[[SequenceRow], Iterable[Chunk]]


def write_sequence(
    series: Series,
    format: str,
    terms: Sequence[Term] = (),
    missing: str = "0",
    look: Look = PLAIN,
    notify: Callable[[str], None] = lambda _: None,
) -> Output:
    """A sequence in one of `FORMATS`, with a column for each of `terms`."""
    if format == "text":
        return _listed(series, terms, _TextLines(series.indices, terms, look).line, Framing())
    if format in ("markdown", "latex"):
        return write_sequence_table(series, format, terms)
    terms = terms or [USUAL_TERM]
    if format == "csv":
        columns = [(term, term.kind is Kind.DIGITS) for term in terms]
        header = ",".join(["n", *(term.name for term in terms)]) + "\n"
        return _listed(series, terms, partial(_csv_line, columns), Framing(opening=header))
    if format == "json":
        return _listed(series, terms, partial(_json_record, terms), JSON_LIST)
    if len(terms) > 1:
        raise InvalidInput(
            f"A {'b-file' if format == 'bfile' else 'plot'} has one term for each n, and "
            f"{option('term')} names {len(terms)}. Keep one of them, or use "
            f"{option('format', 'csv')}."
        )
    if format == "bfile":
        require_no_gap(series.indices)
        return _listed(series, terms, BFile(terms[0], missing, notify).line, Framing())
    from parasitic.writers.pictures import sequence_picture  # Most runs draw nothing.

    return sequence_picture(series, terms[0], format)


def _listed(series: Series, terms: Sequence[Term], line: RowWriter, frame: Framing) -> Output:
    done, count, rows = 0, series.row_count, rows_for(series, terms)

    def records() -> Iterator[Iterable[Chunk] | Pause]:
        nonlocal done
        for row in rows:
            if isinstance(row, Pause):
                yield row
                continue
            try:
                record = line(row)
            except InvalidInput as error:
                raise at_index(row.n, error) from None
            yield record
            done += 1

    return Output(framed(records(), frame), SHORTEST_LINE * count, progress=lambda: done / count)


def _record(parts: Iterable[Text]) -> Iterable[Chunk]:
    """Short parts are joined, since a chunk costs about as much as a term does."""
    pieces: list[Iterable[Chunk]] = []
    short = ""
    for part in parts:
        if isinstance(part, str):
            short += part
        else:
            pieces += [[short], part]
            short = ""
    return chain(*pieces, [short]) if pieces else [short]


def _csv_line(columns: Sequence[tuple[Term, bool]], row: SequenceRow) -> Iterable[Chunk]:
    """Each column is a term, and whether that is digit text, which may have commas in it."""
    parts: list[Text] = [str(row.n)]
    number = row.number
    for term, is_digit_text in columns:
        text = term_text(row, term) or ""
        if is_digit_text and number and number.length > 1 and separator(number.base):
            parts += [',"', text, '"']
        else:
            parts += [",", text]
    parts.append("\n")
    return _record(parts)


def _json_record(terms: Sequence[Term], row: SequenceRow) -> Iterable[Chunk]:
    parts: list[Text] = [f'{{"n": "{row.n}"']
    for term in terms:
        if text := term_text(row, term):
            parts += [f', "{term.name}": "', text, '"']
        else:
            parts.append(f', "{term.name}": null')
    return _record([*parts, "}"])


class _TextLines:
    """Lines in columns, each of which grows to hold its widest text so far.

    With no term, they give the number's facts, and P cut to fit. With one term that is about the
    number, the term takes the place of P. Otherwise they give the terms alone.
    """

    def __init__(self, indices: Indices, terms: Sequence[Term], look: Look) -> None:
        self._terms = terms
        self._look = look
        self._has_facts = len(terms) <= 1 and not has_a_count(terms)
        # After n come the columns of λ, the moved block and N, or else a column for each term.
        self._widths = [min(len(f"n = {indices[-1]}"), 12)]
        self._widths += [5, 7, 7] if self._has_facts else [0] * len(terms)

    def line(self, row: SequenceRow) -> Iterable[Chunk]:
        number, index = row.number, self._in_column(0, f"n = {row.n}")
        if number is None and row.total is None:
            return [f"{index}no such number\n"]
        if number is None or not self._has_facts:
            return _record([index, *self._texts(row), "\n"])
        shown = enumerate(self._facts(row, number), 1)
        lead = index + "".join(self._in_column(column, fact) for column, fact in shown)
        if self._terms:
            return _record([lead, *self._texts(row), "\n"])
        lead += "P = "
        if self._look.width:
            room = max(NARROWEST_NUMBER, self._look.width - len(lead))
            return [f"{lead}{fitted(number.p, number.base, room)}\n"]
        return [f"{lead}{excerpt(number.p, number.base, limits.PRINTED_DIGITS)}\n"]

    def _facts(self, row: SequenceRow, number: Number) -> list[str]:
        """λ, the moved block and N. One that the term is about to repeat is left out."""
        labelled = labelled_facts(number)
        shown = list(labelled)
        for term in self._terms:
            if term.same_as:
                fact = getattr(labelled, term.same_as)
                if fact.endswith(f"= {term_text(row, term)}"):
                    shown.remove(fact)
        return shown

    def _texts(self, row: SequenceRow) -> list[Text]:
        """Each term whole, after its name. One that does not exist leaves its column blank."""
        texts = [term_text(row, term) for term in self._terms]
        while texts[-1] is None:
            texts.pop()
        parts: list[Text] = []
        for column, (term, text) in enumerate(zip(self._terms, texts, strict=False), 1):
            is_last = column == len(texts)
            if text is None:
                parts.append(self._in_column(column, ""))
            elif isinstance(text, str) and len(text) <= WIDEST_COLUMN and not is_last:
                parts.append(self._in_column(column, f"{term.name} = {text}"))
            else:
                parts += [f"{term.name} = ", text, "" if is_last else "  "]
        return parts

    def _in_column(self, column: int, text: str) -> str:
        self._widths[column] = max(self._widths[column], len(text))
        return text.ljust(self._widths[column] + 2)
