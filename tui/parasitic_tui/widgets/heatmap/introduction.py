"""A few words for a newcomer, in the room that the cells leave."""

from collections.abc import Sequence

from parasitic.document.fitting import wrapped
from parasitic_tui.widgets.heatmap.cells import Patch

GAP = 2
WIDEST = 44
TEXTS = (
    "Each cell is a parasitic number: one that is multiplied when its last digit moves to the "
    "front. The cell shows N, how many digits that number has. Walk with the arrow keys, and press "
    "x to see why it works.",
    "Each cell is a parasitic number, P, and shows N: how many digits P has. Walk with the "
    "arrow keys.",
    "Each cell is one number, P, and shows how many digits it has.",
    "A cell shows a number's length.",
)


def introduction(taken: Sequence[int], width: int) -> list[Patch]:
    """The fullest text that fits to the right of what is `taken` of each line, as low as it can."""
    for text in TEXTS:
        for foot in range(len(taken), 0, -1):
            start = 0
            for top in range(foot - 1, -1, -1):
                start = max(start, taken[top] + GAP * bool(taken[top]))
                if width - start < 14:
                    break
                lines = wrapped(text, min(width - start, WIDEST))
                if len(lines) <= foot - top:
                    x = width - max(map(len, lines))
                    return [
                        (x, y, [(line, "muted")]) for y, line in enumerate(lines, foot - len(lines))
                    ]
    return []
