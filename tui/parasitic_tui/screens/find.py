"""Find: any ratio and move in one tab, checking a number in the other."""

from dataclasses import replace

from textual import on
from textual.app import ComposeResult
from textual.containers import Container
from textual.widgets import OptionList, TabbedContent, TabPane

from parasitic_tui.keys import key
from parasitic_tui.screens.number import NUMBER_KEYS, NumberScreen
from parasitic_tui.selection import Selection
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.find.checker import Checker
from parasitic_tui.widgets.find.finder import Finder, Found
from parasitic_tui.widgets.form import Box
from parasitic_tui.widgets.key_bar import KeyBar


class FindScreen(NumberScreen[Selection]):
    """The result is the cell of a number that was checked, if the user asks to go there."""

    AUTO_FOCUS = ""
    BINDINGS = [
        key("escape", "back", "Back to the explorer", "Back"),
        key("ctrl+t", "switch_tab", "Switch between finding and checking", "Other tab"),
        *NUMBER_KEYS,
        key("g", "go_to", "Go to a digit"),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._explorers_base = 0

    def compose_content(self) -> ComposeResult:
        with Container(id="panes"):
            with TabbedContent() as tabs:
                tabs.border_title = "Find"
                yield TabPane("Find a ratio", Finder(), id="finder")
                yield TabPane("Check a number", Checker(), id="checker")
            yield Detail()
        yield KeyBar()

    @property
    def _tab(self) -> Finder | Checker:
        checking = self.query_one(TabbedContent).active == "checker"
        return self.query_one(Checker) if checking else self.query_one(Finder)

    def begin(self, base: int) -> None:
        """Be ready for typing. A base typed here stays until the explorer's own changes."""
        if base != self._explorers_base:
            self._explorers_base = base
            for box in self.query("#base").results(Box):
                box.value = str(base)
        self._focus_entry()

    def _focus_entry(self) -> None:
        box = self._tab.query(Box).first()
        self.set_focus(box)
        box.select_all()

    def action_switch_tab(self) -> None:
        tabs = self.query_one(TabbedContent)
        self.set_focus(None)
        tabs.active = "finder" if tabs.active == "checker" else "checker"
        self._focus_entry()

    @on(Found)
    @on(TabbedContent.TabActivated)
    def _show_number(self) -> None:
        self.detail.number = self._tab.number

    @on(OptionList.OptionSelected)
    def _open_digits(self) -> None:
        self.set_focus(self.detail)

    def action_periods(self, more: int) -> None:
        if number := self.detail.number:
            length = number.length + more * number.period
            self.detail.number = (
                replace(number, length=length) if length >= number.shift else number
            )

    @on(Checker.Opened)
    def _go_to_cell(self, event: Checker.Opened) -> None:
        self.dismiss(event.cell)

    def leave(self) -> None:
        self.dismiss()
