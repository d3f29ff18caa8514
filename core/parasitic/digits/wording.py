"""Numbers as they stand in a sentence, and the names of the digits that move."""

from collections.abc import Sequence
from decimal import Decimal
from math import prod

from parasitic.digits.notation import write


def counted(count: int, noun: str) -> str:
    """A count and its noun.

    >>> counted(1, "digit"), counted(4096, "digit")
    ('1 digit', '4,096 digits')
    """
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def scientific(value: int, width: int) -> str:
    """A value in full where it has at most `width` digits, and otherwise rounded to two.

    >>> scientific(1234567, 7), scientific(1_780_000_000, 7)
    ('1234567', '1.8e9')
    """
    text = str(value)
    return text if len(text) <= width else f"{Decimal(value):.1e}".replace("+", "")


def compact(value: int) -> str:
    """A value exactly, by the nearest power of ten where that spares counting its digits.

    >>> compact(10**18), compact(10**18 - 50), compact(1000), compact(1280892851)
    ('10^18', '10^18 − 50', '1000', '1280892851')
    """
    exponent = len(str(2 * value)) - 1
    gap = value - 10**exponent
    text = f"10^{exponent}" + f" {'+' if gap > 0 else '−'} {abs(gap)}" * bool(gap)
    return text if len(text) + 2 < len(str(value)) else str(value)


def listed(items: Sequence[object], last: str = "and") -> str:
    """Items in a sentence.

    >>> listed([6, 12, 18]), listed([6])
    ('6, 12 and 18', '6')
    """
    *others, final = map(str, items)
    return f"{', '.join(others)} {last} {final}" if others else final


def describe_move(move: str, shift: int) -> str:
    """A move in words, to follow "moving".

    >>> describe_move("left", 2)
    'the first 2 digits to the end'
    """
    digits = "digit" if shift == 1 else f"{shift} digits"
    if move == "right":
        return f"the last {digits} to the front"
    return f"the first {digits} to the end"


def block_symbol(move: str, shift: int) -> str:
    """The moved block's name. The paper counts digits from the right, so the last is b0."""
    return "b0" if move == "right" and shift == 1 else "B"


def spell_block(block: int, base: int, shift: int) -> str:
    """A block as it can be typed: one digit in decimal, and several as digit text.

    >>> spell_block(12, 16, 1), spell_block(7, 10, 2), spell_block(73, 16, 2)
    ('12', '07', '(49)_16')
    """
    if shift == 1 or base == 10:
        return str(block).zfill(shift)
    digits: list[int] = []
    while block or len(digits) < shift:
        block, digit = divmod(block, base)
        digits.insert(0, digit)
    return with_base(write(digits, base), base)


def with_base(text: str, base: int) -> str:
    """Digit text that cannot be taken for decimal."""
    return text if base == 10 else f"({text})_{base}"


def product(*factors: int | str) -> str:
    """A product as a person writes it: the numbers multiplied out, and no factor of 1.

    >>> product(2, "b0", 2), product(1, "P"), product(-1, "P"), product(1)
    ('4·b0', 'P', '−P', '1')
    """
    value = prod(factor for factor in factors if isinstance(factor, int))
    texts = [str(abs(value))] * (abs(value) != 1) + [f for f in factors if isinstance(f, str)]
    return "−" * (value < 0) + ("·".join(texts) or "1")


def base_in_power(base: int) -> str:
    """A base that is about to be raised to a power."""
    return compact(base) if compact(base).isdecimal() else f"({compact(base)})"
