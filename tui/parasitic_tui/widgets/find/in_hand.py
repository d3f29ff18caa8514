"""Reading a number that the user has in hand, and wants checked."""

from contextlib import suppress

from parasitic import InvalidInput, TooLarge
from parasitic.reading import Numeral, read_base, read_number


def read_base_box(text: str) -> int:
    """An empty box means base 10."""
    return read_base(text.strip() or "10")


def read_in_hand(text: str, base: str) -> tuple[Numeral, str]:
    """The number in the form's base or, with a note that says so, in base 10.

    A form opens with the base of the table, which may have nothing to do with the number.

    >>> read_in_hand("23,76", "200")
    (Numeral(digits=[23, 76], base=200), '')
    >>> read_in_hand("19", "8")
    (Numeral(digits=[1, 9], base=10), 'That is no number in base 8, so it is read in base 10.')
    """
    default = read_base_box(base)
    try:
        return read_number(text, default=default), ""
    except TooLarge:
        raise
    except InvalidInput:
        with suppress(InvalidInput):
            note = f"That is no number in base {default}, so it is read in base 10."
            return read_number(text, default=10), note
        raise
