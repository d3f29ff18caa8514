"""What a Unix shell does to the names of files, and no shell on Windows does: ~, * and ?.

It is done only to arguments that may name a file, since * also stands in numbers such as 2**16.
"""

import os
import re
import sys
from collections.abc import Callable
from glob import glob

_ARITHMETIC = re.compile(r"\d[\d *+-]*\d")


def expanded(argument: str, is_number: Callable[[str], bool]) -> list[str]:
    """The files that a pattern matches, in order. Any other argument stands for itself."""
    argument = os.path.expanduser(argument)
    if sys.platform != "win32" or _ARITHMETIC.fullmatch(argument):
        return [argument]
    if "*" not in argument and "?" not in argument:
        return [argument]

    pattern = argument.replace("[", "[[]")  # On Windows, a bracket is no wildcard.
    files = sorted(filter(os.path.isfile, glob(pattern, recursive=True)))
    # A file whose name is a number would be taken for that number.
    return [os.path.join(".", name) if is_number(name) else name for name in files] or [argument]
