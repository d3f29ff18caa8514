"""The report on a number that was checked, and the verdicts on a list of them."""

import json
from collections.abc import Iterable, Iterator
from itertools import chain

from parasitic import limits
from parasitic.digits.excerpt import excerpt
from parasitic.digits.notation import Notation, write
from parasitic.digits.wording import compact, counted
from parasitic.document.blocks import Block, Figure, Heading, Paragraph, Rows
from parasitic.document.output import Output, csv_field, json_list
from parasitic.document.render import PLAIN, Look, render
from parasitic.maths.check import (
    LARGEST_MULTIPLE,
    LISTED_MULTIPLES,
    Check,
    cyclic_with_zeros,
    own_fraction,
    parasitic_in_ten,
    ratio_text,
)
from parasitic.prose.facts import describe_move
from parasitic.prose.figures import marked

FORMATS = ("text", "json", "csv")


def write_check(
    result: Check, format: str, notation: Notation = "auto", look: Look = PLAIN
) -> Output:
    """A report in one of `FORMATS`."""
    if format == "json":
        return Output([json.dumps(result.as_dict(notation), indent=2), "\n"])
    if format == "csv":
        return write_checks([result], format, notation)
    return render(check_document(result, notation), format, look)


def write_checks(results: Iterable[Check], format: str, notation: Notation = "auto") -> Output:
    """A line for each number, as they come."""
    if format == "json":
        return Output(json_list(result.as_dict(notation) for result in results))
    if format == "csv":
        lines = (_csv_line(result, notation) for result in results)
        return Output(chain(["p,base,parasitic,ratio,length,cyclic\n"], lines))
    return Output(_text_line(result, notation) for result in results)


def _text_line(result: Check, notation: Notation) -> str:
    digits = excerpt(result.digits, result.base, limits.VERDICT_DIGITS, notation)
    return f"{digits}  {_verdict(result)}\n"


def _csv_line(result: Check, notation: Notation) -> str:
    printed = result.length <= limits.PRINTED_DIGITS
    p = csv_field(write(result.digits, result.base, notation)) if printed else ""
    facts = result.base, result.parasitic, ratio_text(result) or "", result.length, result.cyclic
    return f"{p},{','.join(map(str, facts)).lower()}\n"


def _verdict(result: Check) -> str:
    cyclic, base = "Cyclic. " * result.cyclic, compact(result.base)
    if result:
        return f"{cyclic}Parasitic in base {base}, with λ = {result.multiplier}."
    return f"{cyclic}Not parasitic in base {base}: {result.reason}. {_in_ten(result)}".rstrip()


def _in_ten(result: Check) -> str:
    if other := parasitic_in_ten(result):
        return f"In base 10 the same digits are parasitic, with λ = {other.multiplier}."
    return ""


def _with_zeros(result: Check, notation: Notation, most: int) -> tuple[Paragraph, Figure] | None:
    if (padded := cyclic_with_zeros(result)) is None:
        return None
    zeros = padded.length - result.length
    return (
        Paragraph(f"It is cyclic with {'a 0' if zeros == 1 else f'{zeros} zeros'} in front:"),
        Figure("", str(excerpt(padded.digits, result.base, most, notation))),
    )


def asides(result: Check, notation: Notation = "auto") -> Iterator[str]:
    """What the text report says of how the number may have been meant. Data has no place for it."""
    if in_ten := _in_ten(result):
        yield in_ten
    if padded := _with_zeros(result, notation, limits.VERDICT_DIGITS):
        yield f"{padded[0].text} {padded[1].digits}"


def check_document(
    result: Check, notation: Notation = "auto", most: int = limits.VERDICT_DIGITS
) -> Iterator[Block]:
    yield Heading(_verdict(result))
    padded = _with_zeros(result, notation, most)
    yield from padded or ()
    yield Paragraph(
        f"P has {counted(result.length, 'digit')}. "
        f"Moving {describe_move(result.move, result.shift)} gives Q."
    )
    ends = [slice(result.length - result.shift, None), slice(0, result.shift)]
    before, after = ends if result.move == "right" else reversed(ends)
    yield marked("P", result.digits, result.base, before, notation, most)
    yield marked("Q", result.moved, result.base, after, notation, most)
    yield _ratio(result, most)
    if result.periods > 1:
        yield Paragraph(f"It repeats {counted(result.period, 'digit')}, {result.periods:,} times.")
    # Every number is some fraction's period. It is worth saying where that is much the shorter.
    if fraction := own_fraction(
        result, min(60, max(8, result.period * len(str(result.base - 1)) // 2))
    ):
        yield Paragraph(f"Written over and over after the point, it gives {fraction}.")
    if result.cyclic:
        yield Paragraph(f"It is a cyclic number: its rotations are P times 1 to {result.length}.")
    elif padded is None:
        yield Paragraph("It is not a cyclic number.")
    yield from _multiples(result)


def _ratio(result: Check, most: int) -> Block:
    ratio = ratio_text(result)
    if ratio is not None and len(ratio) <= 2 * most + 1:
        return Figure("Q/P", ratio)
    size = f"{len(ratio) - ratio.count('/'):,}" if ratio else f"over {limits.PRINTED_DIGITS:,}"
    return Paragraph(f"In lowest terms, Q/P takes {size} decimal digits.")


def _multiples(result: Check) -> Iterator[Block]:
    scope = f", up to {limits.power(LARGEST_MULTIPLE)} times" * (result.digits[0] == 0)
    if not result.multiples:
        yield Paragraph(f"No other rotation is a whole multiple of P{scope}.")
        return
    if len(result.multiples) == LISTED_MULTIPLES:
        scope = f" (the {LISTED_MULTIPLES} smallest)"
    yield Paragraph(f"Rotations that are whole multiples of P{scope}:")
    rows = [(str(m), str(places), str(result.period - places)) for m, places in result.multiples]
    yield Rows(("P times", "places right", "or left"), rows)
