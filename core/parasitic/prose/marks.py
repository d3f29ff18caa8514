"""What is marked, in words."""

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import compact
from parasitic.maths.marks import Marks
from parasitic.maths.table import Grid
from parasitic.prose.facts import format_lengths, format_range


def condition(marks: Marks, table: Grid) -> str:
    """What sets the marked cells apart from a table's others, such as "N = 2"."""
    question = marks.question
    assert question.lengths
    conditions = [_condition_on_n(question.lengths, marks.has_repeats)]
    if not isinstance(question.ratios, range):
        conditions.append(f"λ = {compact(int(question.ratios))}")
    elif question.ratios != table.multipliers:
        conditions.append(f"λ in {format_range(question.ratios)}")
    if question.block is not None:
        conditions.append(f"b0 = {compact(question.block)}")
    if table.zeros == "any" and question.zeros != "any":
        conditions.append("no leading 0")
    return ", ".join(conditions)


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
