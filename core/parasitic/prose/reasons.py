"""Why a question has no answer: the verdict, the ways out, and the proof."""

from fractions import Fraction
from typing import NamedTuple

from parasitic.arithmetic.ranges import size
from parasitic.digits.excerpt import excerpt
from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Paragraph
from parasitic.errors import NoSolution, OnlyRepeats
from parasitic.maths.number import Number
from parasitic.maths.puzzle import Puzzle, Question
from parasitic.maths.search import search
from parasitic.maths.solve import allowed_blocks
from parasitic.maths.ways_out import (
    Budget,
    Undecided,
    WayOut,
    allowing_repeats,
    first_lengths,
    ways_out,
)
from parasitic.prose import advice, proofs
from parasitic.prose.cases import cases
from parasitic.prose.facts import describe_lengths, describe_move, format_block, with_base
from parasitic.streams import Work, finish, first_result

NAMED_LENGTHS = 4
NAMED_DIGITS = 60  # A longer number is named by its two ends.
STOPPED_LOOKING = "A short search found no way out, but it stopped before it had tried them all."


class Advice(NamedTuple):
    way: WayOut
    text: str
    """The way out in a sentence, and perhaps another on what it leads to."""


class Reason(NamedTuple):
    question: Question
    verdict: str
    advice: tuple[Advice, ...] = ()
    proof: tuple[proofs.ProofLine, ...] = ()
    puzzle: Puzzle | None = None
    """The puzzle whose equation the proof starts from, if it does."""
    stopped_looking: bool = False
    """Whether there is no advice only because the search for it was cut short."""
    cases: tuple[Paragraph, ...] = ()
    """What the proof leaves out where there are several cases. This is too long for a message."""
    has_only_repeats: bool = False
    """Whether there are numbers, all of which the question leaves out as repeats."""

    @property
    def whole_proof(self) -> list[proofs.ProofLine]:
        """The proof, for a reader who has not seen the equation yet."""
        opening = proofs.given_equation(self.puzzle) if self.puzzle else []
        return [*opening, *self.proof]

    def error(self, remark: str = "") -> NoSolution:
        lines = [self.verdict, *(advice.text for advice in self.advice)]
        if remark:
            lines.append(remark)
        if self.stopped_looking:
            lines.append(STOPPED_LOOKING)
        if self.proof:
            lines.append(f"Why: {proofs.in_one_paragraph(self.whole_proof)}")
        kind = OnlyRepeats if self.has_only_repeats else NoSolution
        return kind("\n".join(lines))


def why_none(question: Question) -> Reason:
    """The reason for a question that has no answer."""
    return finish(reasoning(question))


def reasoning(question: Question) -> Work[Reason]:
    """Like `why_none`, for a caller that cannot wait."""
    if not question.ratios:
        verdict = "Base 2 has no parasitic number: no multiplier from 2 up is below the base."
        return Reason(question, verdict, cases=(Paragraph("There is no multiplier to try."),))
    budget = Budget()
    with_repeats = question._replace(**allowing_repeats(question))
    if not question.repeats and (repeat := (yield from first_result(search(with_repeats)))):
        way = WayOut(allowing_repeats(question), with_repeats, repeat)
        way_out = yield from _advice(way, budget)
        return Reason(question, _only_repeats(question, repeat), (way_out,), has_only_repeats=True)
    ways = yield from ways_out(question, budget)
    pieces = []
    for way in ways:
        pieces.append((yield from _advice(way, budget)))

    judged = yield from _without_needless_length(with_repeats, budget)
    exception = yield from _exception_for_zeros(judged, budget)
    proof, puzzle = _proof(judged)
    stopped = not ways and budget.cut_short
    verdict = f"{_verdict(judged)}{exception}."
    is_proved = proof and not _has_several_ratios(judged)
    each_case = () if is_proved else tuple(cases(judged))
    return Reason(question, verdict, tuple(pieces), proof, puzzle, stopped, each_case)


def _without_needless_length(question: Question, budget: Budget) -> Work[Question]:
    """If no length at all has a number, the verdict and the proof need not speak of one."""
    if question.lengths is None:
        return question
    any_length = question._replace(length=None, max_length=None)
    try:
        return question if (yield from budget.any_answer(any_length)) else any_length
    except Undecided:
        return question


def _exception_for_zeros(question: Question, budget: Budget) -> Work[str]:
    """The end of a verdict, which holds only under the question's rule on zeros."""
    if question.zeros == "any":
        return ""
    try:
        if (yield from budget.any_answer(question._replace(zeros="any"))):
            return ", except with a leading zero"
    except Undecided:
        return ", at least not without a leading zero"
    return ""


def _advice(way: WayOut, budget: Budget) -> Work[Advice]:
    changes, example = advice.changes_in_words(way.changes), advice.example_in_words(way.example)
    sentences = [f"It can be done {changes}: {example}."]
    if "block" in way.changes:
        sentences.append(advice.allowed_digits_hint(way.question))
    elif way.changes.keys() & {"length", "max_length"} and _may_have_any_length(way.question):
        lengths = yield from first_lengths(way.question, NAMED_LENGTHS, budget)
        sentences.append(advice.lengths_hint(lengths))
    return Advice(way, " ".join(sentences).rstrip())


def _may_have_any_length(question: Question) -> bool:
    """Whether each length that a number has would answer the question, if it were asked for."""
    return question.periods == 1 and not (question.no_repeats or question.one_period)


def _only_repeats(question: Question, smallest: Number) -> str:
    assert question.lengths
    period = excerpt(smallest.p[: smallest.period], smallest.base, NAMED_DIGITS)
    return (
        f"Every answer of {describe_lengths(question.lengths)} is a shorter one written several "
        f"times. The smallest is {with_base(str(period), smallest.base)}, written "
        f"{smallest.periods:,} times."
    )


def _verdict(question: Question) -> str:
    moving = describe_move(question.move, question.shift)
    verdict = (
        f"In base {compact(question.base)}, moving {moving} never multiplies "
        f"{_kind_of_number(question)} by {multipliers_in_words(question.ratios)}"
    )
    if question.block is not None:
        verdict += (
            f" if what moves is {format_block(question.block, question.base, question.shift)}"
        )
    if question.lengths is not None and question.periods > 1:
        most = question.max_length or (question.length or question.lengths)[-1]
        verdict += f", when {question.periods:,} copies of it must fit in {counted(most, 'digit')}"
    return verdict


def _kind_of_number(question: Question) -> str:
    lengths = question.lengths
    if lengths is None or question.periods > 1:
        return "a number"
    return f"a number of {describe_lengths(lengths)}"


def multipliers_in_words(ratios: Fraction | range) -> str:
    """A question's multipliers, to follow "by"."""
    if not ratios:
        return "a whole number"
    if isinstance(ratios, Fraction):
        return str(ratios)
    choice = proofs.one_of(ratios, str(ratios[0]), str(ratios[-1]))
    return f"a whole number {choice}" if size(ratios) > 2 else choice


def _has_several_ratios(question: Question) -> bool:
    return isinstance(question.ratios, range) and size(question.ratios) > 1


def _proof(question: Question) -> tuple[tuple[proofs.ProofLine, ...], Puzzle | None]:
    """A proof's lines, and the puzzle whose equation they start from, if they do."""
    ratios, lengths = question.ratios, question.lengths
    several = _has_several_ratios(question)
    puzzle = question.puzzle(ratios[0] if isinstance(ratios, range) else ratios)
    if lengths is not None:
        is_one_case = not several and size(lengths) == 1 and lengths.start >= puzzle.shift
        if not (is_one_case and puzzle.modulus and allowed_blocks(puzzle, question.block)):
            return (), None
        return tuple(proofs.for_length(puzzle, question.block, lengths.start)), puzzle
    ending = []
    if several:
        ending.append(Paragraph(f"That is for {puzzle.ratio}. Each multiplier has its own proof."))
    if plain := proofs.without_algebra(puzzle, question.block):
        return (Paragraph(plain), *ending), None
    return (*proofs.by_algebra(puzzle, question.block), *ending), puzzle
