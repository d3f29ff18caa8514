"""Find: any ratio and move in one tab, checking a number in the other. They share a base."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from textual import on
from textual.app import ComposeResult
from textual.containers import Container, Vertical
from textual.widgets import TabbedContent, TabPane

from parasitic import NoSolution
from parasitic.digits.wording import compact
from parasitic.document.blocks import Document
from parasitic.lesson import lesson_on_none
from parasitic.maths.puzzle import Question
from parasitic.prose.reasons import why_none
from parasitic_tui.screens.detail_screen import DIGIT_KEYS, PERIOD_KEYS, DetailScreen
from parasitic_tui.screens.number_screen import NUMBER_KEYS
from parasitic_tui.screens.reader import ReaderScreen
from parasitic_tui.services.exports import of_page
from parasitic_tui.state.listing import Listing
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.box import Box
from parasitic_tui.toolkit.form import Field
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.widgets.find.checker import Checker
from parasitic_tui.widgets.find.finder import Finder
from parasitic_tui.widgets.find.results import Results
from parasitic_tui.widgets.refusals import as_field


class Found(NamedTuple):
    """The latest list, and the cell that the user asks to go to, if any."""

    listing: Listing
    cell: Selection | None = None


class FindScreen(DetailScreen[Found]):
    AUTO_FOCUS = "#ratio"
    BINDINGS = [
        key("escape", "back", "Back", Rank.VITAL),
        key("ctrl+t", "switch_tab", "Other tab"),
        *NUMBER_KEYS,
        *DIGIT_KEYS,
        *PERIOD_KEYS,
    ]

    def __init__(self, listing: Listing) -> None:
        super().__init__()
        self._base = listing.question.base
        self._tabs = TabbedContent()
        self.finder, self.checker = Finder(listing), Checker(self._base)

    def compose_panes(self) -> ComposeResult:
        with Container(id="panes"):
            with Vertical(id="forms") as forms:
                forms.border_title = "Find"
                yield Field("Base", Box(compact(self._base), id="base"))
                with self._tabs:
                    yield TabPane("Find numbers", self.finder, id="finder")
                    yield TabPane("Check one", self.checker, id="checker")
            yield self.bound_detail()

    @property
    def _tab(self) -> Finder | Checker:
        return self.checker if self._tabs.active == "checker" else self.finder

    @property
    def question(self) -> Question | None:
        listing, number = self.finder.listing, self.number
        return listing.question if listing and listing.numbers[:1] == [number] else None

    @property
    def _impossible(self) -> Question | None:
        listing = self.finder.listing if self._tab is self.finder else None
        return listing.question if listing and isinstance(listing.refusal, NoSolution) else None

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "explain" and self._impossible:
            return True
        return super().check_action(action, parameters)

    def action_switch_tab(self) -> None:
        self.set_focus(None)
        self._tabs.active = "finder" if self._tabs.active == "checker" else "checker"
        self.set_focus(self._tab.query(Box).first())

    @on(Box.Changed, "#base")
    def _share_the_base(self) -> None:
        self.finder.base = self.checker.base = self.query_one("#base", Box).text

    @on(Box.Submitted, "#base")
    def _leave_the_base(self) -> None:
        self.set_focus(self._tab.query(Box).first())

    @on(Results.Changed)
    @on(Checker.Changed)
    @on(TabbedContent.TabActivated)
    def _show_number(self) -> None:
        self.number = self._tab.number
        self.refresh_bindings()

    @on(Results.Chosen)
    @on(Checker.Opened)
    def _open(self) -> None:
        number = self._tab.number
        if cell := number and Selection.of(number):
            self.dismiss(Found(self.finder.kept, cell))
        else:
            self.action_to_digits()

    def leave(self) -> None:
        self.dismiss(Found(self.finder.kept))

    def action_periods(self, more: int) -> None:
        if number := self.number:
            length = number.length + more * number.period
            self.number = replace(number, length=length) if length >= number.shift else number

    async def action_explain(self) -> None:
        if not (question := self._impossible):
            await super().action_explain()
            return
        page = {"the explanation": of_page("explanation", partial(_why_none, question))}
        await self.app.push_screen(ReaderScreen("Explanation", _why_none(question), page))


def _why_none(question: Question) -> Document:
    yield from lesson_on_none(why_none(question), as_field)
