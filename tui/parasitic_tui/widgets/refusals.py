"""How the explorer words and shows the library's refusals."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from textual.widgets import Static

from parasitic.errors import Refusal, worded


def as_field(name: str, value: str) -> str:
    """How a message names an option here: as the field that sets it."""
    field = "Bases" if name == "for" else name.capitalize()
    return f"{field} set to {value}" if value else field


def sentence(template: str) -> str:
    """A message of the library's. One that opens with a word gets a capital.

    >>> sentence("base '1' is too small"), sentence("b0 '0' is too small")
    ("Base '1' is too small", "b0 '0' is too small")
    """
    return re.sub("^[a-z]{2,} ", lambda word: word[0].capitalize(), worded(template, as_field))


class Problem(Static):
    """Explains a bad entry in place. It takes no room while there is nothing to say."""

    def __init__(self) -> None:
        super().__init__(markup=False)
        self.display = False

    def say(self, message: str = "") -> None:
        if message or self.display:
            self.update(message)
            self.display = bool(message)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Show why the block failed, if the library says that it must."""
        self.say()
        try:
            yield
        except Refusal as refusal:
            self.say(sentence(refusal.template))
