"""The heatmap's two views at many sizes, with no app. Read a snapshot before you accept it."""

from itertools import product

import pytest
from textual.geometry import Offset, Size

from parasitic_tui import heat
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.canvas import text_of
from parasitic_tui.widgets.heatmap import edges
from parasitic_tui.widgets.heatmap.layout import whole_widths
from parasitic_tui.widgets.heatmap.spot_view import CLOSEST, SpotView
from parasitic_tui.widgets.heatmap.tile_view import TileView
from parasitic_tui.widgets.heatmap.view import Display
from tests.oracles import PAPER
from tests.tui.test_snapshots import TextFile

FAR = 10**18 - 500
STEPS = {style.bgcolor: str(step) for step, style in enumerate(heat.ramp("truecolor"))}
# Each scene is a cell, the pane's size, and the zoom, which is None for the cells.
SCENES = [
    ((3, 2, 2), (30, 9), None),
    ((5, 3, 4), (40, 16), None),
    ((7, 4, 2, 1, "any"), (25, 15), None),
    ((13, 5, 9), (37, 13), None),
    ((60, 20, 40), (31, 9), None),
    ((1000, 998, 999), (44, 7), None),
    ((10**18, FAR, FAR + 3), (70, 8), None),
    ((4, 2, 3), (30, 15), 0),
    ((10, 5, 7), (38, 14), 0),
    ((30, 9, 2, 1, "any"), (29, 10), 0),
    ((300, 99, 120), (41, 12), 0),
    ((300, 99, 99), (41, 12), 1),
    ((5000, 99, 4000), (70, 9), 2),
    ((10**9, 10**8, 5 * 10**8), (45, 10), 0),
    ((10**9, 10**8, 5 * 10**8), (45, 9), 4),
    ((10**9, 10**8, 5 * 10**8), (36, 8), CLOSEST),
]


def filled_in(here, size, zoom):
    view = TileView() if zoom is None else SpotView(zoom)
    list(view.follow(here, size, None))
    view.show_progress()
    return view


def as_text(lines):
    """A spot is written as the step of its upper colour."""
    for line in lines:
        spots = [(t.replace("▀", STEPS.get(s.color, "░")) if "▀" in t else t, s) for t, s in line]
        yield text_of(spots).rstrip()


def test_drawings(snapshot):
    lines = []
    for cell, size, zoom in SCENES:
        here, size = Selection(*cell), Size(*size)
        view = filled_in(here, size, zoom)
        lines.append(
            f"== {cell}, zoom {zoom}: {edges.top_title(view.part, here.table, None, size.width)}"
        )
        lines += as_text(view.draw(here, size, Display("truecolor", False, True)))
        lines.append(edges.columns_title(view.part, here.table, size.width))
    assert "\n".join(lines) + "\n" == snapshot.use_extension(TextFile)


@pytest.mark.parametrize("zoom", [None, 0, CLOSEST])
def test_the_cursor_is_drawn_where_a_click_would_choose_it_at_every_size(zoom):
    for base, width, height in product((4, 13, 40), (1, 9, 10, 27, 61), (1, 4, 5, 12)):
        here, size = Selection(base, base // 2, base - 1), Size(width, height)
        view = filled_in(here, size, zoom)
        lines = list(map(text_of, view.draw(here, size, Display(None, False, True))))
        (y,) = (y for y, line in enumerate(lines) if "▸" in line)
        clicked = view.cell_at(Offset(lines[y].index("▸") + 1, y))
        assert (here.multiplier, here.digit) in view.part
        assert clicked in view.part
        if zoom is None:
            assert clicked == (here.multiplier, here.digit)
        assert view.cell_at(Offset(0, y)) is view.cell_at(Offset(width + 9, y)) is None


@pytest.mark.parametrize("base", range(3, 21))
def test_the_width_for_a_whole_table_is_just_enough(base):
    widths = [
        max(len(str(n)) for (m, _), n in PAPER[base].items() if m == c) for c in range(2, base)
    ]
    widths = [max(2, width) for width in widths]
    here = Selection(base)
    roomy, tight = whole_widths(here.table)
    assert (roomy, tight) == (4 + len(widths) * (max(widths) + 2), 4 + len(widths) + sum(widths))
    assert filled_in(here, Size(tight, 30), None).part == here.table
    assert base == 3 or filled_in(here, Size(tight - 1, 30), None).part != here.table
