"""What the explorer tells its user, and how it words the library's messages."""

import re
from typing import NamedTuple

from parasitic.errors import worded


class Receipt(NamedTuple):
    """How something went."""

    message: str
    trouble: bool = False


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
