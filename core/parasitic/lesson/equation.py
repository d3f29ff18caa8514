"""The school equation for an unknown P. One derivation serves for values and for letters."""

from collections.abc import Iterator
from typing import NamedTuple

from parasitic.digits.wording import counted
from parasitic.document.blocks import Block, Formula, Heading, Paragraph
from parasitic.lesson.layout import moved_digits
from parasitic.maths.number import Number, puzzle_of
from parasitic.maths.puzzle import Puzzle
from parasitic.prose.facts import block_symbol
from parasitic.prose.formulas import base_in_power, product
from parasitic.prose.proofs import equation_for, rule_of_steps, rules_of_bounds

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


class Line(NamedTuple):
    how: str
    """How the formula follows from those before it."""
    formula: Formula


def part(number: Number) -> Iterator[Block]:
    puzzle = puzzle_of(number)
    yield Heading("The equation")
    yield Paragraph(
        f"Algebra finds P in one go. Suppose that you know only what moves, "
        f"{moved_digits(number)}, and the multiplier, {number.ratio}. {_unknowns(puzzle)}"
    )
    names = _given(puzzle)._replace(block=number.digit)
    yield from _told([*derivation(puzzle, names), *solution(puzzle, names)])
    if not puzzle.is_papers:
        symbol = block_symbol(puzzle.move, puzzle.shift)
        yield Paragraph(f"Now for the rule of part 3. With {symbol} for what moves, line (4) is:")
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
        f"{block_symbol(puzzle.move, puzzle.shift)} for the {moves}. {_unknowns(puzzle)}"
    )
    yield from _told(derivation(puzzle, _given(puzzle)))


def derivation(puzzle: Puzzle, names: Names) -> list[Line]:
    """From place value to the equation for P."""
    return [*_without_the_rest(puzzle, names), *_gathered(puzzle, names)]


def solution(puzzle: Puzzle, names: Names) -> list[Line]:
    """The line that has P alone on its left, unless the derivation has ended on it."""
    modulus = _modulus(puzzle, names)
    if modulus == 1:
        return []
    top = product(names.v, names.block, f"({names.t}^N − 1)")
    return [Line(f"Divide both sides by {modulus}:", Formula(f"P = {top}/{modulus}"))]


def _without_the_rest(puzzle: Puzzle, names: Names) -> Iterator[Line]:
    """Write P and Q by place value, and get rid of R."""
    t, k, block, scale = names.t, names.k, names.block, names.scale
    block_last, block_first = ("P", "Q") if puzzle.move == "right" else ("Q", "P")
    moved = f"the digit {block}" if k == 1 else f"the digits that move, worth {block}"
    rest, front = f"{scale}·R", product(block, f"{t}^N")
    yield Line(
        f"{block_last} is R followed by {moved}. That pushes R left by "
        f"{counted(puzzle.shift, 'place')}, where it is worth {scale} times as much:",
        Formula(f"{block_last} = {rest} + {block}", tag="(1)"),
    )
    in_front = "that digit" if k == 1 else "those digits"
    yield Line(
        f"{block_first} is {in_front} followed by R, and R has N − {k} places:",
        Formula(f"{block_first} = {product(block, f'{t}^(N − {k})')} + R", tag="(2)"),
    )
    yield Line(
        f"The plan is to get rid of R. Multiply line (2) by {scale}, so that it has {rest} too:",
        Formula(f"{scale}·{block_first} = {front} + {rest}", tag="(3)"),
    )
    yield Line(
        f"By line (1), {rest} is {block_last} − {block}. Put that in line (3):",
        Formula(f"{scale}·{block_first} = {front} + {block_last} − {block}"),
    )


def _gathered(puzzle: Puzzle, names: Names) -> Iterator[Line]:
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
    yield Line(
        f"The multiplier is {ratio}, so put {q} in the place of Q:",
        Formula(f"{lhs} = {product(block, f'{t}^N')} + {rhs} − {block}"),
    )
    a, b = (u, v) if puzzle.move == "right" else (v, u)
    lhs, rhs = product(a, scale, "P"), product(b, "P")
    front, last = product(v, block, f"{t}^N"), product(v, block)
    if v != 1:
        yield Line(f"Multiply both sides by {v}:", Formula(f"{lhs} = {front} + {rhs} − {last}"))
    gathered, how = product(_modulus(puzzle, names), "P"), f"Take {rhs} from both sides:"
    if last == "1":
        yield Line(how, Formula(f"{gathered} = {front} − 1", tag="(4)"))
        return
    yield Line(how, Formula(f"{gathered} = {front} − {last}"))
    factorised = product(v, block, f"({t}^N − 1)")
    how = "Factorise the right side:"
    if v == 1 and block == u:
        how = f"Factorise the right side. Its {block} is what moves, and not the multiplier:"
    yield Line(how, Formula(f"{gathered} = {factorised}", tag="(4)"))


def _modulus(puzzle: Puzzle, names: Names) -> Name:
    if isinstance(names.u, int):
        return puzzle.modulus
    a, b = (names.u, names.v) if puzzle.move == "right" else (names.v, names.u)
    return f"({product(a, names.scale)} − {b})"


def _given(puzzle: Puzzle) -> Names:
    symbol = block_symbol(puzzle.move, puzzle.shift)
    return Names(base_in_power(puzzle.base), puzzle.shift, puzzle.u, puzzle.v, symbol)


def _unknowns(puzzle: Puzzle) -> str:
    text = (
        "Write N for how many digits P has, and R for the number that its other digits make. A dot "
        "between two things multiplies them."
    )
    return text if puzzle.base == 10 else f"{text} All of this is in decimal."


def _told(lines: list[Line]) -> Iterator[Block]:
    for how, formula in lines:
        yield Paragraph(how)
        yield formula
