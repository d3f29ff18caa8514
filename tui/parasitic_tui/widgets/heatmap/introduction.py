"""A few words for a newcomer, in the room that the cells leave."""

from collections.abc import Sequence

from parasitic.document.fitting import wrapped
from parasitic_tui.toolkit.canvas import Patch
from parasitic_tui.widgets.heatmap.viewport import Viewport

GAP = 2
NARROWEST, WIDEST = 14, 44
ON_TILES = (
    "Each cell is a parasitic number: one that is multiplied when its last digit moves to the "
    "front. The cell shows N, how many digits that number has. Walk with the arrow keys, and press "
    "Enter to watch a number build itself.",
    "Each cell is a parasitic number, P, and shows N: how many digits P has. Walk with the "
    "arrows. Enter builds P.",
    "Each cell is a parasitic number, P, of N digits. Walk with the arrows. Enter builds P.",
    "Each cell is a number, P, and shows its length. Enter builds P.",
    "A cell shows a number's length.",
)
ON_OVERVIEW = (
    "Each spot of colour is a parasitic number: the lighter, the longer. z zooms back in.",
    "The lighter, the longer. z zooms in.",
)
ON_ZEROS = (
    "The number in a faded cell starts with 0, so it is not parasitic. Key 0 hides those cells.",
    "A faded cell starts with 0.",
)


def introduction(view: Viewport, taken: Sequence[int], width: int) -> list[Patch]:
    """The fullest text that fits to the right of what is `taken` of each line, as low as it can."""
    starts = [used + GAP if used else 0 for used in taken]
    texts: Sequence[str] = ON_OVERVIEW if view.overview else ON_TILES
    if view.table.zeros == "any":
        texts = ON_ZEROS
    for text in texts:
        for foot in range(len(starts), 0, -1):
            if lines := _ending_at(text, starts[:foot], width):
                x, top = width - max(map(len, lines)), foot - len(lines)
                return [Patch(x, y, [(line, "muted")]) for y, line in enumerate(lines, top)]
    return []


def _ending_at(text: str, starts: Sequence[int], width: int) -> list[str]:
    """The text in lines, if it fits in the last few of some lines that are free from `starts`."""
    for height in range(1, len(starts) + 1):
        room = width - max(starts[-height:])
        if room < NARROWEST:
            break
        lines = wrapped(text, min(room, WIDEST))
        if len(lines) <= height:
            return lines
    return []
