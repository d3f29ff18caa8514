"""The solver: from a puzzle to the lengths that occur, and from a length to its numbers."""

import heapq
import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import count, islice

from parasitic import limits
from parasitic.arithmetic.bigint import SMALL
from parasitic.arithmetic.ranges import multiples, size
from parasitic.maths.number import Number
from parasitic.maths.order import least_period, stride
from parasitic.maths.puzzle import Puzzle


def smallest(puzzle: Puzzle, block: int | None = None) -> Number | None:
    """The shortest number and then the least, with `block` as its moved digits if that is given.

    >>> smallest(Puzzle.of(5)).digit, smallest(Puzzle.of(5), block=5).length
    (7, 42)
    """
    if block is None and puzzle.blocks and puzzle.modulus > 1 and puzzle.u != puzzle.v:
        # No period is shorter than the least of the orders, and most often some block has that.
        period = min([order for _, _, order in puzzle.orders.powers])
        if period >= puzzle.shift and (blocks := _repeating(puzzle, period, puzzle.blocks)):
            return Number(puzzle, blocks[0], period, period)
    length = next(lengths(puzzle, block), None)
    return next(of_length(puzzle, length, block)) if length else None


def lengths(puzzle: Puzzle, block: int | None = None, repeats: bool = False) -> Iterator[int]:
    """Lengths that occur, ascending: each block's shortest at least, and with `repeats` all.

    Each divisor of the modulus has for its period the lcm of its prime powers' orders. So search
    those lcms, smallest first, and not the blocks, of which there may be 10^36.

    >>> list(lengths(Puzzle.of(5)))
    [6, 42]
    """
    blocks = _only(block, puzzle.blocks)
    if not blocks:
        return
    if puzzle.modulus == 0:
        yield from count(puzzle.shift + 1) if repeats else [puzzle.shift + 1]
        return
    orders = puzzle.orders
    seen, parts = {1}, {power.order for power in orders.powers}
    if size(blocks) <= 2 ** len(parts):  # Unless the blocks are the fewer.
        seen, parts = set(map(orders.period, blocks)), set()
    queue, last = sorted((_least_length(puzzle, period), period) for period in seen), 0
    while queue:
        length, period = heapq.heappop(queue)
        if _repeating(puzzle, period, blocks):
            if length > last:
                yield (last := length)
            if repeats:
                heapq.heappush(queue, (length + period, period))
        for longer in {math.lcm(period, part) for part in parts} - seen:
            seen.add(longer)
            heapq.heappush(queue, (_least_length(puzzle, longer), longer))


def blocks_of_length(puzzle: Puzzle, length: int, block: int | None = None) -> range:
    """The blocks that give a number of `length` digits. P grows with B. Nothing is factored."""
    blocks = _only(block, puzzle.blocks)
    if not blocks or length < puzzle.shift + (puzzle.modulus == 0):
        return range(0)
    return _repeating(puzzle, length, blocks) if puzzle.modulus else blocks


def of_length(
    puzzle: Puzzle, length: int, block: int | None = None, repeats: bool = True
) -> Iterator[Number]:
    """The numbers of `length` digits, ascending. Without `repeats`, just the blocks' shortest."""
    periods: dict[int, int] = {}  # By denominator.
    for moved in blocks_of_length(puzzle, length, block):
        if puzzle.modulus == 0:
            most = None if repeats else int(length == puzzle.shift + 1)
            yield from islice(_moved_zeros(puzzle, length), most)
            return
        denominator = puzzle.modulus // math.gcd(moved, puzzle.modulus)
        if not (period := periods.get(denominator)):
            # A short length is quicker to factor than the modulus.
            period = periods[denominator] = (
                least_period(puzzle.base, denominator, length)
                if length < SMALL
                else puzzle.orders.period(moved)
            )
        if repeats or length == _least_length(puzzle, period):
            yield Number(puzzle, moved, period, length)


def _only(block: int | None, blocks: range) -> range:
    return blocks if block is None else range(block, block + (block in blocks))


def _repeating(puzzle: Puzzle, period: int, blocks: range) -> range:
    return multiples(stride(puzzle.base, puzzle.modulus, period), blocks)


def _least_length(puzzle: Puzzle, period: int) -> int:
    """A number is whole periods, and has at least the digits that move."""
    return puzzle.shift + -puzzle.shift % period


def _moved_zeros(puzzle: Puzzle, length: int) -> Iterator[Number]:
    """Modulus 0: the ratio is t^k or its inverse, and any number whose moved digits are 0 works."""
    base, shift = puzzle.base, puzzle.shift
    if length - shift > limits.TYPED_DIGITS:  # Such a number has no short fraction.
        raise limits.exceeded("A number that only moves zeros", limits.TYPED_DIGITS, "other digits")
    nines, top = base**length - 1, base ** (length - shift)
    for rest in range(1 if puzzle.zeros == "any" else top // base, top):
        fraction = Fraction(rest * base**shift if puzzle.move == "right" else rest, nines)
        yield Number(puzzle, 0, least_period(base, fraction.denominator, length), length, fraction)
