"""The main screen. It owns the selection, hands it to the panes, and routes their messages."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from textual import on
from textual.app import ComposeResult
from textual.reactive import var
from textual.widgets import Input
from typing_extensions import override

from parasitic import Number, limits
from parasitic.digits.wording import compact
from parasitic.maths.marks import cell_of, makes_marks
from parasitic.reading import read_cell
from parasitic_tui.screens.app_screen import AppScreen
from parasitic_tui.screens.marker import Marker
from parasitic_tui.screens.number_panes import PERIOD_KEYS, NumberPanes
from parasitic_tui.state.history import History
from parasitic_tui.state.listing import Listing
from parasitic_tui.state.selection import Selection
from parasitic_tui.state.survey import Survey, surveys
from parasitic_tui.toolkit.background import BackgroundWork, Turn
from parasitic_tui.toolkit.footer import KeyFooter
from parasitic_tui.toolkit.frames import before_next_frame
from parasitic_tui.toolkit.keys import Rank, key, move_key, needs_the_number
from parasitic_tui.widgets.base_picker import ACROSS_KEY, BASE_KEY, CHECK_KEY, BasePicker
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.heatmap import MARKS_KEY, Heatmap
from parasitic_tui.widgets.save_bar import SaveBar
from parasitic_tui.widgets.top_line import LONGEST_KEY, SHORTEST_KEY, Introduction, TopLine
from parasitic_tui.widgets.topics import Topic

if TYPE_CHECKING:
    from parasitic_tui.services.exports import Export

# Up to this base the survey ends before the next frame. Above it, it runs in the background.
SURVEYED_AT_ONCE = 100
MARKING = "Mark the numbers that have this many digits.\nThe marks follow when you change the base."


class ExplorerScreen(AppScreen[None]):
    AUTO_FOCUS = "Heatmap"
    BINDINGS = [
        BASE_KEY,
        move_key(
            "1", "type_base('1')", help="Start typing a base", topic=Topic.TABLE, shown_as="1 to 9"
        ),
        *(move_key(digit, f"type_base('{digit}')") for digit in "23456789"),
        move_key("slash", "find", "Find", help="Find numbers", topic=Topic.FIRST),
        CHECK_KEY,
        move_key("g", "go_to_cell", "Go to", Rank.HANDY, help="Go to a cell", topic=Topic.TABLE),
        SHORTEST_KEY,
        LONGEST_KEY,
        key(
            "n",
            "step_list(1)",
            "Next",
            Rank.HANDY,
            help="The next mark, or else the next number by size or of Find's list",
            topic=Topic.TABLE,
            needed_if=lambda screen: screen.marker.way_among_marks == 1,
        ),
        key(
            "N",
            "step_list(-1)",
            "Prev",
            Rank.HIDDEN,
            help="The previous of those",
            topic=Topic.TABLE,
            needed_if=lambda screen: screen.marker.way_among_marks == -1,
        ),
        move_key(
            "left_square_bracket", "step_base(-1)", help="The previous base", topic=Topic.TABLE
        ),
        move_key("right_square_bracket", "step_base(1)", help="The next base", topic=Topic.TABLE),
        # macOS Terminal sends Option and an arrow as Textual's Ctrl and that arrow.
        move_key(
            "backspace,alt+left,ctrl+left",
            "travel('back')",
            "Jump back",
            Rank.HANDY,
            help="Back to where the last jump began",
            topic=Topic.FIRST,
        ),
        move_key(
            "alt+right,ctrl+right",
            "travel('forward')",
            help="Forward again, after Back",
            topic=Topic.TABLE,
        ),
        *PERIOD_KEYS,
        key("s", "schema", "Schema", Rank.SPARE, help="The paper's schema", topic=Topic.NUMBER),
        key("0", "zeros", "Zeros", Rank.SPARE, help="Cells with a leading 0", topic=Topic.TABLE),
        ACROSS_KEY,
        MARKS_KEY,
        key("escape", "clear_marks", "Unmark", help="Clear the marks", topic=Topic.WHOLE),
        key("escape", "leave"),
    ]

    selection = var(Selection(), init=False)
    number = var[Number | None](None)
    survey = var(Survey(), init=False)
    listing = var(Listing.by_size(10), init=False)
    """The list that the table marks, and that `n` walks."""

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self.set_reactive(ExplorerScreen.selection, selection)
        self.set_reactive(ExplorerScreen.number, selection.number)
        self.set_reactive(ExplorerScreen.survey, Survey(selection.base))
        self.heatmap = Heatmap()
        self._base_picker = BasePicker()
        self._history = History()
        self._has_named_the_way_back = False
        self.marker = Marker(self, self)
        self.set_reactive(ExplorerScreen.listing, self.marker.search.current)
        self._surveying = BackgroundWork(self)

    @override
    def compose(self) -> ComposeResult:
        yield TopLine().data_bind(ExplorerScreen.survey)
        yield self._base_picker.data_bind(ExplorerScreen.selection)
        yield Introduction()
        with NumberPanes(self._exports).data_bind(ExplorerScreen.number):
            yield self.heatmap.data_bind(ExplorerScreen.selection, ExplorerScreen.listing)
            yield Detail().data_bind(ExplorerScreen.number)
        yield SaveBar()
        yield KeyFooter()

    def on_mount(self) -> None:
        self._start_survey()

    def watch_selection(self, old: Selection, new: Selection) -> None:
        self.marker.work.stop()
        before_next_frame(self.show_number)
        if new.base != old.base:
            self.survey = Survey(new.base)
            self.marker.search.go_to_base(new.base)
            self.show_search()
            before_next_frame(self._start_survey)

    def show_search(self) -> None:
        if self.listing is self.marker.search.current:  # Only the user's place in it has changed.
            self.mutate_reactive(ExplorerScreen.listing)
        else:
            self.listing = self.marker.search.current

    def watch_listing(self) -> None:
        self.refresh_bindings()

    @override
    def show_number(self) -> None:
        self.number = self.selection.number

    def _start_survey(self) -> None:
        # The first turn has no time limit, so a small base is surveyed at once. For a large base,
        # `_survey` ends that turn before it does any work.
        self._surveying.start(self._survey(), first_turn=math.inf)

    def _survey(self) -> Iterator[object]:
        if self.selection.base > SURVEYED_AT_ONCE:
            yield Turn.END
        for step in surveys(self.marker.search.by_size):
            if isinstance(step, Survey):
                self.survey = step
            yield step

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "type_base":
            return self.focused is self.heatmap
        if action == "clear_marks":
            return makes_marks(self.listing.question) and self.selection.periods == 1
        if action == "travel":
            return self._history.leads(str(parameters[0]))
        return super().check_action(action, parameters)

    @property
    @override
    def needs_escape(self) -> bool:
        """The spots do not need it, since Enter and z lead back to the cells too."""
        return (
            self.focused is not self.heatmap or self.selection.periods > 1 or self.marker.work.busy
        )

    @override
    def must_wait(self, key: str) -> bool:
        survey = self.survey
        if isinstance(self.focused, Input):
            return False
        if key == SHORTEST_KEY.key:
            return survey.searching and not survey.shortest
        if key == LONGEST_KEY.key:
            return survey.searching and survey.base <= limits.WHOLLY_FACTORED_BASE
        return self.marker.work.busy and needs_the_number(key, self)

    @override
    def stop_searching(self) -> bool:
        was_searching = self.marker.work.busy
        self.marker.work.stop()
        return was_searching

    def on_descendant_focus(self) -> None:
        if isinstance(self.focused, Input):  # A number that is found would take the focus away.
            self.marker.work.stop()

    # Moving the selection.

    def select(self, selection: Selection) -> None:
        self.selection = selection
        self.set_focus(self.heatmap)

    def go(self, cell: Selection) -> None:
        """Go to a cell, and remember the way back."""
        if cell != self.selection:
            self._history.record(self.selection)
            self.refresh_bindings()
        self.select(cell)

    def jump(self, cell: Selection) -> None:
        """Go to a cell that may be far away. The first time, say that Backspace leads back."""
        if cell != self.selection and not self._has_named_the_way_back:
            self._has_named_the_way_back = True
            self.say("Backspace goes back to where you were.")
        self.go(cell)

    def jump_to_number(self, number: Number | None) -> None:
        """Go to a number's cell. A screen that closes without choosing one gives None."""
        cell = self.selection.at_number(number) if number else self.selection
        self._see_cells_if_in_another_base(cell)
        self.jump(cell)

    def _see_cells_if_in_another_base(self, cell: Selection) -> None:
        """A zoom that suits one base may hide the numbers of another."""
        if cell.base != self.selection.base:
            self.heatmap.action_see_cells()

    @override
    def action_leave(self) -> None:
        """Leave the base's box or, outside it, go back to one period."""
        is_typing = isinstance(self.focused, Input)
        self.select(self.selection if is_typing else replace(self.selection, periods=1))

    @on(Heatmap.Moved)
    def _follow_cursor(self, event: Heatmap.Moved) -> None:
        self.selection = event.move(self.selection)

    @on(BasePicker.Chosen)
    def _change_base(self, event: BasePicker.Chosen) -> None:
        self.go(self.selection.in_base(event.base))

    @on(BasePicker.Stepped)
    def _step_base(self, event: BasePicker.Stepped) -> None:
        self.action_step_base(event.step)

    def action_travel(self, way: str) -> None:
        cell = self._history.go(way, self.selection)
        self._see_cells_if_in_another_base(cell)
        self.select(cell)
        self.refresh_bindings()

    def action_extreme(self, which: str) -> None:
        number = self.survey.shortest if which == "shortest" else self.survey.longest
        largest = limits.WHOLLY_FACTORED_BASE
        if number:
            self.jump_to_number(number)
        elif which == "longest" and self.survey.base > largest:
            self.say(f"The longest number is searched for only up to base {largest:,}.")
        else:
            self.say("This base has no number of a length that a search can reach.")

    def action_edit_base(self) -> None:
        self._base_picker.edit()

    def action_type_base(self, digit: str) -> None:
        self._base_picker.edit(digit)

    def action_step_base(self, step: int) -> None:
        if base := self._base_picker.checked(self.selection.base + step):
            self.select(self.selection.in_base(base))

    def action_periods(self, more: int) -> None:
        self.selection = replace(self.selection, periods=max(1, self.selection.periods + more))

    def action_zeros(self) -> None:
        self.selection = self.selection.with_zeros_toggled()
        if self.selection.zeros == "any":
            self.say(
                "Below the diagonal P starts with 0 and is not parasitic. 0 hides those cells."
            )

    def action_step_list(self, way: int) -> None:
        self.marker.step(way)

    def action_clear_marks(self) -> None:
        self.marker.clear()

    # Opening other screens. Each is imported when it is first needed, to keep the launch short.

    @on(Heatmap.Opened)
    async def _open_steps(self) -> None:
        from parasitic_tui.screens.steps import StepsScreen

        one_period = replace(self.selection, periods=1)
        await self.app.push_screen(StepsScreen(one_period.number))

    async def action_go_to_cell(self) -> None:
        from parasitic_tui.screens.dialogs import Prompt

        top = self.selection.base - 1
        question = (
            f"The multiplier λ and the digit b0, with 2 ≤ λ ≤ b0 ≤ {compact(top)}.\n"
            f"For example: 2 {min(9, top)}"
        )

        def jump(text: str) -> None:
            self.jump(self.selection.at(*read_cell(text, self.selection.base)))

        await self.app.push_screen(Prompt("Go to a cell", question, jump))

    async def action_mark(self) -> None:
        await self.marker.ask_for_a_length(MARKING, then=self.marker.show_new_marks)

    async def action_schema(self) -> None:
        from parasitic_tui.screens.reader import schema_reader

        await self.app.push_screen(schema_reader(self.selection))

    async def action_find(self, checking: bool = False) -> None:
        from parasitic_tui.screens.find import FindScreen, Found

        def come_back(found: Found | None) -> None:
            if found:
                self.jump_to_number(found.chosen)
                if found.listing and found.listing.question.base == self.selection.base:
                    self.marker.search.take(found.listing)
                    self.show_search()

        self.marker.work.stop()
        screen = FindScreen(self.marker.search.latest, self.selection.table, checking)
        await self.app.push_screen(screen, come_back)

    async def action_across(self) -> None:
        from parasitic_tui.screens.across import AcrossScreen

        def come_back(number: Number | None) -> None:
            self.jump_to_number(number)
            if number and self.marker.search.marking:
                self.marker.search.current.mark = cell_of(number)  # `n` goes on from here.
            self.show_search()

        self.marker.work.stop()
        await self.app.push_screen(AcrossScreen(self.selection, self.marker), come_back)

    def _exports(self) -> "dict[str, Export]":
        from parasitic_tui.services import exports

        listed, marks = self.heatmap.part_to_list(), self.listing.marks
        if self.heatmap.shows_spots:
            return exports.of_table(listed, self.heatmap.view.part, marks, first_format="png")
        return exports.of_table(listed, self.selection.table, marks)
