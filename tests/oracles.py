"""Expected values that owe nothing to the library: the paper's, and schoolbook arithmetic."""

from pathlib import Path


def data_lines(name):
    lines = (Path(__file__).parent / "data" / name).read_text(encoding="utf-8").splitlines()
    return [line for line in lines if not line.startswith("#")]


def _paper_cells():
    cells = {}
    for line in data_lines("paper_tables.txt"):
        base, multiplier, *lengths = map(int, line.replace(":", "").split())
        for digit, length in enumerate(lengths, multiplier):
            cells.setdefault(base, {})[multiplier, digit] = length
    return cells


PAPER = _paper_cells()
"""PAPER[base][multiplier, digit] is N."""


def schoolbook(base, multiplier, last):
    """P's digits by multiplying with carries until the last digit comes back."""
    digits, carry = [last], 0
    while True:
        carry, digit = divmod(digits[-1] * multiplier + carry, base)
        if (digit, carry) == (last, 0):
            return digits[::-1]
        digits.append(digit)


def cells_with(base, lengths, zeros=False):
    """The N of each cell whose own N is one of these lengths, from the smallest number."""
    cells = [(m, d) for m in range(2, base) for d in range(1 if zeros else m, base)]
    numbers = {cell: schoolbook(base, *cell) for cell in cells}
    cells.sort(key=lambda cell: (len(numbers[cell]), numbers[cell]))
    return {cell: len(numbers[cell]) for cell in cells if len(numbers[cell]) in lengths}


def long_division(numerator, denominator, base, count):
    digits = []
    for _ in range(count):
        digit, numerator = divmod(numerator * base, denominator)
        digits.append(digit)
    return digits


def value(digits, base):
    total = 0
    for digit in digits:
        total = total * base + digit
    return total


def rotated(digits, move, shift):
    cut = -shift if move == "right" else shift
    return digits[cut:] + digits[:cut]


def spelled(digits, base):
    if base > 36:
        return ",".join(map(str, digits))
    return "".join("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[digit] for digit in digits)
