"""Screens as SVG, cell by cell. Block characters are drawn as shapes, so that tiles join up."""

from collections import defaultdict
from html import escape
from itertools import groupby

from rich.style import Style
from rich.terminal_theme import MONOKAI

WIDE, HIGH, BORDER = 9, 18, 8
# The left, top, right and bottom of the part of a cell that each block character fills.
BLOCKS = {
    "▀": (0, 0, 1, 0.5),
    "▄": (0, 0.5, 1, 1),
    "▐": (0.5, 0, 1, 1),
    "▖": (0, 0.5, 0.5, 1),
    "▗": (0.5, 0.5, 1, 1),
    **{sign: (0, 0, eighths / 8, 1) for eighths, sign in enumerate("▏▎▍▌▋▊▉█", 1)},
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
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size}" xml:space="preserve" '
        'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14.95">',
        f'<rect width="100%" height="100%" rx="8" fill="{background}"/>',
        f'<g transform="translate({BORDER} {BORDER})" shape-rendering="crispEdges">',
    ]
    return "\n".join([*opening, *elements, "</g></svg>\n"])


def _screen(lines, background):
    papers, inks, texts = defaultdict(list), defaultdict(list), []
    for y, segments in enumerate(lines):
        x = 0
        for text, style, _ in segments:
            style = style or Style()
            ink, paper = _colours(style, background)
            if paper != background:
                papers[paper].append(_box(x, y, 0, 0, len(text), 1))
            if style.underline:
                inks[ink].append(_box(x, y, 0, 0.92, len(text), 0.98))
            inks[ink] += _blocks(x, y, text)
            letters = "".join(" " if character in BLOCKS else character for character in text)
            if letters.strip():
                texts.append(_text(x, y, letters, ink, style))
            x += len(text)
    shapes = [
        f'<path fill="{colour}" d="{"".join(boxes)}"/>'
        for colour, boxes in (*papers.items(), *inks.items())
        if boxes
    ]
    return shapes + texts


def _colours(style, background):
    ink = style.color.get_truecolor(MONOKAI).hex if style.color else "#e0e0e0"
    paper = background
    if style.bgcolor:
        paper = style.bgcolor.get_truecolor(MONOKAI, foreground=False).hex
    return (paper, ink) if style.reverse else (ink, paper)


def _blocks(x, y, text):
    """The shapes of a text's block characters. A run of full-width ones is one shape."""
    for character, run in groupby(text):
        count = len(list(run))
        if character in BLOCKS:
            left, top, right, bottom = BLOCKS[character]
            if (left, right) == (0, 1):
                yield _box(x, y, 0, top, count, bottom)
            else:
                yield from (_box(x + step, y, *BLOCKS[character]) for step in range(count))
        x += count


def _box(x, y, left, top, right, bottom):
    width, height = (right - left) * WIDE, (bottom - top) * HIGH
    return f"M{(x + left) * WIDE:g} {(y + top) * HIGH:g}h{width:g}v{height:g}h-{width:g}z"


def _text(x, y, letters, ink, style):
    start = x + len(letters) - len(letters.lstrip())
    shown = letters.strip()
    attributes = f'x="{start * WIDE}" y="{y * HIGH + 14}" fill="{ink}"'
    if style.bold:
        attributes += ' font-weight="bold"'
    if style.italic:
        attributes += ' font-style="italic"'
    return f'<text {attributes} textLength="{len(shown) * WIDE}">{escape(shown)}</text>'
