"""Small windows over the current screen: a question, a menu, and their common frame."""

from collections.abc import Callable, Mapping

from textual import events, on
from textual.app import ComposeResult
from textual.await_complete import AwaitComplete
from textual.containers import VerticalGroup
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import OptionList, Static

from parasitic_tui.screens.app_screen import AppScreen, Result
from parasitic_tui.toolkit.form import Box
from parasitic_tui.toolkit.keys import key
from parasitic_tui.widgets.refusals import Problem


class Dialog(ModalScreen[Result], AppScreen[Result]):
    """A titled frame. Esc, or a click outside it, closes it with no result."""

    BINDINGS = [key("escape", "dismiss", "")]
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

    def on_click(self, event: events.Click) -> None:
        if event.widget is self:
            self.dismiss()


class Prompt(Dialog[None]):
    """Asks for one line, until `act` takes it without an error."""

    AUTO_FOCUS = "Box"
    HINT = "Enter goes · Esc closes"

    def __init__(self, title: str, question: str, act: Callable[[str], None]) -> None:
        super().__init__(title)
        self._question, self._act = question, act

    def compose_body(self) -> ComposeResult:
        yield Static(self._question, markup=False)
        yield Box()
        yield Problem()

    @on(Box.Submitted)
    def _answer(self) -> None:
        with self.query_one(Problem).reporting():
            self._act(self.query_one(Box).text)
            self.dismiss()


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
            Content.assemble((f" {shortcut}  ", "bold"), text[0].upper() + text[1:])
            for shortcut, text in self._choices.items()
        )
        yield OptionList(*entries, compact=True)

    def on_key(self, event: events.Key) -> None:
        if event.key in self._choices:
            event.stop()
            self.dismiss(self._choices[event.key])

    @on(OptionList.OptionSelected)
    def _choose(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(list(self._choices.values())[event.option_index])


class Confirm(Menu):
    """Asks before something is lost. Enter and Esc both leave things as they are."""

    def __init__(
        self, title: str, question: str, no: str, yes: str, act: Callable[[], object]
    ) -> None:
        super().__init__(title, {"n": no, "y": yes}, question)
        self._act = act

    def dismiss(self, result: str | None = None) -> AwaitComplete:
        agreed, closed = self.is_active and result == self._choices["y"], super().dismiss(result)
        if agreed:
            self._act()
        return closed
