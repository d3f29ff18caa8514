"""Fitting text to a width: breaking prose and formulas into lines, and choosing a wording."""

import re
from collections.abc import Iterable

_SPACE_OUTSIDE_A_SUM = re.compile(r"(?<![−+×=≡≥≤]) (?![−+×=≡≥≤])")
_BETWEEN_TERMS = re.compile(r"(?<= )(?=[−+×=≡] |\(mod)|(?<=/)")


def first_that_fits(wordings: Iterable[str], width: int) -> str:
    """The first wording that is at most `width` long, or "" if none is.

    >>> first_that_fits(["12 more digits", "12 more", "…"], 8)
    '12 more'
    """
    for wording in wordings:
        if len(wording) <= width:
            return wording
    return ""


def first_wrapped(wordings: Iterable[str], width: int, height: int) -> list[str]:
    """The lines of the first wording that fits in `height` of them, or none.

    >>> first_wrapped(["It has 12 more digits.", "12 more digits"], 8, 2)
    ['12 more', 'digits']
    """
    for wording in wordings:
        lines = wrapped(wording, width)
        if len(lines) <= height and max(map(len, lines)) <= width:
            return lines
    return []


def wrapped(prose: str, width: int) -> list[str]:
    """Prose in lines. A sum such as 10^N − 1 stays on one, if it fits.

    >>> wrapped("It divides 10^N − 1.", 16)
    ['It divides', '10^N − 1.']
    """
    words = _SPACE_OUTSIDE_A_SUM.split(prose)
    return _packed([word + " " for word in words], width)


def folded(formula: str, width: int) -> list[str]:
    """A formula in lines, broken between its terms and not inside their brackets.

    >>> folded("P = 7·(10^6 − 1)/49 ≡ 0 (mod 7)", 18)
    ['P = 7·(10^6 − 1)/', '49 ≡ 0 (mod 7)']
    """
    terms: list[str] = []
    open_brackets = 0
    for piece in _BETWEEN_TERMS.split(formula):
        if open_brackets:
            terms[-1] += piece
        else:
            terms.append(piece)
        open_brackets += piece.count("(") - piece.count(")")
    return _packed(terms, width)


def cut_to(lines: Iterable[str], width: int) -> list[str]:
    """Lines for a place that cannot overflow: one that is still too long goes on in the next.

    >>> cut_to(["102564", "", "7"], 4)
    ['1025', '64', '', '7']
    """
    return [line[x : x + width] for line in lines for x in range(0, len(line) or 1, width)]


def digit_lines(digits: str, width: int) -> list[str]:
    """Digit text in lines, which break after a comma or a space where they can.

    >>> digit_lines("12,345,6", 5), digit_lines("102564", 4)
    (['12,', '345,6'], ['1025', '64'])
    """
    return re.findall(rf" *(.{{1,{width}}}(?:$|(?<=[, ]))|.{{{width}}})", digits)


def _packed(pieces: list[str], width: int) -> list[str]:
    """Fill lines with pieces. Only a piece that is longer than a line is broken, at its spaces."""
    parts = []
    for piece in pieces:
        if len(piece.rstrip()) > width:
            parts += re.findall(r"\S+ ?", piece)
        else:
            parts.append(piece)
    lines = [""]
    for part in parts:
        if lines[-1] and len(lines[-1] + part.rstrip()) > width:
            lines.append("")
        lines[-1] += part
    return [line.rstrip() for line in lines]
