"""From arguments to a question, and from a question to its answers or a refusal."""

from contextlib import suppress

from parasitic.arithmetic.ranges import size
from parasitic.errors import InvalidInput, option
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.puzzle import MOVES, ZEROS, Question
from parasitic.maths.search import Answers, best, search
from parasitic.maths.solve import allowed_blocks, blocks_of_length, count_with_period
from parasitic.maths.table import Grid
from parasitic.maths.ways_out import Budget, Changes, Undecided, ways_out
from parasitic.prose.advice import changes_in_words
from parasitic.prose.reasons import why_none
from parasitic.reading import (
    read_base,
    read_block,
    read_choice,
    read_count,
    read_flag,
    read_lengths,
    read_max_length,
    read_numeral,
    read_ratios,
)
from parasitic.reading.lengths import with_dots
from parasitic.reading.pairs import is_range
from parasitic.streams import finish


def read_question(
    ratio: object,
    digit: object = None,
    base: object = 10,
    periods: object = 1,
    move: object = "right",
    shift: object = 1,
    zeros: object = "none",
    length: object = None,
    max_length: object = None,
    repeats: object = True,
    periods_were_typed: object = False,
) -> Question:
    """A question from arguments as people give them."""
    radix, times = read_base(base), read_count(periods, "periods")
    question = Question(
        read_ratios(ratio, radix),
        radix,
        move=read_choice(move, "move", MOVES),
        shift=read_count(shift, "shift"),
        zeros=read_choice(zeros, "zeros", ZEROS),
        length=None if length is None else read_lengths(length),
        max_length=None if max_length is None else read_max_length(max_length),
        periods=times,
        no_repeats=not read_flag(repeats, "repeats"),
        one_period=bool(periods_were_typed) and times == 1,
    )
    if question.length and question.max_length:
        raise _fixed_by_length("max_length")
    if question.shift > 1:
        _require_modulus(question)
    if digit is not None:
        question = question._replace(block=_read_moved_digits(digit, question))
    if question.length and question.fixes_periods and not _is_maximum(length, question.length):
        raise _fixed_by_length("periods")
    if question.no_repeats and not question.can_leave_out_repeats:
        raise InvalidInput(f"{why_repeats_stay(question)}, so leave {option('no_repeats')} out.")
    return question


def read_marks(length: str, table: Grid) -> Question:
    """The question that marks a length in a table. With "" or "any", it has no length."""
    lengths = None if length.strip().lower() in ("", "any") else length
    return read_question("any", base=table.base, zeros=table.zeros, length=lengths, repeats=False)


def _is_maximum(typed: object, lengths: range) -> bool:
    """Whether lengths were given as a range from 1. It may hold just one, as ..1 does."""
    return lengths.start == 1 and is_range(with_dots(typed))


def _fixed_by_length(other: str) -> InvalidInput:
    return InvalidInput(
        f"{option('length')} fixes the count of digits, so leave {option(other)} out."
    )


def why_repeats_stay(question: Question) -> str:
    """The reason, for a question that cannot leave its repeats out."""
    if question.periods > 1:
        return f"{option('periods')} asks for a repeat"
    if question.shift > 1:
        return f"With a {option('shift')} above 1, even the shortest number can be a repeat"
    return "Where only zeros move, any digits will do, whether they repeat or not"


def _require_modulus(question: Question) -> None:
    """Refuse an absurd shift, before base^shift is needed."""
    ratios = question.ratios
    question.puzzle(ratios.start if isinstance(ratios, range) else ratios)


def _read_moved_digits(digit: object, question: Question) -> int:
    """The moved block. If it has more digits than move, the refusal may name a shift."""
    try:
        return read_block(digit, question.base, question.shift)
    except InvalidInput as refusal:
        advice = ""
        with suppress(InvalidInput, Undecided):
            advice = _shift_advice(digit, question)
        raise type(refusal)(f"{refusal.template} {advice}".rstrip()) from None


def _shift_advice(digits: object, question: Question) -> str:
    """All that must change for a number to be found in which these digits move, if one can be."""
    count = len(read_numeral(digits, question.base).digits)
    if count <= question.shift or not question.repeats:  # A shift would need the repeats.
        return ""
    shifted = question._replace(shift=count)
    _require_modulus(shifted)
    shifted = shifted._replace(block=read_block(digits, question.base, count))
    budget = Budget()
    changes: Changes = {"shift": count}
    if not finish(budget.any_answer(shifted)):
        ways = [way for way in finish(ways_out(shifted, budget)) if "block" not in way.changes]
        if not ways:
            return ""
        changes |= ways[0].changes
    return f"Its {count} digits can move together {changes_in_words(changes)}."


def for_every_answer(question: Question) -> Question:
    """A question whose answers will come with their repeats."""
    if question.fixes_periods:
        raise InvalidInput(f"This lists every count of periods, so leave {option('periods')} out.")
    return question


def first(question: Question) -> Number:
    """The smallest answer, or a refusal with the reason that there is none."""
    number = best(question)
    if number is None:
        raise why_none(question).error()
    return number


def for_listing(question: Question) -> Question:
    """A question of `find_all`. With lengths, its answers come with their repeats."""
    return question if question.lengths is None else for_every_answer(question)


def listing(question: Question) -> Answers:
    """The answers of `find_all`, with the pauses between them."""
    return search(for_listing(question))


def least_count(question: Question, number: Number) -> int:
    """At least this many answers are listed, where `number` is the first."""
    puzzle, lengths = puzzle_of(number), question.lengths
    if lengths is None:
        return size(allowed_blocks(puzzle, question.block))
    if not question.repeats:
        return count_with_period(puzzle, number.length, question.block)
    repeats = size(range(number.length, lengths.stop, number.period))
    return repeats * size(blocks_of_length(puzzle, number.length, question.block))
