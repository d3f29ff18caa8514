"""From arguments in which n may stand to a sequence."""

from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction

from parasitic import limits
from parasitic.api.questions import for_every_answer, for_listing, read_question
from parasitic.digits.wording import compact
from parasitic.errors import InvalidInput, option, quoted
from parasitic.maths.across import Comparison
from parasitic.maths.number import Number
from parasitic.maths.puzzle import Puzzle, Question
from parasitic.maths.search import best
from parasitic.maths.sequence import Indices, Series, Wording
from parasitic.maths.solve import smallest
from parasitic.prose.facts import block_text, format_lengths, format_range, format_ratio
from parasitic.prose.sequences import wording
from parasitic.reading import read_base, read_count, read_ratio
from parasitic.reading.characters import plain
from parasitic.reading.index import OfIndex, read_formula
from parasitic.reading.index_values import read_index_values
from parasitic.reading.lengths import with_dots

_INDEXED = ("ratio", "base", "digit", "shift", "length")


def read_series(indices: str, **arguments: object) -> Series:
    """A sequence from the arguments of `read_question`, in which n may stand."""
    values = read_index_values(indices)
    arguments["length"] = with_dots(arguments.get("length"))
    formulas = {}
    for name in _INDEXED:
        if formula := read_formula(arguments.get(name), name):
            formulas[name] = formula
    if not values or values[0] < (0 if formulas else 1):
        least = "0" if formulas else "1, the first answer's rank,"
        raise InvalidInput(
            f"{option('for')} {quoted(indices)} must run upward from {least} or more."
        )
    if formulas:
        return _for_each_n(values, arguments, formulas)
    if values[0] > limits.FIRST_RANK:
        raise limits.exceeded("The first rank", limits.FIRST_RANK, advice="Start nearer to 1.")
    if isinstance(values, tuple) and values[-1] > limits.FIRST_RANK:
        raise limits.exceeded("A rank in the list", limits.FIRST_RANK, advice="Stay nearer to 1.")
    question = for_every_answer(read_question(**arguments))
    if question.one_period:  # Ranks run on through the repeats, even with no length.
        question = question._replace(no_repeats=True)
    words = _wording(question, arguments, formulas)
    return Series(values, question, None, words, has_a_length=question.length is not None)


def read_counts_across(bases: str, comparison: Comparison) -> Series:
    """The sequence whose term n is about the marks of base n."""
    asked, values = comparison.marks, read_index_values(bases)
    assert asked
    if not values:
        raise InvalidInput(f"{option('for')} {quoted(bases)} must run upward.")

    def question_at(n: int) -> Question:
        return comparison.question_in(read_base(n))

    # The title is that of the question as it was asked, under the tables' rule on zeros.
    titled = asked._replace(zeros=comparison.question_in(asked.base).zeros, no_repeats=True)
    # A question about every multiplier of its base is about every multiplier of each base.
    typed: dict[str, object] = {"ratio": "any" if asked.ratios == range(2, asked.base) else ""}
    base = OfIndex(lambda n: n, "n")
    words = _wording(titled, typed, {"base": base})
    return Series(
        values, lambda n: best(question_at(n)), question_at, words, base, has_a_length=True
    )


def _for_each_n(values: Indices, typed: dict[str, object], formulas: dict[str, OfIndex]) -> Series:
    arguments = _read_ahead(typed)

    def question_at(n: int) -> Question:
        return read_question(**arguments | {name: each.at(n) for name, each in formulas.items()})

    def best_at(n: int) -> Number | None:
        return best(question_at(n))

    number_at = _smallest_in_each_base(arguments, formulas) or best_at
    series = Series(
        values,
        number_at,
        lambda n: for_listing(question_at(n)),
        base=formulas.get("base"),
        has_a_length=typed.get("length") is not None,
    )
    with suppress(InvalidInput):  # The first term will then be refused, with its n.
        first = question_at(values[0])
        series = series._replace(wording=_wording(first, typed, formulas))
    return series


def _smallest_in_each_base(
    arguments: dict[str, object], formulas: dict[str, OfIndex]
) -> Callable[[int], Number | None] | None:
    """If only the base depends on n, each puzzle can go straight to the solver.

    The bound on a sequence over bases, in docs/speed.md, needs this shortcut. Where it does not
    apply, the result is None.
    """
    if list(formulas) != ["base"] or not arguments.get("repeats", True):
        return None
    if not isinstance(arguments["ratio"], Fraction) or arguments.get("digit") is not None:
        return None  # A digit, or a ratio such as F, has to be read anew in each base.
    question, base_at = read_question(**arguments | {"base": 2}), formulas["base"].at
    if question.lengths is not None or question.periods > 1:
        return None
    assert isinstance(question.ratios, Fraction)
    ratio, move, shift, zeros = question.ratios, question.move, question.shift, question.zeros
    multiplier = int(ratio) if ratio.denominator == 1 else ratio  # An int is quicker to take apart.
    return lambda n: smallest(Puzzle.of(multiplier, read_base(base_at(n)), move, shift, zeros))


def _read_ahead(arguments: dict[str, object]) -> dict[str, object]:
    """The arguments, with values for the texts that mean the same for every n.

    Reading text costs more than a term does. A text that cannot be read by itself is left as it
    is: it may hold n, or depend on the base, as the ratios F and `any` do.
    """
    values = dict(arguments)
    with suppress(InvalidInput):
        values["ratio"] = read_ratio(arguments["ratio"], base=2)
    with suppress(InvalidInput):
        values["base"] = read_base(arguments.get("base", 10))
    for name in ("shift", "periods"):
        with suppress(InvalidInput):
            values[name] = read_count(arguments.get(name, 1), name)
    return values


def _wording(question: Question, typed: dict[str, object], formulas: dict[str, OfIndex]) -> Wording:
    """The words are made from values that have been read, so no typed sign can become markup."""
    values = {
        "ratio": _ratios_as_typed(question.ratios, plain(str(typed["ratio"]))),
        "base": compact(question.base),
        "shift": str(question.shift),
    }
    if question.length:
        values["length"] = format_lengths(question.length)
    if question.block is not None:
        values["digit"] = block_text(question.block, question.base, question.shift)
    values |= {name: formula.text for name, formula in formulas.items()}
    return wording(question, values, list(formulas))


def _ratios_as_typed(ratios: Fraction | range, typed: str) -> str:
    """An end that was left open stays so, since it may change with the base."""
    if isinstance(ratios, Fraction):
        return format_ratio(ratios)
    if typed == "any":
        return typed
    return f"{ratios.start}.." if typed.endswith("..") else format_range(ratios)
