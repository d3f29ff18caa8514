"""The tab that solves any puzzle: a form, and its solutions, listed as you type."""

from textual import events, on
from textual.app import ComposeResult
from textual.containers import HorizontalGroup, Vertical, VerticalGroup
from textual.reactive import var
from textual.widgets import Static

from parasitic import Number
from parasitic.api.questions import read_question
from parasitic.maths.puzzle import MOVES, ZEROS, Question
from parasitic.prose.facts import spell_block, spell_range
from parasitic_tui.state.listing import Listing
from parasitic_tui.toolkit.box import Box
from parasitic_tui.toolkit.form import Choice, Field
from parasitic_tui.widgets.document_view import Page
from parasitic_tui.widgets.find.results import Results
from parasitic_tui.widgets.refusals import Problem, sentence

_HINTS = {
    "ratio": "4, 3/2, half, 5..9 or any",
    "right": "The last digit to the front",
    "left": "The first digit to the end",
    "none": "No leading 0",
    "result": "Q may start with 0",
    "any": "P and Q may start with 0",
    "digit": "The digit that moves",
    "shift": "How many digits move",
    "length": "Exactly so many digits",
}


class Finder(Vertical):
    base = var("", init=False)
    """As it was typed."""

    def __init__(self, listing: Listing) -> None:
        super().__init__()
        self.kept = listing
        """The latest list that had a number."""
        self.results, self._problem = Results(), Problem()
        self._reason = Page(self._problem)
        self.set_reactive(Finder.base, str(listing.question.base))

    def compose(self) -> ComposeResult:
        asked = self.kept.question
        digit = "" if asked.block is None else spell_block(asked.block, asked.base, asked.shift)
        length = spell_range(asked.length) if asked.length else ""
        with HorizontalGroup():
            with VerticalGroup(classes="wide"):
                yield Field("Ratio", Box(_ratio_text(asked), "any", id="ratio"))
                yield Field("Move", Choice(MOVES, asked.move, id="move"))
                yield Field("Zeros", Choice(ZEROS, asked.zeros, id="zeros"))
            with VerticalGroup():
                yield Field("Digit", Box(digit, "any", id="digit"))
                yield Field("Shift", Box(str(asked.shift), "1", id="shift"))
                yield Field(
                    "Length",
                    Box(length, "any", id="length"),
                )
        yield Static(id="hint")
        yield from (self._reason, self.results)

    def on_mount(self) -> None:
        self.results.listing = self.kept
        self._reason.display = False

    @property
    def number(self) -> Number | None:
        return self.results.number

    @property
    def listing(self) -> Listing | None:
        return self.results.listing

    def watch_base(self) -> None:
        self._solve()

    @on(Box.Changed)
    @on(Choice.Changed)
    def _solve(self) -> None:
        form: dict[str, object] = {"ratio": "any", "base": self.base}
        for box in self.query(Box):  # An empty box leaves its default.
            if box.text.strip().lower() not in ("", "any"):
                form[str(box.id)] = box.text
        form |= {str(choice.id): choice.value for choice in self.query(Choice)}
        listing = None
        with self._problem.reporting():
            question = read_question(**form)
            known = (one for one in (self.listing, self.kept) if one and one.question == question)
            listing = next(known, None) or Listing(question)
        self.results.listing = listing
        self._show_outcome()

    @on(Results.Changed)
    def _show_outcome(self) -> None:
        listing, problem = self.listing, self._problem
        if listing and listing.numbers:
            self.kept = listing
        elif listing and listing.refusal:
            problem.say(sentence(listing.refusal.template))
        if problem.display and self.results.has_focus:
            self.screen.set_focus(self._reason)
        self._reason.display, self.results.display = problem.display, not problem.display

    @on(Box.Submitted)
    def leave_the_form(self) -> None:
        self.screen.set_focus(self.results if self.results.display else self._reason)

    @on(events.DescendantFocus)
    @on(Choice.Changed)
    def _hint(self) -> None:
        field = self.screen.focused
        name = field.value if isinstance(field, Choice) else field and field.id
        self.query_one("#hint", Static).update(_HINTS.get(name or "", ""), layout=False)


def _ratio_text(question: Question) -> str:
    ratios = question.ratios
    if not isinstance(ratios, range):
        return str(ratios)
    return "any" if ratios == range(2, question.base) else f"{ratios[0]}..{ratios[-1]}"
