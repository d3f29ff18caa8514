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
    may_have_larger_multiples,
    own_fraction,
    parasitic_in_ten,
    ratio_text,
)
from parasitic.prose.facts import describe_move, with_base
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
    p = ""
    if result.length <= limits.PRINTED_DIGITS:
        p = csv_field(write(result.digits, result.base, notation))
    ratio = ratio_text(result) or ""
    parasitic, cyclic = str(result.parasitic).lower(), str(result.cyclic).lower()
    return f"{p},{result.base},{parasitic},{ratio},{result.length},{cyclic}\n"


def _verdict(result: Check) -> str:
    base = compact(result.base)
    sentences = []
    if result.cyclic:
        sentences.append("Cyclic.")
    if result.parasitic:
        sentences.append(f"Parasitic in base {base}, with λ = {result.multiplier}.")
    else:
        sentences.append(f"Not parasitic in base {base}: {result.reason}.")
    if in_ten := parasitic_in_ten(result):
        sentences.append(_in_ten(in_ten))
    return " ".join(sentences)


def _in_ten(in_ten: Check) -> str:
    return f"In base 10 the same digits are parasitic, with λ = {in_ten.multiplier}."


def _with_zeros(result: Check, padded: Check) -> str:
    """The words that introduce `padded`, which is the number with zeros in front."""
    count = padded.length - result.length
    zeros = "a 0" if count == 1 else f"{count} zeros"
    return f"It is cyclic with {zeros} in front:"


def non_repeating_note(
    result: Check, notation: Notation = "auto", most: int = limits.VERDICT_DIGITS
) -> str | None:
    """For the repeating part of a fraction, a sentence on the digits before it, if it has any."""
    if result.opening is None:
        return None
    before = excerpt(result.opening.whole, result.base, most, notation).tight
    if result.opening.after_point:
        before += "." + excerpt(result.opening.after_point, result.base, most, notation).tight
    return (
        f"P is the fraction's repeating part, which comes after {with_base(before, result.base)}."
    )


def asides(result: Check, notation: Notation = "auto") -> Iterator[str]:
    """The remarks of the text report that JSON and CSV have no place for."""
    if before := non_repeating_note(result, notation):
        yield before
    if in_ten := parasitic_in_ten(result):
        yield _in_ten(in_ten)
    padded = cyclic_with_zeros(result)
    if padded is not None:
        digits = excerpt(padded.digits, result.base, limits.VERDICT_DIGITS, notation)
        yield f"{_with_zeros(result, padded)} {digits}"


def check_document(
    result: Check, notation: Notation = "auto", most: int = limits.VERDICT_DIGITS
) -> Iterator[Block]:
    """The text report, with the verdict first. A number of more than `most` digits is cut."""
    yield Heading(_verdict(result))
    if before := non_repeating_note(result, notation, most):
        yield Paragraph(before)
    padded = cyclic_with_zeros(result)
    if padded is not None:
        yield Paragraph(_with_zeros(result, padded))
        yield Figure("", str(excerpt(padded.digits, result.base, most, notation)))
    yield from _move(result, notation, most)
    yield _ratio(result, most)
    yield from _repetition(result)
    yield Paragraph(_cyclic_sentence(result, padded))
    yield from _multiples(result)


def _cyclic_sentence(result: Check, padded: Check | None) -> str:
    """Whether P is a cyclic number, and what that means."""
    length = result.length if padded is None else padded.length
    meaning = f"multiplying it by 1 to {length} only rotates its digits"
    if result.cyclic:
        return f"It is a cyclic number: {meaning}."
    if padded is not None:
        return f"Written with {length} digits it is cyclic: {meaning}."
    if length == 1:  # The meaning would hold for it.
        return "It is not a cyclic number."
    return f"It is not a cyclic number, which would mean that {meaning}."


def _move(result: Check, notation: Notation, most: int) -> Iterator[Block]:
    """P and Q, with the digits that move marked in each."""
    yield Paragraph(
        f"P has {counted(result.length, 'digit')}. "
        f"Moving {describe_move(result.move, result.shift)} gives Q."
    )
    front, end = slice(0, result.shift), slice(result.length - result.shift, None)
    if result.move == "right":
        in_p, in_q = end, front
    else:
        in_p, in_q = front, end
    yield marked("P", result.digits, result.base, in_p, notation, most)
    yield marked("Q", result.moved, result.base, in_q, notation, most)


def _ratio(result: Check, most: int) -> Block:
    ratio = ratio_text(result)
    if ratio is None:
        size = f"over {limits.PRINTED_DIGITS:,}"
    elif len(ratio) > 2 * most + 1:
        size = f"{len(ratio) - ratio.count('/'):,}"
    else:
        return Figure("Q/P", ratio)
    return Paragraph(f"In lowest terms, Q/P takes {size} decimal digits.")


def _repetition(result: Check) -> Iterator[Block]:
    if result.periods > 1:
        yield Paragraph(f"It repeats {counted(result.period, 'digit')}, {result.periods:,} times.")
    # Every number is some fraction's period. The fraction is named where it is much the shorter.
    half_the_digits = result.period * len(str(result.base - 1)) // 2
    fraction = own_fraction(result, digits=min(60, max(8, half_the_digits)))
    if fraction:
        yield Paragraph(f"Written over and over after the point, it gives {fraction}.")


def _multiples(result: Check) -> Iterator[Block]:
    scope = ""
    if len(result.multiples) == LISTED_MULTIPLES:
        scope = f" (the {LISTED_MULTIPLES} smallest)"
    elif may_have_larger_multiples(result):
        scope = f", up to {limits.power(LARGEST_MULTIPLE)} times"
    if not result.multiples:
        yield Paragraph(f"No other rotation is a whole multiple of P{scope}.")
        return
    yield Paragraph(f"Rotations that are whole multiples of P{scope}:")
    rows = [
        (str(multiplier), str(right), str(result.period - right))
        for multiplier, right in result.multiples
    ]
    yield Rows(("P times", "places right", "or left"), rows)
