"""Prose, formulas, numbers and tables, said once and rendered in any format."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Heading(NamedTuple):
    text: str
    is_title: bool = False
    """Whether it heads the whole document, and not one part."""


class Paragraph(NamedTuple):
    text: str
    apart: bool = False
    """Whether plain text has a blank line before it."""


class Formula(NamedTuple):
    text: str
    latex: str = ""
    """Where the text does not translate sign by sign."""
    tag: str = ""
    """The label by which the text refers to it, such as "[line 1]"."""

    @property
    def tagged_text(self) -> str:
        return f"{self.text}    {self.tag}" if self.tag else self.text


class Figure(NamedTuple):
    """`label = digits`. Without a label it continues the figure above."""

    label: str
    digits: str
    base: int | None = None
    """To be shown as a subscript."""
    marked: slice | None = None
    """The characters of the moved digits."""


class Rows(NamedTuple):
    header: Sequence[str]
    body: Sequence[Sequence[str]]
    digit_columns: Sequence[int] = ()
    """The columns of long digit text, which is read from its start and so is set to the left."""

    @property
    def widths(self) -> list[int]:
        return [max(map(len, column)) for column in zip(self.header, *self.body, strict=True)]

    @property
    def width(self) -> int:
        return sum(width + 2 for width in self.widths)

    def one_by_one(self) -> list[str]:
        """Where the columns do not fit: a line for each value, and a blank one after each row."""
        return [line for row in self.body for line in (*map("{}: {}".format, self.header, row), "")]


Block = Heading | Paragraph | Formula | Figure | Rows
Document = Iterable[Block]
