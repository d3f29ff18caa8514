"""The title line, which sums up the base."""

import asyncio
import time
from collections.abc import Iterator

from textual import work
from textual.content import Content
from textual.reactive import reactive
from textual.widget import Widget

import parasitic
from parasitic.digits.wording import counted, scientific
from parasitic.survey import LARGEST_BASE, Extremes, survey

TURN = 0.003  # Seconds of work between chances for a key.


class Banner(Widget):
    ALLOW_SELECT = False

    base = reactive(10)
    extremes = reactive[Extremes | None](None)
    """None until every column has been seen, and for good in a base too large for that."""

    def watch_base(self, base: int) -> None:
        self.extremes = None
        self.workers.cancel_node(self)
        if base <= LARGEST_BASE:
            self._survey(survey(parasitic.table(base)))

    @work
    async def _survey(self, columns: Iterator[Extremes]) -> None:
        so_far, pause = None, time.monotonic() + TURN
        for so_far in columns:  # noqa: B007 - the last one is the answer
            if time.monotonic() > pause:
                await asyncio.sleep(TURN / 3)
                pause = time.monotonic() + TURN
        self.extremes = so_far

    def render(self) -> Content:
        count = parasitic.table(self.base).count
        text = (
            counted(count, "number") if count < 10**15 else f"about {scientific(count, 0)} numbers"
        )
        if self.extremes:
            text += (
                f", N from {self.extremes.smallest.length:,} to {self.extremes.longest.length:,}"
            )
        elif self.base <= LARGEST_BASE:
            text += ", working out N…"
        title = self.app.title if len(self.app.title + text) + 2 <= self.size.width else ""
        return Content.assemble(
            (title, "bold $text-primary"), text.rjust(self.size.width - len(title))
        )
