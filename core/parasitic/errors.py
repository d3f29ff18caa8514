"""The three ways a question can fail, and how a message quotes what was typed."""


class NoSolution(Exception):
    """The question is sound, but no such number exists. The message gives the reason."""

    @property
    def reason(self) -> str:
        return str(self)


class InvalidInput(ValueError):
    """An argument cannot be read, or lies outside its range. The message names both."""


class TooLarge(InvalidInput):
    """A request is past a limit. The message names it."""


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
