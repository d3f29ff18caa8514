"""Across bases: one multiplier's smallest number in each."""

from collections.abc import Awaitable, Callable

from textual import on
from textual.app import ComposeResult
from textual.reactive import var
from typing_extensions import override

from parasitic import Number
from parasitic.reading import read_base
from parasitic_tui.screens.app_screen import AppScreen
from parasitic_tui.screens.dialogs import Prompt
from parasitic_tui.screens.number_panes import NumberPanes
from parasitic_tui.services.exports import Export, of_bases
from parasitic_tui.toolkit.footer import KeyFooter
from parasitic_tui.toolkit.keys import Rank, key, move_key
from parasitic_tui.widgets.across import AcrossChart
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.save_bar import SaveBar


class AcrossScreen(AppScreen[Number]):
    """The result is the number whose cell the user asks to go to."""

    AUTO_FOCUS = "AcrossChart"
    BINDINGS = [
        move_key("asterisk", "mark", "Mark length"),
        key("escape", "leave", "Back", Rank.VITAL),
        key("g", "go_to_base", "Go to", Rank.HANDY),
    ]

    number = var[Number | None](None)

    def __init__(self, multiplier: int, base: int, mark: Callable[[], Awaitable[None]]) -> None:
        """`mark` opens the table's box for a length. That search takes in every multiplier."""
        super().__init__()
        self._mark = mark
        self.chart = AcrossChart(multiplier, base)
        self.set_reactive(AcrossScreen.number, self.chart.number)

    @override
    def compose(self) -> ComposeResult:
        with NumberPanes(self._exports).data_bind(AcrossScreen.number):
            yield self.chart
            yield Detail().data_bind(AcrossScreen.number)
        yield SaveBar()
        yield KeyFooter()

    @on(AcrossChart.Changed)
    @override
    def show_number(self) -> None:
        self.number = self.chart.number

    @on(AcrossChart.Chosen)
    def _go_to_cell(self) -> None:
        if self.chart.number:
            self.dismiss(self.chart.number)

    async def action_mark(self) -> None:
        self.action_leave()
        await self._mark()

    async def action_go_to_base(self) -> None:
        def go(text: str) -> None:
            self.chart.go_to(read_base(text))

        await self.app.push_screen(Prompt("Go to a base", "A base from 2 to 10^18:", go))

    def _exports(self) -> dict[str, Export]:
        bases = self.chart.in_view(self.chart.size)
        return of_bases(self.chart.multiplier, bases)
