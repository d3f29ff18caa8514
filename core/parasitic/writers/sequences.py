"""Sequences, streamed a term at a time: to read, as an OEIS b-file, as CSV or JSON."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.arithmetic.ranges import size
from parasitic.digits.excerpt import excerpt, fitted
from parasitic.digits.notation import digit_width, separator
from parasitic.document.output import Forecast, Output
from parasitic.document.render import PLAIN, Look
from parasitic.errors import InvalidInput, option, quoted
from parasitic.maths.number import Number, sides
from parasitic.maths.sequence import Series, at_index, terms
from parasitic.prose.facts import labelled_facts
from parasitic.streams import Pause
from parasitic.writers.files import PICTURES
from parasitic.writers.one_line import write_digits
from parasitic.writers.pictures import sequence_picture

FORMATS = ("text", "bfile", "csv", "json", *PICTURES)
KEYS = ("p_decimal", "q_decimal", "p", "q", "length", "digit", "ratio")
ADVISED_DIGITS = 1000  # OEIS's bound on a term.
SHORTEST_LINE = len("1 1\n")
_FRAMES = {"csv": ("n,{}\n", "", ""), "json": ("[\n", ",\n", "\n]\n")}

Line = Callable[[int, Number | None], Iterable[str]]


def write_sequence(
    series: Series,
    format: str,
    key: str | None = None,
    missing: str = "0",
    look: Look = PLAIN,
    notify: Callable[[str], None] = lambda _: None,
) -> Output:
    """A sequence in one of `FORMATS`, of the values that `key`, one of `KEYS`, names."""
    if format in PICTURES:
        return sequence_picture(series, key or KEYS[0], format)
    if format == "bfile" and not re.fullmatch("-?[0-9]+", missing):
        raise InvalidInput(f"{option('missing')} {quoted(missing)} must be an integer in a b-file.")
    done, count, name = 0, size(series.indices), key or KEYS[0]
    if format == "text":
        line: Line = _text_lines(series.indices, key, look)
    elif format == "bfile":
        line = _b_file_lines(name, missing, notify)
    else:
        line = partial(_csv_line if format == "csv" else _json_line, name)
    opening, between, closing = _FRAMES.get(format, ("", "", ""))

    whole_digits = name[0] in "pq" and (format != "text" or key is not None)

    def chunks() -> Iterator[str]:
        nonlocal done
        lead = opening.format(name)  # It waits for the first term, which may be refused.
        for term in terms(series):
            if isinstance(term, Pause):
                yield ""
                continue
            if whole_digits and term[1] and term[1].length > limits.PRINTED_DIGITS:
                yield Forecast.of(term[1].length // 4)  # Even from base 2, so many in decimal.
            try:
                for piece in line(*term):
                    yield lead + piece
                    lead = ""
            except InvalidInput as error:
                raise at_index(term[0], error) from None
            done, lead = done + 1, between
        yield closing

    return Output(chunks(), SHORTEST_LINE * count, progress=lambda: done / count)


def _value(number: Number, key: str) -> Iterable[str]:
    """A term's text: whole, in one piece or in many."""
    if key in ("length", "digit", "ratio"):
        return (str(getattr(number, key)),)
    decimal = key.endswith("decimal")
    if number.length * digit_width(number.base) <= limits.PRINTED_DIGITS:
        digits = number.p if key[0] == "p" else number.q
        return (bigint.decimal(int(digits)) if decimal else digits.text(),)
    chunks = write_digits(sides(number)[key[0] == "q"], decimal=decimal).chunks
    return (chunk for chunk in chunks if chunk != "\n")


def _b_file_lines(key: str, missing: str, notify: Callable[[str], None]) -> Line:
    warned = False

    def line(n: int, number: Number | None) -> Iterator[str]:
        nonlocal warned
        text, count = f"{n} ", 0
        for piece in _value(number, key) if number else ():
            if not piece.isdecimal():
                raise InvalidInput(
                    f"a b-file's terms have only the characters 0 to 9, and this {key} has "
                    f"{quoted(piece)}. Choose another term, or another format."
                )
            if count:
                yield text
            text, count = piece if count else text + piece, count + len(piece)
        yield f"{text}\n" if number else f"{text}{missing}\n"
        if count > ADVISED_DIGITS and not warned:
            warned = True
            notify(f"Note: term {n} has {count:,} digits. OEIS advises at most {ADVISED_DIGITS:,}.")

    return line


def _csv_line(key: str, n: int, number: Number | None) -> Iterable[str]:
    if not number:
        return (f"{n},\n",)
    quote = '"' if key in ("p", "q") and number.length > 1 and separator(number.base) else ""
    return chain([f"{n},{quote}"], _value(number, key), [f"{quote}\n"])


def _json_line(key: str, n: int, number: Number | None) -> Iterable[str]:
    opening = f'{{"n": "{n}", "{key}": '
    return chain([opening + '"'], _value(number, key), ['"}']) if number else [opening + "null}"]


def _text_lines(indices: range, key: str | None, look: Look) -> Line:
    """The last column is P, cut to fit; or the term, whole, if one was asked for."""
    widths = [min(len(f"n = {indices[-1]}"), 12), 5, 7, 7]  # They grow as they must.

    def line(n: int, number: Number | None) -> Iterable[str]:
        facts = [f"n = {n}", *(labelled_facts(number) if number else ())]
        widths[: len(facts)] = map(max, widths, map(len, facts))
        text = "".join(fact.ljust(width + 2) for fact, width in zip(facts, widths, strict=False))
        if not number:
            return [f"{text}no such number\n"]
        if key:
            return chain([f"{text}{key} = "], _value(number, key), "\n")
        if look.width:
            return [
                f"{text}P = {fitted(number.p, number.base, max(20, look.width - len(text) - 4))}\n"
            ]
        return [f"{text}P = {excerpt(number.p, number.base, limits.PRINTED_DIGITS)}\n"]

    return line
