"""Across bases: one multiplier's smallest number in each or, with marks, how many each has."""

from textual import on
from textual.app import ComposeResult
from textual.reactive import var
from typing_extensions import override

from parasitic import Number
from parasitic.digits.wording import compact
from parasitic.maths.across import Comparison
from parasitic.maths.puzzle import Question
from parasitic.reading import read_base
from parasitic_tui.screens.app_screen import AppScreen
from parasitic_tui.screens.dialogs import Prompt
from parasitic_tui.screens.marker import Marker
from parasitic_tui.screens.number_panes import NumberPanes
from parasitic_tui.services.across_exports import of_bases
from parasitic_tui.services.exports import Export
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.footer import KeyFooter
from parasitic_tui.toolkit.keys import Rank, key, move_key, needs_the_number
from parasitic_tui.widgets.across import MULTIPLIER_KEYS, AcrossChart
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.save_bar import SaveBar

COUNTING = "Count the numbers that have this many digits, in each base."


class AcrossScreen(AppScreen[Number]):
    """The result is the number whose cell the user asks to go to."""

    AUTO_FOCUS = "AcrossChart"
    BINDINGS = [
        move_key("asterisk", "mark", "Mark length"),
        move_key("asterisk", "mark_again", "Length, or one λ"),
        key("escape", "leave", "Back", Rank.VITAL),
        move_key("g", "go_to_base", "Go to"),
    ]

    number = var[Number | None](None)
    question = var[Question | None](None)

    def __init__(self, here: Selection, marker: Marker) -> None:
        super().__init__()
        self._marker = marker
        comparison = Comparison(here.multiplier, marker.search.marking, here.zeros)
        self.chart = AcrossChart(comparison, here.base)

    @override
    def compose(self) -> ComposeResult:
        with NumberPanes(self._exports).data_bind(AcrossScreen.number, AcrossScreen.question):
            yield self.chart
            yield Detail().data_bind(AcrossScreen.number)
        yield SaveBar()
        yield KeyFooter()

    @on(AcrossChart.Changed)
    @override
    def show_number(self) -> None:
        number, comparison = self.chart.number, self.chart.comparison
        self.number, self.question = number, None
        if number and comparison.marks:
            self.question = comparison.question_in(number.base)._replace(ratios=number.ratio)

    @on(AcrossChart.Chosen)
    def _go_to_cell(self) -> None:
        if self.chart.number:
            self.dismiss(self.chart.number)

    @override
    def must_wait(self, key: str) -> bool:
        """Among marks Left and Right are withdrawn, and no number would bring them back."""
        if any(key in each.key.split(",") for each in MULTIPLIER_KEYS):
            return False
        return self.chart.is_searching and needs_the_number(key, self)

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "mark":
            return self.chart.comparison.marks is None
        return super().check_action(action, parameters)

    async def action_mark(self) -> None:
        await self._marker.ask_for_a_length(COUNTING, then=self._follow_the_search)

    async def action_mark_again(self) -> None:
        multiplier = compact(self.chart.comparison.multiplier)
        purpose = f"{COUNTING}\nAn empty box goes back to the numbers for λ = {multiplier}."
        await self._marker.ask_for_a_length(purpose, then=self._follow_the_search)

    def _follow_the_search(self) -> None:
        self.set_focus(self.chart)
        self.chart.compare(self.chart.comparison._replace(marks=self._marker.search.marking))
        self.show_number()
        self.refresh_bindings()

    async def action_go_to_base(self) -> None:
        def go(text: str) -> None:
            self.chart.go_to(read_base(text))

        await self.app.push_screen(Prompt("Go to a base", "A base from 2 to 10^18:", go))

    def _exports(self) -> dict[str, Export]:
        bases = self.chart.in_view(self.chart.size)
        return of_bases(self.chart.comparison, bases)
