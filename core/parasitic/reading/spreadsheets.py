"""What a spreadsheet or a data frame does to a number. Text here is already `plain`."""

import re

# A float keeps 15 digits, so a data frame's 102564.0 is exact, and a longer one may not be.
WHOLE_FLOAT = re.compile(r"(?P<digits>\d{1,15})\.0")
ROUNDED = re.compile(r"\d+(?:[.,]\d+)?e\+\d+|\d{16,}\.0")  # 1.05263E+17
_MARKED_AS_TEXT = re.compile(r"'[^']++")  # '102564


def without_apostrophe(text: str) -> str:
    """Text without the apostrophe that tells a spreadsheet to keep a cell as it was typed."""
    return text[1:] if _MARKED_AS_TEXT.fullmatch(text) else text
