"""The parts of a number that can be taken away, each whole, on one line and without a label."""

from collections.abc import Callable, Iterator
from itertools import chain

from parasitic.arithmetic.ranges import size
from parasitic.digits.notation import Notation, digit_width
from parasitic.document import latex
from parasitic.document.blocks import Formula
from parasitic.document.output import Output
from parasitic.maths.number import Number, Side, sides
from parasitic.maths.repetend import Digits
from parasitic.prose.decimals import decimal_chunks, decimal_length
from parasitic.prose.formulas import closed_form


def side_length(side: Side, decimal: bool) -> int:
    """How many digits P or Q has, in its base or in decimal."""
    if decimal:
        return decimal_length(side.fraction, side.digits.base, side.digits.length)
    return side.digits.length


def write_digits(
    side: Side, positions: range | None = None, notation: Notation = "auto", decimal: bool = False
) -> Output:
    """The digits of P or Q at `positions`, which count from 1; all of them by default."""
    if positions:
        indices = range(positions.start - 1, positions.stop - 1)
    else:
        indices = range(side_length(side, decimal))
    if decimal:
        chunks = decimal_chunks(side.fraction, side.digits.base, side.digits.length, indices)
        return Output(chain(chunks, ["\n"]), size(indices))
    window = side.digits.window(indices.start, size(indices))
    return Output(chain(window.chunks(notation), ["\n"]), _bytes(window, notation))


def write_equation(number: Number) -> Output:
    """P × λ = Q, with the base attached where it is not 10."""
    before, after = "", ""
    if number.base != 10:
        before, after = "(", f")_{number.base}"

    def chunks() -> Iterator[str]:
        yield from _between(before, number.p, after)
        yield f" × {number.ratio} = "
        yield from _between(before, number.q, after)
        yield "\n"

    return Output(chunks(), 2 * _bytes(number.p, "auto"))


def write_latex_equation(number: Number) -> Output:
    """The equation and the closed form, for math mode."""
    before, after = "", ""
    if number.base != 10:
        before, after = r"(\mathrm{", "})_{" + str(number.base) + "}"
    u, v = number.ratio.as_integer_ratio()
    ratio = rf"\frac{{{u}}}{{{v}}}" if v > 1 else u

    def chunks() -> Iterator[str]:
        yield from _between(before, number.p, after)
        yield rf" \times {ratio} = "
        yield from _between(before, number.q, after)
        yield rf",\quad {latex.mathematics(Formula(closed_form(number)))}"
        yield "\n"

    return Output(chunks(), 2 * _bytes(number.p, "auto"))


def _between(before: str, digits: Digits, after: str) -> Iterator[str]:
    return chain([before], digits.chunks(), [after])


def _bytes(digits: Digits, notation: Notation) -> int:
    """About how long the text is."""
    width = digit_width(digits.base, notation)
    # In a list, the digits below 10 save a character, those below 100 save one more, and so on.
    saved_by_all_digits = sum(10**places for places in range(1, width - 1))
    return digits.length * width - digits.length * saved_by_all_digits // digits.base


PARTS: dict[str, Callable[[Number], Output]] = {
    "P": lambda number: write_digits(sides(number)[0]),
    "Q": lambda number: write_digits(sides(number)[1]),
    "P in decimal": lambda number: write_digits(sides(number)[0], decimal=True),
    "Q in decimal": lambda number: write_digits(sides(number)[1], decimal=True),
    "N": lambda number: Output([f"{number.period}\n"]),
    "the equation": write_equation,
    "the equation as LaTeX": write_latex_equation,
}
