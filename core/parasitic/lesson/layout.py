"""What the steps share: tables that keep only their ends, and names for digits."""

from collections.abc import Callable, Iterator, Sequence

from parasitic.digits.notation import Notation, digit_width, write
from parasitic.digits.wording import counted
from parasitic.document.blocks import Block, Paragraph, Rows
from parasitic.maths.number import Number
from parasitic.prose.facts import spell_block, with_base

INLINE_DIGITS = 60  # A longer number stands in a formula by its letter.
FIRST_ROWS, LAST_ROWS = 10, 4


def ends_of(
    header: Sequence[str], row: Callable[[int], Sequence[str]], count: int, most: int
) -> Iterator[Block]:
    """Rows 1 to `count`, or their ends if there are more than `most`."""
    if count <= most:
        yield Rows(header, list(map(row, range(1, count + 1))))
        return
    first, last = range(1, FIRST_ROWS + 1), range(count - LAST_ROWS + 1, count + 1)
    middle = counted(count - FIRST_ROWS - LAST_ROWS, "step")
    yield Paragraph(f"The {middle} in the middle are left out.")
    yield Rows(header, [*map(row, first), ["…"] * len(header), *map(row, last)])


def moved_digits(number: Number) -> str:
    """What moves, as it stands in P, and its value where that reads differently."""
    text = spell_block(number.digit, number.base, number.shift)
    if number.shift == 1 and write([number.digit], number.base) != text:
        text = with_base(write([number.digit], number.base), number.base)
    return text if text.isdecimal() else f"{text} = {number.digit}"


def opening_digits(number: Number, notation: Notation) -> str:
    """As much of P as suits a table's column."""
    count = max(1, 28 // digit_width(number.base, notation))
    return with_base(number.p[:count].text(notation) + "…" * (number.length > count), number.base)
