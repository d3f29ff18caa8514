"""Small windows over the current screen: a question, a menu, and their common frame."""

from collections.abc import Callable, Mapping

from textual import events, on
from textual.app import ComposeResult
from textual.containers import VerticalGroup
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import OptionList, Static

from parasitic_tui.screens.base import BaseScreen, Result
from parasitic_tui.widgets.form import Box, Problem


class Dialog(BaseScreen[Result], ModalScreen[Result]):
    """A titled frame. Esc, or a click outside it, closes it with no result."""

    BINDINGS = [("escape", "close", "Close")]
    HINT = "Esc closes"

    def __init__(self, title: str) -> None:
        super().__init__()
        self._heading = title

    def compose_content(self) -> ComposeResult:
        with VerticalGroup(id="frame") as frame:
            frame.border_title, frame.border_subtitle = Content(self._heading), self.HINT
            yield from self.compose_body()

    def compose_body(self) -> ComposeResult:
        raise NotImplementedError

    def on_mount(self) -> None:
        # Textual would do this a moment later, too late for keys typed ahead.
        self.set_focus(self.query(self.AUTO_FOCUS or "*").first())

    def on_click(self, event: events.Click) -> None:
        if event.widget is self:
            self.action_close()

    def action_close(self, result: Result | None = None) -> None:
        if self.is_active:  # A second Enter or Esc may already be on its way.
            self.dismiss(result)


class Prompt(Dialog[Result]):
    """Asks for one line, until `read` accepts it."""

    AUTO_FOCUS = "Box"
    HINT = "Enter goes · Esc closes"

    def __init__(self, title: str, question: str, read: Callable[[str], Result]) -> None:
        super().__init__(title)
        self._question, self._read = question, read

    def compose_body(self) -> ComposeResult:
        yield Static(self._question, markup=False)
        yield Box()
        yield Problem()

    @on(Box.Submitted)
    def _answer(self) -> None:
        with self.query_one(Problem).reporting():
            self.action_close(self._read(self.query_one(Box).text))


class Menu(Dialog[str]):
    """Offers choices, each with a key of its own. The result is the choice's text."""

    AUTO_FOCUS = "OptionList"
    HINT = "Enter chooses · Esc closes"

    def __init__(self, title: str, choices: Mapping[str, str], question: str = "") -> None:
        super().__init__(title)
        self._choices, self._question = choices, question

    def compose_body(self) -> ComposeResult:
        if self._question:
            yield Static(self._question, markup=False)
        entries = (
            Content.assemble((f" {key}  ", "bold"), text[0].upper() + text[1:])
            for key, text in self._choices.items()
        )
        yield OptionList(*entries, compact=True)

    def on_key(self, event: events.Key) -> None:
        if event.key in self._choices:
            event.stop()
            self.action_close(self._choices[event.key])

    @on(OptionList.OptionSelected)
    def _choose(self, event: OptionList.OptionSelected) -> None:
        self.action_close(list(self._choices.values())[event.option_index])
