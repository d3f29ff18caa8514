"""The solver: from a puzzle to the lengths that occur, and from a length to its numbers."""

import heapq
import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import count

from parasitic import limits
from parasitic.arithmetic.bigint import SMALL
from parasitic.arithmetic.factoring import factor, factoring_cost
from parasitic.arithmetic.ranges import count_without_multiples, multiples, size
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
        # Trying it first keeps a sequence over bases within its bound in docs/speed.md.
        period = min([power.order for power in puzzle.orders.powers])
        blocks = _blocks_repeating_after(puzzle, period, puzzle.blocks)
        if blocks and period >= puzzle.shift:
            return Number(puzzle, blocks[0], period, period)
    length = next(lengths(puzzle, block), None)
    return next(of_length(puzzle, length, block)) if length else None


def lengths(
    puzzle: Puzzle, block: int | None = None, repeats: bool = False, start: int = 1
) -> Iterator[int]:
    """Lengths that occur, from `start` up.

    With `repeats`, these include the lengths of numbers that are written several times over.
    Without it, they include at least the shortest length of each block.

    Each divisor of the modulus has for its period the lcm of its prime powers' orders. So search
    those lcms, smallest first, and not the blocks, of which there may be 10^36.

    >>> list(lengths(Puzzle.of(5)))
    [6, 42]
    """
    blocks = allowed_blocks(puzzle, block)
    if not blocks:
        return
    if puzzle.modulus == 0:
        if repeats:
            yield from count(max(start, puzzle.shift + 1))
        elif start <= puzzle.shift + 1:
            yield puzzle.shift + 1
        return
    orders = puzzle.orders
    periods = {1}
    prime_orders = {power.order for power in orders.powers}
    if size(blocks) <= 2 ** len(prime_orders):
        # With so few blocks, each gives its period directly, and no lcm has to be built.
        periods = {orders.period(block) for block in blocks}
        prime_orders = set()
    least = max(start, puzzle.shift) if repeats else puzzle.shift
    queue = sorted((_whole_periods(least, period), period) for period in periods)
    while queue:
        length, period = heapq.heappop(queue)
        if _blocks_repeating_after(puzzle, period, blocks):
            if length >= start:
                yield length
                start = length + 1
            if repeats:
                heapq.heappush(queue, (length + period, period))
        for longer in {math.lcm(period, order) for order in prime_orders} - periods:
            periods.add(longer)
            heapq.heappush(queue, (_whole_periods(least, longer), longer))


def blocks_of_length(puzzle: Puzzle, length: int, block: int | None = None) -> range:
    """The blocks that give a number of `length` digits. P grows with B. Nothing is factored."""
    blocks = allowed_blocks(puzzle, block)
    if not blocks or length < puzzle.shift:
        return range(0)
    if puzzle.modulus == 0:  # Only zeros move, so there must be another digit.
        return blocks if length > puzzle.shift else range(0)
    return _blocks_repeating_after(puzzle, length, blocks)


def of_length(
    puzzle: Puzzle, length: int, block: int | None = None, repeats: bool = True
) -> Iterator[Number]:
    """The numbers of `length` digits, ascending. Without `repeats`, just the blocks' shortest."""
    periods: dict[int, int] = {}  # Each denominator's period is worked out once.
    blocks = blocks_of_length(puzzle, length, block)
    if size(blocks) > 1 and not repeats:
        # The period of every block divides that of the step between them. If even that is too
        # short, all the numbers are repeats, and there may be too many to go through.
        longest = _period(puzzle, blocks.step, length)
        if length != _whole_periods(puzzle.shift, longest):
            return
    for moved in blocks:
        if puzzle.modulus == 0:
            if repeats:
                yield from _moved_zeros(puzzle, length)
            elif length == puzzle.shift + 1:
                yield next(_moved_zeros(puzzle, length))
            return
        denominator = puzzle.modulus // math.gcd(moved, puzzle.modulus)
        if denominator not in periods:
            periods[denominator] = _period(puzzle, moved, length)
        period = periods[denominator]
        if repeats or length == _whole_periods(puzzle.shift, period):
            yield Number(puzzle, moved, period, length)


def count_with_period(puzzle: Puzzle, period: int, block: int | None = None) -> int:
    """How many blocks have just this period. None of them is visited.

    >>> count_with_period(Puzzle.of(5), 42), count_with_period(Puzzle.of(5), 12)
    (4, 0)
    """
    if period > puzzle.modulus:  # A long division has no more remainders than that.
        return 0
    blocks = _blocks_repeating_after(puzzle, period, allowed_blocks(puzzle, block))
    if not blocks or _period(puzzle, blocks.step, period) < period:
        return 0
    # A shorter period divides this one over some prime.
    shorter = {stride(puzzle.base, puzzle.modulus, period // prime) for prime, _ in factor(period)}
    return count_without_multiples(blocks, list(shorter))


def _period(puzzle: Puzzle, block: int, length: int) -> int:
    """The period of a block whose digits repeat after `length` places."""
    if length < SMALL:  # A short length is quicker to factor than the modulus.
        denominator = puzzle.modulus // math.gcd(block, puzzle.modulus)
        return least_period(puzzle.base, denominator, length)
    return puzzle.orders.period(block)


def allowed_blocks(puzzle: Puzzle, block: int | None) -> range:
    """The blocks that give a number, narrowed to `block` if that is given."""
    if block is None:
        return puzzle.blocks
    return range(block, block + 1) if block in puzzle.blocks else range(0)


def solving_cost(puzzle: Puzzle) -> int:
    """What `lengths` costs at first: factoring the modulus, and p − 1 for each of its primes p."""
    return 2 * factoring_cost(puzzle.modulus)


def _blocks_repeating_after(puzzle: Puzzle, period: int, blocks: range) -> range:
    """Those of the blocks whose digits repeat after `period` places."""
    return multiples(stride(puzzle.base, puzzle.modulus, period), blocks)


def _whole_periods(least: int, period: int) -> int:
    """The first multiple of a period that is `least` or more."""
    return (least + period - 1) // period * period


def unmoved_values(puzzle: Puzzle, length: int) -> range:
    """With the modulus 0 only zeros move. These are the values that the other digits may have."""
    if length - puzzle.shift > limits.TYPED_DIGITS:  # Such a number has no short fraction.
        raise limits.exceeded("A number that only moves zeros", limits.TYPED_DIGITS, "other digits")
    stop = puzzle.base ** (length - puzzle.shift)
    return range(1 if puzzle.zeros == "any" else stop // puzzle.base, stop)


def _moved_zeros(puzzle: Puzzle, length: int) -> Iterator[Number]:
    base = puzzle.base
    for rest in unmoved_values(puzzle, length):
        p = rest * base**puzzle.shift if puzzle.move == "right" else rest
        fraction = Fraction(p, base**length - 1)
        yield Number(puzzle, 0, least_period(base, fraction.denominator, length), length, fraction)
