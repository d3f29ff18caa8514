"""The ways a question can fail, and how a message quotes input and names an option."""

import re
from collections.abc import Callable

Voice = Callable[[str, str], str]
"""Names an option, with a value or with "", as one kind of user would set it."""

PLEASE_REPORT = "Please report this, as docs/contributing.md describes."
"""Every message about a fault of ours says this."""


def option(name: str, value: object = "") -> str:
    """Stands in a message for an option, until it is known who reads it."""
    return f"\0{name}={value}\0"  # `quoted` escapes this mark, so input cannot forge one.


def in_python(name: str, value: str) -> str:
    if name.startswith("no_"):  # A flag such as --no-repeats.
        return f"{name.removeprefix('no_')}=False"
    if not value:
        return name
    return f"{name}={value}" if value.isdecimal() else f'{name}="{value}"'


def worded(template: str, voice: Voice) -> str:
    """A message with its options named.

    >>> worded(f"Try {option('zeros', 'any')}.", in_python)
    'Try zeros="any".'
    """
    return re.sub("\0(\\w+)=(\\w*)\0", lambda found: voice(found[1], found[2]), template)


class Refusal(Exception):
    """A message for a Python programmer, with the `template` to word it for anyone else."""

    def __init__(self, message: object = "", *more: object) -> None:
        self.template = str(message)
        super().__init__(worded(self.template, in_python), *more)


class NoSolution(Refusal):
    """The question is sound, but no such number exists. The message gives the reason."""

    @property
    def reason(self) -> str:
        return str(self)


class OnlyRepeats(NoSolution):
    """There are such numbers, but each repeats a shorter one, and repeats were left out."""


class InvalidInput(Refusal, ValueError):
    """An argument cannot be read, or lies outside its range. The message names both."""


class TooLarge(InvalidInput):
    """A request is past a limit. The message names it."""


class InternalError(RuntimeError):
    """A result failed its own check. It is raised so that no wrong answer is given."""

    def __init__(self, fault: str) -> None:
        super().__init__(f"Internal error: {fault}. No answer is given. {PLEASE_REPORT}")


def quoted(value: object) -> str:
    """Quote input for a message: on one line, short, and free of control characters.

    >>> quoted("1,5"), quoted("7" * 5000)
    ("'1,5'", "'77777777777777777777…7777777777'")
    """
    try:
        text = str(value)
    except ValueError:  # Python refuses to print integers of more than 4,300 digits.
        return "with thousands of digits"
    return repr(text if len(text) <= 44 else f"{text[:20]}…{text[-10:]}")
