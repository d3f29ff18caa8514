"""The colours of the heatmap, shared by the explorer and the command line.

They encode data, so they are the same in every theme. Each ramp grows steadily lighter, which
keeps its order in shades of grey and for colour-blind eyes.
"""

from collections.abc import Sequence
from functools import cache

from rich.color import blend_rgb
from rich.color_triplet import ColorTriplet
from rich.style import Style

_SMOOTH = "#3b2a70 #3d4a89 #31688e #24848d #22a186 #4cbf6c #98d64a #ece53b"
# Rounding a smooth ramp merges its shades, so poorer terminals get colours that they have.
_RAMPS = {
    "256": "#5f00af #5f5faf #0087af #00afaf #00d787 #87d75f #afff5f #ffff5f",
    "standard": "#0000aa #aa00aa #5555ff #00aaaa #55ff55 #ffff55",
}
# While some cells are marked, the rest have this grey. Dark marks and the cursor both show on it.
UNMARKED = Style(bgcolor="#7c7c7c", color="#000000")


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
def faded(style: Style) -> Style:
    """A step's style for a cell that the paper rules out: nearly grey, and in italics."""
    assert style.bgcolor
    shade = blend_rgb(style.bgcolor.get_truecolor(), ColorTriplet(64, 64, 64), 0.8)
    return Style(bgcolor=shade.hex, color="#d0d0d0", italic=True)
