"""Why the number is as long as it is."""

from collections.abc import Iterator

from parasitic.digits.long_division import Division
from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Block, Formula, Heading, Paragraph
from parasitic.lesson.layout import INLINE_DIGITS
from parasitic.maths.number import Number, puzzle_of
from parasitic.prose.decimals import decimal_excerpt
from parasitic.prose.formulas import base_in_power, product

LISTED_WIDTH = 120  # A list of remainders is cut to about this many characters.
WORKED = 10**9  # An example with a larger power would not be read.


def part(number: Number) -> Iterator[Block]:
    puzzle, t = puzzle_of(number), base_in_power(number.base)
    top, modulus = number.fraction.as_integer_ratio()
    yield Heading(f"Why it has {counted(number.length, 'digit')}")
    if modulus < puzzle.modulus:
        given = number.digit * puzzle.v
        yield Paragraph(
            f"In the formula for P, {given} and {puzzle.modulus} share the factor {given // top}. "
            "Cancel it:"
        )
        yield Formula(f"P = {product(top, f'({t}^N − 1)')}/{modulus}")
    whole = f"P must be a whole number, so the {modulus} has to cancel."
    if top > 1:
        whole += (
            f" No part of it can cancel with the {top}, because {modulus} and {top} share no "
            "factor. That leaves only the bracket to cancel with."
        )
    yield Paragraph(
        f"{whole} So {modulus} must go into {t}^N − 1 exactly. In other words, {t}^N ÷ "
        f"{modulus} must leave the remainder 1."
    )
    yield from _shortcut(number.base, modulus)
    yield Paragraph(f"The remainders are {_listed(number.base, modulus, number.period)}.")

    found = f"The first 1 comes at N = {number.period}, so that is the shortest length:"
    if number.length > number.period:
        found = (
            f"A 1 comes after every {counted(number.period, 'step')}. P must have {number.shift} "
            f"digits to move, so the shortest length is N = {number.length}:"
        )
    yield Paragraph(found)
    formula = f"P = {product(top, f'({t}^{number.length} − 1)')}/{modulus}"
    value = decimal_excerpt(number.fraction, number.base, number.length, INLINE_DIGITS)
    yield Formula(formula if value.omitted else f"{formula} = {value}")


def _shortcut(base: int, modulus: int) -> Iterator[Block]:
    """How each remainder gives the next, and an example that shows why."""
    t = compact(base)
    yield Paragraph(
        f"Try N = 1, 2, 3 and so on. For N = 1 the remainder is {base % modulus}. To get the next, "
        f"multiply the remainder by {t}, and divide that by {modulus}."
    )
    exponent = 1
    while base**exponent < modulus:
        exponent += 1
    power, raised = base**exponent, base_in_power(base)
    if power * base > WORKED:
        return
    times, remainder = divmod(power, modulus)
    yield Paragraph(
        f"To see why, look at N = {exponent}. There {raised}^{exponent} is {power}, "
        f"which leaves {remainder}:"
    )
    yield Formula(f"{power} = {times} × {modulus} + {remainder}")
    whole, rest = f"{times * base} × {modulus}", remainder * base
    yield Paragraph(f"Multiply both sides by {t}, to get {raised}^{exponent + 1}:")
    yield Formula(f"{power * base} = {whole} + {rest}")
    yield Paragraph(
        f"Now {modulus} goes into {whole} exactly, so only the {rest} matters. It leaves "
        f"{rest % modulus}, and so does {power * base}."
    )


def _listed(base: int, modulus: int, period: int) -> str:
    division = Division(1, modulus, base, period)
    most = max(3, LISTED_WIDTH // len(f"{modulus}, "))
    if period <= most:
        return ", ".join(str(division.remainder_after(n)) for n in range(1, period + 1))
    first = ", ".join(str(division.remainder_after(n)) for n in range(1, most // 2 + 1))
    return f"{first}, …, {division.remainder_after(period - 1)}, 1"
