"""The schema, laid out as in the paper's sections III to VIII."""

from collections.abc import Iterator
from fractions import Fraction

from parasitic import limits
from parasitic.arithmetic.ranges import written_short
from parasitic.digits.excerpt import excerpt
from parasitic.digits.notation import Notation
from parasitic.digits.wording import compact
from parasitic.document.blocks import Block, Figure, Formula, Heading, Paragraph
from parasitic.document.output import Output, json_list
from parasitic.document.render import PLAIN, Look, render
from parasitic.maths.schema import DigitGroup, groups
from parasitic.maths.table import Grid, require_layout
from parasitic.prose.decimals import decimal_excerpt, significant
from parasitic.prose.formulas import base_in_power

FORMATS = ("text", "json", "markdown", "latex")
LISTED_DIGITS = 16  # A larger group shows only its first number.


def write_schema(
    table: Grid, format: str, notation: Notation = "auto", look: Look = PLAIN
) -> Output:
    """A table's schema in one of `FORMATS`."""
    require_layout(table)
    if format == "json":
        return Output(json_list(map(_record, groups(table))))
    return render(schema_document(table, notation), format, look)


def schema_document(table: Grid, notation: Notation = "auto") -> Iterator[Block]:
    """The closed form, and then each group under its heading."""
    yield Paragraph(
        f"Base t = {compact(table.base)}. P(b0) = b0·(t^N − 1)/(λt − 1) ends in b0, and "
        "Q(b0) = λ·P(b0)."
    )
    for group in groups(table):
        yield from _group(group, table.base, notation)


def _record(group: DigitGroup) -> dict[str, object]:
    return {
        "multiplier": str(group.multiplier),
        "digits": list(map(str, group.digits)),
        "length": str(group.length),
        "moduli": [
            {"modulus": str(modulus), "digits": list(map(str, digits))}
            for modulus, digits in group.moduli
        ],
        "unit_digit": str(group.unit_digit),
    }


def _group(group: DigitGroup, base: int, notation: Notation) -> Iterator[Block]:
    n, unit = group.length, group.unit_digit
    yield Heading(f"λ = {group.multiplier} | b0 = {written_short(group.digits)} | N = {n}")
    for modulus, digits in group.moduli:
        if len(group.moduli) > 1:
            yield Paragraph(f"For b0 = {written_short(digits)}:")
        yield Formula(f"{base_in_power(base)}^{n} ≡ 1 (mod {modulus})")
    if unit == 1:
        yield Paragraph("P = b0·P(1) and Q = b0·Q(1), with the unit")
    else:
        yield Paragraph(
            f"P(1) is not whole, so the unit is P({unit}): "
            f"P = (b0/{unit})·P({unit}), and Q likewise."
        )
    shown = group.digits if len(group.digits) <= LISTED_DIGITS else group.digits[:1]
    for digit in [unit, *(digit for digit in shown if digit != unit)]:
        share = Fraction(digit, group.multiplier * base - 1)
        yield from _figures(f"P({digit})", share, base, n, notation)
        yield from _figures(f"Q({digit})", share * group.multiplier, base, n, notation)


def _figures(
    label: str, share: Fraction, base: int, length: int, notation: Notation
) -> Iterator[Figure]:
    """The number share·(base^length − 1) in decimal, and then in its base if that differs."""
    yield Figure(label, str(decimal_excerpt(share, base, length, limits.PAGE_DIGITS)))
    if base != 10 or notation == "list":
        text = excerpt(significant(share, base, length), base, limits.PAGE_DIGITS, notation)
        yield Figure("", str(text), base)
