"""For readers of the paper: the factors' orders, the second congruence, and the criterion."""

from collections.abc import Iterator
from itertools import groupby

from parasitic.digits.wording import compact, counted, listed
from parasitic.document.blocks import Block, Formula, Heading, Paragraph, Rows
from parasitic.errors import InternalError
from parasitic.maths.divisibility import criterion_sum, repdigit_sum
from parasitic.maths.number import Number, puzzle_of
from parasitic.prose.formulas import base_in_power, product


def step(number: Number) -> Iterator[Block]:
    puzzle = puzzle_of(number)
    yield Heading("For readers of the paper")
    yield Paragraph('The paper is "Parasitic Numbers at Arbitrary Base", by Anatoly A. Grinberg.')
    yield from _orders(number)
    if puzzle.v == 1:
        yield from _second_congruence(number)
    if puzzle.is_papers:
        yield from _criterion(number)


def _orders(number: Number) -> Iterator[Block]:
    m, n, t = number.fraction.denominator, number.period, compact(number.base)
    powers = [power for power in puzzle_of(number).orders.powers if m % power.value == 0]
    groups = [list(same) for _, same in groupby(powers, key=lambda power: power.prime)]
    if len(powers) == 1:
        share = "all of it" if n == m - 1 else f"{m - 1}/{(m - 1) // n} = {n}"
        yield Paragraph(
            f"{m} is a prime, so the order divides {m - 1} (Fermat). Here it is {share}."
        )
        return
    factors = (f"{same[0].prime}" + f"^{len(same)}" * (len(same) > 1) for same in groups)
    highest = [same[-1] for same in groups]
    yield Paragraph("The order can be found without the list of remainders, by factoring:")
    yield Formula(f"{m} = {' × '.join(factors)}")
    yield Paragraph(
        "Modulo a power of a prime, the order divides the count of remainders that share no "
        "factor with that prime (Euler)."
    )
    rows = [(str(p.value), str(p.value - p.value // p.prime), str(p.order)) for p in highest]
    yield Rows(("modulo", "such remainders", f"order of {t}"), rows)
    if len(highest) > 1:
        orders = listed([power.order for power in highest])
        yield Paragraph(f"The order modulo {m} is the least common multiple of {orders}: {n}.")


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
        "number just when it divides this sum, where b_k is what stands k places from the "
        "number's right end:"
    )
    yield Formula("S = Σ λ^(N − k)·b_k", r"S = \sum_{k=0}^{N-1} \lambda^{N-k} b_k")
    yield Paragraph(
        f"In base {compact(t)}, {base_in_power(t)}^{n} − 1 has the digit {t - 1} in each of its "
        f"{counted(n, 'place')}. The numerator of P is b0 times that, so each place holds {each}:"
    )
    terms = [f"{w}^{power}" if power > 1 else str(w) for power in dict.fromkeys([n, n - 1, 1])]
    series = " + ".join([*terms[:2], "…", *terms[2:]] if n > 3 else terms)
    if repdigit_sum(each, n, w, modulus):
        raise InternalError(f"{n} digits do not make a whole number")
    exact = ""
    if n * w.bit_length() <= 120:
        total = criterion_sum([each] * n, w)
        exact = f" = {total} = {total // modulus} × {modulus}"
    yield Formula(f"S = {product(each, f'({series})')}{exact} ≡ 0 (mod {modulus})")
    yield Paragraph("The remainder is 0, so P is whole.")
