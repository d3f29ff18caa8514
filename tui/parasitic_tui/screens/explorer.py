"""The main screen. It owns the selection, hands it to the panes, and routes their messages."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING

from textual import on
from textual.app import ComposeResult, SystemCommand
from textual.containers import Container
from textual.reactive import var

from parasitic import Number, Table, limits
from parasitic.arithmetic.ranges import overlap
from parasitic.reading import read_cell
from parasitic_tui.keys import key
from parasitic_tui.screens.number import NUMBER_KEYS, NumberScreen
from parasitic_tui.selection import Selection
from parasitic_tui.widgets.banner import Banner
from parasitic_tui.widgets.base_bar import BaseBar
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.heatmap import Heatmap
from parasitic_tui.widgets.key_bar import KeyBar

if TYPE_CHECKING:
    from parasitic_tui.exports import Export

SCHEMA_REACH = 500  # In a larger base, the schema takes this many digits each side of the cursor.


class ExplorerScreen(NumberScreen[None]):
    AUTO_FOCUS = "Heatmap"
    BINDINGS = [
        key("b", "edit_base", "Type a base, from 3 to 10^18", "Base"),
        key("left_square_bracket", "step_base(-1)", "The previous base"),
        key("right_square_bracket", "step_base(1)", "The next base"),
        key("g", "go_to", "Go to a cell or, in the detail pane, to a digit", "Go to"),
        *NUMBER_KEYS,
        key("s", "schema", "Show this multiplier's schema, as in the paper", "Schema"),
        key("z", "zoom", "Zoom out to the overview, or back in", "Zoom"),
        key("0", "zeros", "Show or hide the cells with a leading zero (b0 < λ)", "Zeros"),
        key("slash", "find", "Find any ratio, or check a number", "Find"),
    ]

    selection = var(Selection(), init=False)

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self.set_reactive(ExplorerScreen.selection, selection)

    def compose_content(self) -> ComposeResult:
        yield Banner()
        yield BaseBar()
        with Container(id="panes"):
            yield Heatmap()
            yield Detail()
        yield KeyBar()

    def on_mount(self) -> None:
        self.watch_selection(self.selection)

    def watch_selection(self, selection: Selection) -> None:
        bar = self.query_one(BaseBar)
        bar.forget_problem()
        bar.base = self.query_one(Banner).base = selection.base
        self.detail.number = selection.number
        self.heatmap.selection = selection

    @property
    def heatmap(self) -> Heatmap:
        return self.query_one(Heatmap)

    def select(self, selection: Selection | None) -> None:
        """Show a cell, unless a dialog was closed without one."""
        if selection:
            self.selection = selection
            self.set_focus(self.heatmap)

    def leave(self) -> None:
        self.select(replace(self.selection, periods=1))

    @on(Heatmap.Moved)
    def _follow_cursor(self, event: Heatmap.Moved) -> None:
        self.selection = event.selection

    @on(BaseBar.Chosen)
    def _change_base(self, event: BaseBar.Chosen) -> None:
        self.select(self.selection.in_base(event.base))

    def action_edit_base(self) -> None:
        self.query_one(BaseBar).edit()

    def action_step_base(self, step: int) -> None:
        self.query_one(BaseBar).action_step(step)

    def action_periods(self, more: int) -> None:
        self.selection = replace(self.selection, periods=max(1, self.selection.periods + more))

    def action_zoom(self) -> None:
        self.heatmap.overview = not self.heatmap.overview

    def action_zeros(self) -> None:
        self.selection = self.selection.with_zeros_toggled()

    async def action_go_to(self) -> None:
        from parasitic_tui.screens.dialogs import Prompt

        if self.focused is self.detail:
            await super().action_go_to()
            return
        here = self.selection
        question = f"λ and b0, each from 2 to {here.base - 1}, such as 2 {min(9, here.base - 1)}:"

        def jump(text: str) -> None:
            self.select(here.at(*read_cell(text, here.base)))

        await self.app.push_screen(Prompt("Go to a cell", question, jump))

    async def action_schema(self) -> None:
        from parasitic.formats.document import Paragraph
        from parasitic.formats.schemas import schema_document
        from parasitic_tui.screens.reader import ReaderScreen

        here = self.selection
        whole = digits = here.table.digits_for(here.multiplier)
        if whole[2 * SCHEMA_REACH :]:
            digits = overlap(whole, range(here.digit - SCHEMA_REACH, here.digit + SCHEMA_REACH))
        part = replace(
            here.table, multipliers=range(here.multiplier, here.multiplier + 1), digits=digits
        )
        note = Paragraph(f"This is b0 from {digits[0]} to {digits[-1]}. Export any others with e.")
        document = chain([note] * (digits != whole), schema_document(part))
        await self.app.push_screen(ReaderScreen(f"Schema for λ = {here.multiplier}", document))

    async def action_find(self) -> None:
        from parasitic_tui.screens.find import FindScreen

        # Installed, so that it keeps its entries, and its saves go on, after it is closed.
        if not self.app.is_screen_installed("find"):
            self.app.install_screen(FindScreen(), "find")
        with self.app.batch_update():
            await self.app.push_screen("find", self.select)
            self.app.get_screen("find", FindScreen).begin(self.selection.base)

    def exports(self, number: Number) -> "dict[str, Export]":
        from parasitic_tui import exports

        table, view = self.selection.table, self.heatmap.view
        if view and table.count > limits.LAID_OUT_CELLS:  # Suggest what is on screen.
            table = Table(table.base, view.multipliers, view.digits, table.zeros)
        return exports.of_table(table) | exports.of_number(number)

    def palette_commands(self) -> Iterable[SystemCommand]:
        if extremes := self.query_one(Banner).extremes:
            for name, number in extremes._asdict().items():
                cell = self.selection.at(int(number.ratio), number.digit)
                facts = f"λ = {number.ratio}, b0 = {number.digit}, N = {number.length}"
                yield SystemCommand(f"Go to the {name} number", facts, partial(self.select, cell))
