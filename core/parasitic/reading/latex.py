"""What LaTeX puts in and round a number: its marks for grouping, and its dollar signs."""

import re

_GROUPING = re.compile(r"(?<=\w)(?:\\[,;: ]|\{,\}|,\\!)(?=\w)")  # 142\,857 or 142{,}857
_THIN_SPACE = re.compile(r"\\[,;:!]")
_FORMULA = re.compile(r"\$\$?([^$]++)\$\$?(?!\w)")  # The prices "$5, $6" hold no formula.


def without_dollars(text: str) -> str:
    """Text without the dollar signs round each formula in it."""
    return _FORMULA.sub(lambda formula: formula[1].strip(), text) if "$" in text else text


def without_latex(text: str) -> str:
    r"""Text without dollar signs, and grouped by apostrophes, which never part two numbers.

    >>> without_latex(r"$102{,}564,\,142\,857$")
    "102'564, 142'857"
    """
    if "\\" in text or "{" in text:
        text = _THIN_SPACE.sub(" ", _GROUPING.sub("'", text))
    return without_dollars(text)
