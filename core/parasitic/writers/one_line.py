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
    digits = side.digits
    return decimal_length(side.fraction, digits.base, digits.length) if decimal else digits.length


def write_digits(
    side: Side, positions: range | None = None, notation: Notation = "auto", decimal: bool = False
) -> Output:
    """The digits of P or Q at `positions`, which count from 1; all of them by default."""
    total = side_length(side, decimal)
    positions = positions or range(1, total + 1)
    start, count = positions.start - 1, size(positions)
    if decimal:
        indices, digits = range(start, start + count), side.digits
        chunks = decimal_chunks(side.fraction, digits.base, digits.length, indices)
        return Output(chain(chunks, "\n"), count)
    window = side.digits.window(start, count)
    return Output(chain(window.chunks(notation), "\n"), _bytes(window, notation))


def write_equation(number: Number) -> Output:
    """P × λ = Q, with the base attached where it is not 10."""
    return _joined(number, "{}", "({})_%d", f" × {number.ratio} = ", "")


def write_latex_equation(number: Number) -> Output:
    """The equation and the closed form, for math mode."""
    u, v = number.ratio.as_integer_ratio()
    ratio = rf"\frac{{{u}}}{{{v}}}" if v > 1 else u
    formula = latex.mathematics(Formula(closed_form(number)))
    return _joined(
        number, "{}", r"(\mathrm{{}})_{%d}", rf" \times {ratio} = ", rf",\quad {formula}"
    )


def _joined(number: Number, in_ten: str, in_other: str, middle: str, end: str) -> Output:
    """P, `middle`, Q and `end`. Each number stands at the `{}` of one of the two templates."""
    before, after = (in_ten if number.base == 10 else in_other % number.base).split("{}")

    def dressed(digits: Digits) -> Iterator[str]:
        return chain([before], digits.chunks(), [after])

    chunks = chain(dressed(number.p), [middle], dressed(number.q), [end, "\n"])
    return Output(chunks, 2 * _bytes(number.p, "auto"))


def _bytes(digits: Digits, notation: Notation) -> int:
    """About how long the text is: in a list, digits with fewer decimal places take less."""
    width, base = digit_width(digits.base, notation), digits.base
    return digits.length * width - digits.length * sum(10**n for n in range(1, width - 1)) // base


PARTS: dict[str, Callable[[Number], Output]] = {
    "P": lambda number: write_digits(sides(number)[0]),
    "Q": lambda number: write_digits(sides(number)[1]),
    "P in decimal": lambda number: write_digits(sides(number)[0], decimal=True),
    "Q in decimal": lambda number: write_digits(sides(number)[1], decimal=True),
    "N": lambda number: Output([f"{number.period}\n"]),
    "the equation": write_equation,
    "the equation as LaTeX": write_latex_equation,
}
