"""Narrowing a range of multipliers before any of them is solved.

Among many multipliers, a length names its own. If P is N digits of a/m, then m divides t^N − 1,
and moving k digits multiplies a by t^(∓k) modulo m. That must be λ, so each divisor m names one
multiplier at most, and no column is visited.
"""

import math
from collections import Counter
from collections.abc import Iterable
from itertools import chain

from parasitic import limits
from parasitic.arithmetic.factoring import cyclotomic_parts, divisors, factor, factoring_cost
from parasitic.arithmetic.ranges import overlap, size
from parasitic.digits.wording import counted
from parasitic.errors import TooLarge
from parasitic.maths.puzzle import Question
from parasitic.streams import PAUSE, Pause, Work

FEW = 200  # Up to this many multipliers, solving each is the quicker way.
LONGEST_IN_REACH = 1000  # From here on φ(N) is above 120, which is too much even in base 2.


def candidates(question: Question, span: range) -> range:
    """The multipliers of `span` that the question's digit and its rule on zeros do not bar."""
    block, base = question.block, question.base
    scale = base**question.shift
    zeros_allowed = question.zeros == "any"
    lowest = 1
    highest = span.stop if zeros_allowed else base - 1
    if block == 0:  # Moving zeros multiplies by exactly t^k, if at all.
        lowest, highest = scale, min(highest, scale)
    elif question.move == "left":
        highest = min(highest, scale // ((block or 0) + 1))  # Q must fit in as many digits as P.
        if block and not zeros_allowed:
            lowest = scale - block * base  # P may not start with 0.
    elif block and not zeros_allowed:
        highest = min(highest, (block * base + 1) // scale)  # This is b0 ≥ λ, for any shift.
    span = overlap(span, range(lowest, highest + 1))
    if span:
        question.puzzle(span[-1])  # This refuses a modulus past the limit.
    return span


def named_by_divisors(span: range, base: int) -> range:
    """The multipliers that are left to the divisors: those from 2 to t − 1, if they are many."""
    digits = overlap(span, range(2, base))
    return digits if size(digits) > FEW else range(0)


def within_reach(base: int, length: int) -> bool:
    """Whether base^length − 1 falls into parts that are about within the limit on moduli."""
    if length > LONGEST_IN_REACH:
        return False
    totient = sum(math.gcd(n, length) == 1 for n in range(length))
    return bool(base**totient <= limits.MODULUS)


def require_reach(question: Question, span: range) -> None:
    """Refuse at once a search that is sure to pass a limit."""
    if size(span) <= limits.COLUMNS:
        return
    if size(span) - size(named_by_divisors(span, question.base)) > limits.COLUMNS:
        subject = f"Trying {size(span):,} multipliers one by one"
        raise limits.exceeded(subject, limits.COLUMNS, advice=_narrower(span))
    lengths = question.lengths
    if lengths is None or limits.is_open_ended(lengths):
        return  # An open list goes as far as it can.
    for length in question.long_enough(lengths):
        if not within_reach(question.base, length):
            raise TooLarge(out_of_reach(span, length))


def out_of_reach(span: range, length: int) -> str:
    """Why a length cannot be searched among the multipliers of `span`."""
    return (
        f"To find the numbers of {counted(length, 'digit')} among so many multipliers, a number "
        f"past the limit of {limits.power(limits.MODULUS)} would have to be factored. Any length "
        f"can be reached among {limits.COLUMNS:,} multipliers. {_narrower(span)}"
    )


def _narrower(span: range) -> str:
    return f"Narrow them to a range such as {span.start}..{span.start + 998}."


def for_length(question: Question, span: range, length: int) -> Work[Iterable[int]]:
    """Multipliers of `span`, among which are all those that have a number of `length` digits."""
    many = named_by_divisors(span, question.base)
    if not many or not within_reach(question.base, length):
        return span
    # The divisors are given up as soon as they cost more than trying every multiplier would.
    allowance = size(many) if size(span) <= limits.COLUMNS else math.inf
    parts = cyclotomic_parts(question.base, length)
    allowance -= sum(map(factoring_cost, parts))
    if allowance < 0:
        return span
    primes: Counter[int] = Counter()
    for part in parts:
        yield Pause(factoring_cost(part))
        primes.update(dict(factor(part)))

    turn = question.shift if question.move == "left" else -question.shift
    power = question.base ** (turn % length)  # As t^N ≡ 1, no inverse is needed.
    largest_modulus = max(question.puzzle(many[0]).modulus, question.puzzle(many[-1]).modulus)
    named = set()
    for tried, divisor in enumerate(divisors(sorted(primes.items()), largest_modulus)):
        if tried > allowance:
            return span
        if power % divisor in many:
            named.add(power % divisor)
        yield PAUSE
    below, above = overlap(span, range(2)), overlap(span, range(question.base, span.stop))
    return chain(below, named, above)
