"""For readers of the paper: the letters, the two congruences, and the criterion."""

from collections.abc import Iterator
from itertools import groupby

from parasitic.digits.wording import compact, counted, listed
from parasitic.document.blocks import Block, Formula, Heading, Paragraph, Rows
from parasitic.errors import InternalError
from parasitic.lesson.equation import Names, derivation, solution
from parasitic.maths.divisibility import criterion_sum, repdigit_sum
from parasitic.maths.number import Number, puzzle_of
from parasitic.prose.facts import block_symbol
from parasitic.prose.formulas import base_in_power, factorised, product

EXACT_BITS = 120  # A larger sum is not written out.


def part(number: Number) -> Iterator[Block]:
    puzzle = puzzle_of(number)
    yield Heading("For readers of the paper")
    yield from _in_letters(number)
    yield from _order(number)
    if puzzle.v == 1:
        yield from _second_congruence(number)
    if puzzle.is_papers:
        yield from _criterion(number)


def _in_letters(number: Number) -> Iterator[Block]:
    puzzle = puzzle_of(number)
    symbol = block_symbol(puzzle.move, puzzle.shift)
    names = Names("t", 1, "λ", 1, symbol)
    if puzzle.v > 1:
        names = names._replace(u="u", v="v")
    letters = ["t for the base", f"{'u/v' if puzzle.v > 1 else 'λ (lambda)'} for the multiplier"]
    if puzzle.shift > 1:
        names = names._replace(k="k")
        letters.append("k for how many digits move")
    letters.append(f"{symbol} for what moves")
    yield Paragraph(
        'The paper is "Parasitic Numbers at Arbitrary Base", by Anatoly A. Grinberg. With '
        f"{listed(letters)}, the numbered lines of part 4 and their result are:"
    )
    yield from (line.formula for line in derivation(puzzle, names) if line.formula.tag)
    yield from (line.formula for line in solution(puzzle, names))
    if puzzle.is_papers:
        yield Paragraph("The rule for a P that does not start with 0 is b0 ≥ λ.")


def _order(number: Number) -> Iterator[Block]:
    m, n, t = number.fraction.denominator, number.period, compact(number.base)
    yield Paragraph(
        f"Part 5 found the order of {t} modulo {m}, which is {n}. That the remainder is 1 is "
        "written as a congruence:"
    )
    yield Formula(f"{base_in_power(number.base)}^{n} ≡ 1 (mod {m})")
    powers = [power for power in puzzle_of(number).orders.powers if m % power.value == 0]
    if len(powers) == 1:
        yield Paragraph(f"{m} is a prime, so by Fermat's theorem the order must divide {m - 1}.")
        return
    by_prime = [list(same) for _, same in groupby(powers, key=lambda power: power.prime)]
    factors = [(same[0].prime, len(same)) for same in by_prime]
    highest = [same[-1] for same in by_prime]
    yield Paragraph(
        f"To find the order without a list of remainders, factorise {m} as {factorised(factors)}. "
        "Modulo a power of a prime, the order divides the count of remainders that are not "
        "multiples of that prime (Euler's theorem)."
    )
    rows = [(str(p.value), str(p.value - p.value // p.prime), str(p.order)) for p in highest]
    yield Rows(("modulo", "that count", f"order of {t}"), rows)
    if len(highest) > 1:
        orders = listed([power.order for power in highest])
        yield Paragraph(f"The order modulo {m} is the lowest common multiple of {orders}: {n}.")


def _second_congruence(number: Number) -> Iterator[Block]:
    u, m, t = number.ratio, number.fraction.denominator, base_in_power(number.base)
    scale = f"{t}^{number.shift}" if number.shift > 1 else t
    if number.move == "right":
        cause = f"As {u}·{scale} ≡ 1 (mod {m}), λ is the inverse of {scale}"
    else:
        cause = f"As {scale} ≡ {u} (mod {m}), λ is a power of the base"
    yield Paragraph(f"{cause} modulo {m}. So the same congruence holds for λ:")
    yield Formula(f"{u}^{number.period} ≡ 1 (mod {m})")


def _criterion(number: Number) -> Iterator[Block]:
    puzzle, t, n = puzzle_of(number), number.base, number.period
    w, modulus, each = puzzle.u, puzzle.modulus, number.digit * (number.base - 1)
    yield Paragraph(
        f"The paper gets there by a divisibility criterion. λ·t − 1, here {modulus}, divides a "
        "number just when it divides this sum, where b_k is the digit k places before the "
        "number's last, and k runs from 0 to N − 1:"
    )
    yield Formula("S = Σ λ^(N − k)·b_k", r"S = \sum_{k=0}^{N-1} \lambda^{N-k} b_k")
    yield Paragraph(
        f"In base {compact(t)}, {base_in_power(t)}^{n} − 1 has the digit {t - 1} in each of its "
        f"{counted(n, 'place')}. The numerator of P is b0 times that. The criterion needs no "
        f"carrying, so take every b_k as {number.digit} × {t - 1} = {each}:"
    )
    terms = [f"{w}^{power}" if power > 1 else str(w) for power in dict.fromkeys([n, n - 1, 1])]
    if n > 3:
        terms.insert(2, "…")
    series = " + ".join(terms)
    if repdigit_sum(each, n, w, modulus):
        raise InternalError(f"{n} digits do not make a whole number")
    exact = ""
    if n * w.bit_length() <= EXACT_BITS:
        total = criterion_sum([each] * n, w)
        exact = f" = {total} = {total // modulus} × {modulus}"
    yield Formula(f"S = {product(each, f'({series})')}{exact} ≡ 0 (mod {modulus})")
    yield Paragraph("The remainder is 0, so P is whole.")
