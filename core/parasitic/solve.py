"""The solver: from a puzzle to its numbers, shortest first."""

import heapq
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import count
from math import lcm

from parasitic.arithmetic.ranges import multiples, size
from parasitic.errors import NoSolution
from parasitic.number import Number, puzzle_of
from parasitic.puzzle import Puzzle
from parasitic.reasons import why_none


def least_count(first: Number, every_digit: bool, max_length: int | None) -> int:
    """At least this many numbers come from `find_all`, where `first` is the first."""
    if max_length:
        return max_length // first.length
    return size(puzzle_of(first).blocks) if every_digit else 1


def smallest(puzzle: Puzzle, block: int | None = None, periods: int = 1) -> Number:
    """`find`, for arguments that have been read."""
    for number in solutions(puzzle, block):
        return repeated(number, periods)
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


def repeated(number: Number, times: int) -> Number:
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
