"""A screen as SVG, cell by cell. Block characters are drawn as shapes, so that tiles join up."""

from html import escape

from rich.terminal_theme import MONOKAI

WIDE, HIGH, BORDER = 9, 18, 8
# Left, top, right and bottom of each filled part of a cell.
BLOCKS = {
    "▀": [(0, 0, 1, 0.5)],
    "▄": [(0, 0.5, 1, 1)],
    **{sign: [(0, 0, eighths / 8, 1)] for eighths, sign in enumerate("▏▎▍▌▋▊▉█", 1)},
    "▐": [(0.5, 0, 1, 1)],
    "▖": [(0, 0.5, 0.5, 1)],
    "▗": [(0.5, 0.5, 1, 1)],
}


def _box(x, y, left, top, right, bottom):
    width, height = (right - left) * WIDE, (bottom - top) * HIGH
    return f"M{(x + left) * WIDE:g} {(y + top) * HIGH:g}h{width:g}v{height:g}h-{width:g}z"


def svg(lines, width, background):
    """`lines` holds the Rich segments of each line."""
    papers, inks, texts = {}, {}, []
    for y, segments in enumerate(lines):
        x = 0
        for text, style, _ in segments:
            ink = style.color.get_truecolor(MONOKAI).hex if style and style.color else "#e0e0e0"
            paper = background
            if style and style.bgcolor:
                paper = style.bgcolor.get_truecolor(MONOKAI, foreground=False).hex
            if style and style.reverse:
                ink, paper = paper, ink
            if paper != background:
                papers.setdefault(paper, []).append(_box(x, y, 0, 0, len(text), 1))
            if style and style.underline:
                inks.setdefault(ink, []).append(_box(x, y, 0, 0.92, len(text), 0.98))
            for column, character in enumerate(text, x):
                for part in BLOCKS.get(character, ()):
                    inks.setdefault(ink, []).append(_box(column, y, *part))
            letters = "".join(" " if character in BLOCKS else character for character in text)
            if letters.strip():
                start = x + len(letters) - len(letters.lstrip())
                look = ' font-weight="bold"' * bool(style and style.bold)
                look += ' font-style="italic"' * bool(style and style.italic)
                texts.append(
                    f'<text x="{start * WIDE}" y="{y * HIGH + 14}" fill="{ink}"{look} '
                    f'textLength="{len(letters.strip()) * WIDE}">{escape(letters.strip())}</text>'
                )
            x += len(text)
    size = f"{width * WIDE + 2 * BORDER} {len(lines) * HIGH + 2 * BORDER}"
    shapes = [
        f'<path fill="{colour}" d="{"".join(boxes)}"/>'
        for colour, boxes in (*papers.items(), *inks.items())
    ]
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size}" xml:space="preserve" '
            'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14.95">',
            f'<rect width="100%" height="100%" rx="8" fill="{background}"/>',
            f'<g transform="translate({BORDER} {BORDER})" shape-rendering="crispEdges">',
            *shapes,
            *texts,
            "</g></svg>\n",
        ]
    )
