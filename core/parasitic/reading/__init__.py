"""The one reader of what people type, for the explorer, the command and the library.

Each function returns a value or raises `InvalidInput`. Nothing is evaluated as code, and sizes
are estimated before any power is taken.
"""

from parasitic.reading.arguments import (
    read_base,
    read_choice,
    read_count,
    read_digit,
    read_flag,
    read_notation,
    read_position,
    whole_or_none,
)
from parasitic.reading.decoding import decode_lines
from parasitic.reading.fractions import Opening, opening_of, read_number
from parasitic.reading.lengths import read_lengths, read_max_length
from parasitic.reading.numerals import Numeral, read_block, read_numeral
from parasitic.reading.pairs import read_cell, read_range, read_span
from parasitic.reading.ratios import read_ratio, read_ratios

__all__ = [
    "Numeral",
    "Opening",
    "decode_lines",
    "opening_of",
    "read_base",
    "read_block",
    "read_cell",
    "read_choice",
    "read_count",
    "read_digit",
    "read_flag",
    "read_lengths",
    "read_max_length",
    "read_notation",
    "read_number",
    "read_numeral",
    "read_position",
    "read_range",
    "read_ratio",
    "read_ratios",
    "read_span",
    "whole_or_none",
]
