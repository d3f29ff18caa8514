"""The cells that a search for a length marks."""

from collections.abc import Iterator
from contextlib import suppress

from parasitic import Number, Table, TooLarge, limits
from parasitic.api.questions import listing
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import compact
from parasitic.maths.puzzle import Question
from parasitic.prose.facts import format_lengths, format_range
from parasitic.streams import PAUSE, Pause
from parasitic_tui.state.selection import has_cell


class Marks:
    """A search of its own keeps only the cells, which take far less memory than a list's rows."""

    def __init__(self, question: Question) -> None:
        self._question = question
        self.cells: list[tuple[int, int]] = []
        """Each cell's multiplier and digit, in the order that they were found."""
        self.lengths: dict[tuple[int, int], int] = {}
        """Each cell's N."""
        self.is_complete = False
        """Whether every row of the list has been added."""
        self._below_the_diagonal = 0
        self._has_repeats = False
        """Whether some cell's number has the length only when it is repeated."""
        self._searching = self._search()

    def find(self) -> Iterator[Pause]:
        """Search on. This can be dropped at any pause, and the next call goes on from there."""
        while next(self._searching, None) is not None:
            yield PAUSE

    def _search(self) -> Iterator[Pause]:
        if not makes_marks(self._question):
            return
        rows = 0
        with suppress(TooLarge):
            for item in listing(self._question):
                if isinstance(item, Number):
                    rows += 1
                    if rows > limits.MARKED_ROWS:
                        return
                    self._add(item)
                yield PAUSE
            self.is_complete = True

    def _add(self, number: Number) -> None:
        """Mark a number's cell, if it has one. A repeated number has that of its period."""
        cell = int(number.ratio), number.digit
        if has_cell(number) and cell not in self.lengths:
            self.cells.append(cell)
            self.lengths[cell] = number.period
            self._has_repeats |= number.periods > 1
            if number.digit < number.ratio:
                self._below_the_diagonal += 1

    def count_in(self, table: Table) -> int:
        """How many of the cells a whole table has."""
        if table.base != self._question.base:
            return 0
        return len(self.cells) - (0 if table.zeros == "any" else self._below_the_diagonal)

    def condition(self, table: Table) -> str:
        """What sets the marked cells apart from a table's others, such as "N = 2"."""
        question = self._question
        assert question.lengths
        conditions = [_condition_on_n(question.lengths, self._has_repeats)]
        if not isinstance(question.ratios, range):
            conditions.append(f"λ = {compact(int(question.ratios))}")
        elif question.ratios != table.multipliers:
            conditions.append(f"λ in {format_range(question.ratios)}")
        if question.block is not None:
            conditions.append(f"b0 = {compact(question.block)}")
        if table.zeros == "any" and question.zeros != "any":
            conditions.append("no leading 0")
        return ", ".join(conditions)


def makes_marks(question: Question) -> bool:
    return bool(question.lengths) and question.move == "right" and question.shift == 1


def _condition_on_n(lengths: range, has_repeats: bool) -> str:
    """A repeated number has a length that its N divides.

    >>> [_condition_on_n(range(6, 7), False), _condition_on_n(range(4, 7), True)]
    ['N = 6', 'N dividing one of 4..6']
    """
    typed = format_lengths(lengths)
    if size(lengths) == 1:
        return f"N dividing {typed}" if has_repeats else f"N = {typed}"
    if limits.is_open_ended(lengths):
        return "any N" if has_repeats else f"N ≥ {lengths.start}"
    if lengths.start == 1:
        return f"N ≤ {lengths[-1]}"
    return f"N dividing one of {typed}" if has_repeats else f"N in {typed}"
