"""Ways out, in words. Each sentence names all that has to change."""

from fractions import Fraction

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.notation import digit_width
from parasitic.digits.wording import capitalised, counted, listed
from parasitic.errors import option
from parasitic.maths.number import Number
from parasitic.maths.puzzle import Question
from parasitic.maths.solve import blocks_of_length
from parasitic.maths.ways_out import Changes, WayOut
from parasitic.prose.facts import describe_lengths, describe_move, with_base
from parasitic.prose.proofs import choice_of_blocks

EXAMPLE_WIDTH = 20  # A number that may take more characters is not written out.
_OPTIONS = {"block": "digit", "one_period": "periods"}  # Other fields are named as their options.


def changes_in_words(changes: Changes) -> str:
    """What to set and what to drop, to follow "It can be done"."""
    phrases = []
    for field, value in changes.items():
        name = _OPTIONS.get(field, field)
        if value is None or value is False:
            phrases.append(f"without {option(name)}")
        elif isinstance(value, range):
            phrases.append(f"with {option(name, value.start)}")
        else:
            phrases.append(f"with {option(name, value)}")
    return listed(phrases)


def as_instruction(way: WayOut) -> str:
    """A way out as a change to the puzzle, for a reader who has no options to set."""
    question, changed = way.question, way.changes.keys()
    phrases = []
    if changed & {"move", "shift"}:
        phrases.append(f"move {describe_move(question.move, question.shift)}")
    if "block" in changed:
        phrases.append("let any digit move" if question.shift == 1 else "let any digits move")
    if changed & {"length", "max_length"}:
        lengths = describe_lengths(question.length) if question.length else "any length"
        phrases.append(f"allow {lengths}")
    if "zeros" in changed:
        phrases.append("allow a leading 0" if question.zeros == "any" else "let Q start with 0")
    if changed & {"no_repeats", "one_period"}:
        phrases.append("allow repeats")
    return capitalised(listed(phrases))


def example_in_words(number: Number) -> str:
    """A multiplication that shows a number at work, or its length if it is long."""
    if number.length * digit_width(number.base) > EXAMPLE_WIDTH:
        return f"a number of {counted(number.length, 'digit')} does it"
    p = with_base(number.p.text(), number.base)
    q = with_base(number.q.text(), number.base)
    return f"{p} × {number.ratio} = {q}"


def allowed_digits_hint(question: Question) -> str:
    """Which digits a question allows to move, where that is a simple range."""
    if not isinstance(question.ratios, Fraction):
        return ""
    puzzle = question.puzzle(question.ratios)
    if question.lengths is None:
        blocks = puzzle.blocks
    elif size(question.lengths) == 1 and question.repeats:
        blocks = blocks_of_length(puzzle, question.lengths.start)
    else:
        return ""
    return f"What moves is then {choice_of_blocks(puzzle, blocks)}."


def lengths_hint(lengths: list[int]) -> str:
    """The first lengths that occur."""
    if len(lengths) < 2:
        return ""
    return f"The first lengths are then {listed(lengths)} digits."


def fraction_hint(question: Question) -> str:
    """For someone who gave a ratio such as 1/97, and may have wanted that fraction's digits."""
    ratio, base = question.ratios, question.base
    if not isinstance(ratio, Fraction) or ratio > 1 or ratio.denominator > limits.CHECKED_DIGITS:
        return ""
    if pow(base, ratio.denominator.bit_length(), ratio.denominator) == 0:  # The fraction ends.
        return ""
    command = f"parasitic check {ratio}"
    if base != 10:
        command += f" {option('base', base)}"
    return f"For the digits that repeat in the fraction {ratio}, run: {command}"
