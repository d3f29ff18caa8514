"""Find's other pane, which checks a typed or pasted number."""

import asyncio
from concurrent.futures import Future, wait
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from textual import on, work
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.message import Message
from typing_extensions import override

import parasitic
from parasitic import InvalidInput, Number, limits
from parasitic.document.blocks import Block, Paragraph
from parasitic.errors import Refusal
from parasitic.maths.check import Check, confirms_reading, ratio_text
from parasitic.reading.lists import Style, doubt_about_number
from parasitic.writers.checks import check_document
from parasitic_tui.toolkit.background import WorkerThread
from parasitic_tui.toolkit.box import Box
from parasitic_tui.toolkit.form import Field, Form
from parasitic_tui.toolkit.keys import Rank, key, move_key
from parasitic_tui.widgets.document_view import DocumentView, Page
from parasitic_tui.widgets.find.in_hand import check_in_hand, read_base_box
from parasitic_tui.widgets.refusals import Problem

QUICK = 0.03  # Seconds. A check that takes longer goes on between frames.
_FOR_SEVERAL = "For several numbers, check one at a time, or run parasitic check --each."


class Findings(NamedTuple):
    report: tuple[Block, ...] = ()
    number: Number | None = None
    """The number as the solver knows it, if it does."""
    is_parasitic: bool = False


CHECKING = Findings((Paragraph("Checking…"),))


class Checker(Vertical):
    BORDER_TITLE = "Check a number"
    BINDINGS = [
        move_key("enter", "to_report", "Results", Rank.VITAL),
        key("enter", "open", "Open its cell", Rank.VITAL),
        move_key("up", "to_form", priority=True),
    ]

    @dataclass
    class Changed(Message):
        """The `number` has changed."""

    @dataclass
    class Opened(Message):
        """The user asks to see a parasitic number in its table."""

    def __init__(self, base: str) -> None:
        super().__init__()
        self._findings = Findings()
        self._thread = WorkerThread()
        self._checking = Future[Findings]()
        # These are held and not queried, since a check may end while the screen is taken apart.
        self._box = Box(placeholder="102564, 1/17, 0x13B", id="number")
        self._base = Box(base, placeholder="10", id="base")
        self._problem = Problem()
        self._report = DocumentView()
        self._page = Page(self._problem, self._report)

    @override
    def compose(self) -> ComposeResult:
        yield Form(Field("Number", self._box), Field("Base", self._base))
        yield self._page

    @property
    def number(self) -> Number | None:
        return self._findings.number

    @property
    def is_working(self) -> bool:
        return self._findings is CHECKING

    @property
    def box_to_edit(self) -> Box:
        """The base's box if that has a mistake, or else the number's."""
        try:
            read_base_box(self._base.text)
        except Refusal:
            return self._base
        return self._box

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        is_in_report = self._page.has_focus
        if action == "open":
            return is_in_report and self._findings.is_parasitic
        if action == "to_form":
            return is_in_report and self._page.scroll_y == 0
        return not is_in_report

    def action_to_report(self) -> None:
        self.screen.set_focus(self._page)

    def action_to_form(self) -> None:
        self.screen.focus_previous()

    def action_open(self) -> None:
        self.post_message(self.Opened())

    @on(Box.Changed)
    def _check(self) -> None:
        """Withdraw the old verdict. A quick check ends at once, so typing shows no flicker."""
        self._problem.hide()
        self._checking.cancel()
        self._checking = self._thread.submit(partial(_examine, self._box.text, self._base.text))
        if wait([self._checking], QUICK).done:
            self._show_findings()
        else:
            self._show(CHECKING)
            self._wait_for_findings()

    @work(exclusive=True)
    async def _wait_for_findings(self) -> None:
        while not self._checking.done():
            await asyncio.sleep(QUICK)
        self._show_findings()

    def _show_findings(self) -> None:
        findings = Findings()
        with self._problem.reporting():
            findings = self._checking.result()
        self._show(findings)

    def _show(self, findings: Findings) -> None:
        self._findings = findings
        self._report.document = findings.report
        self.post_message(self.Changed())


def _examine(text: str, base: str) -> Findings:
    """Check a number. A base that is attached to it wins over the one in the form."""
    if not text.strip():
        return Findings()
    result = check_in_hand(text, base)
    doubt = doubt_about_number([text], Style(result.base))
    if doubt and not confirms_reading(result):
        raise InvalidInput(doubt._replace(for_the_other=_FOR_SEVERAL).message)
    report = tuple(check_document(result, most=limits.PAGE_DIGITS))
    return Findings(report, _as_answer(result), result.parasitic)


def _as_answer(result: Check) -> Number | None:
    """Any number answers the puzzle of its own ratio, if that is within the limits."""
    last, ratio = result.digits[-1], ratio_text(result)
    if last == 0 or ratio is None:  # Where a 0 moves, the ratio fits many numbers.
        return None
    zeros = "any" if result.digits[0] == 0 else "none"
    with suppress(Refusal):
        return parasitic.find(ratio, last, base=result.base, zeros=zeros, length=result.length)
    return None
