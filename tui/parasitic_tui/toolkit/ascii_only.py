"""Drawing in ASCII alone, by a substitution on each line just before it is written.

Every substitute takes as many cells as the original, so no layout needs to know of this.
"""

import unicodedata
from functools import cache

from rich.cells import cell_len
from rich.segment import Segment
from textual.color import Color
from textual.filter import LineFilter
from textual.geometry import Offset
from typing_extensions import override

# Some terminals give these signs two cells each. This writes them on the second line, asks where
# the cursor then is, and wipes them. An answer about the first line could be Shift+F3.
_AMBIGUOUS = "λ─▀…×"
WIDTH_QUESTION = f"\x1b[2;1H{_AMBIGUOUS}\x1b[6n\x1b[2K"
USUAL_ANSWER = Offset(x=len(_AMBIGUOUS), y=1)

# Each ASCII character, and those that it stands for.
_STANDS_FOR = {
    " ": "▐▌▍▎▏▊▉▋█▀▄▗▖▔▁▂▃▅▆▇",  # The rims of tiles and of scroll bars.
    "-": "─╴╶╸−–—",
    "=": "━≡",
    "|": "│├┤╷╵┊",
    "#": "┃",
    ".": "•╭╮┌┐",
    "'": "╰╯└┘┴′‘’",
    '"': "“”",
    "<": "‹◂←≤",
    ">": "›▸→≥🔎",
    "^": "↑▲",
    "v": "↓▼",
    "*": "·",
    "/": "÷",
    "~": "…≈",
    "x": "×",
    "L": "λ",
    "S": "Σ",
    "f": "φ",
    "p": "π",
    "X": "↊",
    "E": "↋",
}
_SUBSTITUTES = {sign: plain for plain, signs in _STANDS_FOR.items() for sign in signs}
# A bare < would make "at most" read as "less than", so these take the space before them too.
_PAIRS = {" ≤": "<=", " ≥": ">="}


class AsciiOnly(LineFilter):
    @override
    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [Segment(_substituted(text), style) for text, style, _ in segments]


def _substituted(text: str) -> str:
    if text.isascii():
        return text
    for pair, plain in _PAIRS.items():
        text = text.replace(pair, plain)
    return "".join(map(likeness, text))


@cache
def likeness(sign: str) -> str:
    """The ASCII that stands for a character, in as many cells.

    >>> [likeness(sign) for sign in "λé₁界"]
    ['L', 'e', '1', '??']
    """
    plain = _SUBSTITUTES.get(sign) or unicodedata.normalize("NFKD", sign)[0]
    width = cell_len(sign)
    return plain.ljust(width)[:width] if plain.isascii() else "?" * width
