"""A document from the library, laid out as on the command line, with its numbers wrapped."""

import re
from collections.abc import Sequence
from itertools import groupby

from textual.containers import VerticalScroll
from textual.geometry import Size
from textual.reactive import var
from typing_extensions import override

from parasitic.document.blocks import Block, Figure, Formula, Heading
from parasitic.document.fitting import cut_to, folded, wrapped
from parasitic.document.render import Look, figure_lead, needs_blank_line, text_block
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.toolkit.keys import Rank, move_key
from parasitic_tui.widgets.selectable_digits import DigitLine, SelectableCanvas

NARROW = 40  # Below this width, figures and formulas lose their indent.


class Page(VerticalScroll):
    DEFAULT_CSS = """
    Page { height: 1fr; scrollbar-gutter: stable; scrollbar-size-vertical: 1; padding-right: 1; }
    """
    BINDINGS = [
        move_key("down,j", "scroll_down", "Scroll", Rank.HANDY, shown_as="↑↓"),
        move_key("up,k", "scroll_up"),
        move_key("pagedown,space", "page_down"),
    ]


class DocumentView(SelectableCanvas, can_focus=False):
    """As tall as its text, so it belongs in a `Page`."""

    DEFAULT_CSS = """
    DocumentView { height: auto; }
    DocumentView > .canvas--heading { color: $text-primary; text-style: bold; }
    """
    COMPONENT_CLASSES = {"canvas--heading"}

    document = var[Sequence[Block]](())

    def __init__(self) -> None:
        super().__init__()
        self._laid_out: dict[int, list[Line]] = {}

    def watch_document(self) -> None:
        self._laid_out.clear()
        self.redraw()
        self.refresh(layout=True)

    @override
    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self.draw(Size(width, 0)))

    @property
    def heading_lines(self) -> list[int]:
        """The line on which each heading starts."""
        in_headings = [y for y, line in enumerate(self.lines) if _is_heading(line)]
        return [y for y in in_headings if y - 1 not in in_headings]

    @override
    def draw(self, size: Size) -> list[Line]:
        if size.width not in self._laid_out:
            self._laid_out = {size.width: _lines(self.document, max(16, size.width))}
        return self._laid_out[size.width]


def _is_heading(line: Line) -> bool:
    return any(role == "heading" for _, role in line)


def _lines(document: Sequence[Block], width: int) -> list[Line]:
    lines: list[Line] = []
    for index, block in enumerate(document):
        if index and needs_blank_line(document[index - 1], block):
            lines.append([])
        if isinstance(block, Figure):
            lines += _figure(block, str(index), width)
        else:
            role = "heading" if isinstance(block, Heading) else "plain"
            lines += [[(text, role)] for text in cut_to(_texts(block, width), width)]
    return lines


def _texts(block: Block, width: int) -> list[str]:
    if isinstance(block, Heading):
        return wrapped(block.text, width)
    if isinstance(block, Formula) and width < NARROW:
        return [f" {text}" for text in folded(block.tagged_text, width - 1)]
    return text_block(block, Look(width)).split("\n")


def _figure(figure: Figure, name: str, width: int) -> list[Line]:
    """A number on as many lines as it takes, between its label and its base."""
    lead = figure_lead(figure)
    if width < NARROW:
        lead = lead.lstrip()
    if figure.base:
        lead += "("
    ending = f")_{figure.base}" if figure.base else ""
    room = max(4, width - len(lead))
    moved = range(len(figure.digits))[figure.marked or slice(0)]
    lines: list[Line] = []
    for span in _line_spans(figure.digits, room):
        digits: Line = []
        for is_moved, places in groupby(span, key=lambda place: place in moved):
            text = "".join(figure.digits[place] for place in places)
            digits.append((text, "moved" if is_moved else "plain"))
        note = ""
        if span.stop == len(figure.digits) and len(span) + len(ending) <= room:
            note, ending = ending, ""
        lines.append(DigitLine(name, (lead, "plain"), digits, note))
        lead = " " * len(lead)
    if ending:
        lines.append([((lead + ending)[-width:], "muted")])
    return lines


def _line_spans(digits: str, room: int) -> list[range]:
    """A list breaks after its commas. Cut anywhere else, one digit would read as two."""
    last_line, to_a_break, full_line = f".{{1,{room}}}$", f".{{0,{room - 1}}}[,/ ]", f".{{{room}}}"
    found = re.finditer(f"{last_line}|{to_a_break}|{full_line}", digits)
    return [range(*part.span()) for part in found]
