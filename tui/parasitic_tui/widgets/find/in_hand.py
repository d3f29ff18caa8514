"""Reading a number that the user has in hand, and wants checked."""

from contextlib import suppress

import parasitic
from parasitic import Check, InvalidInput, TooLarge
from parasitic.maths.check import confirms_reading
from parasitic.reading import read_base, read_number


def read_base_box(text: str) -> int:
    """An empty box means base 10."""
    return read_base(text.strip() or "10")


def check_in_hand(text: str, base: str) -> Check:
    """The number in the form's base. Where it is none, a good verdict in base 10 will do.

    A form opens with the base of the table, which may have nothing to do with the number.

    >>> check_in_hand("23,76", "200").base, check_in_hand("230769", "8").base
    (200, 10)
    """
    default = read_base_box(base)
    try:
        numeral = read_number(text, default=default)
    except TooLarge:
        raise
    except InvalidInput:
        with suppress(InvalidInput):
            in_ten = parasitic.check(text)
            if confirms_reading(in_ten):
                return in_ten
        raise
    return parasitic.check(numeral)
