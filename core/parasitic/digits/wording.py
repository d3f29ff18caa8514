"""Numbers as they stand in a sentence, and the names of the digits that move."""

from decimal import Decimal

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
    """A block as it would be typed: one digit in decimal, and several as digit text."""
    if shift == 1 or base == 10:
        return str(block)
    digits = (block // base**place % base for place in reversed(range(shift)))
    return f"({write(digits, base)})_{base}"
