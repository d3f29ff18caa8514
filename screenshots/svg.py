"""Screens as SVG that looks the same whichever font the viewer has.

Each letter is centred in its own cell. Blocks and box lines are drawn as shapes, because a font's
own would not meet those of the next cell. Every shape is a stroke of a pen, and a rectangle is a
level stroke that is as thick as the rectangle is high, which takes the fewest bytes to write.
"""

import unicodedata
from collections import defaultdict
from html import escape
from typing import NamedTuple

from rich.cells import cell_len
from rich.color import Color, blend_rgb
from rich.style import Style
from rich.terminal_theme import MONOKAI

WIDE, HIGH, BORDER = 9, 18, 8  # A cell's width and height, and the margin, in pixels.
BASELINE, UNDERLINE = 14, 16.5  # These are measured from the top of a cell.
LIGHT, HEAVY = 1, 3.5  # The thickness of box lines.

# The left, top, right and bottom of the part of a cell that each block character fills.
BLOCKS = {
    "▀": (0, 0, 1, 1 / 2),
    "▔": (0, 0, 1, 1 / 8),
    "▐": (1 / 2, 0, 1, 1),
    "▕": (7 / 8, 0, 1, 1),
    "▘": (0, 0, 1 / 2, 1 / 2),
    "▝": (1 / 2, 0, 1, 1 / 2),
    "▖": (0, 1 / 2, 1 / 2, 1),
    "▗": (1 / 2, 1 / 2, 1, 1),
    **dict.fromkeys("░▒▓", (0, 0, 1, 1)),
    **{sign: (0, 0, eighths / 8, 1) for eighths, sign in enumerate("▏▎▍▌▋▊▉█", 1)},
    **{sign: (0, 1 - eighths / 8, 1, 1) for eighths, sign in enumerate("▁▂▃▄▅▆▇", 1)},
}
# The block characters that are made of two others.
PAIRS = {"▚": "▘▗", "▞": "▝▖", "▛": "▀▖", "▜": "▀▗", "▙": "▄▘", "▟": "▄▝"}
# The share of ink in each shaded block, which is drawn as one even colour.
SHADES = {"░": 1 / 4, "▒": 1 / 2, "▓": 3 / 4}
# The sides of a cell that a box line reaches, for each word in the character's Unicode name.
SIDES = {
    "LEFT": ["left"],
    "RIGHT": ["right"],
    "UP": ["up"],
    "DOWN": ["down"],
    "HORIZONTAL": ["left", "right"],
    "VERTICAL": ["up", "down"],
}


def still(lines, background):
    """One screen. `lines` holds the Rich segments of each of its lines."""
    return _document(lines, background, _screen(lines, background))


def animated(frames, background):
    """Screens that follow one another for ever. Each frame is its lines and its seconds.

    A viewer that does not animate shows the last.
    """
    total = sum(seconds for _, seconds in frames)
    elements, elapsed = [], 0
    for index, (lines, seconds) in enumerate(frames):
        times = f"0;{elapsed / total:.4f};{(elapsed + seconds) / total:.4f}"
        at_rest = "inline" if index == len(frames) - 1 else "none"
        elements += [
            f'<g display="{at_rest}">',
            f'<animate attributeName="display" values="none;inline;none" keyTimes="{times}" '
            f'dur="{total:g}s" calcMode="discrete" repeatCount="indefinite"/>',
            *_screen(lines, background),
            "</g>",
        ]
        elapsed += seconds
    return _document(frames[0][0], background, elements)


def _document(lines, background, elements):
    size = f"{lines[0].cell_length * WIDE + 2 * BORDER} {len(lines) * HIGH + 2 * BORDER}"
    opening = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size}" text-anchor="middle" '
        'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14.95" '
        'style="font-variant-ligatures: none">',
        f'<rect width="100%" height="100%" rx="8" fill="{background}"/>',
        f'<g transform="translate({BORDER} {BORDER})" fill="none">',
    ]
    return "\n".join([*opening, *elements, "</g></svg>\n"])


class Cell(NamedTuple):
    """A character, with its place and its width in pixels."""

    character: str
    x: int
    y: int
    width: int
    ink: str
    paper: str
    style: Style


class Strokes:
    """One layer of a picture. A pen is a colour and a thickness, and each pen makes one path."""

    def __init__(self):
        self._level = defaultdict(list)
        self._others = defaultdict(list)

    def add(self, pen, path):
        self._others[pen].append(path)

    def add_level(self, pen, y, left, right):
        """A level stroke. If it starts where the pen's last one ended, the two become one."""
        strokes = self._level[pen]
        if strokes:
            last_y, last_left, last_right = strokes[-1]
            if (last_y, last_right) == (y, left):
                strokes[-1] = (y, last_left, right)
                return
        strokes.append((y, left, right))

    def add_rectangle(self, colour, left, top, right, bottom):
        self.add_level((colour, bottom - top), (top + bottom) / 2, left, right)

    def paths(self):
        for pen in dict.fromkeys([*self._level, *self._others]):
            moves, pen_x, pen_y = [], 0, 0
            for y, left, right in self._level[pen]:
                moves.append(f"m{left - pen_x:.7g} {y - pen_y:.7g}h{right - left:.7g}")
                pen_x, pen_y = right, y
            colour, thickness = pen
            path = "".join(moves + self._others[pen])
            yield f'<path stroke="{colour}" stroke-width="{thickness:g}" d="{path}"/>'


def _screen(lines, background):
    papers, blocks, rules = Strokes(), Strokes(), Strokes()
    letters = defaultdict(list)
    for cell in _cells(lines, background):
        if cell.paper != background:
            papers.add_rectangle(cell.paper, cell.x, cell.y, cell.x + cell.width, cell.y + HIGH)
        if cell.style.underline:
            rules.add_level((cell.ink, LIGHT), cell.y + UNDERLINE, cell.x, cell.x + cell.width)
        if cell.character == " " or cell.ink == cell.paper:
            continue
        if cell.character in BLOCKS or cell.character in PAIRS:
            _draw_block(blocks, cell)
        elif arms := _arms(cell.character):
            _draw_box_line(rules, cell, arms)
        else:
            letters[_text_attributes(cell)].append(cell)
    return [
        # Smoothed edges would let the background show between two rectangles.
        '<g shape-rendering="crispEdges">',
        *papers.paths(),
        *blocks.paths(),
        # A square end makes each line overlap the next a little.
        '</g><g stroke-linecap="square">',
        *rules.paths(),
        "</g>",
        *(_text(attributes, cells) for attributes, cells in letters.items()),
    ]


def _cells(lines, background):
    for row, segments in enumerate(lines):
        x = 0
        for text, style, _ in segments:
            style = style or Style()
            ink, paper = _colours(style, background)
            for character in text:
                width = cell_len(character) * WIDE
                yield Cell(character, x, row * HIGH, width, ink, paper, style)
                x += width


def _colours(style, background):
    ink = style.color.get_truecolor(MONOKAI).hex if style.color else "#e0e0e0"
    paper = background
    if style.bgcolor:
        paper = style.bgcolor.get_truecolor(MONOKAI, foreground=False).hex
    return (paper, ink) if style.reverse else (ink, paper)


def _draw_block(strokes, cell):
    x, y, colour = cell.x, cell.y, cell.ink
    if cell.character in SHADES:
        paper, ink = Color.parse(cell.paper).triplet, Color.parse(cell.ink).triplet
        colour = blend_rgb(paper, ink, SHADES[cell.character]).hex
    for part in PAIRS.get(cell.character, cell.character):
        left, top, right, bottom = BLOCKS[part]
        strokes.add_rectangle(
            colour, x + left * WIDE, y + top * HIGH, x + right * WIDE, y + bottom * HIGH
        )


def _arms(character):
    """The thickness of a box line towards each side that it reaches.

    Unicode's names say it all, as in "BOX DRAWINGS LIGHT LEFT AND HEAVY RIGHT". A part of the name
    that states no weight has that of the part before. Only single, solid lines have arms here.
    """
    name = unicodedata.name(character, "")
    if not name.startswith("BOX DRAWINGS") or {"DOUBLE", "DASH", "DIAGONAL"} & set(name.split()):
        return {}
    arms, thickness = {}, LIGHT
    for part in name.split(" AND "):
        if "HEAVY" in part:
            thickness = HEAVY
        elif "LIGHT" in part:
            thickness = LIGHT
        for word in part.split():
            arms.update(dict.fromkeys(SIDES.get(word, []), thickness))
    return arms


def _draw_box_line(strokes, cell, arms):
    # The lines cross in the middle of a pixel, so that they are sharp at the picture's own size.
    x, y = cell.x + WIDE / 2, cell.y + HIGH / 2 + 0.5
    edges = {"left": cell.x, "right": cell.x + WIDE, "up": cell.y, "down": cell.y + HIGH}
    if cell.character in "╭╮╯╰":
        upright, level = arms
        bend = y - WIDE / 2 if upright == "up" else y + WIDE / 2
        path = f"M{x:g} {edges[upright]}V{bend:g}Q{x:g} {y:g} {edges[level]} {y:g}"
        strokes.add((cell.ink, LIGHT), path)
        return
    for side, thickness in arms.items():
        if side in ("left", "right"):
            strokes.add_level((cell.ink, thickness), y, *sorted([x, edges[side]]))
        else:
            strokes.add((cell.ink, thickness), f"M{x:g} {y:g}V{edges[side]}")


def _text_attributes(cell):
    attributes = f'y="{cell.y + BASELINE}" fill="{cell.ink}"'
    if cell.style.bold:
        attributes += ' font-weight="bold"'
    if cell.style.italic:
        attributes += ' font-style="italic"'
    return attributes


def _text(attributes, cells):
    """Letters of one line and one style. Each has its own x, so no space need be written."""
    middles = " ".join(f"{cell.x + cell.width / 2:g}" for cell in cells)
    letters = "".join(cell.character for cell in cells)
    return f'<text {attributes} x="{middles}">{escape(letters)}</text>'
