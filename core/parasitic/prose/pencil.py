"""A step of the long multiplication, in words. The lesson and the explorer share them."""

from parasitic.digits.notation import Notation, write
from parasitic.maths.pencil import Step
from parasitic.prose.facts import with_base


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
    ('7', '(B)_16 = 11')
    """
    text = write([value], base, notation)
    if text == str(value):
        return text
    return f"{with_base(text, base)} = {value}"
