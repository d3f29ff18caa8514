"""The writer of the manual's pictures. A cell is 9 pixels wide and 18 high."""

import re
from xml.etree import ElementTree

import pytest
from rich.segment import Segment
from rich.style import Style
from textual.strip import Strip

from screenshots import svg

BLACK, RED, BLUE = "#000000", "#ff0000", "#0000ff"


def line(text, style=RED):
    return Strip([Segment(text, Style.parse(style))])


def elements(picture, name):
    return list(ElementTree.fromstring(picture).iterfind(f".//{{*}}{name}"))


def letters(picture):
    """Each letter, and the column at whose middle it stands."""
    return [
        (letter, (float(x) - 4.5) / 9)
        for text in elements(picture, "text")
        for letter, x in zip(text.text, text.get("x").split(), strict=True)
    ]


def rectangles(picture):
    """The colour, left, top, right and bottom of each level stroke, in the order of painting."""
    found = []
    for path in elements(picture, "path"):
        x, y, half = 0, 0, float(path.get("stroke-width")) / 2
        for move in re.findall(r"m(\S+) (\S+?)h([\d.]+)", path.get("d")):
            across, down, length = map(float, move)
            x, y = x + across, y + down
            found.append((path.get("stroke"), x, y - half, x + length, y + half))
            x += length
    return found


def test_every_letter_stands_in_its_own_cell_after_any_run_of_spaces():
    picture = svg.still([line(" λ = 5   <&")], BLACK)
    assert letters(picture) == [("λ", 1), ("=", 3), ("5", 5), ("<", 9), ("&", 10)]


def test_a_wide_letter_takes_two_cells():
    assert letters(svg.still([line("数x")], BLACK)) == [("数", 0.5), ("x", 2)]


def test_half_blocks_are_exact_rectangles_and_a_run_is_one():
    picture = svg.still([line("   "), line("▀▀▀", f"{RED} on {BLUE}")], BLACK)
    assert rectangles(picture) == [(BLUE, 0, 18, 27, 36), (RED, 0, 18, 27, 27)]
    assert letters(picture) == []


@pytest.mark.parametrize(
    ("block", "area"), [("█", 162), ("▄", 81), ("▗", 40.5), ("▙", 121.5), ("▂", 40.5), ("▏", 20.25)]
)
def test_a_block_fills_its_share_of_the_cell(block, area):
    found = rectangles(svg.still([line(block)], BLACK))
    assert sum((right - left) * (bottom - top) for _, left, top, right, bottom in found) == area


def test_a_shaded_block_is_a_blend_of_its_two_colours():
    assert rectangles(svg.still([line("░", "#c80000")], BLACK)) == [("#320000", 0, 0, 9, 18)]


def test_box_lines_are_drawn_and_run_from_edge_to_edge():
    picture = svg.still([line("╭──╮"), line("╰╸╺┛")], BLACK)
    assert (RED, 9, 9, 27, 10) in rectangles(picture)
    assert letters(picture) == []


def test_an_animation_has_each_frame_and_rests_on_the_last():
    picture = svg.animated([([line("a  b")], 1), ([line(" c  ")], 3)], BLACK)
    assert letters(picture) == [("a", 0), ("b", 3), ("c", 1)]
    times = [each.get("keyTimes").split(";") for each in elements(picture, "animate")]
    assert [list(map(float, each)) for each in times] == [[0, 0, 0.25], [0, 0.25, 1]]
    assert re.findall(r'<g display="(\w+)"', picture) == ["none", "inline"]
