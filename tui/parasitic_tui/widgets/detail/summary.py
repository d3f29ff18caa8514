"""What the detail pane says about a number, fitted to the room that there is."""

import re

from parasitic.digits.notation import write
from parasitic.digits.wording import block_symbol, counted, scientific
from parasitic.formats.excerpt import decimal_excerpt
from parasitic.formats.formulas import closed_form, congruence
from parasitic.lesson import pencil
from parasitic.number import Number, Side, puzzle_of, sides
from parasitic.solve import smallest
from parasitic_tui.widgets.canvas import Line
from parasitic_tui.widgets.detail.digit_lines import (
    GUTTER,
    labelled,
    per_line,
    stretch,
    whole_or_ends,
)

LONG_EXPONENT = 10**6  # From here on the formulas say N, whose value stands above them.
ENDS_HEIGHT = 3  # The least that a head, a count and a tail take.


def summary(number: Number, top: list[Line], width: int, height: int) -> list[Line]:
    """Under `top`: P and Q, their decimal values and the formulas. Then more, while it fits."""
    formulas = _formulas(number, width)
    decimal_sides = sides(number) if number.base != 10 else ()
    room = height - len(top) - len(formulas) - len(decimal_sides) - (3 if decimal_sides else 2)
    each = max(ENDS_HEIGHT, room // 2)
    if number.length > each * per_line(number, width) and _steps_fit(number, width):
        each = max(ENDS_HEIGHT, each // 2)
    digits = [line for side in sides(number) for line in whole_or_ends(number, side, width, each)]
    each = 1 + max(0, room - len(digits)) // 2
    decimals = [line for side in decimal_sides for line in _decimal(number, side, width, each)]

    sections = [section for section in (top, digits, decimals, formulas) if section]
    gaps = height - sum(map(len, sections))
    lines: list[Line] = []
    for index, section in enumerate(sections):
        lines += [[]] * (0 < index <= gaps) + section
    lines += _by_hand(number, width, height - len(lines))
    return lines + _column(number, width, height - len(lines))


def wrapped(text: str, width: int, role: str) -> list[Line]:
    """Text broken at spaces and signs. A number is cut only if it is longer than a line."""
    parts = [""]
    for word in re.findall(r"[^ ·/]+[ ·/]*", text):
        if len(parts[-1] + word.rstrip()) > width and parts[-1]:
            parts.append("")
        parts[-1] += word
    parts = [part.rstrip() for part in parts]
    return [[(part[x : x + width], role)] for part in parts for x in range(0, len(part), width)]


def facts(number: Number, width: int) -> list[Line]:
    """λ, b0 and N, on as few lines as keep each of them whole."""
    symbol = block_symbol(number.move, number.shift)
    texts = [f"λ = {number.ratio}"]
    for fact in (f"{symbol} = {number.digit}", f"N = {number.period}"):
        texts += [fact] if len(f"{texts[-1]}   {fact}") > width else [f"{texts.pop()}   {fact}"]
    lines = [line for text in texts for line in wrapped(text, width, "strong")]
    if number.periods > 1:
        length = f"{number.length:,}" if number.length < 10**12 else scientific(number.length, 0)
        lines += wrapped(f"{number.periods:,} periods make {length} digits", width, "alternate")
    if number.p[0] == 0:
        lines += wrapped("P starts with 0: not parasitic", width, "muted")
    return lines


def _formulas(number: Number, width: int) -> list[Line]:
    n = "N" if number.period >= LONG_EXPONENT else ""
    length = f"({number.periods}·N)" if n and number.periods > 1 else n
    texts = [f"Q = {number.ratio} × P", closed_form(number, length), congruence(number, n)]
    if n:  # Where room is short, λ above says as much as the first line would.
        texts = texts[1:]
    if len(f"{number.fraction.denominator})") > width:  # Spare its bracket a line of its own.
        texts[-1] = texts[-1].replace("(", "").replace(")", "")
    return [line for text in texts for line in wrapped(text, width, "plain")]


def _decimal(number: Number, side: Side, width: int, height: int) -> list[Line]:
    across = max(1, width - GUTTER)
    ends = max(1, (across - len("… (1.2e34 digits)")) // 2)
    head, omitted, tail = decimal_excerpt(
        side.fraction, number.base, number.length, across * height, ends
    )
    if omitted:
        count = scientific(omitted + 2 * ends, 6)
        lines: list[Line] = [[(f"{head}…{tail}", "plain"), (f" ({count} digits)", "muted")]]
    else:
        lines = [[(head[x : x + across], "plain")] for x in range(0, len(head), across)]
    return labelled(f"{side.letter}₁₀", lines)


def _step(number: Number, step: pencil.Step) -> Line:
    wide, wider = len(str(number.base - 1)), len(str(number.ratio * number.base - 1))
    written = write([step.written], number.base)
    product = f"{step.digit:>{wide}} × {number.ratio} + {step.carry:>{len(str(number.ratio))}}"
    return [
        (f"{product} = {step.total:>{wider}}", "plain"),
        ("  write ", "muted"),
        (written.rjust(len(write([number.base - 1], number.base))), "strong"),
        (f", carry {step.carried}", "muted"),
    ]


def _steps_fit(number: Number, width: int) -> bool:
    if not pencil.can_multiply(number):
        return False
    widest = pencil.Step(0, 0, 0, 0, 0, int(number.ratio))
    return sum(len(text) for text, _ in _step(number, widest)) <= width


def _by_hand(number: Number, width: int, room: int) -> list[Line]:
    """The long multiplication, which shows that the number works."""
    if room < 5 or not _steps_fit(number, width):
        return []
    count = number.period if number.period <= room - 2 else room - 3
    lines: list[Line] = [[], [("By hand, from P's last digit", "strong")]]
    lines += [_step(number, step) for step in pencil.first_steps(number, count)]
    if count < number.period:
        lines.append([(f"… {counted(number.period - count, 'more step')}: x explains", "muted")])
    return lines


def _column(number: Number, width: int, room: int) -> list[Line]:
    """The numbers with the same ratio and a nearby digit."""
    puzzle, count = puzzle_of(number), room - 2
    if count < 4 or not puzzle.is_papers:
        return []
    first = max(0, puzzle.blocks.index(number.digit) - count // 2)
    lines: list[Line] = [[], [(f"P for each b0 with λ = {number.ratio}", "strong")]]
    blocks = puzzle.blocks[: first + count][-count:]
    margin = len(str(blocks[-1])) + 1
    for block in reversed(blocks):
        other = smallest(puzzle, block)
        shown = min(other.length, per_line(other, width + GUTTER - margin - 2))
        label = (f"{block:>{margin - 1}}", "axis" if block == number.digit else "muted")
        digits = stretch(other, sides(other)[0], range(shown))
        lines.append([label, (" ", "plain"), *digits, ("…" * (shown < other.length), "muted")])
    return lines
