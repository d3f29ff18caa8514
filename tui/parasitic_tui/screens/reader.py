"""A long document to read, copy and export: a lesson, or a schema."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from textual.app import ComposeResult
from typing_extensions import override

from parasitic.arithmetic.ranges import overlap, size
from parasitic.digits.wording import compact
from parasitic.document.blocks import Block, Document, Paragraph
from parasitic.document.render import render
from parasitic.writers.schemas import schema_document
from parasitic_tui.screens.app_screen import ExportRequested
from parasitic_tui.screens.dialogs import Dialog, Frame
from parasitic_tui.services.exports import Export, of_schema
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.background import BackgroundWork
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.toolkit.requests import CopyRequested
from parasitic_tui.widgets.document_view import DocumentView, Page
from parasitic_tui.widgets.topics import Topic

SCHEMA_REACH = 500  # In a larger base, the schema takes this many digits each side of the cursor.


class ReaderScreen(Dialog[None]):
    AUTO_FOCUS = "Page"
    DEFAULT_CLASSES = "-large"
    BINDINGS = [
        key("n", "part(1)", "Next part", help="The next part", topic=Topic.PAGES),
        key("N", "part(-1)", "Previous", Rank.HANDY, help="The previous part", topic=Topic.PAGES),
        key("c", "copy_selection", "Copy selection", Rank.VITAL),
        key("c", "copy('text')", "Copy", help="Copy the whole text", topic=Topic.PAGES),
        key("C", "copy('latex')", "LaTeX", Rank.SPARE, help="Copy it as LaTeX", topic=Topic.PAGES),
        key("e", "export", "Export", help="Export it to a file", topic=Topic.PAGES),
    ]

    def __init__(self, title: str, document: Document, exports: dict[str, Export]) -> None:
        super().__init__()
        self._heading = title
        self._unread = iter(document)
        self._blocks: list[Block] = []
        self._exports = exports
        self._view = DocumentView()
        self._background = BackgroundWork(self, self._show)

    @override
    def compose(self) -> ComposeResult:
        with Frame(self._heading):
            yield Page(self._view)

    def on_mount(self) -> None:
        self._background.start(self._read(), first_turn=0.03)

    def _read(self) -> Iterator[Block]:
        """A document is worked out as it is read, so this takes it a block at a time."""
        for block in self._unread:
            self._blocks.append(block)
            yield block

    def _show(self) -> None:
        if not self._background.busy:
            self._view.document = self._blocks
        elif len(self._blocks) >= 2 * len(self._view.document):  # Laying out takes time too.
            self._view.document = [*self._blocks, Paragraph("Working it out…", apart=True)]

    def action_part(self, way: int) -> None:
        """Bring the next heading (1) or the previous (−1) to the top of the page."""
        page = self.query_one(Page)
        top, starts = round(page.scroll_y), self._view.heading_lines
        if way > 0:
            target = min((y for y in starts if y > top), default=top)
        else:
            target = max((y for y in starts if y < top), default=0)
        page.scroll_to(y=target, animate=False, immediate=True)

    def action_copy(self, format: str) -> None:
        self._blocks += self._unread
        what = "the whole text, as LaTeX" if format == "latex" else "the whole text"
        self.post_message(CopyRequested(render(self._blocks, format).text(), what))

    def action_export(self) -> None:
        self.post_message(ExportRequested(self._exports))


def schema_reader(cell: Selection) -> ReaderScreen:
    """The schema of a cell's column, or of the part of it around the cell."""
    digits = cell.table.digits_for(cell.multiplier)
    notes = []
    if size(digits) > 2 * SCHEMA_REACH:
        digits = overlap(digits, range(cell.digit - SCHEMA_REACH, cell.digit + SCHEMA_REACH))
        notes.append(Paragraph(f"This is b0 from {digits[0]} to {digits[-1]}. e exports others."))
    column = range(cell.multiplier, cell.multiplier + 1)
    part = replace(cell.table, multipliers=column, digits=digits)
    title = f"Schema for λ = {compact(cell.multiplier)}"
    return ReaderScreen(title, chain(notes, schema_document(part)), of_schema(part))
