"""Text that could well be read in two ways, and the words that name both."""

import re
from collections.abc import Sequence

from parasitic.digits.notation import LETTERS
from parasitic.errors import option, quoted
from parasitic.reading.attached_base import without_suffix
from parasitic.reading.characters import plain
from parasitic.reading.fractions import is_fraction
from parasitic.reading.latex import without_latex
from parasitic.reading.lists.entries import Doubt, Entry, Style
from parasitic.reading.lists.rows import GROUPED_BY_COMMAS, GROUPED_BY_SPACES, fields, is_digit_list
from parasitic.reading.lists.wrappers import ListLine
from parasitic.reading.numerals import NUMBER_LABEL

FOR_A_COLUMN = f"If the numbers stand in one column, give its place to {option('column')}."
_FOR_A_TERM = f"For an index and a term, add {option('column', 2)}."
_FOR_SEVERAL = "For several numbers, put each on a line of its own."

_SINGLE_DIGITS = re.compile(r"\d(?:[, ] ?\d)++")  # 1,0,2,5,6,4
_FIGURE = re.compile(r"\d")
_BARE_COMMA = re.compile(r"\d,\d")
_WIDE_GAP = re.compile(r"\d[,;]?\s+\d")
_SHORT_LIST = re.compile(r"\d\d[,;] +\d|\d[,;] +\d\d|^\d\d?(?:[, ]\d\d){2,}$")  # 7,11,13


def doubt_about_line(
    line: ListLine, parts: list[str], style: Style, may_be_a_row: bool
) -> Doubt | None:
    """Whether a line of a loose list could well be anything but the numbers in `parts`."""
    text, count = line.text.strip(), len(parts)
    may_be_one = count > 1 and (GROUPED_BY_SPACES.fullmatch(text) or _SINGLE_DIGITS.fullmatch(text))
    if may_be_a_row and count <= 2:
        ways = [_FOR_SEVERAL] if count > 1 else []
        if count == 1 or may_be_one:
            ways.append(_for_one(text, style))
        return Doubt(_read_as(text, count, "an index and a term"), _FOR_A_TERM, " ".join(ways))
    if may_be_one:
        return Doubt(_read_as(text, count, "one"), _for_one(text, style), _FOR_SEVERAL)
    is_a_tight_list = line.in_brackets and GROUPED_BY_COMMAS.fullmatch(text)  # [260,315]
    if is_a_tight_list and ",0" not in text and style.written_in <= len(LETTERS):
        return _could_be_several(text, style)
    return None


def doubt_about_entry(entry: Entry) -> Doubt | None:
    """The doubt about an entry's line, or else whether the entry could be several numbers."""
    if entry.doubt or entry.text.isalnum() or GROUPED_BY_COMMAS.fullmatch(entry.text):
        return entry.doubt
    text, written_in = entry.text, entry.style.written_in
    if is_digit_list(text, written_in):  # Two lists have a wider gap between them: 1,3,11; 1,0,4
        looks_joined = bool(_BARE_COMMA.search(text) and _WIDE_GAP.search(text))
    else:
        looks_joined = _joins_several(text, written_in)
    if looks_joined and entry.style.is_number(text):
        return _could_be_several(text, entry.style)
    return None


def doubt_about_number(parts: Sequence[str], style: Style) -> Doubt | None:
    """Whether lines or arguments that were read as one number could be meant as several."""
    texts = [plain(part).replace("\\\n", "") for part in parts]
    text = " ".join(texts)
    if style.is_judged_in_ten and GROUPED_BY_SPACES.fullmatch(text):
        return None
    advice = f"For several numbers, add {option('each')}."
    if len(texts) == 1 and "\n" not in text:
        text = NUMBER_LABEL.sub("", without_latex(text))
        if not _joins_several(text, style.written_in):
            return None
        if len(fields(text, style.written_in)) == 1:
            advice = f"For several numbers, give each by itself, and add {option('each')}."
    return _could_be_several(" ".join(text.split()), style)._replace(for_the_other=advice)


def with_advice(reason: str, entry: Entry) -> str:
    """The reason why an entry cannot be read, with a way out if its line may be misread."""
    if entry.doubt:
        return f"{reason} {entry.doubt.for_the_other}"
    parts = fields(entry.whole_line, 10)
    has_words_or_signs = not all(map(_FIGURE.search, parts))
    if has_words_or_signs and any(map(entry.style.has_figures, parts)):
        return f"{reason} {FOR_A_COLUMN}"
    return reason


def _could_be_several(text: str, style: Style) -> Doubt:
    return Doubt(_read_as(text, 1, "several"), _FOR_SEVERAL, _for_one(text, style))


def _read_as(text: str, count: int, other: str) -> str:
    numbers = "one number" if count == 1 else f"{count:,} numbers"
    return f"{quoted(text)} was read as {numbers}, but could be {other}."


def _for_one(text: str, style: Style) -> str:
    if is_digit_list(text, style.written_in):
        return "For one number, put it in double quotes, with only a comma between its digits."
    return "For one number, write its digits with nothing between them."


def _joins_several(text: str, written_in: int) -> bool:
    """Whether one line, which is read as one number, has parts that look like numbers."""
    if written_in > len(LETTERS) or is_digit_list(text.strip("()[]{}"), written_in):
        return False
    bare = without_suffix(text)
    names_its_base = bare != text
    if is_fraction(text) or (names_its_base and bare.endswith((")", "]"))):  # (1, 3, 11)_16
        return False
    parts = fields(bare.strip("()"), 10)
    if written_in > 10 or (_SHORT_LIST.search(text) and not names_its_base):
        return len(parts) > 1
    # Up to base 10, groups of a few digits are the usual way to write one long number.
    return len(parts) > 1 and max(map(len, parts)) > 3
