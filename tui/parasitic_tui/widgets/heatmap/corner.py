"""The note in a table's empty corner, which says why it is empty."""

from parasitic.document.fitting import wrapped
from parasitic_tui.toolkit.canvas import Line, Patch, text_of
from parasitic_tui.widgets.heatmap.viewport import RIGHT_EDGE, Viewport

GAP = 2
NARROWEST, WIDEST = 22, 44  # Narrower lines are hard to read, so the note is then left out.
WHY_A_TRIANGLE = "Why a triangle? Q starts with b0 and is λ times P, so b0 is at least λ."


def corner_note(view: Viewport, lines: list[Line]) -> list[Patch]:
    """The note, to the right of the lowest rows, if the whole triangle is in view and it fits."""
    if view.table.zeros == "any" or view.scrolls_across or view.scrolls_down:
        return []
    rows, right = view.lines, view.area.width - RIGHT_EDGE
    for height in range(1, len(rows) + 1):
        room = right - GAP - max(len(text_of(lines[y])) for y in rows[-height:])
        if room < NARROWEST:
            break
        note = wrapped(WHY_A_TRIANGLE, min(room, WIDEST))
        if len(note) <= height:
            x = right - max(map(len, note))
            return [
                Patch(x, y, [(words, "muted")])
                for y, words in enumerate(note, rows.stop - len(note))
            ]
    return []
