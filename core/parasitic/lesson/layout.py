"""What the parts share: tables that keep only their ends, and names for digits."""

from collections.abc import Callable, Iterator, Sequence

from parasitic.digits.notation import Notation, digit_width
from parasitic.digits.wording import counted
from parasitic.document.blocks import Block, Paragraph, Rows
from parasitic.maths.number import Number
from parasitic.prose.facts import format_block, with_base
from parasitic.prose.formulas import base_in_power
from parasitic.prose.pencil import digit_with_value

INLINE_DIGITS = 60  # A longer number stands in a formula by its letter.
ALL_ROWS = 18  # This is enough for the number that doubles in base 10.
FIRST_ROWS, LAST_ROWS = 8, 3
COLUMN_WIDTH = 28


def steps_table(
    header: Sequence[str], row: Callable[[int], Sequence[str]], count: int
) -> Iterator[Block]:
    """The rows for the steps from 1 to `count`, or their ends if they are many."""
    if count <= ALL_ROWS:
        yield Rows(header, [row(step) for step in range(1, count + 1)])
        return
    first, last = range(1, FIRST_ROWS + 1), range(count - LAST_ROWS + 1, count + 1)
    middle = counted(count - FIRST_ROWS - LAST_ROWS, "step")
    yield Paragraph(f"The {middle} in the middle are left out.")
    yield Rows(header, [*map(row, first), ["…"] * len(header), *map(row, last)])


def how_to_read_a_power(base: int, exponent: str) -> str:
    """This sentence does not name the sign ^, which LaTeX turns into a raised number."""
    t = base_in_power(base)
    product = f"{t} × {t}" if exponent == "2" else f"{t} × {t} × …, with {exponent} factors in all"
    return f"Read {t}^{exponent} as {t} to the power {exponent}, which is {product}."


def moved_digits(number: Number) -> str:
    """What moves, as it stands in P, and its value where that reads differently."""
    if number.shift == 1:
        return digit_with_value(number.digit, number.base)
    text = format_block(number.digit, number.base, number.shift)
    return text if text.isdecimal() else f"{text} = {number.digit}"


def opening_digits(number: Number, notation: Notation) -> str:
    """As much of P as suits a table's column."""
    count = max(1, COLUMN_WIDTH // digit_width(number.base, notation))
    text = number.p[:count].text(notation)
    return with_base(f"{text}…" if number.length > count else text, number.base)
