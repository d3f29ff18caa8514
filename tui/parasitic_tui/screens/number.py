"""What can be done with the number in the detail pane, on whichever screen shows one."""

import asyncio
from pathlib import Path
from typing import TYPE_CHECKING

from textual import events, work
from textual.binding import Binding

from parasitic import InvalidInput, Number, limits
from parasitic.digits.wording import counted
from parasitic.formats.output import Output
from parasitic.reading import read_count
from parasitic_tui.keys import key
from parasitic_tui.screens.base import BaseScreen, Result
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.key_bar import KeyBar

if TYPE_CHECKING:
    from parasitic_tui.exports import Export

NUMBER_KEYS = [
    key("c", "copy('P')", "Copy P", "Copy P"),
    key("C", "copy('Q')", "Copy Q", "Copy Q"),
    key("y", "copy_menu", "Copy something else: decimal values, N, the equation, LaTeX", "Copy…"),
    key("plus,equals_sign", "periods(1)", "One period more", "Periods"),
    key("minus", "periods(-1)", "One period fewer (Esc: just one)"),
    key("x", "explain", "Explain this number, step by step", "Explain"),
    key("e", "export", "Export to a file", "Export"),
]


class NumberScreen(BaseScreen[Result]):
    """Subclasses compose a `Detail` and a `KeyBar`, and bind `NUMBER_KEYS`."""

    BINDINGS = [Binding("escape", "back", show=False)]

    @property
    def detail(self) -> Detail:
        return self.query_one(Detail)

    def exports(self, number: Number) -> "dict[str, Export]":
        from parasitic_tui import exports

        return exports.of_number(number)

    def action_back(self) -> None:
        """Esc: leave the digit viewer, or cancel the latest save, or do what the screen does."""
        if self.focused is self.detail:
            self.focus_previous()
        elif saves := self.query("SaveBar"):
            saves.last().remove()
        else:
            self.leave()

    def leave(self) -> None:
        raise NotImplementedError

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if event.widget is not self.detail:
            self.detail.top = None

    def action_copy(self, part: str | None) -> None:
        if part and self.detail.number:
            self._copy(self.detail.number, part)

    @work(exclusive=True, group="copy")
    async def _copy(self, number: Number, part: str) -> None:
        from parasitic.formats.parts import PARTS

        try:
            text = await asyncio.to_thread(
                PARTS[part](number).text_within, limits.COPIED_CHARACTERS
            )
        except InvalidInput as error:
            self.notify(str(error), severity="error", markup=False)
            return
        if text is not None:
            self.copy_text(text, f"{part} ({counted(len(text), 'character')})")
        elif self.is_active:
            refusal = limits.exceeded("That", limits.COPIED_CHARACTERS, "characters for a copy")
            await self.action_export(part, f"{refusal} Save it, or a part of it, as a file:")

    async def action_copy_menu(self) -> None:
        from parasitic.formats.parts import PARTS
        from parasitic_tui.screens.dialogs import Menu

        if self.detail.number:
            choices = {str(index): part for index, part in enumerate(PARTS, 1)}
            await self.app.push_screen(Menu("Copy", choices), self.action_copy)

    async def action_explain(self) -> None:
        from parasitic.lesson.explanation import explanation
        from parasitic_tui.screens.reader import ReaderScreen

        if self.detail.number:
            await self.app.push_screen(ReaderScreen("Explanation", explanation(self.detail.number)))

    async def action_go_to(self) -> None:
        from parasitic_tui.screens.dialogs import Prompt

        if not (number := self.detail.number):
            return

        def jump(text: str) -> None:
            self.detail.top = read_count(text, "position", range(1, number.length + 1)) - 1
            self.set_focus(self.detail)

        question = f"A position from 1 to {number.length}:"
        await self.app.push_screen(Prompt("Go to a digit", question, jump))

    async def action_export(self, first: str = "", note: str = "") -> None:
        from parasitic_tui.screens.export import ExportScreen

        if self.detail.number:
            exports = self.exports(self.detail.number)
            first = first or ("P" if self.focused is self.detail else next(iter(exports)))
            await self.app.push_screen(ExportScreen(exports, first, note), self._save)

    def _save(self, request: tuple[Path, Output] | None) -> None:
        from parasitic_tui.widgets.save_bar import SaveBar

        if request:
            self.mount(SaveBar(*request), before=self.query_one(KeyBar))
