"""Where `n` and `N` lead: from mark to mark or, if the search marks nothing, along the list."""

from parasitic import Number, Table, TooLarge
from parasitic.maths.marks import Cell, Marks, makes_marks
from parasitic.maths.solve import smallest
from parasitic.maths.table import has_cell, is_shown
from parasitic.prose.marks import nothing_marked
from parasitic.streams import Work
from parasitic_tui.state.listing import Listing

SKIPPED = 1000  # A step passes over at most this many rows that are no cells.
OTHER_BASES = "[ or ] changes the base."


def step(listing: Listing, table: Table, way: int) -> Work[Number | str]:
    """Visit the next cell (1) or the previous (−1); or say why there is none."""
    if not makes_marks(listing.question):
        return (yield from _step_to_a_row(listing, way))
    why_none = yield from why_no_marks(listing.marks, table)
    return why_none or (yield from _step_to_a_mark(listing, table, way))


def why_no_marks(marks: Marks, table: Table) -> Work[str | None]:
    """Why a table has no marks, or None as soon as it has one."""
    yield from marks.find(until=lambda: marks.count_in(table) > 0)
    if marks.count_in(table):
        return None
    if marks.limit:
        return _at_limit(marks.limit)
    return f"{nothing_marked(marks.question, table)} {OTHER_BASES}"


def _step_to_a_mark(listing: Listing, table: Table, way: int) -> Work[Number | str]:
    """From the last mark on, a step forward leads to that mark again."""
    marks, index = listing.marks, -1
    if listing.mark:
        index = yield from _index_of(listing.mark, marks)

    def is_found() -> bool:
        return index < len(marks.cells)

    while (index := index + way) >= 0:
        yield from marks.find(until=is_found)
        if not is_found():
            if marks.limit:
                return _at_limit(marks.limit)
            way = -1  # Turn round, so as to stop at the last mark that the table shows.
        elif is_shown(*marks.cells[index], table):
            yield from listing.visit_mark(index)
            multiplier, digit = marks.cells[index]
            number = smallest(marks.question.puzzle(multiplier), digit)
            assert number
            return number
    return "There is no earlier mark. n goes to the next."


def _index_of(cell: Cell, marks: Marks) -> Work[int]:
    """A cell's place among the marks, or −1 if it is past those that can be marked."""
    yield from marks.find(until=lambda: cell in marks.lengths)
    return marks.cells.index(cell) if cell in marks.lengths else -1


def _step_to_a_row(listing: Listing, way: int) -> Work[Number | str]:
    start = -1 if listing.row is None else listing.row
    rows = range(start + 1, start + 1 + SKIPPED) if way > 0 else range(start - 1, -1, -1)
    for row in rows:
        yield from listing.reach(row + 1)
        if row >= len(listing.numbers):
            return _why_no_further(listing)
        if has_cell(listing.numbers[row]):
            listing.visit(row)
            return listing.numbers[row]
    if way < 0:
        return "There is no earlier number to go to. n goes to the next."
    return f"None of the next {SKIPPED:,} rows of Find's list is a cell of the table."


def _why_no_further(listing: Listing) -> str:
    if listing.limit:
        return _at_limit(listing.limit)
    if any(map(has_cell, listing.numbers)):
        return "There is no further number to go to."
    return "No number in Find's list is a cell of the table. / changes the list."


def _at_limit(limit: TooLarge) -> str:
    return f"{limit.template} Press / to change the search."
