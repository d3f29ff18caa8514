"""The facts about a number, as text: its multiplier, what moves, and its period."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from parasitic import limits
from parasitic.arithmetic.ranges import size
from parasitic.digits.excerpt import fitted
from parasitic.digits.notation import write
from parasitic.digits.wording import compact, counted, scientific
from parasitic.maths.number import Number

IntFormatter = Callable[[int], str]
"""How a whole number is written: by `str`, by `compact`, or rounded."""


class Facts(NamedTuple):
    """λ, the moved block and N, for the columns of a row."""

    ratio: str
    block: str
    period: str


def facts(number: Number, format_int: IntFormatter = str) -> Facts:
    """The facts exactly, so that each can be typed back."""
    if number.shift == 1:
        block = format_int(number.digit)
    else:
        block = format_block(number.digit, number.base, number.shift)
    return Facts(format_ratio(number.ratio, format_int), block, str(number.period))


def short_facts(number: Number, width: int) -> Facts:
    """The facts for narrow columns: a value of more than `width` digits is rounded or cut."""
    rounded = partial(scientific, width=width)
    if number.shift == 1:
        block = rounded(number.digit)
    else:
        digits = _block_digits(number.digit, number.base, number.shift)
        block = with_base(fitted(digits, number.base, width), number.base)
    return Facts(format_ratio(number.ratio, rounded), block, rounded(number.period))


def labelled_facts(number: Number, format_int: IntFormatter = str) -> Facts:
    """The facts with their letters.

    >>> from parasitic import find
    >>> print(*labelled_facts(find(2, base=16, shift=2)), sep=", ")
    λ = 2, B = (49)_16, N = 3
    """
    ratio, block, period = facts(number, format_int)
    symbol = block_symbol(number.move, number.shift)
    return Facts(f"λ = {ratio}", f"{symbol} = {block}", f"N = {period}")


def format_ratio(ratio: Fraction, format_int: IntFormatter = str) -> str:
    """A ratio, such as 4 or 3/2."""
    if ratio.denominator == 1:
        return format_int(ratio.numerator)
    numerator, denominator = format_int(ratio.numerator), format_int(ratio.denominator)
    if " " in numerator + denominator:  # A sum such as 10^18 − 1 cannot stand beside a slash.
        return str(ratio)
    return f"{numerator}/{denominator}"


def format_range(values: range) -> str:
    """A range as it is typed, such as 5..9."""
    return f"{values[0]}..{values[-1]}"


def format_lengths(lengths: range) -> str:
    """Lengths as they are typed, such as 6, 4..6 or 4.. for no end."""
    if lengths[0] == lengths[-1]:
        return str(lengths.start)
    if limits.is_open_ended(lengths):
        return f"{lengths.start}.."
    return format_range(lengths)


def describe_lengths(lengths: range) -> str:
    """A range of lengths in words.

    >>> describe_lengths(range(1, 7)), describe_lengths(range(4, 7))
    ('up to 6 digits', '4 to 6 digits')
    """
    if size(lengths) == 1:
        return counted(lengths.start, "digit")
    if limits.is_open_ended(lengths):
        return f"{lengths.start:,} or more digits"
    if lengths.start == 1:
        return f"up to {lengths[-1]:,} digits"
    return f"{lengths.start:,} to {lengths[-1]:,} digits"


def describe_move(move: str, shift: int, naming: str = "") -> str:
    """A move in words, to follow "moving". `naming` stands after the digits that move.

    >>> describe_move("left", 2), describe_move("right", 1, naming=", 4,")
    ('the first 2 digits to the end', 'the last digit, 4, to the front')
    """
    digits = "digit" if shift == 1 else f"{shift} digits"
    if move == "right":
        return f"the last {digits}{naming} to the front"
    return f"the first {digits}{naming} to the end"


def which_number(base: int) -> str:
    """The words that open a puzzle. They name the base, unless it is 10."""
    return "Which number" if base == 10 else f"In base {compact(base)}, which number"


def block_symbol(move: str, shift: int) -> str:
    """The moved block's name. The paper counts digits from the right, so the last is b0."""
    return "b0" if move == "right" and shift == 1 else "B"


def format_block(block: int, base: int, shift: int) -> str:
    """A block as it can be typed: one digit in decimal, and several as digit text.

    >>> format_block(12, 16, 1), format_block(7, 10, 2), format_block(73, 16, 2)
    ('12', '07', '(49)_16')
    """
    text = block_text(block, base, shift)
    return text if shift == 1 else with_base(text, base)


def block_text(block: int, base: int, shift: int) -> str:
    """The same without its base."""
    return str(block) if shift == 1 else write(_block_digits(block, base, shift), base)


def _block_digits(block: int, base: int, shift: int) -> list[int]:
    digits: list[int] = []
    while block or len(digits) < shift:
        block, digit = divmod(block, base)
        digits.insert(0, digit)
    return digits


def with_base(text: str, base: int) -> str:
    """Digit text that cannot be taken for decimal."""
    return text if base == 10 else f"({text})_{base}"
