"""The nearest questions that have an answer, found by asking them within one small budget."""

from collections.abc import Iterator
from itertools import combinations, product
from typing import Any, NamedTuple, TypeVar

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.errors import TooLarge
from parasitic.maths import multipliers
from parasitic.maths.number import Number, repeated
from parasitic.maths.puzzle import ZEROS, Question
from parasitic.maths.search import Answers, contenders, search
from parasitic.maths.solve import allowed_blocks, smallest, solving_cost
from parasitic.streams import PAUSE, Pause, Work

T = TypeVar("T")

BUDGET = 30_000  # In units of `Pause.cost`, this is about as long as the program's start.
COST_OF_ASKING = 5
SHIFTS = (1, 2, 3)
# Where there are too many multipliers to solve each, these short lengths are tried one by one.
LENGTHS = range(1, 19)

Changes = dict[str, Any]
"""New values for some fields of a `Question`."""


class WayOut(NamedTuple):
    """A changed question, and one of its answers."""

    changes: Changes
    question: Question
    example: Number


class Undecided(Exception):
    """A search was stopped before it could tell, by the budget or by a limit."""


class Budget:
    """A limit on the work that is spent on advice, so that a refusal never keeps anyone waiting."""

    def __init__(self, total: int | None = None) -> None:
        self._left = total or BUDGET
        self.cut_short = False
        """Whether some way out was left undecided."""

    def first(self, stream: Iterator[T | Pause]) -> Work[T | None]:
        """A stream's next result, or None if it has no more.

        One stream may spend half of the remaining budget, so that later streams still get some.
        """
        reserve = self._left // 2
        try:
            for item in stream:
                if not isinstance(item, Pause):
                    return item
                if self._left - item.cost < reserve:
                    raise Undecided
                self._left -= item.cost
                yield item
        except TooLarge:
            raise Undecided from None
        return None

    def any_answer(self, question: Question) -> Work[Number | None]:
        """An answer, which need not be the smallest; or None if there is none."""
        return (yield from self.first(_cheapest_answers(question)))


def _cheapest_answers(question: Question) -> Answers:
    yield Pause(COST_OF_ASKING)
    span = question.ratios
    if isinstance(span, range) and question.lengths is None:
        span = multipliers.candidates(question, span)
        if size(span) <= limits.COLUMNS:
            # Whether a puzzle has a number shows without factoring. Only the example needs that.
            for puzzle in map(question.puzzle, span):
                yield PAUSE
                if allowed_blocks(puzzle, question.block):
                    yield Pause(solving_cost(puzzle))
                    example = smallest(puzzle, question.block)
                    assert example
                    yield repeated(example, question.periods)
            return
    yield from search(question)


def ways_out(question: Question, budget: Budget) -> Work[list[WayOut]]:
    """For each option, the mildest change to it alone that gives an answer.

    If no option has one, the result is one way that changes as few options as it can.
    """
    kinds = _kinds_of_change(question)
    found = []
    for count in range(1, len(kinds) + 1):
        for together in combinations(kinds, count):
            if way := (yield from _first_that_works(question, together, budget)):
                found.append(way)
                if count > 1:
                    break
        if found:
            break
    return (yield from _with_smallest_examples(found))


def _with_smallest_examples(ways: list[WayOut]) -> Work[list[WayOut]]:
    """Each way with the answer that following it would give, where that is quick to find."""
    budget = Budget(BUDGET // 10)  # A small budget of its own crowds out no other advice.
    improved = []
    for way in ways:
        try:
            least = yield from budget.first(search(way.question))
        except Undecided:
            least = None
        improved.append(way._replace(example=least or way.example))
    return improved


def _first_that_works(
    question: Question, kinds: tuple[list[Changes], ...], budget: Budget
) -> Work[WayOut | None]:
    for parts in product(*kinds):
        changes = {field: value for part in parts for field, value in part.items()}
        changed = question._replace(**changes)
        if "shift" in changes and changed.block is not None:
            continue  # The digits that were typed would mean another block.
        still_leaves_out = not question.repeats and (changed.no_repeats or changed.one_period)
        if still_leaves_out and not changed.can_leave_out_repeats:
            continue  # That would be refused.
        try:
            if example := (yield from budget.any_answer(changed)):
                return WayOut(changes, changed, example)
        except Undecided:
            budget.cut_short = True
    return None


def _kinds_of_change(question: Question) -> list[list[Changes]]:
    """For each option, the changes to try, the mildest first. The commonest mistake leads."""
    kinds: list[list[Changes]] = [
        [{"move": "left" if question.move == "right" else "right"}],
        _changes_of_length(question),
        [] if question.block is None else [{"block": None}],
        [{"zeros": rule} for rule in ZEROS[ZEROS.index(question.zeros) + 1 :]],
        [{"shift": shift} for shift in SHIFTS if shift != question.shift],
        [] if question.repeats else [allowing_repeats(question)],
    ]
    return [kind for kind in kinds if kind]


def allowing_repeats(question: Question) -> Changes:
    """The change that drops each option by which a question leaves repeats out."""
    return {field: False for field in ("no_repeats", "one_period") if getattr(question, field)}


def _changes_of_length(question: Question) -> list[Changes]:
    if question.lengths is None:
        return []
    dropped: Changes = {"max_length": None} if question.max_length else {"length": None}
    changes = [dropped]
    is_wide = isinstance(question.ratios, range) and size(question.ratios) > limits.COLUMNS
    if is_wide and not question.fixes_periods:
        # An open search gives up at the first length that is too costly to factor, though a longer
        # length may be cheap.
        for length in LENGTHS:
            if multipliers.within_reach(question.base, length):
                changes.append(dropped | {"length": range(length, length + 1)})
    return changes


def first_lengths(question: Question, most: int, budget: Budget) -> Work[list[int]]:
    """Up to `most` of the shortest lengths that occur, as far as the budget goes."""
    found: list[int] = []
    stream = contenders(question, longer_too=True)
    try:
        while len(found) < most and (tied := (yield from budget.first(stream))):
            found.append(tied.length)
    except Undecided:
        pass
    return found
