"""What a service reports when it is done."""

from typing import NamedTuple


class Receipt(NamedTuple):
    """How something went."""

    message: str
    trouble: bool = False
