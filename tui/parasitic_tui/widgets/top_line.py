"""The title line, which sums up the base."""

from collections.abc import Iterator

from textual.content import Content
from textual.reactive import var
from textual.widget import Widget

import parasitic
from parasitic import Number
from parasitic.digits.wording import counted, scientific
from parasitic.maths.table import longest
from parasitic_tui.state.listing import Listing
from parasitic_tui.toolkit.background import BackgroundWork, Turn

AT_ONCE = 100  # The first frame does not wait for a larger base.
LARGEST_SURVEYED = 20_000  # The longest number takes a factoring of every column.


class TopLine(Widget):
    ALLOW_SELECT = False

    base = var(0, init=False)

    def __init__(self) -> None:
        super().__init__()
        self.extremes: dict[str, Number] = {}
        """The "shortest" and the "longest" number, each once it is known."""
        self.by_size = Listing.by_size(10)
        """The search for the shortest, which Find and `n` carry on with."""
        self._background = BackgroundWork(self, self._show)
        self._summary = ""

    def watch_base(self, base: int) -> None:
        self.extremes, self.by_size = {}, Listing.by_size(base)
        self._background.start(self._survey(base))

    def _survey(self, base: int) -> Iterator[object]:
        if base > AT_ONCE:
            yield Turn.END
        yield from self.by_size.reach(1)
        if self.by_size.numbers:  # A few large bases have no number within reach.
            self.extremes["shortest"] = self.by_size.numbers[0]
        if base <= LARGEST_SURVEYED:
            for multiplier, _ in longest(parasitic.table(base)):  # noqa: B007 - the last one counts
                yield None
            self.extremes["longest"] = parasitic.find(multiplier, multiplier, base=base)

    def _show(self) -> None:
        count = parasitic.table(self.base).count
        text = (
            counted(count, "number") if count < 10**15 else f"about {scientific(count, 0)} numbers"
        )
        lengths = [f"{number.length:,}" for number in self.extremes.values()]
        if len(lengths) == 2:
            text += f", N from {' to '.join(lengths)}"
        elif lengths:
            text += f", shortest N = {lengths[0]}"
        text += ", searching…" * self._background.busy
        if text != self._summary:
            self._summary = text
            self.refresh()

    def render(self) -> Content:
        text = self._summary
        title = self.app.title if len(self.app.title + text) + 2 <= self.size.width else ""
        return Content.assemble(
            (title, "bold $text-primary"), text.rjust(self.size.width - len(title))
        )
