"""The colours of the heatmap, shared by the explorer and the command line.

They encode data, so they are the same in every theme, until marks make them fade. Each ramp grows
steadily lighter, which keeps its order in shades of grey and for colour-blind eyes.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from rich.color import blend_rgb
from rich.color_triplet import ColorTriplet
from rich.style import Style

_SMOOTH = "#3b2a70 #3d4a89 #31688e #24848d #22a186 #4cbf6c #98d64a #ece53b"
# Rounding a smooth ramp merges its shades, so poorer terminals get colours that they have.
_RAMPS = {
    "256": "#5f00af #5f5faf #0087af #00afaf #00d787 #87d75f #afff5f #ffff5f",
    "standard": "#0000aa #aa00aa #5555ff #00aaaa #55ff55 #ffff55",
}
FADE = 0.72  # Behind marks, the heat goes this far towards the background.


class _Marking(NamedTuple):
    mark: Style
    rest: Style
    """Where there are colours enough to fade the heat, only the colour of its text is used."""


def _marking(mark: str, rest: str) -> _Marking:
    return _Marking(Style.parse(mark), Style.parse(rest))


# A mark has at least three times the brightness of the rest, or at most a third of it.
_ON_DARK = {
    "truecolor": _marking("#000000 on #ffb02e", "#d8d8d8"),
    "256": _marking("#000000 on #ffaf00", "#d0d0d0 on #005f5f"),
    "standard": _marking("#000000 on #ffff55", "#ffffff on #0000aa"),
}
_ON_LIGHT = {
    "truecolor": _marking("#ffffff on #a83400", "#202020"),
    "256": _marking("#ffffff on #af5f00", "#000000 on #afd7d7"),
    "standard": _marking("#ffffff on #aa0000", "#000000 on #aaaaaa"),
}


class Colours(NamedTuple):
    """The styles of a table's cells. Each ramp runs from the shortest N to the longest."""

    ramp: tuple[Style, ...]
    zeros_ramp: tuple[Style, ...]
    """For the cells whose P starts with 0, which the paper rules out."""
    mark: Style | None = None

    def at(self, place: float, starts_with_zero: bool) -> Style:
        return style_at(place, self.zeros_ramp if starts_with_zero else self.ramp)


@cache
def ramp(color_system: str | None) -> tuple[Style, ...]:
    """Styles from the shortest N to the longest, with text that is readable on each."""
    colours = _RAMPS.get(color_system or "", _SMOOTH).split()
    light_text = 3 if color_system in _RAMPS else 4
    return tuple(
        Style(bgcolor=colour, color="#ffffff" if step < light_text else "#000000")
        for step, colour in enumerate(colours)
    )


def step_for(place: float, steps: int) -> int:
    """The step of a ramp for a place from 0 to 1."""
    return min(int(place * steps), steps - 1)


def style_at(place: float, ramp: Sequence[Style]) -> Style:
    """The style that a ramp has for a place from 0 to 1."""
    return ramp[step_for(place, len(ramp))]


@cache
def plain(color_system: str | None) -> Colours:
    heat = ramp(color_system)
    grey, text = ColorTriplet(64, 64, 64), Style(color="#d0d0d0", italic=True)
    return Colours(heat, _faded(heat, grey, 0.8, text))


@cache
def with_marks(color_system: str | None, background: ColorTriplet) -> Colours:
    """One strong orange for the marks, and for the other cells their heat, faded."""
    markings = _ON_DARK if sum(background.normalized) < 1.5 else _ON_LIGHT
    heat, zeros_heat, _ = plain(color_system)
    if color_system in _RAMPS:
        mark, rest = markings[color_system]
        return Colours((rest,), zeros_heat[:1], mark)
    mark, text = markings["truecolor"]
    zeros_ramp = _faded(zeros_heat, background, FADE, text + Style(italic=True))
    return Colours(_faded(heat, background, FADE, text), zeros_ramp, mark)


def _faded(
    styles: Sequence[Style], towards: ColorTriplet, share: float, text: Style
) -> tuple[Style, ...]:
    colours = [style.bgcolor.get_truecolor() for style in styles if style.bgcolor]
    return tuple(text + Style(bgcolor=blend_rgb(each, towards, share).hex) for each in colours)
