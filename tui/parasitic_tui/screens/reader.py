"""A long document to read and copy: an explanation, or a schema."""

import asyncio
from itertools import islice

from textual import work
from textual.app import ComposeResult
from textual.containers import VerticalScroll

from parasitic.formats.document import Document, Paragraph
from parasitic.formats.render import render
from parasitic_tui.keys import key
from parasitic_tui.screens.dialogs import Dialog
from parasitic_tui.widgets.document_view import DocumentView


class Page(VerticalScroll):
    BINDINGS = [("j", "scroll_down"), ("k", "scroll_up"), ("space", "page_down")]


class ReaderScreen(Dialog[None]):
    AUTO_FOCUS = "Page"
    DEFAULT_CLASSES = "-large"
    HINT = "c copies · C as LaTeX · Esc closes"
    BINDINGS = [
        key("c", "copy('text')", "Copy this as text"),
        key("C", "copy('latex')", "Copy this as LaTeX"),
    ]

    def __init__(self, title: str, document: Document) -> None:
        super().__init__(title)
        self._document = document

    def compose_body(self) -> ComposeResult:
        with Page():
            yield DocumentView()

    @work
    async def on_mount(self) -> None:
        view = self.query_one(DocumentView)
        # A document is written as it is read. Show its opening while the rest waits for sympy.
        blocks = iter(self._document)
        opening = list(islice(blocks, 4))
        view.document = [*opening, Paragraph("Working it out…")]
        self._document = view.document = opening + await asyncio.to_thread(list, blocks)

    def action_copy(self, format: str) -> None:
        if isinstance(self._document, list):
            self.copy_text(render(self._document, format).text(), "this page")
