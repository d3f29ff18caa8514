"""The tab that checks a pasted number."""

import asyncio
from dataclasses import dataclass
from functools import lru_cache

from textual import on, work
from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.message import Message

import parasitic
from parasitic.formats.checks import check_document
from parasitic.formats.document import Block, Paragraph
from parasitic.reading import read_base, read_numeral
from parasitic_tui.selection import Selection
from parasitic_tui.widgets.document_view import DocumentView
from parasitic_tui.widgets.find.finder import Found
from parasitic_tui.widgets.form import Box, Field, Problem

WHOLE_DIGITS = 60


class Checker(Vertical):
    @dataclass
    class Opened(Message):
        """The user asks to see a parasitic number in its table."""

        cell: Selection

    def __init__(self) -> None:
        super().__init__()
        self._cell: Selection | None = None

    def compose(self) -> ComposeResult:
        yield Field("Number", Box(placeholder="102564, 0x10842, 1012₃…", id="number"))
        yield Field("Base", Box(id="base"))
        yield Problem()
        with VerticalScroll():
            yield DocumentView()

    @property
    def number(self) -> parasitic.Number | None:
        return self._cell.number if self._cell else None

    @on(Box.Changed)
    @on(Box.Submitted)
    @work(exclusive=True)
    async def _check(self, event: Box.Changed | Box.Submitted) -> None:
        text, base = (self.query_one(name, Box).text for name in ("#number", "#base"))
        view = self.query_one(DocumentView)
        self._cell, view.document = None, ()
        self.post_message(Found())
        with self.query_one(Problem).reporting():
            if text.strip():
                self._cell, view.document = await asyncio.to_thread(_examine, text, base)
                self.post_message(Found())
        if self._cell and isinstance(event, Box.Submitted):
            self.post_message(self.Opened(self._cell))


@lru_cache(maxsize=1)  # Enter asks again about what has just been checked.
def _examine(text: str, base: str) -> tuple[Selection | None, list[Block]]:
    """The number's cell, if it is parasitic, and the report. A base attached to it wins."""
    result = parasitic.check(read_numeral(text, default=read_base(base)))
    report = list(check_document(result, most=WHOLE_DIGITS))
    if result.multiplier is None:
        return None, report
    report.insert(1, Paragraph("Enter goes to its cell."))
    return Selection(result.base, result.multiplier, result.digits[-1], result.periods), report
