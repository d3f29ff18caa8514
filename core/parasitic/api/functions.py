"""The public functions."""

from collections.abc import Iterator
from fractions import Fraction
from math import gcd

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.arithmetic.ranges import overlap
from parasitic.checking import Check
from parasitic.digits.wording import counted
from parasitic.errors import InvalidInput, NoSolution, quoted
from parasitic.number import Number
from parasitic.puzzle import MOVES, ZEROS, Puzzle
from parasitic.reading import (
    Numeral,
    read_base,
    read_block,
    read_choice,
    read_count,
    read_numeral,
    read_range,
    read_ratio,
)
from parasitic.reasons import BASE_TWO
from parasitic.repetend import Digits
from parasitic.solve import repeated, smallest, solutions
from parasitic.tables import Table


def find(
    ratio: int | Fraction | str,
    digit: int | str | None = None,
    *,
    base: int | str = 10,
    periods: int | str = 1,
    move: str = "right",
    shift: int | str = 1,
    zeros: str = "none",
) -> Number:
    """The smallest number that is multiplied by `ratio` when its digits move.

    With `digit`, the smallest whose moved block has that value. `periods` writes it that many
    times over. The cost is one factoring of the modulus, whatever the length.

    >>> str(find(5).p), find(5, digit=5).length, str(find("3/2", move="left").p)
    ('142857', 42, '1176470588235294')

    Raises:
        NoSolution: There is no such number. The message says why.
        InvalidInput: An argument is out of range, or cannot be read.
    """
    puzzle = read_puzzle(ratio, base, move, shift, zeros)
    return smallest(puzzle, _block(puzzle, digit), read_count(periods, "periods"))


def find_all(
    ratio: int | Fraction | str,
    digit: int | str | None = None,
    *,
    base: int | str = 10,
    periods: int | str = 1,
    move: str = "right",
    shift: int | str = 1,
    zeros: str = "none",
    max_length: int | str | None = None,
) -> Iterator[Number]:
    """The shortest number for each digit or, with `max_length`, every number up to that length.

    They come lazily, shortest first and then by value. Where there is none, nothing comes.

    >>> [number.digit for number in find_all(5)]
    [7, 5, 6, 8, 9]
    >>> [str(number.p) for number in find_all(5, max_length=12)]
    ['142857', '142857142857']
    """
    puzzle = read_puzzle(ratio, base, move, shift, zeros)
    block, times = _block(puzzle, digit), read_count(periods, "periods")
    longest = None if max_length is None else read_count(max_length, "max_length")
    if longest and times > 1:
        raise InvalidInput("max_length lists every count of periods, so leave periods at 1.")
    return (repeated(number, times) for number in solutions(puzzle, block, longest))


def _block(puzzle: Puzzle, digit: int | str | None) -> int | None:
    _ = puzzle.modulus  # An absurd shift is refused here, before base^shift is needed.
    return None if digit is None else read_block(digit, puzzle.base, puzzle.shift)


def table(
    base: int | str = 10,
    *,
    multipliers: range | str | None = None,
    digits: range | str | None = None,
    zeros: str = "none",
) -> Table:
    """The table of a base, or the part of it within `multipliers` and `digits`.

    `zeros="any"` adds the cells with b0 < λ, whose P starts with 0.

    Raises:
        NoSolution: There are no cells, as in base 2.
    """
    base, rule = read_base(base), read_choice(zeros, "zeros", ZEROS)
    if base == 2:
        raise NoSolution(BASE_TWO)
    columns = read_range(multipliers, "multipliers", range(2, base), base)
    rows = read_range(digits, "digits", range(1, base), base)
    if rule != "any":
        columns, rows = overlap(columns, range(rows.stop)), overlap(rows, range(columns[0], base))
    if not columns:
        raise NoSolution("Every cell there has b0 below λ, so its P would start with 0.")
    return Table(base, columns, rows, rule)


def check(
    number: str | int | Digits | Numeral,
    *,
    base: int | str | None = None,
    move: str = "right",
    shift: int | str = 1,
) -> Check:
    """Examine a number, given as digit text, as a value, or as the `p` or `q` of a result.

    The base is 10 unless `base` or the number itself names another.

    >>> check("102564").parasitic, check("0x10842").multiplier, check(285714).ratio
    (True, 2, Fraction(3, 2))
    """
    if isinstance(number, Digits):
        number = Numeral(number, number.base)
    digits, base = read_numeral(number, base)
    places = read_count(shift, "shift")
    if not any(digits):
        raise InvalidInput("The number is 0, which has no ratio. Give a positive number.")
    if places > len(digits):
        raise InvalidInput(
            f"shift {quoted(shift)} is more than the number's {counted(len(digits), 'digit')}."
        )
    return Check(tuple(digits), base, read_choice(move, "move", MOVES), places)


def divisibility_sum(
    number: str | int, w: int, u: int = 1, *, base: int | str | None = None
) -> int:
    """The criterion's sum for the divisor w·base − u.

    >>> divisibility_sum(57, w=2)  # For 19 = 2·10 − 1: 2²·7 + 2·5
    38
    """
    digits, _ = read_numeral(number, base)
    w = read_count(w, "w", range(1, limits.MODULUS))
    u = read_count(u, "u", range(1 - limits.MODULUS, limits.MODULUS))
    return bigint.weighted_sum(digits, u, w)


def is_divisible(number: str | int, w: int, u: int = 1, *, base: int | str | None = None) -> bool:
    """Whether w·base − u divides a number, by the criterion. It needs w coprime to the divisor.

    >>> is_divisible(999999, w=4), is_divisible(99999, w=4)  # By 39
    (True, False)
    """
    total = divisibility_sum(number, w, u, base=base)
    divisor = w * read_numeral(number, base).base - u
    if divisor < 1 or gcd(w, divisor) > 1:
        raise InvalidInput(
            f"w = {w} and u = {u} give the divisor {divisor}, which must be positive and share "
            "no factor with w."
        )
    return total % divisor == 0


def read_puzzle(
    ratio: int | Fraction | str,
    base: int | str = 10,
    move: str = "right",
    shift: int | str = 1,
    zeros: str = "none",
) -> Puzzle:
    """A puzzle from arguments as people give them."""
    base = read_base(base)
    return Puzzle(
        read_ratio(ratio, base),
        base,
        read_choice(move, "move", MOVES),
        read_count(shift, "shift"),
        read_choice(zeros, "zeros", ZEROS),
    )
