"""The report on a number that was checked."""

import json
from collections.abc import Iterator

from parasitic import limits
from parasitic.checking import LARGEST_MULTIPLE, LISTED_MULTIPLES, Check, ratio_text
from parasitic.digits.notation import Notation, write
from parasitic.digits.wording import counted, describe_move
from parasitic.formats.document import Block, Figure, Heading, Paragraph, Rows
from parasitic.formats.excerpt import ENDS, Excerpt
from parasitic.formats.output import Output
from parasitic.formats.render import PLAIN, Look, render

FORMATS = ("text", "json")
WHOLE_DIGITS = 1000


def write_check(
    result: Check, format: str, notation: Notation = "auto", look: Look = PLAIN
) -> Output:
    """A report in one of `FORMATS`."""
    if format == "json":
        return Output([json.dumps(_record(result, notation), indent=2), "\n"])
    return render(check_document(result, notation), format, look)


def check_document(
    result: Check, notation: Notation = "auto", most: int = WHOLE_DIGITS
) -> Iterator[Block]:
    yield Heading(_verdict(result))
    yield Paragraph(
        f"P has {counted(result.length, 'digit')} in base {result.base}. "
        f"Moving {describe_move(result.move, result.shift)} gives Q."
    )
    yield _figure("P", result.digits, result, result.move == "left", notation, most)
    yield _figure("Q", result.moved, result, result.move == "right", notation, most)
    ratio = ratio_text(result)
    if ratio is None or len(ratio) > 2 * most + 1:
        size = f"over {limits.PRINTED_DIGITS:,}" if ratio is None else f"{len(ratio) - 1:,}"
        yield Paragraph(f"In lowest terms, Q/P takes {size} digits.")
    else:
        yield Figure("Q/P", ratio)
    times = "once" if result.periods == 1 else f"{result.periods:,} times"
    yield Paragraph(f"Its period has {counted(result.period, 'digit')}, and stands {times}.")
    if result.cyclic:
        yield Paragraph(f"It is a cyclic number: its rotations are P times 1 to {result.length}.")
    else:
        yield Paragraph("It is not a cyclic number.")
    yield from _multiples(result)


def _verdict(result: Check) -> str:
    if result.parasitic:
        return f"Parasitic, with λ = {result.multiplier}."
    return f"Not parasitic: {_reason(result)}."


def _reason(result: Check) -> str:
    if result.digits[0] == 0:
        return "P starts with 0"
    if result.moved <= result.digits:
        return "Q is not larger than P"
    return "Q is not a whole multiple of P"


def _figure(
    letter: str,
    digits: tuple[int, ...],
    result: Check,
    at_front: bool,
    notation: Notation,
    most: int,
) -> Figure:
    def text(part: tuple[int, ...]) -> str:
        return write(part, result.base, notation)

    ends, shift = min(ENDS, most // 2), result.shift
    if len(digits) <= most:
        shown = text(digits)
    else:
        shown = str(Excerpt(text(digits[:ends]), len(digits) - 2 * ends, text(digits[-ends:])))
        shift = min(shift, ends)
    width = len(text(digits[:shift] if at_front else digits[-shift:]))
    start = 0 if at_front else len(shown) - width
    return Figure(letter, shown, marked=slice(start, start + width))


def _multiples(result: Check) -> Iterator[Block]:
    scope = f", up to {limits.power(LARGEST_MULTIPLE)} times" * (result.digits[0] == 0)
    if not result.multiples:
        yield Paragraph(f"No rotation is a whole multiple of P{scope}.")
        return
    if len(result.multiples) == LISTED_MULTIPLES:
        scope = f" (the {LISTED_MULTIPLES} smallest)"
    yield Paragraph(f"Rotations that are whole multiples of P{scope}:")
    rows = [(str(m), str(places), str(result.period - places)) for m, places in result.multiples]
    yield Rows(("P times", "places right", "or left"), rows)


def _record(result: Check, notation: Notation) -> dict[str, object]:
    printed = result.length <= limits.PRINTED_DIGITS
    keys = ("base", "move", "shift", "length", "period", "periods")
    return {
        "parasitic": result.parasitic,
        "ratio": ratio_text(result),
        "reason": None if result.parasitic else _reason(result),
        **{key: str(getattr(result, key)) for key in keys},
        "p": write(result.digits, result.base, notation) if printed else None,
        "q": write(result.moved, result.base, notation) if printed else None,
        "cyclic": result.cyclic,
        "multiples": [
            {"multiplier": str(multiplier), "places_right": str(places)}
            for multiplier, places in result.multiples
        ],
    }
