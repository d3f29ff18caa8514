"""Digits and capitals in large type, built from half blocks, at any scale."""

from typing import NamedTuple

_SHEETS = {
    "0123456789?×": """
        ### .#. ### ### #.# ### ### ### ### ### ### ...
        #.# ##. ..# ..# #.# #.. #.. ..# #.# #.# ..# #.#
        #.# .#. ### .## ### ### ### ..# ### ### .## .#.
        #.# .#. #.. ..# ..# ..# #.# ..# #.# ..# ... #.#
        ### ### ### ### ..# ### ### ..# ### ### .#. ...
    """,
    "ABCDEFGHIJKLM": """
        .#. ##. .## ##. ### ### .### #.# ### ..# #..# #.. #...#
        #.# #.# #.. #.# #.. #.. #... #.# .#. ..# #.#. #.. ##.##
        ### ##. #.. #.# ##. ##. #.## ### .#. ..# ##.. #.. #.#.#
        #.# #.# #.. #.# #.. #.. #..# #.# .#. #.# #.#. #.. #...#
        #.# ##. .## ##. ### #.. .### #.# ### .#. #..# ### #...#
    """,
    "NOPQRSTUVWXYZ": """
        #..# .##. ### .##. ##. .## ### #.# #.# #...# #.# #.# ####
        ##.# #..# #.# #..# #.# #.. .#. #.# #.# #...# #.# #.# ...#
        #.## #..# ### #..# ##. .#. .#. #.# #.# #.#.# .#. .#. .##.
        #..# #..# #.. #.#. #.# ..# .#. #.# #.# ##.## #.# .#. #...
        #..# .##. #.. .#.# #.# ##. .#. ### .#. #...# #.# .#. ####
    """,
}
_GLYPHS = {
    character: [row.split()[index] for row in sheet.strip().splitlines()]
    for characters, sheet in _SHEETS.items()
    for index, character in enumerate(characters)
}
_BLOCKS = {"..": " ", "#.": "▀", ".#": "▄", "##": "█"}  # Each key is an upper and a lower half.
ROWS = 5


class Font(NamedTuple):
    """A dot of a glyph is `wide` columns by `high` half-lines. With 0, it is ordinary text."""

    wide: int = 0
    high: int = 0

    @property
    def height(self) -> int:
        """The lines that a text takes, with half a line to spare above and below large type."""
        return (ROWS * self.high + 3) // 2

    def lines(self, text: str) -> list[str]:
        """A text in this font. Large type has a margin, so that it can be shown in reverse.

        >>> Font(1, 1).lines("7")
        [' ▄▄▄ ', '   █ ', '   █ ', '     ']
        """
        if self.high == 0:
            return [text]
        margin = "." * ((self.wide + 1) // 2)
        halves = []
        for row in range(ROWS):
            dots = ".".join(_GLYPHS[character][row] for character in text)
            halves += [margin + "".join(dot * self.wide for dot in dots) + margin] * self.high
        blank = "." * len(halves[0])
        halves = [blank, *halves, blank, blank]
        lines = []
        for y in range(self.height):
            pairs = zip(halves[2 * y], halves[2 * y + 1], strict=True)
            lines.append("".join(_BLOCKS[upper + lower] for upper, lower in pairs))
        return lines

    def width(self, text: str) -> int:
        return len(self.lines(text)[0])
