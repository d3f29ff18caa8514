"""The tab that solves any puzzle: a form, and its solutions, listed as you type."""

import asyncio
from collections.abc import Iterator
from itertools import islice

from textual import on, work
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content
from textual.message import Message
from textual.widgets import OptionList, Select

import parasitic
from parasitic import Number
from parasitic.digits.notation import digit_width
from parasitic.digits.wording import block_symbol, scientific
from parasitic.formats.excerpt import excerpt
from parasitic_tui.widgets.form import Box, Field, Problem

PAGE = 50  # Solutions fetched at a time. There may be 10^35.
_MOVES = [("right: last to front", "right"), ("left: first to end", "left")]
_ZEROS = [
    ("none: no leading 0", "none"),
    ("result: Q may have one", "result"),
    ("any: P and Q may", "any"),
]


class Found(Message):
    """The `number` of a tab has changed."""


class Finder(Vertical):
    def __init__(self) -> None:
        super().__init__()
        self._listed: list[Number] = []
        self._rest: Iterator[Number] = iter(())

    def compose(self) -> ComposeResult:
        yield Field("Ratio", Box(placeholder="4, 3/2, 1.5, half…", id="ratio"))
        yield Field("Move", Select(_MOVES, allow_blank=False, compact=True, id="move"))
        yield Field("Shift", Box("1", id="shift"))
        yield Field("Zeros", Select(_ZEROS, allow_blank=False, compact=True, id="zeros"))
        yield Field("Base", Box(id="base"))
        yield Problem()
        yield OptionList(compact=True)

    @property
    def number(self) -> Number | None:
        index = self.query_one(OptionList).highlighted
        return None if index is None else self._listed[index]

    @on(Box.Changed)
    @on(Select.Changed)
    @work(exclusive=True)
    async def _solve(self) -> None:
        form = {box.id or "": box.text for box in self.query(Box)}
        form |= {select.id or "": str(select.value) for select in self.query(Select)}
        self.query_one(OptionList).clear_options()
        self._listed, self._rest = [], iter(())
        self.post_message(Found())
        with self.query_one(Problem).reporting():
            if form["ratio"].strip():
                await asyncio.to_thread(parasitic.find, **form)  # Says why, if there is none.
                self._rest = parasitic.find_all(**form)
                self._list_more()
                self.query_one(OptionList).highlighted = 0

    def _list_more(self) -> None:
        page = list(islice(self._rest, PAGE))
        self._listed += page
        width = self.size.width - 1  # Less the scroll bar.
        self.query_one(OptionList).add_options(_entry(number, width) for number in page)

    @on(OptionList.OptionHighlighted)
    def _show(self, event: OptionList.OptionHighlighted) -> None:
        if event.option_index >= len(self._listed) - PAGE // 2:
            self._list_more()
        self.post_message(Found())

    @on(Box.Submitted)
    def _go_to_the_list(self) -> None:
        self.screen.set_focus(self.query_one(OptionList))


def _entry(number: Number, width: int) -> Content:
    block, period = scientific(number.digit, 7), scientific(number.period, 7)
    facts = f"{block_symbol(number.move, number.shift)}={block} N={period:<2} "
    room = (width - len(facts)) // digit_width(number.base)
    head, omitted, tail = excerpt(number.p, room, ends=max(1, (room - 1) // 2))
    digits = f"{head}…{tail}" if omitted else head
    return Content.assemble((facts, "dim"), digits)
