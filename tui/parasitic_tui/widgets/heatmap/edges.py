"""What stands round the cells: the legend, an axis, the scroll bars and the titles."""

from collections.abc import Iterable

from textual.content import Content

from parasitic import Table
from parasitic.arithmetic.ranges import size
from parasitic.digits.wording import scientific
from parasitic.document.fitting import first_that_fits
from parasitic.maths.marks import Marks, makes_marks
from parasitic.prose.marks import summaries
from parasitic.writers.heat_scale import Scale
from parasitic_tui.heat import Colours
from parasitic_tui.toolkit.canvas import Line, Patch
from parasitic_tui.toolkit.hints import GAP, hint
from parasitic_tui.toolkit.keys import move_key
from parasitic_tui.widgets.heatmap.layout import WIDEST_LABEL
from parasitic_tui.widgets.heatmap.viewport import Viewport
from parasitic_tui.widgets.topics import Topic

# The screen binds this key, and the border shows it.
MARKS_KEY = move_key(
    "asterisk", "mark", help="Mark the cells of a length, in every base", topic=Topic.WHOLE
)
WIDEST_STEP = 4  # Characters for each colour of the legend.
_RAMP = "\t"  # This stands in a wording of the legend for its colours.


def legend(scale: Scale, colours: Colours, width: int, is_for_the_view: bool) -> Line:
    """The colours, between the shortest N that they stand for and the longest."""
    ramp = colours.ramp
    if colours.mark and len(ramp) == 1:  # The terminal has too few colours for heat and marks.
        return [
            (" Marked ", "muted"),
            ("  ", colours.mark),
            ("  others ", "muted"),
            ("  ", ramp[0]),
        ]
    low, high = scientific(scale.shortest, WIDEST_LABEL), scientific(scale.longest, WIDEST_LABEL)
    if scale.clipped:
        low = f"≤{low}"
    if scale.capped:
        high = f"{high}+"
    span = f"{low} {_RAMP} {high}"
    if is_for_the_view:
        wordings = [
            f" N, the length of P, for the cells in view: {span} digits",
            f" N in view: {span} digits",
            f" N in view: {span}",
            f"In view: {span}",
        ]
    else:
        wordings = [
            f" N, the length of P: {span} digits, on a log scale",
            f" N, the length of P: {span}",
            f" Length N: {span}",
            f" N: {span}",
        ]
    wording = first_that_fits(wordings, width - len(ramp) + len(_RAMP)) or span
    before, after = wording.split(_RAMP)
    each = max(1, min(WIDEST_STEP, (width - len(before + after) - 1) // len(ramp)))
    steps: Line = [(" " * each, style) for style in ramp]
    return [(before, "muted"), *steps, (after, "muted")]


def axis(cursor: tuple[int, str], others: Iterable[tuple[int, str]]) -> Line:
    """The labels of λ, each given with its start. One that would run into another is left out."""
    line: Line = []
    end = -1
    for x, text in sorted({cursor, *others}):
        is_cursor = (x, text) == cursor
        touches_cursor = x <= cursor[0] + len(cursor[1]) and cursor[0] <= x + len(text)
        if is_cursor or (x > end and not touches_cursor):
            gap = " " * (x - max(end, 0))
            line += [(gap, "plain"), (text, "current" if is_cursor else "muted")]
            end = x + len(text)
    return line


def cursors_row(label: str, y: int) -> Patch:
    """The mark on the axis of b0. It underlines a label, but not the spaces before it."""
    figures = label.lstrip()
    return Patch(0, y, [(" " * (len(label) - len(figures)), "plain"), (figures, "current")])


def last_digits(label: str, width: int) -> str:
    """A label cut to a width. Neighbours differ in their last digits, so those are kept."""
    return label if len(label) <= width else "…" + label[1 - width :]


def horizontal_bar(view: Viewport) -> list[Patch]:
    if not view.scrolls_across:
        return []
    thumb = _thumb(view.multipliers, view.table.multipliers, view.track)
    bar: Line = [
        ("─" * thumb.start, "muted"),
        ("━" * len(thumb), "strong"),
        ("─" * (view.track - thumb.stop), "muted"),
    ]
    return [Patch(view.margin, view.lines.start - 1, bar)]


def vertical_bar(view: Viewport) -> list[Patch]:
    if not view.scrolls_down:
        return []
    thumb = _thumb(view.digits, view.table.digits, len(view.lines))
    patches = []
    for height, y in enumerate(reversed(view.lines)):
        piece = ("┃", "strong") if height in thumb else ("│", "muted")
        patches.append(Patch(view.area.width - 1, y, [piece]))
    return patches


def _thumb(seen: range, whole: range, track: int) -> range:
    """The part of a scroll bar that stands for what is in view."""
    length = max(1, track * len(seen) // size(whole))
    start = (track - length) * (seen.start - whole.start) // (size(whole) - len(seen))
    return range(start, start + length)


def top_title(
    part: Table, whole: Table, marks: Marks, width: int, rank: int | None = None
) -> Content:
    """The rows' title, and then the key that marks, with what is marked and where `n` is."""
    labels = summaries(marks, whole, rank) if makes_marks(marks.question) else ["Mark"]
    title = hint(MARKS_KEY, first_that_fits(labels, width - len("* ")) or labels[-1])
    room = width - len(title)
    rows = _rows_title(part, whole, room - len(GAP))
    return Content(f"{rows} ".ljust(room - 1, "─") + " ") + title if rows else title


def _rows_title(part: Table, whole: Table, width: int) -> str:
    """The name of the vertical axis, and how many more rows there are."""
    if part.digits == whole.digits:
        wordings = ["↑ b0, the digit that moves", "↑ b0, the moved digit", "↑ b0, last digit"]
    else:
        below, above = _hidden(part.digits, whole.digits)
        full, short = _more("row", {"above": above, "below": below})
        wordings = [f"↑ b0, the digit that moves: {full}", f"↑ b0: {full}", f"↑ b0: {short}", short]
    return first_that_fits([*wordings, "↑ b0"], width)


def columns_title(part: Table, whole: Table, width: int) -> str:
    """The name of the horizontal axis, and how many more columns there are."""
    if part.multipliers == whole.multipliers:
        return "λ, the multiplier →"
    left, right = _hidden(part.multipliers, whole.multipliers)
    full, short = _more("column", {"left": left, "right": right})
    wordings = [f"λ, the multiplier: {full}", f"λ: {full}", f"λ: {short}", short]
    return first_that_fits(wordings, width)


def _hidden(seen: range, whole: range) -> tuple[int, int]:
    return seen.start - whole.start, whole.stop - seen.stop


def _more(noun: str, counts: dict[str, int]) -> tuple[str, str]:
    """What is out of view on each side, in full and in short.

    >>> _more("row", {"above": 12, "below": 3})
    ('12 more rows above, 3 below', '12 above, 3 below')
    """
    (count, side), *others = [(count, side) for side, count in counts.items() if count]
    amount = scientific(count, WIDEST_LABEL)
    rest = [f"{scientific(other, WIDEST_LABEL)} {where}" for other, where in others]
    nouns = noun if count == 1 else f"{noun}s"
    full = ", ".join([f"{amount} more {nouns} {side}", *rest])
    return full, ", ".join([f"{amount} {side}", *rest])
