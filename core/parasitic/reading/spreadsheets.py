"""What a spreadsheet does to a number. Text here is already `plain`."""

import re

ROUNDED = re.compile(r"\d+(?:[.,]\d+)?e\+\d+")  # 1.05263E+17
_MARKED_AS_TEXT = re.compile(r"'[^']++")  # '102564


def without_apostrophe(text: str) -> str:
    """Text without the apostrophe that tells a spreadsheet to keep a cell as it was typed."""
    return text[1:] if _MARKED_AS_TEXT.fullmatch(text) else text
