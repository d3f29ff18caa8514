"""Type in several sizes: ordinary text, or large digits made of heavy box lines.

Textual's `Digits` has one size, and its letters stay thin when they are bold.
"""

from typing import NamedTuple

CHARACTERS = "0123456789ABCDEF"
_GLYPHS = (
    "┏━┓ ╺┓  ╺━┓ ╺━┓ ╻ ╻ ┏━╸ ┏━╸ ╺━┓ ┏━┓ ┏━┓ ┏━┓ ┏┓  ┏━╸ ┳━┓ ┏━╸ ┏━╸",
    "┃ ┃  ┃  ┏━┛  ━┫ ┗━┫ ┗━┓ ┣━┓   ┃ ┣━┫ ┗━┫ ┣━┫ ┣┻┓ ┃   ┃ ┃ ┣━  ┣━ ",
    "┗━┛ ╺┻╸ ┗━╸ ╺━┛   ╹ ╺━┛ ┗━┛   ╹ ┗━┛ ╺━┛ ╹ ╹ ┗━┛ ┗━╸ ┻━┛ ┗━╸ ╹  ",
)
REACHES_RIGHT = "━╺┏┗┣┳┻"
REACHES_DOWN = "┃╻┏┓┣┫┳"


class Font(NamedTuple):
    scale: int = 0
    """At 0 this is ordinary text. At 1 a digit is 3 cells each way."""

    @property
    def height(self) -> int:
        return 2 * self.scale + 1

    def lines(self, text: str) -> list[str]:
        """A text in this font. Longer box lines make larger digits.

        >>> Font(1).lines("7")
        ['╺━┓', '  ┃', '  ╹']
        >>> Font(2).lines("7")
        ['╺━━━┓', '    ┃', '    ┃', '    ┃', '    ╹']
        """
        if self.scale == 0:
            return [text]
        starts = [4 * CHARACTERS.index(character) for character in text]
        *upper, last = [self._widened("".join(row[x : x + 3] for x in starts)) for row in _GLYPHS]
        lines = []
        for line in upper:
            below = "".join("┃" if character in REACHES_DOWN else " " for character in line)
            lines += [line] + [below] * (self.scale - 1)
        return [*lines, last]

    def beside(self, text: str) -> list[str]:
        """Ordinary text on the middle line of a row of this font.

        >>> Font(1).beside("P")
        ['', 'P', '']
        """
        return [text if y == self.height // 2 else "" for y in range(self.height)]

    def _widened(self, line: str) -> str:
        pieces = [
            character.ljust(self.scale, "━" if character in REACHES_RIGHT else " ")
            for character in line[:-1]
        ]
        return "".join(pieces) + line[-1]

    def width(self, text: str) -> int:
        return len(self.lines(text)[0])


PLAIN = Font()


def has_large_type(text: str) -> bool:
    return all(character in CHARACTERS for character in text)
