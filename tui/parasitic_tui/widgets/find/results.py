"""Find's list: the numbers of a `Listing` in columns, searched for as far as they are in view."""

from collections.abc import Iterator
from itertools import chain

from textual.geometry import Size
from textual.reactive import var
from typing_extensions import override

from parasitic import Number, limits
from parasitic.digits.excerpt import fitted
from parasitic.digits.wording import count_or_rounded
from parasitic.document.fitting import wrapped
from parasitic.maths.counting import is_endless
from parasitic.prose.facts import block_symbol, short_facts
from parasitic.streams import Pause
from parasitic_tui.state.listing import Listing
from parasitic_tui.toolkit.background import BackgroundWork
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.toolkit.cursor_list import CursorList, aligned
from parasitic_tui.toolkit.requests import NoticeRequested
from parasitic_tui.widgets.refusals import sentence

AHEAD = 100  # This many rows are kept ready below the cursor. There may be 10^35.


class Results(CursorList):
    DEFAULT_CSS = """
    Results:blur > .canvas--marked { color: $text-primary; text-style: bold; }
    """

    listing = var[Listing | None](None, init=False)

    def __init__(self) -> None:
        super().__init__()
        self._background = BackgroundWork(self, self._show)
        self._announced: tuple[object, ...] = ()

    @property
    def numbers(self) -> list[Number]:
        """The rows so far, once they reach the cursor's."""
        if self.listing and self.cursor < len(self.listing.numbers):
            return self.listing.numbers
        return []

    @property
    @override
    def rows(self) -> range:
        return range(len(self.numbers))

    @property
    def number(self) -> Number | None:
        return self.numbers[self.cursor] if self.numbers else None

    def watch_listing(self, listing: Listing | None) -> None:
        self.cursor = (listing.row or 0) if listing else 0
        self.view = range(0)
        self._search()

    @override
    def moved(self) -> None:
        self._visit()
        self._search()

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(self.numbers)

    @override
    def action_choose(self) -> None:
        self._visit()
        super().action_choose()

    @override
    def action_last(self) -> None:
        """Search on to the end. Any other move gives that up."""
        assert self.listing
        if is_endless(self.listing.question):
            self.post_message(NoticeRequested("This list has no end, as its Length has none."))
        else:
            self._background.start(self._walk_to_the_end(self.listing))

    def _walk_to_the_end(self, listing: Listing) -> Iterator[Pause]:
        yield from listing.count()
        if (listing.total or 0) <= limits.LISTED_ROWS:
            for pause in listing.reach(limits.LISTED_ROWS + 1):
                self.cursor = len(listing.numbers) - 1
                yield pause
        if listing.ended:
            self.cursor = len(listing.numbers) - 1
        else:
            refusal = limits.exceeded("This list", limits.LISTED_ROWS, "rows for End")
            self.post_message(NoticeRequested(f"{refusal} Narrow the question."))
        self._visit()

    def _visit(self) -> None:
        if self.listing:
            self.listing.visit(self.cursor)

    def _search(self) -> None:
        if self.listing:
            rows = self.listing.reach(self.cursor + AHEAD)
            self._background.start(chain(rows, self.listing.count()))
        else:
            self._background.stop()

    def _show(self) -> None:
        assert self.listing
        place = self._place(self.listing)
        if place != self.border_title:
            self.border_title = place
        self.redraw()
        listing = self.listing
        state = (
            listing,
            self.number,
            listing.ended,
            listing.counted,
            min(len(listing.numbers), AHEAD),
        )
        if state != self._announced:
            self._announced = state
            self.post_message(self.Changed())

    def _place(self, listing: Listing) -> str:
        """Where the cursor is, and how many numbers there are."""
        if not self.numbers:
            return "Searching…"
        here, found = f"Number {self.cursor + 1:,}", len(listing.numbers)
        if listing.total is not None:
            return f"{here} of {count_or_rounded(listing.total)}"
        if is_endless(listing.question):
            return f"{here} of infinitely many"
        if listing.counted:
            return f"{here} of at least {found:,}"
        return f"{here}, still counting…"

    @override
    def in_view(self, size: Size) -> range:
        is_near_the_end = self.cursor + size.height > len(self.numbers)
        if self.listing and is_near_the_end:  # Only then does the ending take room from the rows.
            size -= (0, len(self._ending(self.listing, size)))
        return super().in_view(size)

    @override
    def draw(self, size: Size) -> list[Line]:
        if not self.listing or not self.numbers:
            return []
        view = self.in_view(size)
        numbers = [self.numbers[row] for row in view]
        symbol = block_symbol(self.listing.question.move, self.listing.question.shift)
        widest = max(6, (size.width - 20) // 3)
        header, *facts = aligned([("λ", symbol, "N"), *(short_facts(n, widest) for n in numbers)])
        room = max(2, size.width - len(header) - 1)
        lines: list[Line] = [[(f"{header} P", "strong")]]
        for row, text, number in zip(view, facts, numbers, strict=True):
            line = f"{text} {fitted(number.p, number.base, room)}".ljust(size.width)
            lines.append([(line, "marked" if row == self.cursor else "plain")])
        if view.stop == len(self.numbers):
            lines += self._ending(self.listing, size)
        return lines

    def _ending(self, listing: Listing, size: Size) -> list[Line]:
        """What stands below the last row that has been found."""
        if listing.limit:
            texts = wrapped(sentence(listing.limit.template), size.width)
            return [[(text, "warning")] for text in texts[: max(1, size.height - 2)]]
        return [] if listing.ended else [[("Searching…", "muted")]]
