"""The main screen. It owns the selection, hands it to the panes, and routes their messages."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING

from textual import on
from textual.app import ComposeResult, SystemCommand
from textual.binding import Binding
from textual.containers import Container
from textual.reactive import var
from textual.widgets import Input

from parasitic import Table, limits
from parasitic.arithmetic.ranges import overlap
from parasitic.digits.wording import compact
from parasitic.reading import read_cell
from parasitic_tui.screens.number_screen import NUMBER_KEYS, PERIOD_KEYS, TAB_KEYS, NumberScreen
from parasitic_tui.state.history import History
from parasitic_tui.state.listing import Listing
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.background import BackgroundWork
from parasitic_tui.toolkit.keys import key
from parasitic_tui.widgets.base_picker import BasePicker
from parasitic_tui.widgets.heatmap import Heatmap
from parasitic_tui.widgets.top_line import TopLine

if TYPE_CHECKING:
    from parasitic_tui.services.exports import Export

SCHEMA_REACH = 500  # In a larger base, the schema takes this many digits each side of the cursor.


class ExplorerScreen(NumberScreen[None]):
    AUTO_FOCUS = "Heatmap"
    BINDINGS = [
        *NUMBER_KEYS,
        key("slash", "find", "Find numbers for any ratio, or check a number", "Find"),
        key("n", "step_list(1)", "The next cell of Find's list: at first, by size", "Next"),
        key("N", "step_list(-1)", "The previous cell of that list"),
        key("a", "across", "Compare this multiplier across all bases", "Across"),
        *TAB_KEYS,
        key("g", "go_to", "Go to a cell or, in the detail pane, to a digit", "Go to"),
        key("b", "edit_base", "Type a base, from 3 to 10^18", "Base"),
        key("left_square_bracket", "step_base(-1)", "The previous base"),
        key("right_square_bracket", "step_base(1)", "The next base"),
        key(
            "backspace,alt+left", "travel('back')", "Back to where the last jump began", "Jump back"
        ),
        key("alt+right", "travel('forward')", "Forward again"),
        *PERIOD_KEYS,
        key("s", "schema", "Show this multiplier's schema, as in the paper", "Schema"),
        key("z", "zoom", "Zoom out to the overview, or back in", "Zoom"),
        key("0", "zeros", "Show or hide the cells with a leading zero (b0 < λ)", "Zeros"),
        key("escape", "leave_digits", "", "Back"),
        Binding("escape", "back", show=False),  # With no priority, so the base's box comes first.
    ]

    selection = var(Selection(), init=False)

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self.set_reactive(ExplorerScreen.selection, selection)
        self._history = History()
        self._listings: dict[int, Listing] = {}
        self._stepping = BackgroundWork(self, self._show_stepping)

    def compose_panes(self) -> ComposeResult:
        yield TopLine()
        yield BasePicker()
        with Container(id="panes"):
            yield Heatmap()
            yield self.detail

    def on_mount(self) -> None:
        self.watch_selection(self.selection)

    def watch_selection(self, selection: Selection) -> None:
        self._stepping.stop()
        bar = self.query_one(BasePicker)
        bar.forget_problem()
        bar.base = self.query_one(TopLine).base = selection.base
        self.show(selection.number)
        self.heatmap.selection = selection

    @property
    def heatmap(self) -> Heatmap:
        return self.query_one(Heatmap)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "travel":
            return self._history.leads(str(parameters[0])) and not isinstance(self.focused, Input)
        if action == "leave_digits":
            return self.focused is self.detail
        return super().check_action(action, parameters)

    def action_leave_digits(self) -> None:
        self.action_back()

    def select(self, selection: Selection) -> None:
        self.selection = selection
        self.set_focus(self.heatmap)

    def jump(self, selection: Selection | None) -> None:
        """Go to a cell and remember the way back, unless a dialog was closed without one."""
        if selection and selection != self.selection:
            self._history.record(self.selection)
            self.refresh_bindings()
        self.select(selection or self.selection)

    def leave(self) -> None:
        typing = isinstance(self.focused, Input)
        self.select(self.selection if typing else replace(self.selection, periods=1))

    @on(Heatmap.Moved)
    def _follow_cursor(self, event: Heatmap.Moved) -> None:
        self.selection = event.selection

    @on(BasePicker.Chosen)
    def _change_base(self, event: BasePicker.Chosen) -> None:
        (self.select if event.stepped else self.jump)(self.selection.in_base(event.base))

    def action_travel(self, way: str) -> None:
        self.select(self._history.go(way, self.selection))
        self.refresh_bindings()

    def action_edit_base(self) -> None:
        self.query_one(BasePicker).edit()

    def action_step_base(self, step: int) -> None:
        self.query_one(BasePicker).action_step(step)

    def action_periods(self, more: int) -> None:
        self.selection = replace(self.selection, periods=max(1, self.selection.periods + more))

    def action_zoom(self) -> None:
        self.heatmap.overview = not self.heatmap.overview

    def action_zeros(self) -> None:
        self.selection = self.selection.with_zeros_toggled()

    @property
    def _listing(self) -> Listing:
        return self._listings.setdefault(self.selection.base, self.query_one(TopLine).by_size)

    def action_step_list(self, way: int) -> None:
        self._stepping.start(self._step(self._listing, way), first_turn=0.05)

    def _step(self, listing: Listing, way: int) -> Iterator[None]:
        outcome = yield from listing.step(way)
        self.notice.hide()
        if isinstance(outcome, str):
            self.say(outcome)
        else:
            self.jump(replace(outcome, zeros="any") if self.selection.zeros == "any" else outcome)

    def _show_stepping(self) -> None:
        if self._stepping.busy and not self.notice.display:
            self.say("Searching…")

    async def action_go_to(self) -> None:
        from parasitic_tui.screens.dialogs import Prompt

        if self.focused is self.detail:
            await super().action_go_to()
            return
        here = self.selection
        top, example = compact(here.base - 1), min(9, here.base - 1)
        question = f"The multiplier λ and the digit b0, each from 2 to {top}, such as 2 {example}:"

        def go(text: str) -> None:
            self.jump(here.at(*read_cell(text, here.base)))

        await self.app.push_screen(Prompt("Go to a cell", question, go))

    async def action_schema(self) -> None:
        from parasitic.document.blocks import Paragraph
        from parasitic.writers.schemas import schema_document
        from parasitic_tui.screens.reader import ReaderScreen
        from parasitic_tui.services import exports

        here = self.selection
        whole = digits = here.table.digits_for(here.multiplier)
        if whole[2 * SCHEMA_REACH :]:
            digits = overlap(whole, range(here.digit - SCHEMA_REACH, here.digit + SCHEMA_REACH))
        part = replace(
            here.table, multipliers=range(here.multiplier, here.multiplier + 1), digits=digits
        )
        note = Paragraph(f"This is b0 from {digits[0]} to {digits[-1]}. Export any others with e.")
        document = chain([note] * (digits != whole), schema_document(part))
        page = {"the schema": exports.of_table(part)["the schema"]}
        title = f"Schema for λ = {compact(here.multiplier)}"
        await self.app.push_screen(ReaderScreen(title, document, page))

    async def action_find(self) -> None:
        from parasitic_tui.screens.find import FindScreen

        def back(result: tuple[Listing, Selection | None] | None) -> None:
            if result:
                listing, cell = result
                self._listings[listing.question.base] = listing
                self.jump(cell)

        self._stepping.stop()
        await self.app.push_screen(FindScreen(self._listing), back)

    async def action_across(self) -> None:
        from parasitic_tui.screens.across import AcrossScreen

        here = self.selection
        await self.app.push_screen(AcrossScreen(here.multiplier, here.base), self.jump)

    def exports(self) -> "dict[str, Export]":
        from parasitic_tui.services import exports

        table, view = self.selection.table, self.heatmap.view
        if view and table.count > limits.LAID_OUT_CELLS:  # Suggest what is on screen.
            table = Table(table.base, view.multipliers, view.digits, table.zeros)
        return exports.of_table(table) | super().exports()

    def palette_commands(self) -> Iterable[SystemCommand]:
        for name, number in self.query_one(TopLine).extremes.items():
            title = f"Go to the {name} number{', the smallest' * (name == 'shortest')}"
            facts = f"λ = {number.ratio}, b0 = {number.digit}, N = {number.length}"
            yield SystemCommand(title, facts, partial(self.jump, Selection.of(number)))
