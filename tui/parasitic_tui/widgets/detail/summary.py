"""What the detail pane says about a number, fitted to the room that there is."""

from parasitic.digits.notation import separator
from parasitic.digits.wording import compact, count_or_rounded, scientific
from parasitic.document.fitting import cut_to, first_that_fits, first_wrapped, wrapped
from parasitic.maths.number import Number, Side, sides
from parasitic.maths.table import has_cell
from parasitic.prose.decimals import decimal_excerpt
from parasitic.prose.facts import block_symbol, describe_move, labelled_facts
from parasitic.prose.lengths import why_this_length
from parasitic.prose.pencil import digit_with_value
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.widgets.detail import extras
from parasitic_tui.widgets.detail.digit_lines import GUTTER, labelled, per_line, whole_or_ends
from parasitic_tui.widgets.detail.formulas import Formulas, formulas
from parasitic_tui.widgets.detail.headline import headline

ENDS_HEIGHT = 3  # A head, a count and a tail take this many lines.
ROOM_FOR_CONGRUENCE = 14  # In fewer spare lines, the multiplication by hand tells more.
REASON_HEIGHT = 4  # A reason that takes more lines gives way to a shorter wording.
SHORT_VALUE = 7  # A sentence has only the letter for a value of more characters than this.


class _Room:
    """The lines that are left, which are given out in order of importance."""

    def __init__(self, lines: int) -> None:
        self.left = lines

    def take(self, lines: list[Line], gap: int = 0) -> list[Line]:
        """The lines if they fit after a gap, and otherwise none of them."""
        if not lines or len(lines) + gap > self.left:
            return []
        self.left -= len(lines) + gap
        return lines


def summary(number: Number, width: int, height: int, opener: str, may_be_large: bool) -> list[Line]:
    """The facts, P and Q. Then, while they fit: the formula, the reason for N, and more.

    `opener` is what shows every digit, such as "Tab".
    """
    top = facts(number, width)
    has_room_for_ends = height - len(top) > 2 * ENDS_HEIGHT
    digits = _digits(number, width, ENDS_HEIGHT if has_room_for_ends else ENDS_HEIGHT - 1, opener)
    room = _Room(height - len(top) - len(digits))
    large = room.take(headline(number, width, height), gap=1) if may_be_large else []
    texts = formulas(number, width)
    formula = room.take(_in_role(texts.closed_form, "plain"))
    reason = room.take(_reason(number, width, room.left))
    commas = room.take(_commas(number, width))
    decimals = room.take(_decimals(number, width, height=1), gap=1)
    divisor = room.take(_in_role(texts.divisor, "muted"), gap=2) if formula else []
    sentence = room.take(_sentence(number, width), gap=1)
    working = formula + divisor + reason
    if formula and room.left >= ROOM_FOR_CONGRUENCE:
        working += room.take(_congruence(texts))

    # What is left goes to more digits, and then to more of the decimal values.
    each = (room.left + len(digits) - 2) // 2
    if number.length > each * per_line(number, width) and extras.steps_fit(number, width):
        each //= 2  # The number cannot be whole, so half the room is left for the multiplication.
    if each > ENDS_HEIGHT:
        room.left += len(digits)
        digits = room.take(_digits(number, width, each, opener))
    if decimals:
        decimals = _decimals(number, width, height=1 + max(0, room.left - 2) // 2)

    lines = _spaced([top, large, sentence, digits + commas, decimals, working], height)
    lines += extras.by_hand(number, width, height - len(lines))
    return lines + extras.column(number, width, height - len(lines))


def _spaced(sections: list[list[Line]], height: int) -> list[Line]:
    """The sections, with a blank line between them for as long as there is one to spare."""
    spare = height - sum(map(len, sections))
    lines: list[Line] = []
    for section in sections:
        if lines and section and spare > 0:
            lines.append([])
            spare -= 1
        lines += section
    return lines


def prose(text: str, width: int, role: str) -> list[Line]:
    """Text in lines. A number is cut only if it is longer than one."""
    return _in_role(cut_to(wrapped(text, width), width), role)


def _in_role(texts: list[str], role: str) -> list[Line]:
    return [[(text, role)] for text in texts]


def facts(number: Number, width: int) -> list[Line]:
    """λ, b0 and N, on as few lines as keep each of them whole."""
    first, *others = labelled_facts(number, compact)
    texts = [first]
    for fact in others:
        if len(f"{texts[-1]}   {fact}") <= width:
            texts[-1] += f"   {fact}"
        else:
            texts.append(fact)
    lines = _in_role(cut_to(texts, width), "strong")
    if number.periods > 1:
        length = count_or_rounded(number.length)
        lines += prose(f"{number.periods:,} periods make {length} digits", width, "alternate")
    if number.p[0] == 0:
        lines += prose("P starts with 0: not parasitic", width, "muted")
    return lines


def _sentence(number: Number, width: int) -> list[Line]:
    if number.shift == 1:
        block_text = digit_with_value(number.digit, number.base)
    else:
        moved = sides(number)[0].moved
        block_text = number.p[moved.start : moved.stop].text()
    block = _named(block_symbol(number.move, number.shift), block_text)
    move = describe_move(number.move, number.shift, naming=f" of P, {block},")
    ratio = _named("λ", str(number.ratio))
    return prose(f"Move {move}: you get Q, exactly {ratio} times P.", width, "plain")


def _named(letter: str, value: str) -> str:
    return f"{letter} = {value}" if len(value) <= SHORT_VALUE else letter


def _reason(number: Number, width: int, height: int) -> list[Line]:
    wordings = why_this_length(number) if has_cell(number) else []
    return _in_role(first_wrapped(wordings, width, min(height, REASON_HEIGHT)), "plain")


def _congruence(texts: Formulas) -> list[Line]:
    lines = _in_role(texts.cancelling, "muted") + _in_role(texts.congruence, "plain")
    return lines + _in_role(texts.gloss, "muted")


def _digits(number: Number, width: int, height: int, opener: str) -> list[Line]:
    p, q = (whole_or_ends(number, side, width, height, opener) for side in sides(number))
    return _pair(p, q)


def _commas(number: Number, width: int) -> list[Line]:
    """Above base 36, the two digits 1,221 could be taken for a count in thousands."""
    if not separator(number.base):
        return []
    wordings = ["Commas separate the digits of P and Q.", "Commas separate the digits."]
    return _in_role([first_that_fits(wordings, width)], "muted")


def _decimals(number: Number, width: int, height: int) -> list[Line]:
    if number.base == 10:
        return []
    p, q = sides(number)
    return _pair(_decimal(number, p, width, height), _decimal(number, q, width, height))


def _pair(p: list[Line], q: list[Line]) -> list[Line]:
    """P above Q, with a blank line between them if P takes several."""
    return [*p, [], *q] if len(p) > 1 else p + q


def _decimal(number: Number, side: Side, width: int, height: int) -> list[Line]:
    across = max(1, width - GUTTER)
    ends = max(1, (across - len("… (1.2e34 digits)")) // 2)
    value = decimal_excerpt(side.fraction, number.base, number.length, across * height, ends)
    lines = _in_role(cut_to([value.head], across), "plain")
    if value.omitted:
        count = scientific(value.omitted + 2 * ends, 6)
        lines = [[(value.tight, "plain"), (f" ({count} digits)", "muted")]]
    return labelled(f"{side.letter} in decimal", f"{side.letter}₁₀", lines)
