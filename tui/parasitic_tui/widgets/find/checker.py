"""The tab that checks a pasted number."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from textual import on, work
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.message import Message
from textual.reactive import var

import parasitic
from parasitic import Number, limits
from parasitic.document.blocks import Block, Paragraph
from parasitic.errors import Refusal
from parasitic.maths.check import Check, ratio_text
from parasitic.reading import read_base, read_number
from parasitic.reading.lists import looks_like_a_list
from parasitic.writers.checks import check_document
from parasitic_tui.toolkit.box import LONGEST_SHOWN, Box
from parasitic_tui.toolkit.form import Field
from parasitic_tui.widgets.document_view import DocumentView, Page
from parasitic_tui.widgets.refusals import Problem

TYPING_PAUSE = 0.08  # Seconds. A burst of keys is checked once.
_JOINED = "This is read as one number. For a verdict on each of a list, run parasitic check --each."


class Checker(Vertical):
    base = var("10", init=False)
    """As it was typed. A base that is attached to the number wins."""

    @dataclass
    class Changed(Message):
        """`number` is another."""

    @dataclass
    class Opened(Message):
        """The user asks to see a parasitic number in its table."""

    def __init__(self, base: int) -> None:
        super().__init__()
        self.set_reactive(Checker.base, str(base))
        self.number: Number | None = None
        # Held, and not queried: a check may end while the screen is being taken apart.
        self._box = Box(placeholder="102564, 1/17, 0x13B", id="number")
        self._problem, self._report = Problem(), DocumentView()

    def compose(self) -> ComposeResult:
        yield Field("Number", self._box)
        yield Page(self._problem, self._report)

    def watch_base(self) -> None:
        self._check()

    @on(Box.Changed)
    def _typed(self) -> None:
        self._check()

    @on(Box.Submitted)
    def leave_the_form(self) -> None:
        self.screen.set_focus(self.query_one(Page))
        self._check(then_open=True)

    @work(exclusive=True)
    async def _check(self, then_open: bool = False) -> None:
        text, view, is_parasitic = self._box.text, self._report, False
        if not then_open:
            await asyncio.sleep(TYPING_PAUSE)
        self.number = None
        if len(text) > LONGEST_SHOWN:
            view.document = [Paragraph("Checking…")]
            self.post_message(self.Changed())
        report: list[Block] = []
        with self._problem.reporting():
            if text.strip():
                is_parasitic, self.number, report = await asyncio.to_thread(
                    _examine, text, self.base
                )
        view.document = report
        self.post_message(self.Changed())
        if is_parasitic and then_open:
            self.post_message(self.Opened())


@lru_cache(maxsize=1)  # Enter asks again about what has just been checked.
def _examine(text: str, base: str) -> tuple[bool, Number | None, list[Block]]:
    """The verdict, the number as the solver knows it, and the report."""
    result = parasitic.check(read_number(text, default=read_base(base)))
    verdict, *rest = check_document(result, most=limits.PAGE_DIGITS)
    notes = [_JOINED] * looks_like_a_list([text], result.base)
    notes += ["Enter goes to its cell."] * result.parasitic
    return result.parasitic, _as_answer(result), [verdict, *map(Paragraph, notes), *rest]


def _as_answer(result: Check) -> Number | None:
    """Any number answers the puzzle of its own ratio, if that is within the limits."""
    zeros = "any" if result.digits[0] == 0 else "none"
    with suppress(Refusal):
        # Where a 0 moves, the ratio does not tell one number from another.
        if (last := result.digits[-1]) and (ratio := ratio_text(result)):
            return parasitic.find(ratio, last, base=result.base, zeros=zeros, length=result.length)
    return None
