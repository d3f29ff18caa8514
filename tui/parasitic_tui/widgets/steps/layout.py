"""Fitting the working to the terminal: the size of its digits, and which places are in view."""

from functools import lru_cache
from typing import NamedTuple

from textual.geometry import Size

from parasitic.digits.notation import alphabet
from parasitic_tui.state.multiplication import Multiplication
from parasitic_tui.toolkit.font import PLAIN, Font, has_large_type

# The sizes of large type, from the largest. Each is a font, and the margin on each side of a digit.
LARGE_SIZES = [(Font(3), 1), (Font(2), 1), (Font(1), 1), (Font(1), 0)]
# Working that scrolls is in large type only if it shows this many places, and this many characters.
FEWEST_PLACES, FEWEST_CHARACTERS = 4, 12
LABEL_WIDTH = len("P, moved ")  # This is the longest label of a row.
CUT = 2  # The width of a "…" that stands for places out of view.
AHEAD = 3  # This many unknown places are kept in view.


class Layout(NamedTuple):
    font: Font
    digit_width: int
    """The room for the widest digit of the base."""
    gap: int
    width: int

    @property
    def small_font(self) -> Font:
        """The font of the carries."""
        return Font(self.font.scale // 2)

    @property
    def height(self) -> int:
        """The carries, P, the multiplier, Q and P moved; the rule, and the moved digit's trail."""
        return self.small_font.height + 4 * self.font.height + 2

    def capacity(self, is_cut: bool) -> int:
        """How many places fit side by side."""
        room = self.width - LABEL_WIDTH - (2 * CUT if is_cut else 0)
        return room // (self.digit_width + self.gap)


@lru_cache(maxsize=8)
def choose_layout(base: int, length: int, room: Size, may_be_large: bool) -> Layout:
    """The largest type that shows the whole working or, failing that, enough of it."""
    letters = alphabet(base)
    widest = letters[base - 1] if letters else str(base - 1)
    # Large and small digits in one number would be hard to read, so a base has one or the other.
    sizes = LARGE_SIZES if may_be_large and has_large_type(widest) else []
    layouts = [_layout(font, margin, widest, room.width) for font, margin in sizes]
    layouts = [layout for layout in layouts if layout.height <= room.height]
    for layout in layouts:
        if layout.capacity(is_cut=False) >= length:
            return layout
    for layout in layouts:
        places = layout.capacity(is_cut=True)
        if places >= FEWEST_PLACES and places * len(widest) >= FEWEST_CHARACTERS:
            return layout
    plain = _layout(PLAIN, 0, widest, room.width)
    # A step needs two places. Where even those do not fit, their digits are shortened.
    half = (room.width - LABEL_WIDTH - 2 * CUT) // 2 - plain.gap
    return plain._replace(digit_width=max(1, min(plain.digit_width, half)))


def _layout(font: Font, margin: int, widest: str, width: int) -> Layout:
    # Where a digit is written with several characters, a wider gap shows where it ends.
    gap = max(1, font.scale - 1) if len(widest) == 1 else 2 + font.scale
    return Layout(font, font.width(widest) + 2 * margin, gap, width)


def places_in_view(state: Multiplication, layout: Layout) -> list[int | None]:
    """The places to draw, from the left. None stands for those that are left out."""
    length = state.number.length
    if length <= layout.capacity(is_cut=False):
        return list(range(length, 0, -1))
    count = max(2, layout.capacity(is_cut=True))
    if state.is_finished:  # The last digit is about to travel from one end to the other.
        tail = count // 2
        return [*range(length, length - count + tail, -1), None, *range(tail, 0, -1)]
    left = min(max(state.done + 1 + min(AHEAD, count // 4), count), length)
    places: list[int | None] = list(range(left, left - count, -1))
    if left < length:
        places.insert(0, None)
    if left > count:
        places.append(None)
    return places
