"""A step of the long multiplication, in words. The lesson and the explorer share them."""

from parasitic.digits.notation import Notation, write
from parasitic.maths.pencil import Step
from parasitic.prose.formulas import base_in_power


def working(step: Step, aligned_with: Step | None = None) -> str:
    """A step's sum, in decimal. In a list, its numbers can be as wide as those of another.

    >>> working(Step(digit=5, factor=4, carry=2, total=22, written=2, carried=2))
    '5 × 4 + 2 = 22'
    """
    widest = aligned_with or step
    digit = str(step.digit).rjust(len(str(widest.digit)))
    carry = str(step.carry).rjust(len(str(widest.carry)))
    total = str(step.total).rjust(len(str(widest.total)))
    return f"{digit} × {step.factor} + {carry} = {total}"


def digit_with_value(value: int, base: int, notation: Notation = "auto") -> str:
    """A digit, and its value too if it is a letter.

    >>> digit_with_value(7, 16), digit_with_value(11, 16)
    ('7', 'B (11)')
    """
    text = write([value], base, notation)
    return text if text == str(value) else f"{text} ({value})"


def step_in_words(step: Step, base: int) -> str:
    """All that is done in a step. Outside base 10, it shows how the total splits in two.

    >>> step_in_words(Step(digit=11, factor=9, carry=0, total=99, written=3, carried=6), 16)
    '11 × 9 + 0 = 99 = 6 × 16 + 3: write 3, carry 6.'
    """
    text = working(step)
    if base != 10 and step.carried:
        text += f" = {step.carried} × {base_in_power(base)} + {step.written}"
    written, carried = digit_with_value(step.written, base), digit_with_value(step.carried, base)
    return f"{text}: write {written}, carry {carried}."


def why_it_stops(again: str) -> str:
    """The reason that the last step is the last, where `again` says what has come round."""
    return f"Stop here: {again}, and there is nothing to carry. More steps would only repeat these."
