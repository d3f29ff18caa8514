"""The school equation for an unknown P. One derivation serves for values and for letters."""

from collections.abc import Iterator
from typing import NamedTuple

from parasitic.digits.excerpt import excerpt
from parasitic.digits.notation import Notation, digit_width
from parasitic.digits.wording import counted
from parasitic.document.blocks import Block, Formula, Heading, Paragraph
from parasitic.lesson.layout import INLINE_DIGITS, how_to_read_a_power, moved_digits
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.puzzle import Puzzle
from parasitic.maths.repetend import Digits
from parasitic.prose.facts import block_symbol, with_base
from parasitic.prose.formulas import base_in_power, product
from parasitic.prose.proofs import equation_for, rule_of_steps, rules_of_bounds

CHECKED_BITS = 80  # A check with a larger number would not be read.
ENDS = 10  # A long R keeps at most this many digits at each end.
UNKNOWNS = "Write N for how many digits P has, and R for the rest of P, without what moves."

Name = int | str


class Names(NamedTuple):
    """What stands for each quantity: a value, or a letter. The multiplier is u/v."""

    t: str
    k: Name
    u: Name
    v: Name
    block: Name

    @property
    def scale(self) -> str:
        """This is t^k, the factor by which R grows when the digits that move follow it."""
        return self.t if self.k == 1 else f"{self.t}^{self.k}"


class Deduction(NamedTuple):
    how: str
    """How the formula follows from those before it."""
    formula: Formula


def part(number: Number, notation: Notation) -> Iterator[Block]:
    puzzle = puzzle_of(number)
    yield Heading("The equation")
    yield Paragraph(
        f"{UNKNOWNS} Here N is {number.length}, and R is {_rest_in_words(number, notation)}. "
        f"Algebra finds P even if you know only what moves, {moved_digits(number)}, and the "
        f"multiplier, {number.ratio}."
    )
    yield Paragraph(_how_to_read(puzzle))
    names = _given(puzzle)._replace(block=number.digit)
    first, second, *later = derivation(puzzle, names)
    yield from _as_blocks([first, second])
    if _is_short(number):
        yield from _check(number, names)
    yield from _as_blocks([*later, *solution(puzzle, names)])
    if not puzzle.is_papers:
        symbol = block_symbol(puzzle.move, puzzle.shift)
        yield Paragraph(f"Now for the rule of part 3. With {symbol} for what moves, line 4 is:")
        yield Formula(equation_for(puzzle, "P"))
        yield from rules_of_bounds(puzzle)
        if puzzle.step > 1:
            yield from rule_of_steps(puzzle)


def for_any_number(puzzle: Puzzle) -> Iterator[Block]:
    """The equation that a number would have to solve."""
    moves = "digit that moves" if puzzle.shift == 1 else "value of the digits that move"
    yield Heading("The equation")
    yield Paragraph(
        "Suppose that there were such a number, P, and call the result of the move Q. Write "
        f"{block_symbol(puzzle.move, puzzle.shift)} for the {moves}. {UNKNOWNS}"
    )
    yield Paragraph(_how_to_read(puzzle))
    yield from _as_blocks(derivation(puzzle, _given(puzzle)))


def derivation(puzzle: Puzzle, names: Names) -> list[Deduction]:
    """From place value to the equation for P."""
    return [*_without_the_rest(puzzle, names), *_gathered(puzzle, names)]


def solution(puzzle: Puzzle, names: Names) -> list[Deduction]:
    """The line that has P alone on its left, unless the derivation has ended on it."""
    modulus = _modulus(puzzle, names)
    if modulus == 1:
        return []
    top = product(names.v, names.block, f"({names.t}^N − 1)")
    return [Deduction(f"Divide both sides by {modulus}:", Formula(f"P = {top}/{modulus}"))]


def _without_the_rest(puzzle: Puzzle, names: Names) -> Iterator[Deduction]:
    """Write P and Q by place value, and get rid of R."""
    t, k, block, scale = names.t, names.k, names.block, names.scale
    block_last, block_first = ("P", "Q") if puzzle.move == "right" else ("Q", "P")
    moved = f"the digit {block}" if k == 1 else f"the digits that move, worth {block}"
    rest, front = f"{scale}·R", product(block, f"{t}^N")
    yield Deduction(
        f"{block_last} is R followed by {moved}. That pushes R left by "
        f"{counted(puzzle.shift, 'place')}, where it is worth {scale} times as much:",
        Formula(f"{block_last} = {rest} + {block}", tag="[line 1]"),
    )
    in_front = "that digit" if k == 1 else "those digits"
    place = f"{t}^(N − {k})"
    yield Deduction(
        f"{block_first} is {in_front} followed by R. R fills N − {k} places, so what stands before "
        f"it is worth {place} times as much:",
        Formula(f"{block_first} = {product(block, place)} + R", tag="[line 2]"),
    )
    yield Deduction(
        f"The plan is to get rid of R. Multiply line 2 by {scale}, so that it has {rest} too. "
        f"That turns N − {k} into N:",
        Formula(f"{scale}·{block_first} = {front} + {rest}", tag="[line 3]"),
    )
    yield Deduction(
        f"By line 1, {rest} is {block_last} − {block}. Put that in line 3:",
        Formula(f"{scale}·{block_first} = {front} + {block_last} − {block}"),
    )


def _gathered(puzzle: Puzzle, names: Names) -> Iterator[Deduction]:
    """Get rid of Q, and gather P on the left."""
    t, u, v, block = names.t, names.u, names.v, names.block
    multiplier = u if v == 1 else f"({u}/{v})"
    q = product(multiplier, "P")
    scale: Name = names.scale
    if isinstance(u, int) and names.scale.isdecimal():
        scale = int(names.scale)  # As a number, it is multiplied out.
    lhs, rhs = product(multiplier, scale, "P"), "P"
    if puzzle.move == "left":
        lhs, rhs = product(scale, "P"), q
    ratio = u if v == 1 else f"{u}/{v}"
    yield Deduction(
        f"The multiplier is {ratio}, so put {q} in the place of Q:",
        Formula(f"{lhs} = {product(block, f'{t}^N')} + {rhs} − {block}"),
    )
    a, b = (u, v) if puzzle.move == "right" else (v, u)
    lhs, rhs = product(a, scale, "P"), product(b, "P")
    front, last = product(v, block, f"{t}^N"), product(v, block)
    if v != 1:
        yield Deduction(
            f"Multiply both sides by {v}:", Formula(f"{lhs} = {front} + {rhs} − {last}")
        )
    gathered, how = product(_modulus(puzzle, names), "P"), f"Take {rhs} from both sides:"
    if last == "1":
        yield Deduction(how, Formula(f"{gathered} = {front} − 1", tag="[line 4]"))
        return
    yield Deduction(how, Formula(f"{gathered} = {front} − {last}"))
    factorised = product(v, block, f"({t}^N − 1)")
    how = "Factorise the right side:"
    if v == 1 and block == u:
        how = f"Factorise the right side. Its {block} is what moves, and not the multiplier:"
    yield Deduction(how, Formula(f"{gathered} = {factorised}", tag="[line 4]"))


def _modulus(puzzle: Puzzle, names: Names) -> Name:
    if isinstance(names.u, int):
        return puzzle.modulus
    a, b = (names.u, names.v) if puzzle.move == "right" else (names.v, names.u)
    return f"({product(a, names.scale)} − {b})"


def _given(puzzle: Puzzle) -> Names:
    symbol = block_symbol(puzzle.move, puzzle.shift)
    return Names(base_in_power(puzzle.base), puzzle.shift, puzzle.u, puzzle.v, symbol)


def _rest(number: Number) -> Digits:
    """The digits of P that do not move."""
    if number.move == "right":
        return number.p[: -number.shift]
    return number.p[number.shift :]


def _is_short(number: Number) -> bool:
    return number.length * number.base.bit_length() <= CHECKED_BITS


def _rest_in_words(number: Number, notation: Notation) -> str:
    """R as it stands in P and, where a check will use it, as a decimal number."""
    rest = _rest(number)
    room = max(2, INLINE_DIGITS // digit_width(number.base, notation))
    digits = excerpt(rest, number.base, room, notation, ends=min(ENDS, room // 2))
    text = with_base(str(digits), number.base)
    if _is_short(number) and text != str(int(rest)):
        return f"{text} = {int(rest)}"
    return text


def _check(number: Number, names: Names) -> Iterator[Block]:
    """Lines 1 and 2, with this number's values in the place of the letters."""
    block_last, block_first = int(number.p), int(number.q)
    if number.move == "left":
        block_last, block_first = block_first, block_last
    rest, places = int(_rest(number)), number.length - number.shift
    yield Paragraph("Check both with this number:")
    yield Formula(f"{block_last} = {names.scale} × {rest} + {number.digit}")
    yield Formula(f"{block_first} = {number.digit} × {names.t}^{places} + {rest}")


def _how_to_read(puzzle: Puzzle) -> str:
    text = f"A dot multiplies: 2·R means 2 × R. {how_to_read_a_power(puzzle.base, 'N')}"
    return text if puzzle.base == 10 else f"{text} The equations are in decimal."


def _as_blocks(lines: list[Deduction]) -> Iterator[Block]:
    for how, formula in lines:
        yield Paragraph(how)
        yield formula
