"""What can be done with a number, on whichever screen shows one: copy, explain and export it."""

from typing import TYPE_CHECKING

from textual import on
from textual.app import ComposeResult
from textual.reactive import var

from parasitic import InvalidInput, Number, limits
from parasitic.digits.wording import counted
from parasitic.maths.puzzle import Question
from parasitic_tui.screens.app_screen import AppScreen, Result
from parasitic_tui.screens.dialogs import Menu
from parasitic_tui.services.saves import Save
from parasitic_tui.toolkit.footer import KeyFooter
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.toolkit.notice import Notice
from parasitic_tui.widgets.refusals import sentence
from parasitic_tui.widgets.save_bar import SaveBar
from parasitic_tui.widgets.topics import Topic

if TYPE_CHECKING:
    from parasitic_tui.services.exports import Export

# A screen lists these among its own keys, where it wants them to stand in the footer.
NUMBER_KEYS = [
    key("c", "copy_selection", "Copy selection", Rank.VITAL),
    key("c", "copy('P')", "Copy P", help="Copy P, or the selected text", topic=Topic.FIRST),
    key("C", "copy('Q')", "Copy Q", Rank.SPARE, help="Copy Q", topic=Topic.NUMBER),
    key("y", "copy_menu", "Copy…", help="Copy in decimal, or N, or LaTeX", topic=Topic.FIRST),
    key("x", "explain", "Explain", help="Explain this number in a lesson", topic=Topic.FIRST),
    key("e", "export", "Export", help="Export to a file", topic=Topic.FIRST),
]


class NumberScreen(AppScreen[Result]):
    """Subclasses give their widgets in `compose_panes`, and set `number`."""

    number = var[Number | None](None, init=False)

    def __init__(self) -> None:
        super().__init__()
        self._save_bar = SaveBar()
        self._footer = KeyFooter()

    def compose_panes(self) -> ComposeResult:
        raise NotImplementedError

    def compose_content(self) -> ComposeResult:
        yield from self.compose_panes()
        yield self._save_bar
        yield self._footer

    @property
    def question(self) -> Question | None:
        """The question whose smallest answer the number is, if the user asked one."""
        return None

    def watch_number(self, old: Number | None, new: Number | None) -> None:
        if old is None or new is None:
            self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("copy", "copy_menu", "explain", "export"):
            return self.number is not None
        return super().check_action(action, parameters)

    def show_saves(self, saves: tuple[Save, ...]) -> None:
        self._save_bar.saves = saves

    @on(Notice.Resized)
    def _keep_the_notice_off_the_digits(self, event: Notice.Resized) -> None:
        """A notice may cover the footer and the panes' border. For any more, the panes give way."""
        self._footer.styles.margin = (max(0, event.height - 2), 0, 0, 0)

    def action_back(self) -> None:
        """Cancel the latest save or, if there is none, leave."""
        saves = [save for save in self._save_bar.saves if not save.cancelled]
        if saves:
            saves[-1].cancelled = True
        else:
            self.leave()

    async def action_copy(self, part: str) -> None:
        """Copy one of the number's `PARTS`, or offer a file if it is too long."""
        from parasitic.writers.one_line import PARTS

        assert self.number
        try:
            text = PARTS[part](self.number).text_within(limits.COPIED_CHARACTERS)
        except InvalidInput as error:
            self.say(sentence(error.template), trouble=True)
            return
        if text is None:
            refusal = limits.exceeded("That", limits.COPIED_CHARACTERS, "characters for a copy")
            await self.action_export(part, f"{refusal} Save it as a file:")
        else:
            self.copy_text(text, f"{part} ({counted(len(text), 'character')})")

    async def action_copy_menu(self) -> None:
        from parasitic.writers.one_line import PARTS

        choices = {str(index): part for index, part in enumerate(PARTS, 1)}

        async def copy(chosen: str | None) -> None:
            if chosen:
                await self.action_copy(choices[chosen])

        await self.app.push_screen(Menu("Copy", choices), copy)

    async def action_explain(self) -> None:
        from parasitic.lesson import lesson
        from parasitic_tui.screens.reader import ReaderScreen
        from parasitic_tui.services.exports import of_lesson

        assert self.number
        document = lesson(self.number, question=self.question)
        await self.app.push_screen(
            ReaderScreen("Lesson", document, of_lesson(self.number, self.question))
        )

    def exports(self) -> "dict[str, Export]":
        """What this screen can save, the likeliest first."""
        from parasitic_tui.services import exports

        return exports.of_number(self.number, self.question) if self.number else {}

    async def action_export(self, first: str = "", note: str = "") -> None:
        from parasitic_tui.screens.export import ExportScreen

        await self.app.push_screen(ExportScreen(self.exports(), first, note), self.start_save)
