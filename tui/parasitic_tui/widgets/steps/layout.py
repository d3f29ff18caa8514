"""Fitting the working to the terminal: the size of its digits, and which places are in view."""

from functools import lru_cache
from typing import NamedTuple

from textual.geometry import Size

from parasitic.digits.notation import alphabet
from parasitic_tui.state.multiplication import Multiplication
from parasitic_tui.toolkit.large_text import Font

PLAIN = Font()
LARGE_FONTS = [Font(6, 4), Font(5, 3), Font(3, 3), Font(4, 2), Font(3, 2), Font(2, 2), Font(1, 1)]
LEAST_FOR_LARGE = Size(90, 16)  # In less room than this, the working is ordinary text.
FEWEST_LARGE = 12  # Working that scrolls is in large type only if this many places show.
LABEL = "P, moved "  # This is the longest label of a row.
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
        return Font(self.font.wide // 2, self.font.high // 2) if self.font.high > 1 else PLAIN

    @property
    def label_width(self) -> int:
        return max(len(LABEL), self.font.width("Q") + 1)

    @property
    def height(self) -> int:
        """The carries, P, the multiplier, Q and P moved; the rule, and the moved digit's trail."""
        return self.small_font.height + 4 * self.font.height + 2

    def capacity(self, is_cut: bool) -> int:
        """How many places fit side by side."""
        room = self.width - self.label_width - (2 * CUT if is_cut else 0)
        return room // (self.digit_width + self.gap)


@lru_cache(maxsize=8)
def choose_layout(base: int, length: int, room: Size) -> Layout:
    """The largest type that shows the whole working or, failing that, enough of it."""
    layouts = []
    if room.width >= LEAST_FOR_LARGE.width and room.height >= LEAST_FOR_LARGE.height:
        layouts = [_layout(font, base, room.width) for font in LARGE_FONTS]
    layouts = [layout for layout in layouts if layout.height <= room.height]
    for layout in layouts:
        if layout.capacity(is_cut=False) >= length:
            return layout
    for layout in layouts:
        if layout.capacity(is_cut=True) >= FEWEST_LARGE:
            return layout
    plain = _layout(PLAIN, base, room.width)
    # A step needs two places. Where even those do not fit, their digits are shortened.
    half = (room.width - plain.label_width - 2 * CUT) // 2 - plain.gap
    return plain._replace(digit_width=max(1, min(plain.digit_width, half)))


def _layout(font: Font, base: int, width: int) -> Layout:
    letters = alphabet(base)
    if letters:
        gap = 1 if font == PLAIN else 0
        return Layout(font, max(map(font.width, letters[:base])), gap, width)
    return Layout(font, font.width(str(base - 1)), gap=2 * max(1, font.wide), width=width)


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
