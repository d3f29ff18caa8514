"""Find: any puzzle on one side, and checking a number on the other. They share a base."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from textual import on
from textual.app import ComposeResult
from textual.reactive import var
from typing_extensions import override

from parasitic import Number, Table
from parasitic.digits.wording import compact
from parasitic.document.blocks import Block, Paragraph
from parasitic.lesson import lesson_on_none
from parasitic.maths.puzzle import Question
from parasitic.maths.table import has_cell
from parasitic.prose.reasons import Reason
from parasitic_tui.screens.app_screen import AppScreen
from parasitic_tui.screens.number_panes import PERIOD_KEYS, NumberPanes
from parasitic_tui.screens.reader import ReaderScreen
from parasitic_tui.services.exports import Export, of_list, of_page
from parasitic_tui.state.listing import Listing
from parasitic_tui.toolkit.box import Box
from parasitic_tui.toolkit.choice import Choice
from parasitic_tui.toolkit.footer import KeyFooter
from parasitic_tui.toolkit.hints import hint
from parasitic_tui.toolkit.keys import Rank, key, move_key, needs_the_number
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.document_view import DocumentView, Page
from parasitic_tui.widgets.find.checker import Checker
from parasitic_tui.widgets.find.finder import SWITCH_KEY, Finder
from parasitic_tui.widgets.find.no_answer import NoAnswer
from parasitic_tui.widgets.find.results import Results
from parasitic_tui.widgets.save_bar import SaveBar
from parasitic_tui.widgets.topics import Topic

ONLY_REPEATS = (
    "A number that is written twice or more has the same multiplier, so each repeat is an answer "
    "too. But the form leaves repeats out, and there is no other answer."
)


class Found(NamedTuple):
    """The list that the user has asked for, and the number whose cell to go to, if any."""

    listing: Listing | None
    chosen: Number | None = None


class FindScreen(AppScreen[Found]):
    DEFAULT_CSS = """
    FindScreen {
        Finder, Checker {
            padding: 0 1;
            &:focus-within { border: round $primary; border-title-color: $text-primary; }
        }
        Finder Page, Checker Page { padding: 0; }
        Checker Page { margin-top: 1; }
        Field > Label { width: 11; }
        Results, NoAnswer {
            height: 1fr;
            border-top: solid $foreground 25%;
            border-title-color: $foreground;
        }
        #marks-note { color: $text-success; }
        #marks-note.-empty { display: none; }
        #proof { padding: 0 0 0 1; }
    }
    """
    BINDINGS = [
        key("x", "explain_why_not", "Explain"),
        key("escape", "leave", "Back", Rank.VITAL),
        move_key(
            "slash",
            "to_box",
            "Form",
            help="From Find's list, back to its form",
            topic=Topic.LISTS,
        ),
        SWITCH_KEY,
        *PERIOD_KEYS,
    ]

    number = var[Number | None](None)
    question = var[Question | None](None)

    def __init__(self, listing: Listing, table: Table, checking: bool) -> None:
        super().__init__()
        self._finder = Finder(listing, table)
        self._checker = Checker(compact(listing.question.base))
        self._finder.display = not checking
        self._checker.display = checking
        self._detail = Detail()
        self._proof = DocumentView()
        self._proof_pane = Page(self._proof, id="proof")
        self._proof_pane.display = False
        self._is_waiting = False
        """Whether the answer to the form, as it now stands, has yet to be shown."""

    @override
    def compose(self) -> ComposeResult:
        self._finder.border_subtitle = hint(SWITCH_KEY, "Check a number")
        self._checker.border_subtitle = hint(SWITCH_KEY, "Find numbers")
        self._proof_pane.border_title = "Why not"
        with NumberPanes(self._exports).data_bind(FindScreen.number, FindScreen.question):
            yield self._finder
            yield self._checker
            yield self._detail.data_bind(FindScreen.number)
            yield self._proof_pane
        yield SaveBar()
        yield KeyFooter()

    def on_mount(self) -> None:
        self.action_to_box()

    def action_to_box(self) -> None:
        self.set_focus(self._side.box_to_edit)

    @property
    def _side(self) -> Finder | Checker:
        return self._finder if self._finder.display else self._checker

    @property
    def _listing(self) -> Listing | None:
        """The list, while it is the finder that shows."""
        return self._finder.listing if self._finder.display else None

    @property
    def _reason(self) -> Reason | None:
        return self._listing.reason if self._listing else None

    def _show(self, number: Number | None) -> None:
        """Only the list's first number is the smallest, so only its lesson compares multipliers."""
        listing = self._listing
        self.number = number
        if listing and listing.numbers and listing.numbers[0] == number:
            self.question = listing.question
        elif listing and number and number == self._finder.number:
            self.question = listing.question._replace(ratios=number.ratio)
        else:
            self.question = None

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "explain_why_not":
            return self._reason is not None
        if action == "to_box":
            return not isinstance(self.focused, Box | Choice)
        if action == "periods":
            return self.number is not None
        return super().check_action(action, parameters)

    @override
    def must_wait(self, key: str) -> bool:
        return self._is_waiting and needs_the_number(key, self)

    @on(NoAnswer.CheckWanted)
    def action_switch(self) -> None:
        """Go to the other side. The base goes along, and so does a number typed as a multiplier."""
        if self._side is self._finder and (in_hand := self._finder.number_in_hand):
            self._checker.query_one("#number", Box).fill(in_hand)
        base = self._side.query_one("#base", Box).value
        self.set_focus(None)
        self._finder.display, self._checker.display = self._checker.display, self._finder.display
        self._side.query_one("#base", Box).value = base
        self.action_to_box()
        self._show_outcome()

    @on(Finder.Changed)
    @on(Checker.Changed)
    def _show_outcome(self) -> None:
        """Show the number in the other pane or, if there is none, the proof of that."""
        self._show(self._side.number)
        self._is_waiting = self._side.is_working
        reason = self._reason
        if reason:
            self._proof.document = _proof_of(reason)
        self._proof_pane.display = reason is not None
        self._detail.display = reason is None
        self.refresh_bindings()

    @on(Results.Chosen)
    @on(Checker.Opened)
    def _open(self) -> None:
        """Go to the number's cell or, if it has none, to its digits."""
        if self.number and has_cell(self.number):
            self.dismiss(Found(self._finder.asked_for, self.number))
        else:
            self.set_focus(self._detail)

    @override
    def action_leave(self) -> None:
        self.dismiss(Found(self._finder.asked_for))

    def action_periods(self, more: int) -> None:
        assert self.number
        length = self.number.length + more * self.number.period
        if length >= self.number.shift:
            self._show(replace(self.number, length=length))

    async def action_explain_why_not(self) -> None:
        assert self._reason
        document = partial(lesson_on_none, self._reason)
        page = {"the lesson": of_page("lesson", document)}
        await self.app.push_screen(ReaderScreen("Lesson", document(), page))

    def _exports(self) -> dict[str, Export]:
        return of_list(self._listing) if self._listing else {}


def _proof_of(reason: Reason) -> list[Block]:
    if reason.has_only_repeats:
        return [Paragraph(ONLY_REPEATS)]
    lines = [*reason.whole_proof, *reason.cases]
    return [line._replace(apart=True) if isinstance(line, Paragraph) else line for line in lines]
