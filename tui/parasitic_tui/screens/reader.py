"""A long document to read, copy and export: an explanation, or a schema."""

from collections.abc import Iterator

from textual.app import ComposeResult

from parasitic.document.blocks import Block, Document, Paragraph
from parasitic.document.render import render
from parasitic_tui.screens.dialogs import Dialog
from parasitic_tui.services.exports import Export
from parasitic_tui.toolkit.background import BackgroundWork
from parasitic_tui.toolkit.keys import key
from parasitic_tui.widgets.document_view import DocumentView, Page


class ReaderScreen(Dialog[None]):
    AUTO_FOCUS = "Page"
    DEFAULT_CLASSES = "-large"
    HINT = "c copies · C LaTeX · e exports · Esc"
    BINDINGS = [
        key("c", "copy('text')", "Copy this page as text"),
        key("C", "copy('latex')", "Copy this page as LaTeX"),
        key("e", "export", "Export this page to a file"),
    ]

    def __init__(self, title: str, document: Document, exports: dict[str, Export]) -> None:
        """The first of `exports` is the page itself."""
        super().__init__(title)
        self._rest, self._exports = iter(document), exports
        self._blocks: list[Block] = []
        self._view = DocumentView()
        self._background = BackgroundWork(self, self._show)

    def compose_body(self) -> ComposeResult:
        yield Page(self._view)

    def on_mount(self) -> None:
        self._background.start(
            self._read(), first_turn=0.03
        )  # A document is written as it is read.

    def _read(self) -> Iterator[None]:
        return map(self._blocks.append, self._rest)

    def _show(self) -> None:
        view = self._view
        if not self._background.busy:
            view.document = self._blocks
        elif len(self._blocks) >= 2 * len(view.document):  # Laying out takes time too.
            view.document = [*self._blocks, Paragraph("Working it out…", apart=True)]

    def action_copy(self, format: str) -> None:
        self._blocks += self._rest
        self.copy_text(render(self._blocks, format).text(), "this page")

    async def action_export(self) -> None:
        from parasitic_tui.screens.export import ExportScreen

        await self.app.push_screen(ExportScreen(self._exports, next(iter(self._exports))))
