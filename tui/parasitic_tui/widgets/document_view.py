"""A document from the library, laid out as on the command line, with its numbers wrapped."""

import re
from collections.abc import Sequence

from textual.containers import VerticalScroll
from textual.geometry import Size
from textual.reactive import var

from parasitic.document.blocks import Block, Figure, Heading, Paragraph
from parasitic.document.render import Look, figure_lead, starts_afresh, text_block
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.widgets.selectable_digits import DigitLine, SelectableCanvas

NARROW = 40  # Below this width, figures are not indented.


class Page(VerticalScroll):
    BINDINGS = [
        key("down,j", "scroll_down", "Scroll", Rank.HANDY, shown_as="↑↓"),
        key("up,k", "scroll_up"),
        key("pagedown,space", "page_down"),
    ]


class DocumentView(SelectableCanvas, can_focus=False):
    """As tall as its text, so it belongs in a `Page`."""

    document = var[Sequence[Block]](())

    def __init__(self) -> None:
        super().__init__()
        self._laid_out: dict[int, list[Line]] = {}

    def watch_document(self) -> None:
        self._laid_out.clear()
        self.redraw()
        self.refresh(layout=True)

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self.draw(Size(width, 0)))

    def draw(self, size: Size) -> list[Line]:
        if size.width not in self._laid_out:
            self._laid_out = {size.width: _lines(self.document, max(16, size.width))}
        return self._laid_out[size.width]


def _lines(document: Sequence[Block], width: int) -> list[Line]:
    lines: list[Line] = []
    for index, block in enumerate(document):
        if index and starts_afresh(document[index - 1], block):
            lines.append([])
        if isinstance(block, Figure):
            lines += _figure(block, str(index), width)
            continue
        role = "strong" if isinstance(block, Heading) else "plain"
        shown = Paragraph(block.text) if isinstance(block, Heading) else block
        for text in text_block(shown, Look(width)).split("\n"):
            lines += [[(text[x : x + width], role)] for x in range(0, len(text) or 1, width)]
    return lines


def _figure(figure: Figure, name: str, width: int) -> list[Line]:
    lead = figure_lead(figure)
    lead = (lead.lstrip() if width < NARROW else lead) + "(" * bool(figure.base)
    note = f")_{figure.base}" if figure.base else ""
    marked, room = range(len(figure.digits))[figure.marked or slice(0)], max(4, width - len(lead))
    # A list breaks after its commas. Cut anywhere else, one digit would read as two.
    parts = re.finditer(rf".{{1,{room}}}$|.{{0,{room - 1}}}[,/ ]|.{{{room}}}", figure.digits)
    lines: list[Line] = []
    for part in parts:
        cuts = [
            min(max(cut - part.start(), 0), len(part[0])) for cut in (marked.start, marked.stop)
        ]
        texts = part[0][: cuts[0]], part[0][cuts[0] : cuts[1]], part[0][cuts[1] :]
        digits: Line = list(zip(texts, ("plain", "moved", "plain"), strict=True))
        end = note if part.end() == len(figure.digits) and len(part[0] + note) <= room else ""
        lines.append(DigitLine(name, (" " * len(lead) if lines else lead, "plain"), digits, end))
    return lines if end == note else [*lines, [(note.rjust(len(lead + note))[-width:], "muted")]]
