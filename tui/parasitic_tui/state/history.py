"""Back and forward among the cells that were jumped from."""

from collections import deque

from parasitic_tui.state.selection import Selection

REMEMBERED = 1000


class History:
    def __init__(self) -> None:
        self._cells = {way: deque[Selection](maxlen=REMEMBERED) for way in ("back", "forward")}

    def record(self, left: Selection) -> None:
        """A jump leaves a cell behind, and forgets the way forward."""
        self._cells["back"].append(left)
        self._cells["forward"].clear()

    def leads(self, way: str) -> bool:
        return bool(self._cells[way])

    def go(self, way: str, here: Selection) -> Selection:
        """The cell that lies "back" or "forward" from here."""
        self._cells["forward" if way == "back" else "back"].append(here)
        return self._cells[way].pop()
