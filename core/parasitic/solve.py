"""The solver: from a puzzle to its numbers, shortest first."""

import heapq
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import count
from math import lcm

from parasitic.arithmetic.ranges import multiples, size
from parasitic.errors import InvalidInput, NoSolution
from parasitic.number import Number, puzzle_of
from parasitic.puzzle import Puzzle, read_puzzle
from parasitic.reading import read_block, read_count
from parasitic.reasons import why_none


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
    return (_repeated(number, times) for number in solutions(puzzle, block, longest))


def least_count(first: Number, every_digit: bool, max_length: int | None) -> int:
    """At least this many numbers come from `find_all`, where `first` is the first."""
    if max_length:
        return max_length // first.length
    return size(puzzle_of(first).blocks) if every_digit else 1


def smallest(puzzle: Puzzle, block: int | None = None, periods: int = 1) -> Number:
    """`find`, for arguments that have been read."""
    for number in solutions(puzzle, block):
        return _repeated(number, periods)
    raise NoSolution(why_none(puzzle, block))


def solutions(
    puzzle: Puzzle, block: int | None = None, max_length: int | None = None
) -> Iterator[Number]:
    """`find_all`, for arguments that have been read."""
    if not puzzle.blocks or (block is not None and block not in puzzle.blocks):
        return iter(())
    if puzzle.modulus == 0:
        return _moved_zeros(puzzle, max_length)
    if block is None:
        return _over_all_blocks(puzzle, max_length)
    number = _shortest(puzzle, block)
    lengths = range(number.length, (max_length or number.length) + 1, number.period)
    return (replace(number, length=length) for length in lengths)


def _block(puzzle: Puzzle, digit: int | str | None) -> int | None:
    _ = puzzle.modulus  # An absurd shift is refused here, before base^shift is needed.
    return None if digit is None else read_block(digit, puzzle.base, puzzle.shift)


def _repeated(number: Number, times: int) -> Number:
    return replace(number, length=number.length * times)


def _least_length(puzzle: Puzzle, period: int) -> int:
    """A number is whole periods, and has at least the digits that move."""
    return puzzle.shift + -puzzle.shift % period


def _shortest(puzzle: Puzzle, block: int) -> Number:
    period = puzzle.orders.period(block)
    fraction = Fraction(block * puzzle.ratio.denominator, puzzle.modulus)
    return Number(puzzle, block, fraction, period, _least_length(puzzle, period))


def _blocks_of_length(puzzle: Puzzle, length: int) -> range:
    """The blocks whose period divides `length`. P grows with B, so they are in order of value."""
    return multiples(puzzle.step * puzzle.orders.stride(length), puzzle.bounds)


def _over_all_blocks(puzzle: Puzzle, max_length: int | None) -> Iterator[Number]:
    for length in _lengths(puzzle, max_length):
        for block in _blocks_of_length(puzzle, length):
            number = _shortest(puzzle, block)
            if max_length or number.length == length:
                yield replace(number, length=length)


def _lengths(puzzle: Puzzle, max_length: int | None) -> Iterator[int]:
    """The lengths worth trying, ascending.

    Each divisor of the modulus has for its period the lcm of its prime powers' orders. So search
    those lcms, smallest first, and never the digits, of which there may be 10^36.
    """
    orders = {power.order for power in puzzle.orders.powers}
    queue, seen, last = [(puzzle.shift, 1)], {1}, 0
    while queue:
        length, period = heapq.heappop(queue)
        if max_length and length > max_length:
            return
        if length > last:
            yield (last := length)
        for longer in {lcm(period, order) for order in orders} - seen:
            seen.add(longer)
            heapq.heappush(queue, (_least_length(puzzle, longer), longer))
        if max_length and _blocks_of_length(puzzle, period):
            heapq.heappush(queue, (length + period, period))


def _moved_zeros(puzzle: Puzzle, max_length: int | None) -> Iterator[Number]:
    """Modulus 0: the ratio is t^k or its inverse, and any number whose moved digits are 0 works."""
    base, shift = puzzle.base, puzzle.shift
    for length in count(shift + 1):
        if max_length and length > max_length:
            return
        nines, top = base**length - 1, base ** (length - shift)
        for rest in range(1 if puzzle.zeros == "any" else top // base, top):
            fraction = Fraction(rest * base**shift if puzzle.move == "right" else rest, nines)
            period = next(n for n in count(1) if pow(base, n, fraction.denominator) == 1)
            yield Number(puzzle, 0, fraction, period, length)
            if not max_length:
                return
