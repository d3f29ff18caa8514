"""A lesson on one number, with its own values in every step."""

from collections.abc import Iterator
from itertools import groupby
from math import gcd

from parasitic.arithmetic import bigint
from parasitic.arithmetic.ranges import size
from parasitic.digits.notation import Notation, digit_width, write
from parasitic.digits.wording import block_symbol, counted
from parasitic.divisibility import repdigit_sum
from parasitic.formats.document import Block, Formula, Heading, Paragraph, Rows
from parasitic.formats.excerpt import excerpt
from parasitic.formats.formulas import closed_form
from parasitic.formats.numbers import figures, question
from parasitic.lesson import pencil
from parasitic.lesson.derivation import derive
from parasitic.lesson.rotations import rotations
from parasitic.number import Number, puzzle_of
from parasitic.solve import smallest

FORMATS = ("text", "markdown", "latex")
WHOLE_DIGITS = 200
ALL_STEPS = 60  # Enough for every number of base 10.
FIRST_STEPS, LAST_STEPS = 12, 6


def explanation(number: Number, notation: Notation = "auto") -> Iterator[Block]:
    """The whole lesson. Its cost does not grow with the number's length."""
    yield Heading("The number")
    yield question(number, f"P and Q have {counted(number.length, 'digit')}.")
    yield from figures(number, notation, WHOLE_DIGITS)
    if puzzle_of(number).modulus == 0:
        yield Paragraph(
            f"Only zeros move, and each is a factor of {number.base} gained or lost. "
            "So any number with zeros in those places works, and there is nothing to solve."
        )
        return
    shortest = smallest(puzzle_of(number), number.digit)
    if number.length > shortest.length:
        yield Paragraph(
            f"That is {counted(number.periods, 'period')} of {counted(number.period, 'digit')}. "
            "Repeating a number keeps its ratio, so what follows takes the shortest."
        )
    number = shortest
    yield from _formula(number)
    yield from _length(number)
    yield from _criterion(number)
    yield from _by_hand(number, notation)
    yield from _rotations(number, notation)


def _formula(number: Number) -> Iterator[Block]:
    puzzle, (u, v) = puzzle_of(number), number.ratio.as_integer_ratio()
    steps = derive(number.move, block_symbol(puzzle.move, puzzle.shift), number.shift == 1, v == 1)
    moving = "digit that moves" if number.shift == 1 else "value of the k digits that move"
    yield Heading("1. From Q = λP to a formula")
    yield Paragraph(
        f"Let P have N digits in base t. Write {block_symbol(puzzle.move, puzzle.shift)} for the {moving}, and R for the "
        "value of the rest."
    )
    yield from (steps.p, steps.q)
    yield Paragraph(f"Q = λP{', with λ = u/v,' * (v > 1)} is then an equation for R:")
    yield from (steps.equation, steps.rest)
    yield Paragraph("Put that R back into P:")
    yield steps.closed_form
    values = [f"t = {number.base}", f"u = {u}, v = {v}" if v > 1 else f"λ = {u}"]
    values += [f"k = {number.shift}"] * (number.shift > 1)
    yield Paragraph(
        f"Here {', '.join(values)} and {block_symbol(puzzle.move, puzzle.shift)} = {number.digit}, so"
    )
    yield Formula(closed_form(number, "N"))


def _product(value: int) -> str:
    factors = [f"{p}^{e}" if e > 1 else str(p) for p, e in bigint.factor(value)]
    return " × ".join(factors) or "1"


def _length(number: Number) -> Iterator[Block]:
    puzzle, t, n = puzzle_of(number), number.base, number.period
    full, m = puzzle.modulus, number.fraction.denominator
    (a, b), (u, v) = puzzle.terms, number.ratio.as_integer_ratio()
    yield Heading(f"2. Why N = {n}")
    factors = _product(full)
    prime = ", a prime" * (factors == str(full) and full > 1)
    yield Paragraph(
        f"P must be whole, so the modulus{prime}{',' * bool(prime)} must divide the numerator."
    )
    power = f"{t}^{number.shift}" if number.shift > 1 else t
    yield Formula(f"{a}·{power} − {b} = {full}" + f" = {factors}" * (factors != str(full)))
    shared = full // m
    effect = (
        "removes nothing from it" if shared == 1 else f"supplies {shared} of that, and leaves {m}"
    )
    yield Paragraph(
        f"{block_symbol(puzzle.move, puzzle.shift)} {effect}, as gcd({number.digit}, {full}) = {shared}."
    )
    yield Paragraph(
        f"So {m} must divide {t}^N − 1. The least such N is called the order of {t} modulo {m}."
    )
    powers = [power for power in puzzle.orders.powers if m % power.value == 0]
    highest = [list(same)[-1] for _, same in groupby(powers, key=lambda power: power.prime)]
    if highest:
        rows = [(str(p.value), str(p.value - p.value // p.prime), str(p.order)) for p in highest]
        yield Paragraph(
            "Modulo a prime power, the order divides the count of remainders coprime to it "
            f"(Euler). N is the least common multiple of those orders, which is {n}."
        )
        yield Rows(("prime power", "coprime remainders", f"order of {t}"), rows)
    yield Formula(f"{t}^{n} ≡ 1 (mod {m})")
    if puzzle.is_papers:
        yield Paragraph(f"As {u}·{t} ≡ 1 (mod {m}), λ is the inverse of t and has the same order:")
    else:
        yield Paragraph(f"As {a}·{power} ≡ {b} (mod {m}), the ratio is a power of t there, so also")
    yield Formula(f"{u}^{n} ≡ {f'{v}^{n}' if v > 1 else 1} (mod {m})")
    if number.length > n:
        yield Paragraph(
            f"Any multiple of {n} works too. To have {number.shift} digits to move, "
            f"P takes {number.length}."
        )


def _criterion(number: Number) -> Iterator[Block]:
    puzzle, t, n = puzzle_of(number), number.base, number.length
    p, w, c = puzzle.modulus, puzzle.terms[0] * t ** (number.shift - 1), puzzle.terms[1]
    yield Heading("3. The divisibility criterion")
    yield Paragraph(
        "To test a number with the digits b_k for a divisor w·t − c, take this sum. It is "
        "congruent to w^N times the number, so the divisor divides both or neither if it shares "
        "no factor with w."
    )
    yield Formula("S = Σ c^k·w^(N − k)·b_k", r"S = \sum_{k=0}^{N-1} c^k w^{N-k} b_k")
    if gcd(w, p) > 1:
        yield Paragraph(f"Here w = {w} shares a factor with the modulus {p}, so it is no test.")
        return
    top = number.digit * number.ratio.denominator
    yield Paragraph(
        f"The modulus {p} has w = {w} and c = {c}. The numerator {top}·({t}^{n} − 1) can be "
        f"written with {top}·{t - 1} = {top * (t - 1)} in each of its {counted(n, 'place')}, so"
    )
    terms = [
        f"{w}^{n - k}" + f"·{c}^{k}" * (c > 1 and k > 0) for k in sorted({0, 1, n - 1}) if k < n
    ]
    series = " + ".join([*terms[:2], "…", *terms[2:]] if n > 3 else terms)
    remainder = repdigit_sum(top * (t - 1), n, w, c, p)
    exact = ""
    if n * max(w, c).bit_length() <= 120:
        total = top * bigint.weighted_sum([t - 1] * n, c, w)
        exact = f" = {total} = {p}·{total // p}"
    yield Formula(f"S = {top * (t - 1)}·({series}){exact} ≡ {remainder} (mod {p})")
    yield Paragraph(f"The remainder is {remainder}, so P is whole.")


def _by_hand(number: Number, notation: Notation) -> Iterator[Block]:
    n = number.length
    first, last = (n, 0) if n <= ALL_STEPS else (FIRST_STEPS, LAST_STEPS)
    yield Heading("4. With pencil and paper")
    fraction = f"{number.fraction.numerator}/{number.fraction.denominator}"
    if pencil.can_multiply(number):
        yield Paragraph(
            f"Multiply P by {number.ratio} from its right end, where {block_symbol(number.move, number.shift)} is "
            "all that is known. Each digit written belongs to Q, and so also to P, "
            f"{counted(number.shift, 'place')} further left, in time for its own step. Stop when "
            "the moved digits come back with no carry."
        )
        header = ("step", "digit × λ + carry", "write", "carry")
        rows = [
            (
                str(step.place),
                f"{step.digit} × {number.ratio} + {step.carry} = {step.total}",
                write([step.written], number.base, notation),
                str(step.carried),
            )
            for step in (*pencil.first_steps(number, first), *pencil.last_steps(number, last))
        ]
    else:
        yield Paragraph(f"Divide out {fraction}, and stop when the first remainder comes back.")
        header = ("step", "remainder × t", "write", "remainder")
        rows = [_division_step(number, i, notation) for i in (*range(first), *range(n - last, n))]
    if last:
        rows.insert(first, ("…", "…", "…", "…"))
        yield Paragraph(f"The {counted(n - first - last, 'step')} in the middle are left out.")
    yield Rows(header, rows)
    expansion = excerpt(number.p, ALL_STEPS, notation, ends=FIRST_STEPS)
    yield Paragraph(
        f"P is one period of the fraction {fraction} = 0.({expansion}) in base {number.base}, "
        f"and Q one of {number.fraction * number.ratio}."
    )


def _division_step(number: Number, index: int, notation: Notation) -> tuple[str, str, str, str]:
    (a, m), t = number.fraction.as_integer_ratio(), number.base
    remainder, digit = a * pow(t, index, m) % m or m, number.p[index]
    product = f"{remainder} × {t} = {remainder * t}"
    return str(index + 1), product, write([digit], t, notation), str(remainder * t - digit * m)


def _rotations(number: Number, notation: Notation) -> Iterator[Block]:
    puzzle, found = puzzle_of(number), rotations(number)
    others = size(puzzle.blocks) - 1
    yield Heading("5. Its rotations")
    if not others:
        yield Paragraph(
            f"No other {block_symbol(puzzle.move, puzzle.shift)} gives a number with this ratio."
        )
        return
    complete = found.complete or len(found.places) == others
    scope = "" if complete else f" within {counted(found.reach, 'place')} to the left or right"
    yield Paragraph(
        f"With the ratio {number.ratio} there {'is' if others == 1 else 'are'} "
        f"{counted(others, 'other number')}. Rotations of this one{scope}: "
        f"{len(found.places) or 'none'}.{' Further rotations were not searched.' * (not complete)}"
    )
    rows = [
        (
            str(block),
            f"{counted(abs(places), 'place')} {'right' if places > 0 else 'left'}",
            _opening(smallest(puzzle, block), notation),
        )
        for block, places in sorted(found.places.items())
    ]
    if rows:
        yield Rows((block_symbol(puzzle.move, puzzle.shift), "this P, turned", "its P"), rows)


def _opening(number: Number, notation: Notation) -> str:
    count = 28 // digit_width(number.base, notation)
    return number.p.window(0, count).text(notation) + "…" * (number.length > count)
