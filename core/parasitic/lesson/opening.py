"""The number itself, and the two cases in which there is nothing more to say."""

from collections.abc import Iterator

from parasitic import limits
from parasitic.digits.notation import Notation, alphabet, write
from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Block, Formula, Heading, Paragraph
from parasitic.lesson.layout import INLINE_DIGITS, how_to_read_a_power, moved_digits
from parasitic.maths.number import Number, sides
from parasitic.prose.decimals import decimal_excerpt
from parasitic.prose.facts import describe_move, with_base
from parasitic.prose.figures import figures
from parasitic.prose.formulas import base_in_power

PLACES_SHOWN = 6


def part(number: Number, notation: Notation) -> Iterator[Block]:
    base, ratio = number.base, number.ratio
    yield Heading("The number")
    if base != 10:
        yield Paragraph(_base_sentence(base, notation))
    elif notation == "list":
        yield Paragraph(_digits_sentence(base, notation))
    move = describe_move(number.move, number.shift, naming=f", {moved_digits(number)},")
    yield Paragraph(
        f"Take the number P, which has {counted(number.length, 'digit')}. Move {move}, and call "
        "the result Q."
    )
    for figure in figures(number, notation, limits.PAGE_DIGITS):
        yield figure if base == 10 else figure._replace(base=base)
    yield Paragraph(f"Q is exactly {ratio} times P, and {ratio} is called the multiplier.")
    p = number.p[: INLINE_DIGITS + 1].text(notation)
    if len(p) <= INLINE_DIGITS:
        q = number.q.text(notation)
        yield Formula(f"{with_base(p, base)} × {ratio} = {with_base(q, base)}")
    if base != 10:
        yield from _in_decimal(number)


def only_zeros_move(number: Number) -> Paragraph:
    end = "at the front" if number.move == "left" else "at the end"
    return Paragraph(
        f"Only zeros move. A 0 at the end of a number makes it {compact(number.base)} times as "
        f"large, and a 0 at the front changes nothing. So any number with "
        f"{counted(number.shift, 'zero')} {end} works, and there is nothing to solve."
    )


def nothing_changes(number: Number) -> Paragraph:
    if number.periods == 1:
        why = "All of P moves"
    elif number.period == 1:
        why = "All the digits of P are the same"
    else:
        why = f"P is {number.periods:,} copies of {number.period} digits, and whole copies move"
    return Paragraph(
        f"To multiply by 1 is to change nothing. {why}, so the move leaves it as it was. There is "
        "nothing to work out."
    )


def _in_decimal(number: Number) -> Iterator[Block]:
    p, q = (
        decimal_excerpt(side.fraction, number.base, number.length, INLINE_DIGITS)
        for side in sides(number)
    )
    if p.omitted or q.omitted:
        return
    if number.length <= PLACES_SHOWN:
        how = "To turn P into decimal, add up what each place is worth:"
        if number.length > 2:
            how = f"{how_to_read_a_power(number.base, '2')} {how}"
        yield Paragraph(how)
        yield Formula(f"P = {_by_place(number)} = {p}")
    yield Paragraph("In decimal, the multiplication is:")
    yield Formula(f"{p} × {number.ratio} = {q}")


def _by_place(number: Number) -> str:
    t = base_in_power(number.base)
    terms = []
    for power, digit in enumerate(reversed(number.p)):
        if power == 0:
            terms.append(str(digit))
        else:
            terms.append(f"{digit} × {t}" if power == 1 else f"{digit} × {t}^{power}")
    return " + ".join(reversed(terms))


def _base_sentence(base: int, notation: Notation) -> str:
    t, example = compact(base), with_base(write([1, 0], base, notation), base)
    return (
        f"This is base {t}: each place is worth {t} times the place to its right. "
        f"{_digits_sentence(base, notation)} A number in this base is marked, like {example}, "
        f"which is {t}. Every number that is not marked is decimal."
    )


def _digits_sentence(base: int, notation: Notation) -> str:
    symbols = alphabet(base, notation)
    if not symbols:
        return "Each digit is written as a decimal number, with commas between the digits."
    letters = [f"{symbols[value]} is {value}" for value in range(10, min(base, 12))]
    if base > 12:
        letters.append("and so on")
    ending = f": {', '.join(letters)}" if letters else ""
    return f"The digits are 0 to {symbols[base - 1]}{ending}."
