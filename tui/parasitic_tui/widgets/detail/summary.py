"""What the detail pane says about a number, fitted to the room that there is."""

from parasitic.digits.wording import compact, scientific
from parasitic.document.fitting import folded, wrapped
from parasitic.maths.number import Number, Side, puzzle_of, sides
from parasitic.prose.decimals import decimal_excerpt
from parasitic.prose.facts import block_symbol, describe_move, spell_block
from parasitic.prose.formulas import closed_form, congruence
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.widgets.detail import extras
from parasitic_tui.widgets.detail.digit_lines import GUTTER, labelled, per_line, whole_or_ends

LONG_VALUE = 10**6  # From here on a formula or a sentence has a letter, whose value stands above.
ENDS_HEIGHT = 3  # What a head, a count and a tail take.


def summary(number: Number, top: list[Line], width: int, height: int) -> list[Line]:
    """`top`, P and Q. Then, while they fit: a sentence, decimal values, formulas, and more."""
    room = height - len(top)
    least = _digits(number, width, ENDS_HEIGHT if room > 2 * ENDS_HEIGHT else 2)
    room -= len(least)
    kept = []
    form, congruent = _formulas(number, width)
    for lines in (_sentence(number, width), _decimals(number, width, 1), form):
        kept.append(lines if len(lines) < room else [])
        room -= len(kept[-1]) + bool(kept[-1])
    sentence, decimals, formulas = kept
    if formulas and len(congruent) <= room:
        gloss = f"≡ says: ÷ {number.fraction.denominator} leaves the remainder 1"
        if congruent and len(congruent) < room and len(gloss) <= width:
            congruent.append([(gloss, "muted")])
        formulas, room = formulas + congruent, room - len(congruent)

    each = (room + len(least) - 2) // 2
    if number.length > each * per_line(number, width) and extras.steps_fit(number, width):
        each //= 2  # It cannot be whole, so leave room for the multiplication.
    digits = _digits(number, width, each) if each > ENDS_HEIGHT else least
    room -= len(digits) - len(least)
    decimals = decimals and _decimals(number, width, 1 + max(0, room - 2) // 2)

    sections = [section for section in (top, sentence, digits, decimals, formulas) if section]
    gaps = height - sum(map(len, sections))
    lines = []
    for index, section in enumerate(sections):
        lines += [[]] * (0 < index <= gaps) + section
    lines += extras.by_hand(number, width, height - len(lines))
    return lines + extras.column(number, width, height - len(lines))


def prose(text: str, width: int, role: str) -> list[Line]:
    """Text in lines. A number is cut only if it is longer than one."""
    parts = wrapped(text, width)
    return [[(part[x : x + width], role)] for part in parts for x in range(0, len(part), width)]


def facts(number: Number, width: int) -> list[Line]:
    """λ, b0 and N, on as few lines as keep each of them whole."""
    ratio = number.ratio if number.ratio.denominator > 1 else compact(int(number.ratio))
    block = spell_block(number.digit, number.base, number.shift)
    block = compact(number.digit) if number.shift == 1 else block
    texts = [f"λ = {ratio}"]
    for fact in (f"{block_symbol(number.move, number.shift)} = {block}", f"N = {number.period}"):
        texts += [fact] if len(f"{texts[-1]}   {fact}") > width else [f"{texts.pop()}   {fact}"]
    lines: list[Line] = [
        [(text[x : x + width], "strong")] for text in texts for x in range(0, len(text), width)
    ]
    if number.periods > 1:
        length = f"{number.length:,}" if number.length < 10**12 else scientific(number.length, 0)
        lines += prose(f"{number.periods:,} periods make {length} digits", width, "alternate")
    if number.p[0] == 0:
        lines += prose("P starts with 0: not parasitic", width, "muted")
    return lines


def _sentence(number: Number, width: int) -> list[Line]:
    start = sides(number)[0].moved.start
    block = number.p[start : start + number.shift].text()
    block = block_symbol(number.move, number.shift) + f" = {block}" * (len(block) <= 7)
    ratio = "λ" + f" = {number.ratio}" * (len(str(number.ratio)) <= 7)
    move = describe_move(number.move, number.shift).replace(" to ", f" of P, {block}, to ")
    return prose(f"Move {move}: you get Q, exactly {ratio} times P.", width, "plain")


def _digits(number: Number, width: int, height: int) -> list[Line]:
    return _pair(*(whole_or_ends(number, side, width, height) for side in sides(number)))


def _pair(p: list[Line], q: list[Line]) -> list[Line]:
    return [*p, [], *q] if len(p) > 1 else p + q


def _decimals(number: Number, width: int, height: int) -> list[Line]:
    if number.base == 10:
        return []
    return _pair(*(_decimal(number, side, width, height) for side in sides(number)))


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
    return labelled(f"{side.letter} in decimal", f"{side.letter}₁₀", lines)


def _formulas(number: Number, width: int) -> tuple[list[Line], list[Line]]:
    """The closed form and the congruence: with values where they fit, and otherwise letters."""
    n = "N" if number.period >= LONG_VALUE else ""
    length = f"({number.periods}·N)" if n and number.periods > 1 else n
    t = "t" if number.base >= LONG_VALUE and len(closed_form(number, length)) > width else ""
    form = _unbroken(closed_form(number, length, t), width)
    if not form and puzzle_of(number).is_papers and number.periods == 1:
        t, form = "t", _unbroken("P = b0·(t^N − 1)/(λt − 1)", width)
    if t and form:
        named = f"t = {compact(number.base)}"
        beside = f"{form[-1]}, {named}"
        form = [*form[:-1], beside] if len(beside) <= width else [*form, named]
    repeats = number.fraction.denominator > 1
    congruent = _unbroken(congruence(number, n, t), width) if repeats else []
    return [[(text, "plain")] for text in form], [[(text, "plain")] for text in congruent]


def _unbroken(formula: str, width: int) -> list[str]:
    """A formula on one line or two, or nothing if a term of it would have to be broken."""
    lines = folded(formula, width)
    whole_terms = all(line.count("(") == line.count(")") for line in lines)
    return lines if whole_terms and len(lines) <= 2 and max(map(len, lines)) <= width else []
