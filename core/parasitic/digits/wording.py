"""Numbers as they stand in a sentence."""

import re
from collections.abc import Sequence
from decimal import Decimal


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


def count_or_rounded(count: int) -> str:
    """A count with commas or, from 10^12 on, rounded.

    >>> count_or_rounded(2158), count_or_rounded(10**12)
    ('2,158', '1.0e12')
    """
    return f"{count:,}" if count < 10**12 else scientific(count, 0)


def compact(value: int) -> str:
    """A value exactly, by the nearest power of ten where that spares counting its digits.

    >>> compact(10**18), compact(10**18 - 50), compact(1000), compact(1280892851)
    ('10^18', '10^18 − 50', '1000', '1280892851')
    """
    exponent = len(str(2 * value)) - 1
    gap = value - 10**exponent
    text = f"10^{exponent}"
    if gap > 0:
        text += f" + {gap}"
    elif gap < 0:
        text += f" − {-gap}"
    return text if len(text) + 2 < len(str(value)) else str(value)


def with_long_numbers_rounded(text: str) -> str:
    """Text for a title or a caption, in which no number has more than 20 digits.

    >>> with_long_numbers_rounded(f"{18 * 10**200} to {2**100}, in base {10**18 - 1}")
    '1.8e201 to about 1.3e30, in base 999999999999999999'
    """

    def rounded(found: re.Match[str]) -> str:
        value = int(found[0].replace(",", ""))
        short = scientific(value, 0)
        return short if Decimal(short) == value else f"about {short}"

    return re.sub(r"\d{21,}|\d{1,3}(?:,\d{3}){7,}", rounded, text)


def capitalised(text: str) -> str:
    """Text that opens with a capital. Unlike `str.capitalize`, this keeps any later ones.

    >>> capitalised("the equation as LaTeX")
    'The equation as LaTeX'
    """
    return text[0].upper() + text[1:]


def listed(items: Sequence[object], last: str = "and") -> str:
    """Items in a sentence.

    >>> listed([6, 12, 18]), listed([6])
    ('6, 12 and 18', '6')
    """
    *others, final = map(str, items)
    return f"{', '.join(others)} {last} {final}" if others else final


def size_in_words(size: int) -> str:
    """A count of bytes, roughly.

    >>> size_in_words(2_500_000), size_in_words(10**40)
    ('2.5 MB', '10^40 bytes')
    """
    for power, unit in enumerate(("bytes", "kB", "MB", "GB", "TB", "PB")):
        if size < 999.5 * 1000**power:
            return f"{size / 1000**power:.3g} {unit}"
    return f"10^{len(str(size)) - 1} bytes"


def to_figures(value: int, figures: int) -> int:
    """A number that is rounded to a count of significant figures.

    >>> to_figures(236_412, 2), to_figures(7, 2)
    (240000, 7)
    """
    return round(value, figures - len(str(value)))
