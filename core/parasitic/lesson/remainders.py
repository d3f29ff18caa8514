"""Why the number is as long as it is."""

from collections.abc import Iterator

from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Block, Formula, Heading, Paragraph
from parasitic.lesson.layout import ends_of
from parasitic.maths.number import Number, puzzle_of
from parasitic.prose.formulas import base_in_power, product

ALL_ROWS = 30
SHORT_WORKING = 10**9  # Above this, the table has the remainders alone.


def step(number: Number) -> Iterator[Block]:
    puzzle, base, period = puzzle_of(number), number.base, number.period
    t, top, (a, m) = (
        base_in_power(base),
        number.digit * puzzle.v,
        number.fraction.as_integer_ratio(),
    )
    nines = f"({t}^N − 1)"
    yield Heading(f"Why it has {counted(number.length, 'digit')}")
    opening = "Suppose that you did not know N yet."
    if m < puzzle.modulus:
        yield Paragraph(
            f"{opening} In the formula for P, {top} and {puzzle.modulus} share the factor "
            f"{top // a}. Cancel it:"
        )
        yield Formula(f"P = {product(top, nines)}/{puzzle.modulus} = {product(a, nines)}/{m}")
    else:
        yield Paragraph(f"{opening} The formula says:")
        yield Formula(f"P = {product(a, nines)}/{m}")
    yield Paragraph(
        "P must be a whole number"
        + f", and {a} shares no factor with {m}" * (a > 1)
        + f". So {m} must divide {t}^N − 1. In other words, {t}^N must leave the remainder 1 when "
        f"it is divided by {m}."
    )
    yield Paragraph(
        f"Try N = 1, 2, 3 and so on. Start with 1, multiply by {compact(base)}, keep only the "
        f"remainder, and do that again. You can drop the rest because a multiple of {m} stays one "
        "however it is multiplied."
    )
    worked = m * base < SHORT_WORKING

    def row(n: int) -> tuple[str, ...]:
        before = pow(base, n - 1, m)
        times, after = divmod(before * base, m)
        return str(n), *[f"{before} × {t} = {times} × {m} + {after}"] * worked, str(after)

    yield from ends_of(("N", *["working"] * worked, "remainder"), row, period, ALL_ROWS)
    so = f"So the shortest P has {counted(period, 'digit')}."
    if number.length > period:
        so = (
            f"It comes back after every {counted(period, 'step')}. P must have {number.shift} "
            f"digits to move, so the shortest has {number.length}."
        )
    yield Paragraph(f"The remainder 1 first comes back at N = {period}. {so}")
    yield Paragraph(
        f"Mathematicians call {period} the order of {compact(base)} modulo {m}. They write "
        f'"leaves the remainder 1 when divided by {m}" like this, and call it a congruence:'
    )
    yield Formula(f"{t}^{period} ≡ 1 (mod {m})")
