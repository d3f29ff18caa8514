"""What is marked, in words."""

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import compact, counted, with_long_numbers_rounded
from parasitic.maths.marks import Marks
from parasitic.maths.puzzle import Question
from parasitic.maths.table import Grid
from parasitic.prose.facts import describe_lengths, format_range


def condition(question: Question, table: Grid) -> str:
    """What sets the marked cells apart from the others of a whole table, such as "N = 2"."""
    assert question.lengths
    on_n = with_long_numbers_rounded(_condition_on_n(question.lengths))
    return ", ".join([on_n, *_other_conditions(question, table)])


def condition_in_words(question: Question, table: Grid) -> str:
    """The same where N has not been named, such as "2 digits"."""
    assert question.lengths
    digits = with_long_numbers_rounded(describe_lengths(question.lengths))
    return ", ".join([digits, *_other_conditions(question, table)])


def _other_conditions(question: Question, table: Grid) -> list[str]:
    conditions = []
    if not isinstance(question.ratios, range):
        conditions.append(f"λ = {compact(int(question.ratios))}")
    elif question.ratios != table.multipliers:
        conditions.append(_within("λ", question.ratios))
    if question.digits is not None:
        conditions.append(_within("b0", question.digits))
    if question.block is not None:
        conditions.append(f"b0 = {compact(question.block)}")
    if table.zeros == "any" and question.zeros != "any":
        conditions.append("no leading 0")
    return conditions


def _within(letter: str, values: range) -> str:
    if size(values) == 1:
        return f"{letter} = {compact(values.start)}"
    return f"{letter} in {format_range(values)}"


def _condition_on_n(lengths: range) -> str:
    """Lengths as a condition.

    >>> [_condition_on_n(lengths) for lengths in (range(6, 7), range(1, 7), range(4, 7))]
    ['N = 6', 'N ≤ 6', 'N in 4..6']
    """
    if size(lengths) == 1:
        return f"N = {lengths.start}"
    if limits.is_open_ended(lengths):
        return f"N ≥ {lengths.start}"
    if lengths.start == 1:
        return f"N ≤ {lengths[-1]}"
    return f"N in {format_range(lengths)}"


def summaries(marks: Marks, table: Grid, rank: int | None = None) -> list[str]:
    """What is marked in a whole table or why nothing is, from the fullest words to the shortest.

    With a `rank`, they also say which of the marks the user is at.
    """
    question, count = marks.question, marks.count_in(table)
    which = condition(question, table)
    if count:
        cells = counted(count, "cell") if marks.is_complete else f"{count:,}+ cells"
        if rank:
            cells = f"{rank:,} of {cells}"
        return [f"{cells} with {which}", f"{cells} marked", cells]
    if marks.limit:
        return [f"{which} is out of reach", "out of reach"]
    if not marks.is_complete:
        return ["searching…"]
    if (question.block or 0) >= table.base:
        return [f"no digit {compact(question.block or 0)} in this base", "no such digit"]
    return [f"no cell with {which}", "no such cell"]


def caption(marks: Marks, table: Grid, drawn: int) -> str:
    """The words under a picture that shows `drawn` of the marks of a whole table."""
    total = marks.count_in(table)
    which = f"{counted(total, 'cell')} with {condition(marks.question, table)}"
    if not marks.is_complete:
        which = f"first {which}, by size"
    if drawn < total:
        return f"Marked: {drawn:,} of the {which}"
    return f"Marked: the {which}"


def nothing_marked(question: Question, table: Grid) -> str:
    return f"No cell has {condition(question, table)}, so nothing is marked."
