"""The view of the whole table: a spot of colour for each block of cells, zoomed as a map is."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from textual.geometry import Offset, Size

from parasitic import Table
from parasitic.maths.spots import Blocks, Place, Spot, strip_of_spots
from parasitic.maths.table import is_shown
from parasitic.streams import Work, finish
from parasitic_tui.state.listing import Listing
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.background import side_by_side
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.widgets.heatmap.spot_layout import SpotLayout, lay_out
from parasitic_tui.widgets.heatmap.spot_picture import SpotPicture, Strips
from parasitic_tui.widgets.heatmap.view import Display

CLOSEST = 100  # No table has this many levels of zoom, so it stands for the last.


class MarkedSpots:
    """The shortest marked cell of each block that has one."""

    def __init__(self, listing: Listing, blocks: Blocks) -> None:
        self.listing = listing
        self.blocks = blocks
        self.spots: dict[Place, Spot] = {}
        self._placed = 0
        """How many of the marks have been put in their blocks."""

    def fill_in(self) -> Iterator[object]:
        """Place the marks that are known, and then the others as they are found."""
        marks = self.listing.marks
        for pause in chain([None], marks.find()):
            while self._placed < len(marks.cells):
                cell = marks.cells[self._placed]
                self._place(Spot(marks.lengths[cell], *cell))
                self._placed += 1
                yield None
            yield pause

    def _place(self, spot: Spot) -> None:
        if is_shown(spot.multiplier, spot.digit, self.blocks.table):
            place = self.blocks.place_of(spot.multiplier, spot.digit)
            self.spots[place] = min(self.spots.get(place, spot), spot)


class SpotView:
    """It holds only the spots in view, so its memory depends on the pane and not on the base."""

    def __init__(self, zoom: int) -> None:
        self._zoom = zoom
        self._layout: SpotLayout | None = None
        self._found: Strips = {}
        self._shown: Strips = {}
        self._marked: MarkedSpots | None = None
        self._shown_marks: dict[Place, Spot] = {}
        self._drawn: tuple[object, SpotPicture] | None = None
        """What the last picture was drawn from, and that picture."""

    @property
    def layout(self) -> SpotLayout:
        assert self._layout
        return self._layout

    @property
    def part(self) -> Table:
        layout = self.layout
        return replace(layout.table, multipliers=layout.multipliers, digits=layout.digits)

    def can_zoom(self, steps: int) -> bool:
        return 0 <= self._zoom + steps <= self.layout.deepest

    def zoom(self, steps: int) -> None:
        """Zoom in (1) or out (−1). This takes effect at the next `follow`."""
        self._zoom += steps

    def follow(self, here: Selection, size: Size, marked: Listing) -> Iterator[object] | None:
        before = self._layout
        if before and before.table.base != here.base:
            self._zoom = 0
        self._layout = layout = lay_out(here, size, self._zoom, before)
        self._zoom = min(self._zoom, layout.deepest)
        old = self._marked
        if marked.question.base != here.base:  # That base's list is about to come.
            self._marked = None
        elif old is None or old.listing is not marked or old.blocks != layout.blocks:
            self._marked = MarkedSpots(marked, layout.blocks)
        if layout == before and self._marked is old:
            return None
        if before is None or before.blocks != layout.blocks:
            self._found = {}
        self._found = {x: strip for x, strip in self._found.items() if x in layout.xs}
        self.show_progress()
        spots = self._find_spots(layout, layout.blocks.place_of(here.multiplier, here.digit).x)
        return side_by_side(self._marked.fill_in(), spots) if self._marked else spots

    def _find_spots(self, layout: SpotLayout, cursor: int) -> Iterator[object]:
        """Go through the strips from the cursor's outwards."""
        for x in sorted(layout.xs, key=lambda x: abs(x - cursor)):
            yield from self._strip(x)

    def _strip(self, x: int) -> Work[dict[int, Spot]]:
        """The spots in view of one strip, which are found now if they are not yet known."""
        layout = self.layout
        known = self._found.get(x, {})
        if any(y not in known for y in layout.ys if layout.blocks.has_cells(x, y)):
            known = yield from strip_of_spots(layout.blocks, x, layout.ys)
            self._found[x] = known
        return known

    def show_progress(self) -> None:
        self._shown = dict(self._found)
        self._shown_marks = dict(self._marked.spots) if self._marked else {}

    def _marked_at(self, place: Place) -> Spot | None:
        return self._marked.spots.get(place) if self._marked else None

    def draw(self, here: Selection, size: Size, display: Display) -> list[Line]:
        layout = lay_out(here, size, self._zoom, self._layout)
        source = layout, self._shown, self._shown_marks, display
        if not self._layout or layout.blocks != self._layout.blocks:
            source = layout, {}, {}, display
        if self._drawn is None or self._drawn[0] != source:
            self._drawn = source, SpotPicture(*source)
        return self._drawn[1].with_cursor(here)

    def stepped(self, here: Selection, right: int, up: int) -> Selection:
        blocks = self.layout.blocks
        start = blocks.place_of(here.multiplier, here.digit)
        x, y = blocks.moved(start, right, up)
        if (x, y) == start:
            return here
        if blocks.are_cells:  # This spares factoring a column that the cursor only passes.
            return here.at(blocks.columns.part(x)[0], blocks.rows.part(y)[0])
        spot = self._marked_at(Place(x, y)) or self._found.get(x, {}).get(y)
        if spot is None:  # The block is out of view, or the work has not reached it.
            spot = finish(strip_of_spots(blocks, x, range(y, y + 1)))[y]
        return here.at(spot.multiplier, spot.digit)

    def paged(self, here: Selection, right: int, up: int) -> Selection:
        return self.stepped(here, right * len(self.layout.xs), up * len(self.layout.ys))

    def cell_at(self, point: Offset) -> tuple[int, int] | None:
        """A character shows two spots, and a click takes a marked one, or else the shorter."""
        places = self.layout.places_at(point)
        if not places:
            return None
        marked = [spot for spot in map(self._marked_at, places) if spot]
        shortest = min(marked or [finish(self._strip(x))[y] for x, y in places])
        return shortest.multiplier, shortest.digit
