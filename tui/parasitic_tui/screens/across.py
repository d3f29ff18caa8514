"""Across bases: one multiplier's smallest number in each."""

from textual import on
from textual.app import ComposeResult
from textual.containers import Container

from parasitic.reading import read_base
from parasitic_tui.screens.detail_screen import DIGIT_KEYS, DetailScreen
from parasitic_tui.screens.dialogs import Prompt
from parasitic_tui.screens.number_screen import NUMBER_KEYS, NumberScreen
from parasitic_tui.services.exports import Export, of_bases
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.widgets.across import AcrossChart


class AcrossScreen(DetailScreen[Selection]):
    """The result is the cell that the user asks to go to."""

    AUTO_FOCUS = "AcrossChart"
    BINDINGS = [
        key("escape", "back", "Back", Rank.VITAL),
        *NUMBER_KEYS,
        *DIGIT_KEYS,
        key("g", "go_to_base", "Go to", Rank.HANDY),
    ]

    def __init__(self, multiplier: int, base: int) -> None:
        super().__init__()
        self.chart = AcrossChart(multiplier, base)
        self.set_reactive(NumberScreen.number, self.chart.number)

    def compose_panes(self) -> ComposeResult:
        with Container(id="panes"):
            yield self.chart
            yield self.bound_detail()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action == "export" or super().check_action(action, parameters)

    @on(AcrossChart.Changed)
    def _show_number(self) -> None:
        self.number = self.chart.number

    @on(AcrossChart.Chosen)
    def _go_to_cell(self) -> None:
        if self.chart.number:
            self.dismiss(Selection.of(self.chart.number))

    async def action_go_to_base(self) -> None:
        def go(text: str) -> None:
            self.chart.go_to(read_base(text))

        await self.app.push_screen(Prompt("Go to a base", "A base from 2 to 10^18:", go))

    def exports(self) -> dict[str, Export]:
        bases = self.chart.in_view(self.chart.size)
        return of_bases(self.chart.multiplier, bases) | super().exports()
