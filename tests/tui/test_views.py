"""The heatmap's two views at many sizes, with no app. Read a snapshot before you accept it."""

from itertools import product

import pytest
from textual.geometry import Offset, Size

from parasitic.api.questions import read_question
from parasitic_tui import heat
from parasitic_tui.state.listing import Listing
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.canvas import text_of
from parasitic_tui.widgets.heatmap import edges
from parasitic_tui.widgets.heatmap.layout import whole_widths
from parasitic_tui.widgets.heatmap.spot_layout import lay_out
from parasitic_tui.widgets.heatmap.spot_view import CLOSEST, SpotView
from parasitic_tui.widgets.heatmap.tile_view import TileView
from parasitic_tui.widgets.heatmap.view import Display
from tests.oracles import PAPER
from tests.tui.test_contrast import BLACK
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
    list(view.follow(here, size, Listing.by_size(here.base)))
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
        no_marks = Listing.by_size(here.base).marks
        title = edges.top_title(view.part, here.table, no_marks, size.width)
        lines.append(f"== {cell}, zoom {zoom}: {title}")
        lines += as_text(view.draw(here, size, Display("truecolor", False, True, BLACK)))
        lines.append(edges.columns_title(view.part, here.table, size.width))
    assert "\n".join(lines) + "\n" == snapshot.use_extension(TextFile)


@pytest.mark.parametrize("zoom", [None, 0, CLOSEST])
def test_the_cursor_is_drawn_where_a_click_would_choose_it_at_every_size(zoom):
    for base, width, height in product((4, 13, 40), (1, 9, 10, 27, 61), (1, 4, 5, 12)):
        here, size = Selection(base, base // 2, base - 1), Size(width, height)
        view = filled_in(here, size, zoom)
        lines = list(map(text_of, view.draw(here, size, Display(None, False, True, BLACK))))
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


@pytest.mark.parametrize(("width", "height"), [(1, 1), (5, 4), (6, 5), (12, 7), (12, 8), (13, 7)])
def test_the_spots_take_the_room_there_is_and_zoom_only_if_the_cells_do_not_fit(width, height):
    across, up = max(1, width - 4), 2 * max(1, height - 3)  # The rest is the axes and the legend.
    for base in (3, 10, 11):
        layout = filled_in(Selection(base), Size(width, height), 0).layout
        assert (len(layout.xs), len(layout.ys)) == (min(across, base - 2), min(up, base - 2))
        assert (layout.deepest == 0) == (base - 2 <= min(across, up))
    assert filled_in(Selection(up + 3), Size(999, height), 0).layout.deepest == 1


def test_at_the_closest_zoom_each_cell_has_a_spot_in_bases_past_the_range_of_floats():
    for base in range(10**18 - 900, 10**18, 97):
        blocks = lay_out(Selection(base), Size(40, 20), CLOSEST, None).blocks
        assert (blocks.columns.parts, blocks.rows.parts) == (base - 2, base - 2)


def test_a_label_of_an_axis_is_left_out_only_if_it_would_touch_another():
    for x in range(12):
        text = text_of(edges.axis((5, "CC"), [(x, "oo")]))
        assert text.split() == (["oo", "CC"] if x < 3 else ["CC", "oo"] if x > 7 else ["CC"])
    assert text_of(edges.axis((9, "C"), [(0, "aa"), (2, "bb"), (3, "cc")])) == "aa cc    C"


def test_the_title_of_the_marks_fits_and_shortens_in_steps():
    listing, table = Listing(read_question("any", length="..13")), Selection().table
    list(listing.marks.find())
    titles = {w: str(edges.top_title(table, table, listing.marks, w)) for w in range(12, 30)}
    assert all(len(title) <= width for width, title in titles.items())
    assert {title: width for width, title in reversed(titles.items())} == {
        "* 9 cells": 12,
        "↑ b0  * 9 cells": 15,
        "* 9 cells marked": 16,
        "* 9 cells with N ≤ 13": 21,
        "↑ b0  * 9 cells with N ≤ 13": 27,
        "↑ b0 ─ * 9 cells with N ≤ 13": 28,
        "↑ b0 ── * 9 cells with N ≤ 13": 29,
    }


def test_a_click_on_a_scroll_bar_stands_for_a_place_along_the_whole_table():
    view = filled_in(Selection(100, 50, 60), Size(33, 12), None).viewport
    across = [view.multiplier_on_bar(x, 1) for x in range(33)]
    down = [view.digit_on_bar(32, y) for y in range(12)]
    assert across == [None] * 3 + [2 + 97 * x // 28 for x in range(29)] + [None]
    assert down == [None] * 2 + [99 - 97 * y // 8 for y in range(9)] + [None]
    assert view.multiplier_on_bar(9, 2) is view.digit_on_bar(31, 5) is None


@pytest.mark.parametrize("zoom", [None, 0])
def test_a_view_shows_dots_until_its_work_is_shown_and_then_has_none_to_do(zoom):
    here, size, display = Selection(200, 90, 150), Size(40, 12), Display(None, False, True, BLACK)
    view = TileView() if zoom is None else SpotView(zoom)
    listing = Listing.by_size(200)
    work = view.follow(here, size, listing)
    next(work)
    assert "." in text_of(view.draw(here, size, display)[4])
    list(work)
    view.show_progress()
    assert "." not in text_of(view.draw(here, size, display)[4])
    assert view.follow(here, size, listing) is None


def test_a_step_keeps_the_columns_that_are_factored_already():
    here, size = Selection(200, 90, 150), Size(40, 12)
    view = filled_in(here, size, None)
    work = view.follow(here.at(view.part.multipliers.stop, 150), size, Listing.by_size(200))
    assert list(work).count(None) == 1  # It pauses once for each column that it factors.
