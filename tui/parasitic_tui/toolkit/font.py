"""Type in several sizes: ordinary text, or Textual's large digits at some scale."""

from typing import NamedTuple

from rich.segment import Segment
from rich.style import Style
from textual.renderables.digits import Digits

REACHES_RIGHT = "─╶╭┌╰└├┴"
REACHES_DOWN = "│╷╭┌╮┐├┤"


class Font(NamedTuple):
    scale: int = 0
    """At 0 this is ordinary text. At 1 a digit is 3 cells each way, as Textual draws it."""

    @property
    def height(self) -> int:
        return 2 * self.scale + 1

    def lines(self, text: str) -> list[str]:
        """A text in this font. Textual's digits are box lines, so longer lines make them larger.

        >>> Font(1).lines("7")
        ['╶─┐', '  │', '  ╵']
        >>> Font(2).lines("7")
        ['╶───┐', '    │', '    │', '    │', '    ╵']
        """
        if self.scale == 0:
            return [text]
        pieces = Digits(text).render(Style())
        drawn = "".join(piece.text for piece in pieces if isinstance(piece, Segment))
        *upper, last = [self._widened(line) for line in drawn.splitlines()]
        lines = []
        for line in upper:
            below = "".join("│" if character in REACHES_DOWN else " " for character in line)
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
            character.ljust(self.scale, "─" if character in REACHES_RIGHT else " ")
            for character in line[:-1]
        ]
        return "".join(pieces) + line[-1]

    def width(self, text: str) -> int:
        return len(self.lines(text)[0])


PLAIN = Font()


def has_large_type(text: str) -> bool:
    """Whether Textual draws all of a text large. Its letters end at F.

    >>> has_large_type("09AF"), has_large_type("G")
    (True, False)
    """
    return all(Digits.get_width(character) > 1 for character in text)
