"""What Across can save: its rows, or one of their columns as a sequence."""

from functools import partial

from parasitic import InvalidInput, limits
from parasitic.api.series import read_counts_across, read_series
from parasitic.arithmetic.ranges import overlap, size
from parasitic.document.output import Output
from parasitic.maths.across import Comparison
from parasitic.maths.puzzle import Puzzle
from parasitic.maths.solve import smallest
from parasitic.prose.facts import format_range
from parasitic.reading import read_range
from parasitic.terms import TERMS, Term
from parasitic.writers import sequences
from parasitic.writers.base_counts import write_base_counts
from parasitic_tui.services.exports import RECORD_FORMATS, Export, with_first, write_rows

_FOR_A_PLOT = "For a plot, go up to What and press Right."
_SEQUENCE_FORMATS = with_first("csv", sequences.FORMATS)


def of_bases(comparison: Comparison, in_view: range) -> dict[str, Export]:
    ranges = {"Bases": format_range(in_view)}
    if comparison.marks:
        return _of_marks(comparison, ranges)
    return _of_multiplier(comparison.multiplier, ranges)


def _read_bases(span: str) -> range:
    return read_range(span, "Bases", range(2, limits.BASE + 1))


def _of_marks(comparison: Comparison, ranges: dict[str, str]) -> dict[str, Export]:
    def write_the_rows(format: str, span: str) -> Output:
        return write_base_counts(comparison, _read_bases(span), format)

    def write_the_counts(format: str, span: str) -> Output:
        series = read_counts_across(span, comparison)
        return sequences.write_sequence(series, format, [TERMS["count"]])

    rows = Export("bases-marked", RECORD_FORMATS, write_the_rows, ranges, lambda *_: _FOR_A_PLOT)
    return {
        "count and P in each base": rows,
        "the counts, as a plot or a sequence": Export(
            "counts", with_first("png", sequences.FORMATS), write_the_counts, ranges
        ),
    }


def _of_multiplier(multiplier: int, ranges: dict[str, str]) -> dict[str, Export]:
    def write_the_rows(format: str, span: str) -> Output:
        asked = _read_bases(span)
        with_numbers = overlap(asked, range(multiplier + 1, asked.stop))
        if not with_numbers:
            raise InvalidInput(
                f"None of these bases has a number for λ = {multiplier}. Give bases above that."
            )
        rows = (smallest(Puzzle.of(multiplier, base)) for base in with_numbers)
        return write_rows(filter(None, rows), size(with_numbers), format)

    def write(term: Term, format: str, span: str) -> Output:
        series = read_series(span, ratio=multiplier, base="n")
        return sequences.write_sequence(series, format, [term])

    rows = Export(f"bases-x{multiplier}", RECORD_FORMATS, write_the_rows, ranges)
    return {"N and P in each base": rows} | {
        f"the sequence of {name}": Export(
            f"sequence-{name[0]}-x{multiplier}", _SEQUENCE_FORMATS, partial(write, term), ranges
        )
        for name, term in {"N": TERMS["length"], "P, in decimal": TERMS["p_decimal"]}.items()
    }
