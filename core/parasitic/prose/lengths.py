"""Why a cell of the table has its length: what b0 cancels of its column's modulus."""

from collections import Counter
from math import gcd

from parasitic.digits.wording import scientific
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.order import Orders
from parasitic.prose.formulas import factorised

SHORT_VALUE = 9  # The shortest wordings round a value that has more digits.


def why_this_length(cell: Number) -> list[str]:
    """The reason for a cell's N, from the fullest wording to the shortest.

    >>> from parasitic import find
    >>> why_this_length(find(5, digit=7))[0]
    "49 = 7 × 7, and b0 cancels one 7. So N is 6, not the column's 42."
    """
    orders = puzzle_of(cell).orders
    modulus, usual = orders.modulus, orders.period(1)
    is_prime = orders.powers[0].prime == modulus
    if is_prime:
        return [
            f"{modulus} is prime, so nothing cancels. The whole column has N = {usual}.",
            f"Nothing cancels. In the whole column, N is {_rounded(usual)}.",
        ]
    common = gcd(cell.digit, modulus)
    full = f"{modulus} = {_primes_of(modulus, orders)}, and b0 cancels {_cancelled(common, orders)}"
    short = "b0 cancels nothing" if common == 1 else f"b0 cancels the factor {common}"
    if common == 1:
        exact = rough = "So N is the column's"
    elif cell.period == usual:
        exact = rough = "Yet N stays the column's"
    else:
        exact, rough = f"So N is {cell.period}, not the column's", "So N is below the column's"
    return [
        f"{full}. {exact} {usual}.",
        f"{short}. {exact} {usual}.",
        f"{short}. {rough} {_rounded(usual)}.",
    ]


def _cancelled(common: int, orders: Orders) -> str:
    if common == 1:
        return "nothing"
    if all(power.prime != common for power in orders.powers):
        return _primes_of(common, orders)
    return f"one {common}" if orders.modulus % common**2 == 0 else f"the {common}"


def _primes_of(divisor: int, orders: Orders) -> str:
    """A divisor of the modulus, as a product of the primes that are known already."""
    counts = Counter(power.prime for power in orders.powers if divisor % power.value == 0)
    return factorised(sorted(counts.items()))


def _rounded(length: int) -> str:
    text = scientific(length, SHORT_VALUE)
    return text if text == str(length) else f"≈{text}"
