"""What the reader of a list is given, and what it gives back."""

from typing import NamedTuple, Protocol

from parasitic.digits.notation import Notation
from parasitic.errors import InvalidInput, TooLarge
from parasitic.reading.arguments import read_base
from parasitic.reading.fractions import read_number
from parasitic.reading.numerals import Numeral
from parasitic.reading.spreadsheets import WHOLE_FLOAT, without_apostrophe


class Style(NamedTuple):
    """How the numbers of a list are written."""

    base: int | None = None
    """The base in which they are judged. With None, each may name its own."""
    decimal: bool = False
    """Whether each is written as its value in decimal."""
    notation: Notation = "auto"
    by_index: bool = False
    """Whether each row is judged in the base that is its index."""
    in_a_table: bool = False

    @property
    def written_in(self) -> int:
        return 10 if self.decimal or self.base is None else self.base

    @property
    def is_judged_in_ten(self) -> bool:
        return self.base in (None, 10) and not self.by_index

    def at(self, index: int | str) -> "Style":
        """The style of the row that has an index."""
        return self._replace(base=read_base(index), by_index=False) if self.by_index else self

    def read(self, text: str) -> Numeral:
        if self.in_a_table and self.written_in == 10 and (whole := WHOLE_FLOAT.fullmatch(text)):
            text = whole["digits"]
        return read_number(text, self.base, notation=self.notation, decimal=self.decimal)

    def is_number(self, text: str) -> bool:
        """Whether text is a number, even one that is too large."""
        try:
            self.read(text)
        except InvalidInput as error:
            return isinstance(error, TooLarge)
        return True

    def has_figures(self, text: str) -> bool:
        """Whether text is a number, and no word that could be one: BED in base 16, or '24."""
        return not text.isalpha() and text == without_apostrophe(text) and self.is_number(text)


class Doubt(NamedTuple):
    """Text could well be read in another way. Only a good verdict confirms the way it was read."""

    readings: str
    """How it was read, and what else it could be."""
    for_the_other: str
    for_the_same: str

    @property
    def message(self) -> str:
        return f"{self.readings} {self.for_the_other} {self.for_the_same}"


class Entry(NamedTuple):
    """The text that stands for one number. It may still turn out to be mistyped."""

    line: int
    text: str
    style: Style
    whole_line: str = ""
    """The line that it stands on, if every field of that line is taken for a number."""
    doubt: Doubt | None = None
    """How that line could have been parted otherwise."""
    n: int | str | None = None
    """Its row's index, if the rows are numbered. This has not been read as a base yet."""
    column: int = 2
    """Its place in such a row, from 1."""


class Listener(Protocol):
    """Hears all that there is to say about a list, as its lines are read."""

    def note(self, text: str) -> None:
        """Some lines are a title or a header."""

    def note_once(self, topic: str, text: str) -> None:
        """A note that is given only if the run has had none on this topic."""

    def unreadable(self, line: int, reason: str) -> None:
        """A line should have a number, and has none that can be read."""
