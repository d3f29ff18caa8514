"""Lines that could well be read in two ways, and the words that say so."""

import re
from collections.abc import Iterable

from parasitic.digits.notation import LETTERS
from parasitic.errors import option, quoted
from parasitic.reading.attached_base import without_suffix
from parasitic.reading.characters import plain
from parasitic.reading.latex import without_latex
from parasitic.reading.lists.entries import Entry, Listener, Style
from parasitic.reading.lists.rows import GROUPED_BY_COMMAS, fields, is_digit_list
from parasitic.reading.lists.wrappers import ListLine
from parasitic.reading.numerals import NUMBER_LABEL

FOR_ONE = "For one, write its digits with nothing between them."
FOR_A_COLUMN = f"If the numbers stand in one column, give its place to {option('column')}."

_THREE_DIGIT_NUMBERS = re.compile(r"[1-9]\d\d(?:,[1-9]\d\d){2,}+,?")  # 233,257,263
_GROUPED_BY_SPACES = re.compile(r"[1-9]\d{0,2}(?: \d{3})++")  # 315 789 473
_SINGLE_DIGITS = re.compile(r"\d(?:[, ] ?\d)++")  # 1,0,2,5,6,4
_FIGURE = re.compile(r"\d")
_BARE_COMMA = re.compile(r"\d,\d")
_WIDE_GAP = re.compile(r"\d[,;]?\s+\d")


def doubt_line(line: ListLine, parts: list[str], style: Style, listener: Listener) -> None:
    """Tell the listener if a line of a loose list could well have other fields than `parts`."""
    text = line.text.strip()
    if listener.has_doubted or text.isalnum():
        return
    if style.written_in <= len(LETTERS) and _may_be_several(line):
        listener.doubt(f"{read_as(line, 1)} For several, put a space after each comma.")
    elif len(parts) > 1 and may_be_one(text):
        listener.doubt(f"{read_as(line, len(parts))} {FOR_ONE}")
    else:
        for part in parts:
            doubt_entry(Entry(line.number, part, style), listener)


def doubt_entry(entry: Entry, listener: Listener) -> None:
    """Tell the listener if a field or a cell could well be several numbers."""
    if listener.has_doubted or entry.text.isalnum():
        return
    text, written_in = entry.text, entry.style.written_in
    looks_joined = _joins_several(text, written_in) or _joins_digit_lists(text, written_in)
    if looks_joined and entry.style.is_number(text):
        listener.doubt(
            f"on line {entry.line}, {quoted(entry.text)} is read as one number. For several, put "
            "each in a row of its own."
        )


def with_advice(reason: str, entry: Entry) -> str:
    """The reason why an entry cannot be read, with a way out if its line could be a table's row."""
    parts = fields(entry.whole_line, 10)
    has_words_or_signs = not all(map(_FIGURE.search, parts))
    if has_words_or_signs and any(map(entry.style.has_figures, parts)):
        return f"{reason} {FOR_A_COLUMN}"
    return reason


def read_as(line: ListLine, count: int) -> str:
    """The sentence that says how many numbers were read from a line."""
    numbers = "one number" if count == 1 else f"{count:,} numbers"
    return f"line {line.number}, {quoted(line.text.strip())}, is read as {numbers}."


def may_be_one(text: str) -> bool:
    """Whether the fields of a line could well be the groups, or the digits, of one number."""
    return bool(_GROUPED_BY_SPACES.fullmatch(text) or _SINGLE_DIGITS.fullmatch(text))


def _may_be_several(line: ListLine) -> bool:
    """Whether commas that group by threes could well be those of a list."""
    text = line.text.strip()
    if line.in_brackets and GROUPED_BY_COMMAS.fullmatch(text):
        return ",0" not in text
    return bool(_THREE_DIGIT_NUMBERS.fullmatch(text))


def looks_like_a_list(parts: Iterable[str], written_in: int = 10) -> bool:
    """Whether lines or arguments that were read as one number could be meant as several."""
    text = "\n".join(plain(part) for part in parts).replace("\\\n", "")
    lines = [line for line in text.split("\n") if line]
    if len(lines) != 1:
        return len(lines) > 1
    return _joins_several(NUMBER_LABEL.sub("", without_latex(lines[0])), written_in)


def _joins_digit_lists(text: str, written_in: int) -> bool:
    """Whether a list of digits has a wider gap in it than its commas, as 1,3,11; 1,0,4 has."""
    if not is_digit_list(text, written_in):
        return False
    return bool(_BARE_COMMA.search(text) and _WIDE_GAP.search(text))


def _joins_several(text: str, written_in: int) -> bool:
    """Whether one line, which is read as one number, has parts that look like numbers."""
    if written_in > len(LETTERS) or is_digit_list(text, written_in):
        return False
    bare = without_suffix(text)
    if bare != text and bare.endswith((")", "]")):  # Brackets and a base make (1, 3, 11)_16 one.
        return False
    parts = fields(bare.strip("()"), 10)
    if written_in > 10:
        return len(parts) > 1
    # Up to base 10, groups of a few digits are the usual way to write one long number.
    return len(parts) > 1 and max(map(len, parts)) > 3
