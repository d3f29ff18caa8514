"""Find's list: the numbers of a `Listing` in columns, searched for as far as they are in view."""

from textual.geometry import Size
from textual.reactive import var

from parasitic import Number
from parasitic.digits.excerpt import fitted
from parasitic.document.fitting import wrapped
from parasitic.prose.facts import block_symbol, short_facts
from parasitic_tui.state.listing import Listing
from parasitic_tui.toolkit.background import BackgroundWork
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.toolkit.cursor_list import CursorList, aligned
from parasitic_tui.widgets.refusals import sentence

AHEAD = 100  # Rows kept ready below the cursor. There may be 10^35.


class Results(CursorList):
    listing = var[Listing | None](None)

    def __init__(self) -> None:
        super().__init__()
        self._background = BackgroundWork(self, self._show)
        self._shown: tuple[object, ...] = ()

    @property
    def numbers(self) -> list[Number]:
        return self.listing.numbers if self.listing else []

    @property
    def rows(self) -> range:
        return range(len(self.numbers))

    @property
    def number(self) -> Number | None:
        return self.numbers[self.cursor] if self.numbers else None

    def watch_listing(self, listing: Listing | None) -> None:
        self.cursor, self.view = (listing and listing.visited) or 0, range(0)
        self._search()

    def moved(self) -> None:
        self._visit()
        self._search()

    def action_choose(self) -> None:
        self._visit()
        super().action_choose()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(self.numbers)

    def _visit(self) -> None:
        if self.listing:
            self.listing.visited = self.cursor

    def _search(self) -> None:
        self._background.start(
            self.listing.reach(self.cursor + AHEAD) if self.listing else iter(())
        )

    def _show(self) -> None:
        self.redraw()
        if (
            state := (self.listing, self.number, self.listing and self.listing.refusal)
        ) != self._shown:
            self._shown = state
            self.post_message(self.Changed())

    def draw(self, size: Size) -> list[Line]:
        if not (listing := self.listing):
            return []
        # What follows the last row takes its room from the rows, but only once that is near.
        note = (
            sentence(listing.refusal.template)
            if listing.refusal
            else "Searching…" * self._background.busy
        )
        notes = wrapped(note, size.width)[: max(1, size.height - 2)] if note else []
        near = self.cursor + size.height > len(self.numbers)
        view = self.in_view(Size(size.width, size.height - len(notes) * near))
        numbers = [self.numbers[row] for row in view]
        symbol = block_symbol(listing.question.move, listing.question.shift)
        widest = max(6, (size.width - 20) // 3)
        header, *facts = aligned([("λ", symbol, "N"), *(short_facts(n, widest) for n in numbers)])
        room = max(2, size.width - len(header) - 1)
        lines: list[Line] = [[(f"{header} P", "strong")]]
        for row, text, number in zip(view, facts, numbers, strict=True):
            line = f"{text} {fitted(number.p, number.base, room)}".ljust(size.width)
            lines.append([(line, "marked" if row == self.cursor else "plain")])
        if view.stop == len(self.numbers):
            lines += [[(text, "warning" if listing.refusal else "muted")] for text in notes]
        return lines
