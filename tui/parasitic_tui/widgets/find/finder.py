"""Find's search pane: a form, and below it the outcome, which follows as you type."""

from dataclasses import dataclass

from textual import on
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Static
from typing_extensions import override

from parasitic import Number, Table
from parasitic.maths.marks import cell_of, makes_marks
from parasitic.maths.puzzle import Question
from parasitic.maths.table import has_cell, is_shown
from parasitic.prose.reasons import Reason
from parasitic_tui.state.listing import Listing
from parasitic_tui.toolkit.box import Box
from parasitic_tui.toolkit.choice import Choice
from parasitic_tui.toolkit.hints import hint
from parasitic_tui.toolkit.keys import Rank, key, move_key
from parasitic_tui.widgets.document_view import Page
from parasitic_tui.widgets.find.no_answer import NoAnswer, offer_to_check
from parasitic_tui.widgets.find.question_form import QuestionForm, RepeatsMustStay
from parasitic_tui.widgets.find.results import AHEAD, Results
from parasitic_tui.widgets.refusals import Problem
from parasitic_tui.widgets.topics import Topic

# The screen binds this key, and the panes show it.
SWITCH_KEY = move_key(
    "ctrl+t", "switch", help="Switch between finding and checking", topic=Topic.LISTS
)
TRY_KEY = key(
    "ctrl+o",
    "take_way",
    "Try that instead",
    Rank.VITAL,
    help="With no answer, try the change that is offered",
    topic=Topic.LISTS,
)


class Finder(Vertical):
    """The outcome is one of three: a list, no answer, or a refusal."""

    BORDER_TITLE = "Find numbers"
    BINDINGS = [
        move_key("enter", "to_outcome", "Results", Rank.VITAL),
        move_key("up", "to_form", priority=True),
        TRY_KEY,
    ]

    @dataclass
    class Changed(Message):
        """The `number` or the `reason` has changed."""

    def __init__(self, listing: Listing, table: Table) -> None:
        """`table` is the one that the user has come from."""
        super().__init__()
        self._table = table
        self._opening = listing
        self._form = QuestionForm(listing.question)
        self._marks_note = Static(id="marks-note")
        self._results = Results()
        self._no_answer = NoAnswer()
        self._problem = Problem()
        self._must_keep_repeats = False
        self._offer = Static()
        self._refusal = Page(self._offer, self._problem)

    @override
    def compose(self) -> ComposeResult:
        yield self._form
        yield self._marks_note
        yield self._results
        yield self._no_answer
        yield self._refusal

    def on_mount(self) -> None:
        self._results.listing = self._opening
        self._show_outcome()

    @property
    def listing(self) -> Listing | None:
        return self._results.listing

    @property
    def asked_for(self) -> Listing | None:
        """The form's list. The one that it opened with counts only while the user can see it."""
        return self.listing if self.display or self.listing is not self._opening else None

    @property
    def is_working(self) -> bool:
        return bool(self.listing and not self.number and not self.listing.ended)

    @property
    def number(self) -> Number | None:
        return self._results.number

    @property
    def reason(self) -> Reason | None:
        return self.listing.reason if self.listing else None

    @property
    def number_in_hand(self) -> str:
        return self._form.number_in_hand

    @property
    def box_to_edit(self) -> Box:
        return self._form.box_to_edit

    @on(Box.Changed)
    @on(Choice.Changed)
    def _solve(self) -> None:
        listing, self._must_keep_repeats = None, False
        with self._problem.reporting():
            try:
                listing = self._listing_for(self._form.read())
            except RepeatsMustStay:
                self._must_keep_repeats = True
                raise
        self._results.listing = listing
        self._show_outcome()

    def _listing_for(self, question: Question) -> Listing:
        for known in (self.listing, self._opening):
            if known and known.question == question:
                return known
        return Listing(question)

    @on(Results.Changed)
    def _show_outcome(self) -> None:
        listing = self.listing
        if listing and listing.limit and not listing.numbers:
            self._problem.show(listing.limit)
        was_in_outcome = self.has_focus_within and not self._form.has_focus_within
        in_hand = self.number_in_hand
        self._no_answer.show(self.reason, in_hand)
        # New text makes Textual lay the screen out again, even if it is hidden.
        if self._must_keep_repeats:
            self._offer.update(hint(TRY_KEY, "Keep the repeats"))
        elif in_hand:
            self._offer.update(hint(SWITCH_KEY, offer_to_check(in_hand)))
        self._offer.display = self._must_keep_repeats or bool(in_hand)
        note = _note_on_marks(listing, self._table) if listing else ""
        if note != self._marks_note.content:  # New text makes Textual lay the screen out again.
            self._marks_note.update(note)
        self._marks_note.set_class(not note, "-empty")
        for outcome in (self._results, self._no_answer, self._refusal):
            outcome.display = outcome is self._outcome
        if was_in_outcome:
            self.action_to_outcome()
        self.post_message(self.Changed())

    @property
    def _outcome(self) -> Widget:
        if self._problem.display:
            return self._refusal
        return self._no_answer if self.reason else self._results

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        is_in_form = self._form.has_focus_within
        if action == "to_outcome":
            return is_in_form
        if action == "to_form":
            row = self._no_answer.ways.highlighted if self.reason else self._results.cursor
            return not is_in_form and row in (None, 0)
        if action == "take_way":
            return self._must_keep_repeats or (is_in_form and self._no_answer.has_ways)
        return True

    def action_to_outcome(self) -> None:
        self.screen.set_focus(self._no_answer.ways if self.reason else self._outcome)

    def action_to_form(self) -> None:
        self.screen.focus_previous()

    def action_take_way(self) -> None:
        if self._must_keep_repeats:
            self._form.keep_repeats()
            self._solve()
        else:
            self._no_answer.action_take_way()

    @on(NoAnswer.WayTaken)
    def _take_way(self, event: NoAnswer.WayTaken) -> None:
        self._form.take(event.way)
        self._solve()
        self.action_to_outcome()


def _note_on_marks(listing: Listing, table: Table) -> str:
    numbers = list(filter(has_cell, listing.numbers[:AHEAD]))
    if not numbers or not makes_marks(listing.question):
        return ""
    is_here = listing.question.base == table.base
    opening = "Open one to mark these"  # That changes the base, or shows the leading zeros.
    if is_here and any(is_shown(*cell_of(number), table) for number in numbers):
        opening = "The table will mark these"
    if listing.question.repeats:
        return f"{opening}, but not a shorter number written several times."
    return f"{opening}."
