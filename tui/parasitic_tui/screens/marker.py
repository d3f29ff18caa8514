"""The owner of the explorer's one search. It marks a length, and walks the marks."""

from collections.abc import Callable, Iterator
from typing import Any, Protocol

from parasitic.maths.marks import makes_marks
from parasitic.maths.puzzle import Question
from parasitic_tui.screens.app_screen import AppScreen
from parasitic_tui.state import stepping
from parasitic_tui.state.listing import Listing
from parasitic_tui.state.search import Search
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.background import BackgroundWork
from parasitic_tui.widgets.heatmap import Heatmap
from parasitic_tui.widgets.refusals import sentence


class Host(Protocol):
    """The screen whose table is marked."""

    heatmap: Heatmap

    @property
    def selection(self) -> Selection: ...

    def go(self, cell: Selection) -> None: ...

    def show_search(self) -> None:
        """Hand the table the search's list, or the user's new place in it."""


class Marker:
    def __init__(self, screen: AppScreen[Any], host: Host) -> None:
        self._screen, self._host = screen, host
        self.search = Search(host.selection.base)
        self.work = BackgroundWork(screen, self._say_if_searching)
        """The search for the next mark, or for the first."""

    @property
    def way_among_marks(self) -> int:
        """The way that the footer offers: on (1), back from the last mark (−1), or neither (0)."""
        listing, table = self.search.current, self._host.selection.table
        if not listing.is_at_the_last_mark(table):
            return 1 if makes_marks(listing.question) else 0
        return -1 if listing.marks.count_in(table) > 1 else 0

    def step(self, way: int) -> None:
        self.work.start(self._step(self.search.current, way), first_turn=0.05)

    def _step(self, listing: Listing, way: int) -> Iterator[object]:
        outcome = yield from stepping.step(listing, self._host.selection.table, way)
        self._screen.notice.hide()
        if isinstance(outcome, str):
            self._screen.say(sentence(outcome))
        else:
            self._host.go(self._host.selection.at_number(outcome))
            self._host.show_search()

    async def ask_for_a_length(self, purpose: str, then: Callable[[], None]) -> None:
        """Open the box that changes the search. With no length, it clears the marks."""
        from parasitic_tui.screens.length_prompt import LengthPrompt

        def search_for(question: Question) -> None:
            self.work.stop()
            if question.length:
                self.search.ask(question)
            else:
                self.search.clear_marks()
            then()

        table, latest = self._host.selection.table, self.search.latest.question
        await self._screen.app.push_screen(LengthPrompt(purpose, table, latest, search_for))

    def show_new_marks(self) -> None:
        self._host.show_search()
        if self.search.marking:
            self.work.start(self._announce(), first_turn=0.05)

    def clear(self) -> None:
        self.work.stop()
        self.search.clear_marks()
        self._host.show_search()

    def _announce(self) -> Iterator[object]:
        """Name the keys that lead to the marks, or say why there are none."""
        marks, say = self.search.current.marks, self._screen.say
        why_none = yield from stepping.why_no_marks(marks, self._host.selection.table)
        if why_none:
            say(sentence(why_none))
        elif self._host.heatmap.hides_cells:
            say(f"n goes to the next mark, and z shows them all. {stepping.OTHER_BASES}")
        else:
            say(f"n goes to the next mark. {stepping.OTHER_BASES}")

    def _say_if_searching(self) -> None:
        if self.work.busy and not self._screen.notice.display:
            self._screen.say("Searching…")
