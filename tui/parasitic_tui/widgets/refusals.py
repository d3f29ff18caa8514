"""How the explorer words and shows the library's refusals."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from textual.widgets import Static

from parasitic import InvalidInput, TooLarge
from parasitic.errors import Refusal, worded

_FIELDS = {"for": "Bases", "ratio": "multiplier"}


def as_field(name: str, value: str) -> str:
    """How a message names an option here: as the field that sets it."""
    field = _FIELDS.get(name, name.capitalize())
    return f"{field} set to {value}" if value else field


def sentence(template: str) -> str:
    """A message of the library's. One that opens with a word gets a capital.

    >>> sentence("base '1' is too small"), sentence("b0 '0' is too small")
    ("Base '1' is too small", "b0 '0' is too small")
    """
    return re.sub("^[a-z]{2,} ", lambda word: word[0].capitalize(), worded(template, as_field))


class Problem(Static):
    """Explains a refusal in place. It takes no room while there is nothing to say."""

    DEFAULT_CSS = """
    /* Red is for input that cannot be read, and for nothing else. */
    Problem { color: $text-warning; }
    Problem.-unreadable { color: $text-error; }
    """

    def __init__(self) -> None:
        super().__init__(markup=False)
        self.display = False

    def show(self, refusal: Refusal) -> None:
        is_unreadable = isinstance(refusal, InvalidInput) and not isinstance(refusal, TooLarge)
        self.set_class(is_unreadable, "-unreadable")
        self.update(sentence(refusal.template))
        self.display = True

    def hide(self) -> None:
        self.display = False

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Show the refusal that the block raises, if it raises one."""
        self.hide()
        try:
            yield
        except Refusal as refusal:
            self.show(refusal)
