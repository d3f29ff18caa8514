"""From arguments to a question, and from a question to its answers or a refusal."""

from contextlib import suppress
from fractions import Fraction

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.errors import InvalidInput, NoSolution, option, quoted
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.puzzle import MOVES, ZEROS, Question
from parasitic.maths.search import Steps, best, search
from parasitic.maths.sequence import Series
from parasitic.maths.solve import blocks_of_length
from parasitic.prose.reasons import reasoning, why_none
from parasitic.reading import (
    read_base,
    read_block,
    read_choice,
    read_count,
    read_ratio,
    read_ratios,
    read_span,
)
from parasitic.reading.characters import plain
from parasitic.reading.index import read_formula

_INDEXED = ("ratio", "base", "digit", "shift", "length")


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
) -> Question:
    """A question from arguments as people give them."""
    radix, places = read_base(base), read_count(shift, "shift")
    ratios = read_ratios(ratio, radix)
    way, rule = read_choice(move, "move", MOVES), read_choice(zeros, "zeros", ZEROS)
    exactly = None if length is None else read_count(length, "length")
    at_most = None if max_length is None else read_count(max_length, option("max_length"))
    times = read_count(periods, "periods")
    if exactly and (at_most or times > 1):
        other = option("max_length") if at_most else option("periods")
        raise InvalidInput(f"{option('length')} fixes the count of digits, so leave {other} out.")
    question = Question(ratios, radix, way, places, rule, None, exactly, at_most, times)
    if places > 1:  # An absurd shift is refused here, before base^shift is needed.
        question.puzzle(ratios.start if isinstance(ratios, range) else ratios)
    return question if digit is None else question._replace(block=read_block(digit, radix, places))


def read_series(indices: object, **arguments: object) -> Series:
    """A sequence from the arguments of `read_question`, in which n may stand."""
    span = read_span(indices, option("for"), range(1, 10**limits.TYPED_DIGITS))
    formulas = {
        name: formula for name in _INDEXED if (formula := read_formula(arguments.get(name), name))
    }
    if not span or span.start < (0 if formulas else 1):
        least = "0" if formulas else "1, the first answer's rank,"
        raise InvalidInput(
            f"{option('for')} {quoted(indices)} must run upward from {least} or more."
        )
    title = _title(arguments, ranked=not formulas)
    if not formulas:
        if span.start > limits.FIRST_RANK:
            raise limits.exceeded("The first rank", limits.FIRST_RANK, advice="Start nearer to 1.")
        return Series(span, for_every_answer(read_question(**arguments)), title)
    # A letter, `any` and a digit depend on the base. Any other ratio is read once.
    with suppress(InvalidInput):
        arguments["ratio"] = read_ratio(arguments["ratio"], 2)
    bare = isinstance(arguments["ratio"], Fraction) and arguments.get("digit") is None
    if bare and list(formulas) == ["base"]:  # Then so is all else.
        (ratio, _, *rest), base_at = read_question(**arguments | {"base": 2}), formulas["base"]
        return Series(span, lambda n: Question._make((ratio, read_base(base_at(n)), *rest)), title)

    def question(n: int) -> Question:
        return read_question(**arguments | {name: at(n) for name, at in formulas.items()})

    return Series(span, question, title)


def _title(arguments: dict[str, object], ranked: bool) -> str:
    usual = {("periods", "1"), ("shift", "1"), ("move", "right"), ("zeros", "none")}
    given = [(name, plain(str(value))) for name, value in arguments.items() if value is not None]
    facts = [f"{name} {value}" for name, value in given if (name, value) not in usual]
    facts.sort(key=lambda fact: not fact.startswith("ratio"))
    return f"The {'n-th' if ranked else 'smallest'} number for {', '.join(facts)}"


def for_every_answer(question: Question) -> Question:
    """A question whose answers will come with their repeats."""
    if question.periods > 1:
        raise InvalidInput(f"This lists every count of periods, so leave {option('periods')} out.")
    return question


def first(question: Question) -> Number:
    """The smallest answer, or the reason that there is none."""
    if not (number := best(question)):
        raise why_none(question).error()
    if question.max_length and number.length > question.max_length:
        raise NoSolution(
            f"{question.periods} times over, the shortest has {number.length} digits, which is "
            f"more than {option('max_length')}."
        )
    return number


def listing(question: Question) -> Steps:
    """The steps of `find_all`."""
    return search(for_every_answer(question) if question.max_length else question)


def answers(question: Question) -> Steps:
    """Like `listing`, but with no answer it ends by raising the reason."""
    found = False
    for number in listing(question):
        found = found or number is not None
        yield number
    for reason in () if found else reasoning(question):
        if reason:
            raise reason.error()
        yield None


def least_count(question: Question, number: Number) -> int:
    """At least this many answers are listed, where `number` is the first."""
    if question.max_length:
        return question.max_length // number.length
    if question.length:
        return size(blocks_of_length(puzzle_of(number), question.length, question.block))
    return size(puzzle_of(number).blocks) if question.block is None else 1
