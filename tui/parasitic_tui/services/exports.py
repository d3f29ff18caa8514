"""What the explorer can save. Each entry pairs a name with one of the library's writers."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from itertools import chain
from typing import NamedTuple

import parasitic
from parasitic import Number, Table, limits
from parasitic.api import questions
from parasitic.digits.wording import count_or_rounded, size_in_words, to_figures
from parasitic.document.blocks import Document
from parasitic.document.output import Chunk, Output
from parasitic.document.render import DOCUMENT_FORMATS, PLAIN, render
from parasitic.lesson import lesson
from parasitic.maths.counting import is_endless
from parasitic.maths.marks import Marks
from parasitic.maths.number import Side, sides
from parasitic.maths.puzzle import Question
from parasitic.prose.facts import format_range
from parasitic.reading import read_range
from parasitic.streams import Pause, first_result, without_pauses
from parasitic.writers import numbers, one_line, schemas, tables
from parasitic.writers.files import PICTURES
from parasitic_tui.state.listing import Listing

LONGEST_OFFERED_WHOLE = 10**8  # The form opens on every digit of a number up to this length.
OFFERED_PART = 10**6  # Of a longer number it opens on this many, so that Enter fills no disk.
RECORD_FORMATS = ("csv", "json")  # These give each number its base, and may leave its digits out.
SMALL_FILE = 10_000  # Bytes. Much of a smaller file is its heading, which an estimate leaves out.


class Export(NamedTuple):
    stem: str
    """The file's name, unless the user gives another."""
    formats: tuple[str, ...]
    write: Callable[..., Output]
    """Takes the format, and then the text of each range."""
    ranges: Mapping[str, str] = {}
    """The label of each range that narrows the export, and its text to begin with."""
    extent: Callable[..., str] | None = None
    """Takes what `write` takes, and gives a line for the form, such as the file's size."""
    picture_ranges: Mapping[str, str] = {}
    """The ranges to begin with for a picture, if they differ."""

    def ranges_for(self, format: str) -> Mapping[str, str]:
        return self.picture_ranges if self.picture_ranges and format in PICTURES else self.ranges


def of_table(
    table: Table, pictured: Table, marks: Marks, first_format: str = "csv"
) -> dict[str, Export]:
    """The exports of a base. The ranges begin as those of `table` or, for a picture, `pictured`.

    A picture has the `marks`. It finds them afresh, because the save runs in another thread.
    """

    part = partial(_part_of, table)

    def write(format: str, *spans: str) -> Output:
        search = None if marks.is_out_of_reach else marks.question
        return tables.write_table(part(*spans), format, PLAIN, search)

    def extent(format: str, *spans: str) -> str:
        chosen, whole = part(*spans), parasitic.table(table.base, zeros=table.zeros).count
        cells = "1 cell" if whole == 1 else f"{count_or_rounded(whole)} cells"
        if chosen.count < whole:
            cells = f"{count_or_rounded(chosen.count)} of the {cells}"
        if format in PICTURES:  # A picture has the same number of pixels for any table.
            also = " and the marks" if marks.count_in(table) else ""
            return f"{cells}{also}, as a rule under 1 MB."
        estimate = tables.estimated_size(chosen, format)
        advice = " PNG can show all." if chosen.count < whole else ""
        if estimate < SMALL_FILE / 2:
            return f"{cells}, under {size_in_words(SMALL_FILE)}.{advice}"
        return f"{cells}, about {size_in_words(to_figures(estimate, 2))}.{advice}"

    formats = with_first(first_format, tables.FORMATS)
    stem = f"table-base{table.base}"
    export = Export(stem, formats, write, _ranges(table), extent, _ranges(pictured))
    return {"the table": export} | of_schema(table)


def of_schema(table: Table) -> dict[str, Export]:
    def write(format: str, *spans: str) -> Output:
        return schemas.write_schema(_part_of(table, *spans), format)

    return {
        "the schema": Export(f"schema-base{table.base}", schemas.FORMATS, write, _ranges(table))
    }


def _part_of(table: Table, multipliers: str, digits: str) -> Table:
    return parasitic.table(table.base, multipliers=multipliers, digits=digits, zeros=table.zeros)


def _ranges(table: Table) -> dict[str, str]:
    return {
        "Multipliers": format_range(table.multipliers),
        "Last digits": format_range(table.digits),
    }


def with_first(first: str, formats: tuple[str, ...]) -> tuple[str, ...]:
    return (first, *(format for format in formats if format != first))


def of_page(stem: str, document: Callable[[], Document]) -> Export:
    return Export(
        stem, with_first("markdown", DOCUMENT_FORMATS), lambda format: render(document(), format)
    )


def _name(number: Number) -> str:
    return f"base{number.base}-x{number.ratio}-d{number.digit}".replace("/", "over")[:80]


def of_lesson(number: Number, question: Question | None) -> dict[str, Export]:
    document = partial(lesson, number, "auto", question)
    return {"the lesson": of_page(f"lesson-{_name(number)}", document)}


def of_number(number: Number, question: Question | None = None) -> dict[str, Export]:
    """The exports of a number. Those that can also be copied have the same names as there."""
    name = _name(number)
    exports = {
        "the number": Export(
            f"number-{name}", numbers.FORMATS, partial(numbers.write_number, number)
        ),
        **of_lesson(number, question),
    }
    for side in sides(number):
        exports[side.letter] = _of_digits(side, f"{side.letter}-{name}", decimal=False)
    for side in sides(number):
        stem = f"{side.letter}-decimal-{name}"
        exports[f"{side.letter} in decimal"] = _of_digits(side, stem, decimal=True)
    return exports | {
        "the equation": Export(
            f"equation-{name}", ("text",), lambda _: one_line.write_equation(number)
        ),
        "the equation as LaTeX": Export(
            f"equation-{name}", ("latex",), lambda _: one_line.write_latex_equation(number)
        ),
    }


def _of_digits(side: Side, stem: str, decimal: bool) -> Export:
    everywhere = range(1, one_line.side_length(side, decimal) + 1)

    def write(_format: str, span: str) -> Output:
        positions = read_range(span, "Positions", everywhere)
        return one_line.write_digits(side, positions, decimal=decimal)

    offered = everywhere
    if everywhere[-1] > LONGEST_OFFERED_WHOLE:
        offered = everywhere[:OFFERED_PART]
    return Export(stem, ("text",), write, {"Positions": format_range(offered)})


def of_list(listing: Listing) -> dict[str, Export]:
    """The whole of Find's list, unless it is known to have no end in reach."""
    if (
        not listing.numbers
        or is_endless(listing.question)
        or (listing.counted and not listing.total)
    ):
        return {}

    def write(format: str) -> Output:
        """The list is searched afresh, because the save runs in another thread."""
        question = listing.question
        return write_rows(questions.listing(question), listing.total or 0, format, question)

    stem = f"list-base{listing.question.base}"
    return {"the list": Export(stem, with_first("csv", numbers.FORMATS), write)}


def write_rows(
    stream: Iterator[Number | Pause], total: int, format: str, question: Question | None = None
) -> Output:
    """One number or more. `total` is how many, or 0 if that is not known."""
    done = too_long = 0

    def tallied(first: Number) -> Iterator[Number]:
        nonlocal done, too_long
        for number in chain([first], without_pauses(stream)):
            done += 1
            too_long += number.length > limits.PRINTED_DIGITS
            yield number

    def chunks() -> Iterator[Chunk]:
        first = yield from first_result(stream)
        assert first
        yield from numbers.write_numbers(tallied(first), format, question=question).chunks

    def remark() -> str:
        return numbers.note_on_left_out(too_long) if format in RECORD_FORMATS else ""

    progress = (lambda: done / total) if total else None
    return Output(chunks(), total * numbers.SHORTEST_ENTRY, progress=progress, remark=remark)
