"""The school equation. One derivation is run twice: with this number's values, and in letters."""

from collections.abc import Iterator
from typing import NamedTuple

from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Block, Formula, Heading, Paragraph
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.puzzle import Puzzle
from parasitic.prose.decimals import decimal_excerpt
from parasitic.prose.facts import block_symbol
from parasitic.prose.formulas import base_in_power, product
from parasitic.prose.proofs import equation_for, rule_of_steps, rules_of_bounds

VALUE_DIGITS = 24  # A longer rest is called R.
LONG_EXPONENT = 10**6  # And from here on the length is called N.

Name = int | str


class Names(NamedTuple):
    """What stands for each quantity: a value, or a letter."""

    t: str
    k: Name
    u: Name
    v: Name
    block: Name
    n: Name = "N"
    rest: Name = "R"
    p: str = "P"
    q: str = "Q"


def _derivation(puzzle: Puzzle, names: Names) -> Iterator[tuple[str, str]]:
    """Each line, and how it comes from those before it."""
    t, k, u, v, block, n, rest, p, q = names
    scale, whole = f"{t}^{k}" if k != 1 else t, f"{t}^{n}"
    gap = n - k if isinstance(n, int) and isinstance(k, int) else f"({n} − {k})"
    high = t if gap == 1 else f"{t}^{gap}"
    ends, starts = ("P", "Q") if puzzle.move == "right" else ("Q", "P")
    a, b = (u, v) if puzzle.move == "right" else (v, u)
    ratio, front, shifted = u if v == 1 else f"({u}/{v})", product(block, whole), f"{rest}·{scale}"
    values, moves = {"P": p, "Q": q}, "the digit that moves" if k == 1 else "the digits that move"

    yield (
        f"{ends} ends in {moves}. The other digits alone make {rest}. They sit "
        f"{counted(puzzle.shift, 'place')} to the left, so they are worth {rest} × {scale}:",
        f"{values[ends]} = {shifted} + {block}",
    )
    yield (
        f"{starts} has {moves} in front, and then the same other digits:",
        f"{values[starts]} = {product(block, high)} + {rest}",
    )
    yield f"Multiply both sides by {scale}:", f"{scale}·{starts} = {front} + {shifted}"
    yield (
        f"By the first line, {shifted} is {ends} − {block}:",
        f"{scale}·{starts} = {front} + {ends} − {block}",
    )
    left, right = (
        (product(ratio, scale, "P"), "P") if ends == "P" else (f"{scale}·P", product(ratio, "P"))
    )
    yield f"Put {product(ratio, 'P')} in the place of Q:", f"{left} = {front} + {right} − {block}"
    left, right, top = product(a, scale, "P"), product(b, "P"), product(v, block)
    front, nines = product(v, block, whole), product(v, block, f"({whole} − 1)")
    bare = nines if top != "1" else f"{whole} − 1"
    if v != 1:
        yield f"Multiply both sides by {v}:", f"{left} = {front} + {right} − {top}"
    yield f"Take {right} from both sides:", f"{left} − {right} = {front} − {top}"
    modulus = f"({product(a, scale)} − {b})"
    yield "Put what the terms on a side share outside a bracket:", f"{modulus}·P = {bare}"
    if isinstance(u, int):
        yield "Work out the first bracket:", f"{product(puzzle.modulus, 'P')} = {bare}"
        modulus = str(puzzle.modulus)
    if puzzle.modulus > 1 and (isinstance(block, int) or isinstance(u, str)):
        yield f"Divide by {modulus}:", f"P = {nines}/{modulus}"


def _told(puzzle: Puzzle, names: Names) -> Iterator[Block]:
    for how, line in _derivation(puzzle, names):
        yield from (Paragraph(how), Formula(line))


def _given(puzzle: Puzzle) -> Names:
    symbol = block_symbol(puzzle.move, puzzle.shift)
    return Names(base_in_power(puzzle.base), puzzle.shift, puzzle.u, puzzle.v, symbol)


def step(number: Number) -> Iterator[Block]:
    puzzle, base = puzzle_of(number), number.base
    names = _given(puzzle)._replace(block=number.digit)
    yield Heading("The equation")
    unknowns = []
    if decimal_excerpt(number.fraction, base, number.length, VALUE_DIGITS, 1).omitted:
        unknowns.append("R for the digits that do not move, read as one number")
    else:
        rest = number.p[: -number.shift] if number.move == "right" else number.p[number.shift :]
        names = names._replace(rest=int(rest), p=f"P = {int(number.p)}", q=f"Q = {int(number.q)}")
    if number.length < LONG_EXPONENT:
        names = names._replace(n=number.length)
    else:
        unknowns.append("N for the count of digits")
    yield Paragraph(
        "Algebra finds P in one go. The plan is to write P and Q by place value, and then to get "
        "rid of the digits that do not move."
        + " All of this is in decimal." * (base != 10)
        + f" Write {', and '.join(unknowns)}." * bool(unknowns)
    )
    yield from _told(puzzle, names)
    yield from _in_letters(puzzle, number)
    if not puzzle.is_papers:
        yield Paragraph(f"That gives the rule of part 3. Here it says {equation_for(puzzle, 'P')}.")
        yield from rules_of_bounds(puzzle)
        if puzzle.step > 1:
            yield from rule_of_steps(puzzle)


def _in_letters(puzzle: Puzzle, number: Number) -> Iterator[Block]:
    symbol = block_symbol(puzzle.move, puzzle.shift)
    u, v = ("λ", 1) if puzzle.v == 1 else ("u", "v")
    ratio = f"λ{'' if puzzle.is_papers else ' (lambda)'}" if puzzle.v == 1 else "u/v"
    several = puzzle.shift > 1
    yield Paragraph(
        f"The same lines hold for every such number. Write t for the base (here "
        f"{compact(puzzle.base)}), {ratio} for the multiplier ({puzzle.ratio}), "
        + f"k for how many digits move ({puzzle.shift}), "
        * several
        + f"{symbol} for {'their value' if several else 'the digit that moves'} ({number.digit}), "
        f"N for the count of digits ({number.length}) and R for the other digits:"
    )
    names = Names("t", "k" if several else 1, u, v, symbol)
    yield from (Formula(line) for _, line in _derivation(puzzle, names))


def for_any_number(puzzle: Puzzle) -> Iterator[Block]:
    """The equation that a number would have to solve."""
    moves = (
        "digit that moves"
        if puzzle.shift == 1
        else f"value of the {counted(puzzle.shift, 'digit')} that move"
    )
    yield Heading("The equation")
    yield Paragraph(
        f"Suppose that there were such a number, P, and call the result of the move Q. Write N for "
        f"the count of digits, {block_symbol(puzzle.move, puzzle.shift)} for the {moves}, and R "
        "for the other digits, read as one number."
        + " All of this is in decimal."
        * (puzzle.base != 10)
    )
    yield from _told(puzzle, _given(puzzle))
