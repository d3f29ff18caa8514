"""Small windows over the current screen: a question, a menu, and their common frame."""

from collections.abc import Callable, Mapping

from textual import events, on
from textual.app import ComposeResult
from textual.containers import VerticalGroup
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import OptionList, Static
from typing_extensions import override

from parasitic.digits.wording import capitalised
from parasitic_tui.screens.app_screen import AppScreen, Result
from parasitic_tui.services.saves import Save
from parasitic_tui.toolkit.box import Box
from parasitic_tui.toolkit.choice import OptionMenu
from parasitic_tui.toolkit.hints import CORNERS, hints, offered
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.widgets.refusals import Problem
from parasitic_tui.widgets.topics import Topic


class Frame(VerticalGroup):
    """A dialog's border, whose lower edge takes the place of the footer."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.border_title = Content(title)

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.on_resize())

    def on_resize(self) -> None:
        self.border_subtitle = hints(offered(self.screen), self.outer_size.width - CORNERS)


class Dialog(ModalScreen[Result], AppScreen[Result]):
    """A screen that composes one `Frame`. Esc, or a click outside it, closes it with no result."""

    DEFAULT_CSS = """
    Dialog {
        align: center middle;
        Frame {
            width: 76;
            max-width: 100%;
            max-height: 100%;
            padding: 1 2;
            border: round $primary;
            border-title-color: $text-primary;
            border-subtitle-color: $foreground;
            background: $background;
        }
        Frame > Static { margin-bottom: 1; }
        Frame > Problem { margin: 1 0 0 0; }
        OptionList { background: $background; }
        &.-low Frame { padding: 0 1; }
        &.-large Frame { width: 110; height: 100%; padding: 0 0 0 1; }
        &.-large.-tall Frame { height: 92%; padding: 1 1 1 2; }
    }
    """
    BINDINGS = [
        key("escape", "dismiss", "Close", Rank.VITAL, help="Close, or go back", topic=Topic.FIRST)
    ]

    @override
    def on_click(self, event: events.Click) -> None:
        if not self.query_one(Frame).region.contains_point(event.screen_offset):
            self.dismiss()


class Prompt(Dialog[None]):
    """Asks for one line, until `act` takes it without an error."""

    DEFAULT_CSS = """
    Prompt Frame { width: 66; }
    """
    AUTO_FOCUS = "Box"
    BINDINGS = [key("enter", "answer", "Go")]

    def __init__(
        self, title: str, question: str, act: Callable[[str], None], text: str = ""
    ) -> None:
        super().__init__()
        self._text = text
        self._heading = title
        self._question = question
        self._act = act

    @override
    def compose(self) -> ComposeResult:
        with Frame(self._heading):
            yield Static(self._question, markup=False)
            yield Box(self._text)
            yield Problem()

    def action_answer(self) -> None:
        with self.query_one(Problem).reporting():
            self._act(self.query_one(Box).text)
            self.dismiss()


class Menu(Dialog[str]):
    """Offers choices, each with a key of its own. The result is the key that was chosen."""

    DEFAULT_CSS = """
    Menu Frame { width: 50; }
    """
    AUTO_FOCUS = "OptionList"
    BINDINGS = [key("enter", "choose", "Choose")]

    def __init__(self, title: str, choices: Mapping[str, str], question: str = "") -> None:
        super().__init__()
        self._heading = title
        self._choices = choices
        self._question = question

    @override
    def compose(self) -> ComposeResult:
        entries = []
        for shortcut, text in self._choices.items():
            entries.append(Content.assemble((f" {shortcut}  ", "bold"), capitalised(text)))
        with Frame(self._heading):
            if self._question:
                yield Static(self._question, markup=False)
            yield OptionMenu(*entries, compact=True)

    def on_key(self, event: events.Key) -> None:
        if event.key in self._choices:
            event.stop()
            self.dismiss(event.key)

    @on(OptionList.OptionSelected)
    def action_choose(self) -> None:
        self.dismiss(list(self._choices)[self.query_one(OptionList).highlighted or 0])


class SaveDialog(Menu):
    """Asks before a save is dropped. It closes by itself once there is nothing left to lose."""

    def __init__(self, title: str, drop: str, saves: list[Save]) -> None:
        """The answer is "y" to `drop`, or "n"."""
        question = f"{saves[-1].path.name} is still being saved."
        super().__init__(title, {"n": "Go on saving", "y": drop}, question)
        self.size_warning.update(f"{question} Press y to {drop.lower()}, or n to go on.")
        self._saves = saves

    def close_if_settled(self, running: list[Save], has_failed: bool) -> None:
        """Answer "y" once its saves are all written, and "n" so that a failure can be read."""
        if has_failed or not any(save in running for save in self._saves):
            # The dialog may still be opening, so it closes in its own turn.
            self.call_later(self._close, "n" if has_failed else "y")

    def _close(self, answer: str) -> None:
        """`call_later` would await what `dismiss` returns, and a screen cannot await its end."""
        self.dismiss(answer)
