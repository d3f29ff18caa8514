"""Questions that leave the multiplier open: choosing the puzzles to hand to the solver.

A few multipliers are solved column by column. Among many, a length names its own. If P is N digits
of a/m, then m divides t^N − 1, and moving k digits multiplies a by t^(∓k) modulo m. That must be
λ, so each divisor m names one multiplier at most, and no column is visited.

A search can be long. It yields None every so often, so that a caller may pause or give up.
"""

import heapq
import math
from collections import Counter
from collections.abc import Generator, Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import chain, count, dropwhile

from parasitic import limits
from parasitic.arithmetic.factoring import cyclotomic_parts, divisors, factor
from parasitic.arithmetic.ranges import overlap, size
from parasitic.digits.wording import counted
from parasitic.errors import TooLarge, option
from parasitic.maths.number import Number, repeated
from parasitic.maths.puzzle import Puzzle, Question
from parasitic.maths.solve import blocks_of_length, lengths, of_length, smallest

FEW = 200  # Up to this many multipliers, columns are the quicker way.
_FINENESS = limits.MODULUS**2

Steps = Iterator[Number | None]
Contenders = tuple[int, list[Puzzle]]
"""A length, and the puzzles that have a number of that length."""


def best(question: Question) -> Number | None:
    """The smallest answer, if there is any.

    >>> best(Question(range(2, 1000), base=1000))
    <Number ratio=181 digit=221 p=<Digits 1,221, 2 in base 1000>>
    """
    if isinstance(question.ratios, range) or question.length or question.max_length:
        return next(filter(None, search(question)), None)
    number = smallest(question.puzzle(question.ratios), question.block)
    return number and repeated(number, question.periods)


def search(question: Question, repeats: bool = False) -> Steps:
    """The answers, shortest first and then by value.

    Those are the shortest for each ratio and block; but all of them with `repeats`, or where the
    question gives a length or a maximum. What is out of reach is refused at once.
    """
    repeats = repeats or bool(question.length or question.max_length)
    return chain.from_iterable(
        _merged(question, *step, repeats) if step else [None]
        for step in contenders(question, repeats)
    )


def _merged(question: Question, length: int, puzzles: list[Puzzle], repeats: bool) -> Steps:
    def numbers(puzzle: Puzzle) -> Iterator[Number]:
        found = of_length(puzzle, length, question.block, repeats)
        return (repeated(number, question.periods) for number in found)

    if len(puzzles) == 1:
        yield from numbers(puzzles[0])
        return
    # Each column waits at the fraction of its first block, and is solved only when its turn comes.
    heads: list[tuple[int, int, Number | None, Iterator[Number]]] = []
    for index, puzzle in enumerate(puzzles):
        block = blocks_of_length(puzzle, length, question.block)[0]
        heapq.heappush(heads, (_rank(block, puzzle.modulus or 1), index, None, numbers(puzzle)))
        yield None
    while heads:
        _, index, number, column = heapq.heappop(heads)
        yield number
        if number := next(column, None):
            heapq.heappush(
                heads, (_rank(*number.fraction.as_integer_ratio()), index, number, column)
            )


def _rank(numerator: int, denominator: int) -> int:
    """A fraction, finely enough to put any two in order, and quicker to compare."""
    return numerator * _FINENESS // denominator


def contenders(question: Question, repeats: bool) -> Iterator[Contenders | None]:
    """Each length that occurs, ascending, with the puzzles that have it."""
    ratios = _candidates(question)
    if _tally(ratios) > limits.COLUMNS:
        _require_reach(question, ratios)
    if question.length:
        return _at_length(question, ratios, question.length)
    return _ascending(question, ratios, repeats)


def _candidates(question: Question) -> Sequence[Fraction | int]:
    """The question's ratios, less those multipliers that its digit and its rule on zeros bar."""
    span, block, base = question.ratios, question.block, question.base
    if not isinstance(span, range):
        return [span]
    lowest, highest, scale = 1, span.stop, base**question.shift
    if question.zeros != "any":
        highest = base - 1
    if block == 0:
        lowest, highest = scale, min(highest, scale)
    elif question.move == "left":  # Q must fit, and P may have to start above 0.
        highest = min(highest, scale // (block + 1) if block else scale)
        lowest = scale - block * base if block and question.zeros != "any" else 1
    elif block and question.zeros != "any":  # b0 ≥ λ, for any shift.
        highest = min(highest, (block * base + 1) // scale)
    span = overlap(span, range(lowest, highest + 1))
    if span:
        question.puzzle(span[-1])  # Refuses a modulus past the limit.
    return span


def _tally(ratios: Sequence[Fraction | int]) -> int:
    return size(ratios) if isinstance(ratios, range) else len(ratios)


def _named_by_divisors(question: Question, ratios: Sequence[Fraction | int]) -> range:
    """The multipliers that are left to the divisors: those from 2 to t − 1, if they are many."""
    digits = overlap(ratios, range(2, question.base)) if isinstance(ratios, range) else range(0)
    return digits if size(digits) > FEW else range(0)


def _within_reach(base: int, length: int) -> bool:
    """Whether base^length − 1 falls into parts that are about within the limit on moduli."""
    if length > 1000:  # φ is above 120 from there on.
        return False
    degree = sum(math.gcd(n, length) == 1 for n in range(length))
    return bool(base**degree <= limits.MODULUS)


def _require_reach(question: Question, ratios: Sequence[Fraction | int]) -> None:
    if _tally(ratios) - size(_named_by_divisors(question, ratios)) > limits.COLUMNS:
        subject = f"Trying {_tally(ratios):,} multipliers one by one"
        raise limits.exceeded(subject, limits.COLUMNS, advice="Narrow the range.")
    needed = range(question.shift, (question.max_length or 0) + 1)
    for length in [question.length] if question.length else needed:
        if not _within_reach(question.base, length):
            raise _out_of_reach(question, length)


def _out_of_reach(question: Question, length: int, opening: str = "") -> TooLarge:
    return TooLarge(
        f"{opening}To find the numbers of {counted(length, 'digit')} among so many multipliers, a "
        f"number past the limit of {limits.power(limits.MODULUS)} would have to be factored. Any "
        f"length can be reached among {limits.COLUMNS:,} multipliers: narrow them with a range "
        f"A..B, or with {option('digit')}."
    )


def _ascending(
    question: Question, ratios: Sequence[Fraction | int], repeats: bool
) -> Iterator[Contenders | None]:
    start, longest = question.shift, question.max_length or math.inf
    if _named_by_divisors(question, ratios):
        for start in count(question.shift):
            if start > longest:
                return
            if not _within_reach(question.base, start):
                break
            yield from _at_length(question, ratios, start)
    if _tally(ratios) > limits.COLUMNS:
        complete = f"The search is complete up to {counted(start - 1, 'digit')}. "
        raise _out_of_reach(question, start, complete)
    for step in _by_columns(question, ratios, start, repeats):
        if step and step[0] > longest:
            return
        yield step


def _at_length(
    question: Question, ratios: Sequence[Fraction | int], length: int
) -> Iterator[Contenders | None]:
    tried: Iterable[Fraction | int] = ratios
    many = _named_by_divisors(question, ratios)
    if many and isinstance(ratios, range) and _within_reach(question.base, length):
        others = overlap(ratios, range(2)), overlap(ratios, range(question.base, ratios.stop))
        tried = chain((yield from _by_divisors(question, many, length)), *others)
    puzzles = []
    for puzzle in map(question.puzzle, tried):
        if blocks_of_length(puzzle, length, question.block):
            puzzles.append(puzzle)
        yield None
    if puzzles:
        yield length, puzzles


def _by_divisors(question: Question, span: range, length: int) -> Generator[None, None, set[int]]:
    """The multipliers in `span` that the divisors of t^length − 1 name."""
    primes: Counter[int] = Counter()
    for part in cyclotomic_parts(question.base, length):
        primes.update(dict(factor(part)))
        yield None
    turn = question.shift if question.move == "left" else -question.shift
    power = question.base ** (turn % length)  # t^N ≡ 1, so no inverse is needed.
    most = max(question.puzzle(end).modulus for end in (span[0], span[-1]))
    named = set()
    for divisor in divisors(sorted(primes.items()), most):
        if (multiplier := power % divisor) in span:
            named.add(multiplier)
        yield None
    return named


def _by_columns(
    question: Question, ratios: Iterable[Fraction | int], start: int, repeats: bool
) -> Iterator[Contenders | None]:
    def ahead(puzzle: Puzzle) -> Iterator[int]:
        return dropwhile(start.__gt__, lengths(puzzle, question.block, repeats))

    # A column's search is kept only once it has been reached: most never are.
    queue: list[tuple[int, Puzzle]] = []
    reached: dict[Puzzle, Iterator[int]] = {}
    for puzzle in map(question.puzzle, ratios):
        if first := next(ahead(puzzle), None):
            heapq.heappush(queue, (first, puzzle))
        yield None
    while queue:
        length, puzzles = queue[0][0], []
        while queue and queue[0][0] == length:
            puzzles.append(heapq.heappop(queue)[1])
        yield length, puzzles
        for puzzle in puzzles:
            column = reached.get(puzzle) or reached.setdefault(puzzle, ahead(puzzle))
            if later := next(dropwhile(length.__ge__, column), None):
                heapq.heappush(queue, (later, puzzle))
            yield None
