"""Parasitic numbers in any base: numbers that are multiplied when their digits are rotated.

>>> import parasitic
>>> number = parasitic.find(4)
>>> print(number.p, "× 4 =", number.q)
102564 × 4 = 410256

The names in ``__all__`` are the public interface. The modules behind them may change.
"""

from parasitic.api.functions import (
    check,
    divisibility_sum,
    explain,
    find,
    find_all,
    is_divisible,
    schema,
    table,
)
from parasitic.api.table import Table
from parasitic.errors import InvalidInput, NoSolution, TooLarge
from parasitic.maths.check import Check
from parasitic.maths.number import Number
from parasitic.maths.repetend import Digits

__version__ = "2.0.0"

__all__ = [
    "Check",
    "Digits",
    "InvalidInput",
    "NoSolution",
    "Number",
    "Table",
    "TooLarge",
    "check",
    "divisibility_sum",
    "explain",
    "find",
    "find_all",
    "is_divisible",
    "schema",
    "table",
]
