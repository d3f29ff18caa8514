"""The one reader of what people type, for the explorer, the command and the library.

Each function returns a value or raises `InvalidInput`. Nothing is evaluated as code, and sizes
are estimated before any power is taken.
"""

from parasitic.reading.arguments import (
    read_base,
    read_cell,
    read_choice,
    read_count,
    read_digit,
    read_notation,
    read_range,
    read_ratio,
)
from parasitic.reading.characters import decode
from parasitic.reading.numerals import Numeral, read_block, read_numeral

__all__ = [
    "Numeral",
    "decode",
    "read_base",
    "read_block",
    "read_cell",
    "read_choice",
    "read_count",
    "read_digit",
    "read_notation",
    "read_numeral",
    "read_range",
    "read_ratio",
]
