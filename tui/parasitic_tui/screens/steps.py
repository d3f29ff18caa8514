"""A cell's multiplication, step by step."""

from textual.app import ComposeResult
from textual.reactive import var
from typing_extensions import override

from parasitic import Number
from parasitic.reading import read_count
from parasitic_tui.screens.app_screen import AppScreen
from parasitic_tui.screens.dialogs import Prompt
from parasitic_tui.screens.number_panes import NumberPanes
from parasitic_tui.toolkit.footer import KeyFooter
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.widgets.save_bar import SaveBar
from parasitic_tui.widgets.steps import Steps
from parasitic_tui.widgets.topics import Topic


class StepsScreen(AppScreen[None]):
    AUTO_FOCUS = "Steps"
    BINDINGS = [
        key("g", "go_to_step", "Go to", Rank.HANDY, help="Go to a step", topic=Topic.STEPS),
        key("escape", "leave", "Back", Rank.VITAL),
    ]

    number = var[Number | None](None)

    def __init__(self, number: Number) -> None:
        super().__init__()
        self.set_reactive(StepsScreen.number, number)
        self._steps = Steps(number)

    @override
    def compose(self) -> ComposeResult:
        with NumberPanes().data_bind(StepsScreen.number):
            yield self._steps
        yield SaveBar()
        yield KeyFooter()

    @override
    def before_key(self, key: str) -> None:
        """Any key ends a movement at once. The key that plays and pauses does so by its action."""
        super().before_key(key)
        self._steps.stop_travelling()
        if key != "p":
            self._steps.action_pause()

    async def action_go_to_step(self) -> None:
        steps = range(self._steps.state.number.length + 1)

        def go(text: str) -> None:
            self._steps.go_to(read_count(text, "step", steps))

        await self.app.push_screen(Prompt("Go to a step", f"A step from 0 to {steps[-1]}:", go))
