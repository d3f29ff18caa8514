"""What can be done with the number in the detail pane, on whichever screen shows one."""

import asyncio
from typing import TYPE_CHECKING

from textual import events, on, work
from textual.app import ComposeResult

from parasitic import InvalidInput, Number, limits
from parasitic.digits.wording import counted
from parasitic.maths.puzzle import Question
from parasitic.reading import read_position
from parasitic_tui.screens.app_screen import AppScreen, Result
from parasitic_tui.services.saves import Save
from parasitic_tui.toolkit.canvas import Canvas
from parasitic_tui.toolkit.footer import KeyFooter
from parasitic_tui.toolkit.keys import key
from parasitic_tui.toolkit.notice import Notice
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.save_bar import SaveBar

if TYPE_CHECKING:
    from parasitic_tui.services.exports import Export

NUMBER_KEYS = [
    key("c", "copy('P')", "Copy P", "Copy P"),
    key("C", "copy('Q')", "Copy Q", "Copy Q"),
    key("y", "copy_menu", "Copy something else: decimal values, N, the equation, LaTeX", "Copy…"),
    key("x", "explain", "Explain this number, step by step", "Explain"),
    key("e", "export", "Export to a file", "Export"),
]
PERIOD_KEYS = [
    key("plus,equals_sign", "periods(1)", "One period more", "Periods"),
    key("minus", "periods(-1)", "One period fewer (Esc: just one)"),
]
TAB_KEYS = [
    key("tab", "to_digits", "Go to the detail pane, and through every digit", "Digits"),
    key("tab", "app.focus_next", ""),
]
_NEED_A_NUMBER = {"copy", "copy_menu", "explain", "export", "periods", "go_to", "to_digits"}


class NumberScreen(AppScreen[Result]):
    """Subclasses compose their panes, one of them `detail`, and bind the keys above."""

    def __init__(self) -> None:
        super().__init__()
        self.detail, self._save_bar, self._footer = Detail(), SaveBar(), KeyFooter()

    def compose_panes(self) -> ComposeResult:
        raise NotImplementedError

    def compose_content(self) -> ComposeResult:
        yield from self.compose_panes()
        yield from (self._save_bar, self._footer)

    @property
    def question(self) -> Question | None:
        """What the number is the smallest answer to, where that left the multiplier open."""
        return None

    def show(self, number: Number | None) -> None:
        had_one, self.detail.number = self.detail.number is not None, number
        if had_one != (number is not None):
            self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in _NEED_A_NUMBER and self.detail.number is None:
            return False
        if action == "to_digits":
            return isinstance(self.focused, Canvas) and self.focused is not self.detail
        return super().check_action(action, parameters)

    def exports(self) -> "dict[str, Export]":
        from parasitic_tui.services import exports

        return exports.of_number(self.detail.number, self.question) if self.detail.number else {}

    def show_saves(self, saves: tuple[Save, ...]) -> None:
        self._save_bar.saves = saves

    @on(Notice.Resized)
    def _keep_the_notice_off_the_digits(self, event: Notice.Resized) -> None:
        """It may cover the footer and the panes' border. For any more, the panes give way."""
        self._footer.styles.margin = (max(0, event.height - 2), 0, 0, 0)

    def action_to_digits(self) -> None:
        self.set_focus(self.detail)

    def action_back(self) -> None:
        """Esc: leave the digit viewer, or cancel the latest save, or do what the screen does."""
        if self.focused is self.detail:
            self.focus_previous()
        elif saves := [save for save in self._save_bar.saves if not save.cancelled]:
            saves[-1].cancelled = True
        else:
            self.leave()

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if event.widget is not self.detail:
            self.detail.top = None

    def copy_selection(self) -> bool:
        if not (part := self.detail.whole_number):
            return super().copy_selection()
        self.action_copy(part)  # All of it, though only its ends may be in view.
        self.clear_selection()
        return True

    def action_copy(self, part: str | None) -> None:
        if part and self.detail.number:
            self._copy(self.detail.number, part)

    @work(exclusive=True, group="copy")
    async def _copy(self, number: Number, part: str) -> None:
        from parasitic.writers.one_line import PARTS

        try:
            text = await asyncio.to_thread(
                PARTS[part](number).text_within, limits.COPIED_CHARACTERS
            )
        except InvalidInput as error:
            self.say(error.template, trouble=True)
            return
        if text is not None:
            self.copy_text(text, f"{part} ({counted(len(text), 'character')})")
        elif self.is_active and self.detail.number is number:
            refusal = limits.exceeded("That", limits.COPIED_CHARACTERS, "characters for a copy")
            await self.action_export(part, f"{refusal} Save it, or a part of it, as a file:")

    async def action_copy_menu(self) -> None:
        from parasitic.writers.one_line import PARTS
        from parasitic_tui.screens.dialogs import Menu

        choices = {str(index): part for index, part in enumerate(PARTS, 1)}
        await self.app.push_screen(Menu("Copy", choices), self.action_copy)

    async def action_explain(self) -> None:
        from parasitic.lesson import lesson
        from parasitic_tui.screens.reader import ReaderScreen
        from parasitic_tui.services.exports import of_lesson

        if number := self.detail.number:
            page = of_lesson(number, self.question)
            document = lesson(number, question=self.question)
            await self.app.push_screen(ReaderScreen("Explanation", document, page))

    async def action_go_to(self) -> None:
        from parasitic_tui.screens.dialogs import Prompt

        if not (number := self.detail.number):
            return

        def jump(text: str) -> None:
            self.detail.top = read_position(text, "position", range(1, number.length + 1)) - 1
            self.set_focus(self.detail)

        question = f"A position from 1 to {number.length}:"
        await self.app.push_screen(Prompt("Go to a digit", question, jump))

    async def action_export(self, first: str = "", note: str = "") -> None:
        from parasitic_tui.screens.export import ExportScreen

        if exports := self.exports():
            first = first or ("P" if self.focused is self.detail else next(iter(exports)))
            await self.app.push_screen(ExportScreen(exports, first, note))
