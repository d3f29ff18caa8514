"""The panes that show a number, with the keys that copy, explain and export it."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from textual.containers import Container
from textual.content import Content
from textual.reactive import var
from textual.widget import Widget
from textual.widgets import Input
from typing_extensions import override

from parasitic import InvalidInput, Number, limits
from parasitic.digits.wording import counted
from parasitic.maths.puzzle import Question
from parasitic.reading import read_position
from parasitic_tui.screens.app_screen import ExportRequested
from parasitic_tui.toolkit.canvas import Canvas
from parasitic_tui.toolkit.frames import before_next_frame
from parasitic_tui.toolkit.hints import CORNERS, GAP, hint
from parasitic_tui.toolkit.keys import Rank, key, usable
from parasitic_tui.toolkit.requests import CopyRequested, NoticeRequested
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.refusals import sentence
from parasitic_tui.widgets.topics import Topic

if TYPE_CHECKING:
    from parasitic_tui.services.exports import Export

# A screen that can repeat its number lists these among its keys.
MORE_KEY = key("r", "periods(1)", help="Repeat the digits", topic=Topic.NUMBER)
FEWER_KEY = key("R", "periods(-1)", help="Repeat them once less", topic=Topic.NUMBER)
PERIOD_KEYS = [MORE_KEY, FEWER_KEY]
# These keys have no label, since the border under the number shows them and the footer does not.
COPY_KEY = key("c", "copy('P')", help="Copy P, or the selected text", topic=Topic.FIRST)
MENU_KEY = key("y", "copy_menu", help="Copy Q, a decimal value, N or LaTeX", topic=Topic.FIRST)


class NumberPanes(Container):
    """A screen puts its panes in this, and binds its `number` to it.

    The dialogs that it opens are imported when they are first needed, to keep the launch short.
    """

    DEFAULT_CSS = """
    NumberPanes {
        layout: horizontal;
        & > * {
            width: 1fr;
            height: 1fr;
            border: round $foreground 25%;
            border-title-color: $text-muted;
            border-subtitle-color: $text-muted;
        }
        & > *:focus { border: round $primary; border-title-color: $text-primary; }
    }
    """
    BINDINGS = [
        key(
            "x",
            "explain",
            "Explain",
            Rank.HANDY,
            help="Explain this number in a lesson",
            topic=Topic.FIRST,
        ),
        # Of the bindings for one key, the first that `check_action` allows is the one that runs.
        key("c,ctrl+c", "copy_selected_number", "Copy selection", Rank.VITAL),
        key("c", "screen.copy_selection", "Copy selection", Rank.VITAL),
        COPY_KEY,
        MENU_KEY,
        key("C", "copy('Q')", "Copy Q", Rank.SPARE, help="Copy Q", topic=Topic.NUMBER),
        key("e", "export", "Export", help="Export to a file", topic=Topic.FIRST),
        key("tab", "to_digits", "Digits", Rank.HANDY, help="Read every digit", topic=Topic.NUMBER),
        key(
            "g",
            "go_to_digit",
            "Go to a digit",
            Rank.VITAL,
            help="Go to a digit",
            topic=Topic.DIGITS,
        ),
    ]

    number = var[Number | None](None)
    question = var[Question | None](None)
    """The question that the number answers, if the user asked one."""

    def __init__(self, exports: "Callable[[], dict[str, Export]]" = dict) -> None:
        """`exports` gives what the screen can save besides the number, the likeliest first."""
        super().__init__()
        self._screens_exports = exports
        self._hints = Content()

    @property
    def _detail(self) -> Detail | None:
        return next((pane for pane in self.children if isinstance(pane, Detail)), None)

    def on_mount(self) -> None:
        self.watch(self.screen, "focused", self._follow_the_focus)
        for signal in (
            self.screen.bindings_updated_signal,
            self.screen.screen_layout_refresh_signal,
        ):
            signal.subscribe(self, lambda _: before_next_frame(self._show_hints))

    def _follow_the_focus(self, focused: Widget | None) -> None:
        if self._detail and focused not in (None, self._detail):
            self._detail.show_summary()
            self._detail.is_next_for_tab = isinstance(focused, Canvas)

    def watch_number(self, old: Number | None, new: Number | None) -> None:
        if old is None or new is None or old.periods != new.periods:
            self.refresh_bindings()

    def _show_hints(self) -> None:
        """Name the number's keys on the lower border of its pane, in the fullest words that fit."""
        if not self.children:  # The screen has closed while this waited for a frame.
            return
        pane = self._detail or self.children[0]
        room = pane.outer_size.width - CORNERS
        hints = next((each for each in self._wordings() if len(each) <= room), Content())
        if hints != self._hints:  # Setting them repaints the whole pane.
            pane.border_subtitle = self._hints = hints

    def _wordings(self) -> Iterator[Content]:
        """The hints on the keys that copy and repeat the number, from the fullest."""
        if self.number is None:
            return
        copying = hint(COPY_KEY, "Copy P") + GAP + hint(MENU_KEY, "Copy…")
        if isinstance(self.screen.focused, Input):  # A text box takes the letters for itself.
            yield Content("Enter, then ") + copying
            yield Content("Enter, then c or y copies")
            return
        working = usable(self.screen)
        if COPY_KEY not in working:  # Text is selected, and the footer offers to copy that.
            copying = hint(MENU_KEY, "Copy…")
        if MORE_KEY in working and self.number.periods == 1:
            yield copying + GAP + hint(MORE_KEY, "Repeat the digits")
            yield copying + GAP + hint(MORE_KEY, "Repeat")
        elif MORE_KEY in working:
            yield copying + GAP + hint(MORE_KEY, "More") + GAP + hint(FEWER_KEY, "Fewer periods")
            yield copying + GAP + hint(FEWER_KEY, "Fewer")
        yield copying

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        detail, focused = self._detail, self.screen.focused
        if self.number is None:
            return action == "export" and bool(self._screens_exports())
        if action == "copy_selected_number":
            return bool(detail and detail.whole_number)
        if action == "to_digits":
            return bool(detail) and isinstance(focused, Canvas) and focused is not detail
        if action == "go_to_digit":
            return focused is detail
        return True

    def action_to_digits(self) -> None:
        self.screen.set_focus(self._detail)

    async def action_go_to_digit(self) -> None:
        from parasitic_tui.screens.dialogs import Prompt

        assert self.number
        positions = range(1, self.number.length + 1)

        def go(text: str) -> None:
            self.query_one(Detail).go_to(read_position(text, "position", positions) - 1)

        question = f"A position from 1 to {positions[-1]}:"
        await self.app.push_screen(Prompt("Go to a digit", question, go))

    def action_copy(self, part: str) -> None:
        """Copy one of the number's `PARTS`, or offer a file if it is too long."""
        from parasitic.writers.one_line import PARTS

        assert self.number
        try:
            text = PARTS[part](self.number).text_within(limits.COPIED_CHARACTERS)
        except InvalidInput as error:
            self.post_message(NoticeRequested(sentence(error.template), trouble=True))
            return
        if text is None:
            refusal = limits.exceeded("That", limits.COPIED_CHARACTERS, "characters for a copy")
            self.action_export(part, f"{refusal} Save it as a file:")
        else:
            self.post_message(CopyRequested(text, f"{part} ({counted(len(text), 'character')})"))

    def action_copy_selected_number(self) -> None:
        """A double click selects a whole number, though only its ends may be in view."""
        part = self.query_one(Detail).whole_number
        assert part
        self.screen.clear_selection()
        self.action_copy(part)

    async def action_copy_menu(self) -> None:
        from parasitic.writers.one_line import PARTS
        from parasitic_tui.screens.dialogs import Menu

        choices = {str(index): part for index, part in enumerate(PARTS, 1)}

        def copy(chosen: str | None) -> None:
            if chosen and self.number:
                self.action_copy(choices[chosen])

        await self.app.push_screen(Menu("Copy", choices), copy)

    async def action_explain(self) -> None:
        from parasitic.lesson import lesson
        from parasitic_tui.screens.reader import ReaderScreen
        from parasitic_tui.services.exports import of_lesson

        assert self.number
        document = lesson(self.number, question=self.question)
        exports = of_lesson(self.number, self.question)
        await self.app.push_screen(ReaderScreen("Lesson", document, exports))

    def action_export(self, first: str = "", note: str = "") -> None:
        from parasitic_tui.services.exports import of_number

        exports = self._screens_exports()
        if self.number:
            exports |= of_number(self.number, self.question)
            if not first and self.screen.focused is self._detail:
                first = "P"
        self.post_message(ExportRequested(exports, first, note))
