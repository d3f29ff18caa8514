"""What a sequence is, in words that can stand over a table or a plot."""

from collections.abc import Mapping

from parasitic.digits.wording import listed, with_long_numbers_rounded
from parasitic.maths.puzzle import Question
from parasitic.maths.sequence import Wording

_MEANINGS = {
    "ratio": "the multiplier",
    "base": "the base",
    "digit": "the value that moves",
    "shift": "the count of digits that move",
    "length": "the length",
}
_ZEROS = {"result": "Q may start with 0", "any": "P and Q may start with 0"}


def wording(question: Question, values: Mapping[str, str], formulas: list[str]) -> Wording:
    """The words for a question, or for the first of those that change with n.

    `values` has each argument that matters as it could be typed, such as "n + 1" or "2..n", and
    `formulas` names those that have an n.

    >>> values = {"ratio": "any", "base": "n", "shift": "1", "length": "2"}
    >>> for words in wording(Question(range(2, 9), 9), values, ["base"]):
    ...     print(words)
    The smallest parasitic number of 2 digits in base n
    How many parasitic numbers of 2 digits there are in base n, repeats included
    n, the base
    """
    # The digits that move are digit text, and not a value that could be rounded.
    values = {
        name: text if name == "digit" and name not in formulas else with_long_numbers_rounded(text)
        for name, text in values.items()
    }
    kind, rule = "parasitic number", ""
    if (values["ratio"], values["shift"], question.move) != ("any", "1", "right"):
        kind, rule = "number", f"multiplied by {_multiplier(values)} when {_move(question, values)}"
    length = ""
    if "length" in values:
        length = f" of {_range_in_words(values['length'])} digit"
        length += "" if values["length"] == "1" else "s"
    base = f"in base {values['base']}"

    which = "smallest" if formulas else "nth smallest"
    title = f"The {which} {kind}{length} {base}"
    count_title = f"How many {kind}s{length} there are {base}"
    if rule:
        title += f" that is {rule}"
        count_title = f"How many {kind}s{length} {base} are {rule}"
    conditions = _conditions(question, values)
    if not question.repeats:
        title += ", without repeats"
    count_title += f", {_what_is_counted(question, values)}"
    if question.periods > 1:
        written = with_long_numbers_rounded(f"written {question.periods:,} times over")
        title += f", {written}"
        count_title += f", each {written}"
    return Wording(title + conditions, count_title + conditions, _index(values, formulas))


def _what_is_counted(question: Question, values: Mapping[str, str]) -> str:
    if not question.repeats:
        return "without repeats"
    if "length" in values:
        return "repeats included"
    moved = "digit" if values["shift"] == "1" else "choice of digits"
    return f"counting only the shortest for each multiplier and {moved}"


def _multiplier(values: Mapping[str, str]) -> str:
    """A range with no start starts at 2, and one with no end stops below the base."""
    first, dots, last = values["ratio"].replace("any", "..").partition("..")
    if not dots:
        return first
    return f"a whole number from {first or 2} to {last or 'one less than the base'}"


def _move(question: Question, values: Mapping[str, str]) -> str:
    shift = values["shift"]
    digits = "digit moves" if shift == "1" else f"{shift} digits move"
    if question.move == "right":
        return f"the last {digits} to the front"
    return f"the first {digits} to the end"


def _conditions(question: Question, values: Mapping[str, str]) -> str:
    conditions = []
    if "digit" in values:
        subject = "digit that moves is" if values["shift"] == "1" else "digits that move are"
        if values["shift"] != "1" and "n" in values["digit"]:  # n is a value, and not digit text.
            subject = "digits that move have the value"
        conditions.append(f"the {subject} {values['digit']}")
    if question.zeros in _ZEROS:
        conditions.append(_ZEROS[question.zeros])
    return f", where {listed(conditions)}" if conditions else ""


def _index(values: Mapping[str, str], formulas: list[str]) -> str:
    """What n is."""
    if not formulas:
        return "n, the place in order of size"
    if all(values[name] == "n" for name in formulas):
        return f"n, {listed([_MEANINGS[name] for name in formulas])}"
    facts = [f"{_MEANINGS[name]} is {_range_in_words(values[name])}" for name in formulas]
    return f"n, where {listed(facts)}"


def _range_in_words(text: str) -> str:
    """A value as it is, and a range without its dots.

    >>> [_range_in_words(text) for text in ("n", "..n", "n + 1..", "2..n")]
    ['n', 'at most n', 'at least n + 1', '2 to n']
    """
    first, dots, last = text.partition("..")
    if not dots:
        return text
    if not first:
        return f"at most {last}"
    return f"{first} to {last}" if last else f"at least {first}"
