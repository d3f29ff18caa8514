"""The detail pane's formulas: with this number's values where they fit, and otherwise letters."""

from typing import NamedTuple

from parasitic import Number
from parasitic.digits.wording import compact
from parasitic.document.fitting import first_that_fits, first_wrapped, folded, wrapped
from parasitic.maths.number import puzzle_of
from parasitic.maths.table import has_cell
from parasitic.prose.formulas import base_in_power, closed_form, congruence

LONG_VALUE = 10**6  # From here on a formula has a letter, whose value stands elsewhere in the pane.


class Formulas(NamedTuple):
    """Each is a list of lines, which is empty if it does not apply or does not fit."""

    closed_form: list[str]
    divisor: list[str]
    """Where the number that the closed form divides by comes from."""
    cancelling: list[str]
    """Why the congruence has a smaller modulus than the closed form, for a number with no cell."""
    congruence: list[str]
    gloss: list[str]
    """What the congruence means."""


def formulas(number: Number, width: int) -> Formulas:
    n = "N" if number.period >= LONG_VALUE else ""
    form, t = _closed_form(number, n, width)
    divisor = _divisor(number, form, width)
    modulus = number.fraction.denominator
    congruent = _unbroken(congruence(number, n, t), width)
    if not form or not congruent or modulus == 1:
        return Formulas(form, divisor, [], [], [])
    power = f"{t or base_in_power(number.base)}^{n or number.period}"
    gloss = wrapped(f"{power} ÷ {modulus} leaves remainder 1.", width)
    return Formulas(form, divisor, _cancelling(number, width), congruent, gloss)


def _closed_form(number: Number, n: str, width: int) -> tuple[list[str], str]:
    """The formula's lines, and the letter that stands in it for the base, if one does."""
    exponent = f"({number.periods}·N)" if n and number.periods > 1 else n
    with_values = closed_form(number, exponent)
    lines = _unbroken(with_values, width)
    if len(lines) == 1 or (lines and number.base < LONG_VALUE):
        return lines, ""
    lines = _unbroken(closed_form(number, exponent, "t"), width)
    if not lines and puzzle_of(number).is_papers and number.periods == 1:
        lines = _unbroken("P = b0·(t^N − 1)/(λt − 1)", width)
    if not lines:
        return [], ""
    named = f"t = {compact(number.base)}"
    if len(f"{lines[-1]}, {named}") <= width:
        return [*lines[:-1], f"{lines[-1]}, {named}"], "t"
    return [*lines, named], "t"


def _divisor(number: Number, form: list[str], width: int) -> list[str]:
    puzzle = puzzle_of(number)
    if not puzzle.is_papers or f"/{puzzle.modulus}" not in "".join(form):
        return []
    values = f"{puzzle.modulus} is {number.ratio} × {base_in_power(number.base)} − 1"
    wordings = [f"{values}.", "The divisor is λ × base − 1."]
    if has_cell(number):
        wordings = [
            f"{values}, the same all down this column. That makes the stripe.",
            f"{values}, the same all down this column.",
            "The divisor is λ × base − 1, the same all down this column.",
        ]
    return first_wrapped(wordings, width, height=2)


def _cancelling(number: Number, width: int) -> list[str]:
    puzzle, fraction = puzzle_of(number), number.fraction
    if has_cell(number) or puzzle.modulus in (0, fraction.denominator):
        return []
    wordings = [
        f"{number.digit * puzzle.v}/{puzzle.modulus} cancels to {fraction}.",
        f"A factor {puzzle.modulus // fraction.denominator} cancels.",
    ]
    return [first_that_fits(wordings, width) or "A factor cancels."]


def _unbroken(formula: str, width: int) -> list[str]:
    """A formula on one line or two, or nothing if a term of it would have to be broken."""
    lines = folded(formula, width)
    has_whole_terms = all(line.count("(") == line.count(")") for line in lines)
    fits = len(lines) <= 2 and max(map(len, lines)) <= width
    return lines if has_whole_terms and fits else []
