"""Choosing one of a few options: in a field of one line, or from a list."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from textual import events
from textual.content import Content
from textual.message import Message
from textual.reactive import reactive
from textual.style import Style
from textual.widget import Widget
from textual.widgets import OptionList
from typing_extensions import override

from parasitic.document.fitting import first_that_fits
from parasitic_tui.toolkit.keys import move_key

FEW = 3  # With more options than this, the field says how many there are.

Options = Mapping[str, Sequence[str]]
"""Each value, and its wordings from the fullest to the shortest."""


class Choice(Widget, can_focus=True):
    """It shows all its options if they fit on its line, and otherwise the chosen one.

    Textual's `Select` hides the options until it is opened, and takes Enter, Up and Down to do so.
    """

    DEFAULT_CSS = """
    Choice { width: 1fr; height: 1; background: $surface; text-wrap: nowrap; }
    Choice > .choice--other { color: $foreground 70%; }
    Choice > .choice--chosen { color: $foreground; text-style: bold; }
    Choice:focus > .choice--chosen { text-style: bold reverse; }
    """
    ALLOW_SELECT = False
    COMPONENT_CLASSES = {"choice--chosen", "choice--other"}
    BINDINGS = [
        move_key(
            "right,space",
            "step(1)",
            "Change",
            help="In a form, change a choice. So does Space",
            shown_as="←→",
        ),
        move_key("left", "step(-1)"),
    ]

    value = reactive("")
    options = reactive[Options]({})

    @dataclass
    class Changed(Message):
        """The user has chosen another value."""

        choice: "Choice"

        @property
        @override
        def control(self) -> "Choice":
            return self.choice

    def __init__(self, options: Options, value: str, id: str) -> None:
        super().__init__(id=id)
        self.set_reactive(Choice.options, options)
        self.set_reactive(Choice.value, value)

    @override
    def render(self) -> Content:
        every = Content("").join(
            self._option(wordings[0], value) for value, wordings in self.options.items()
        )
        if len(every) <= self.size.width:
            return every
        wordings = self.options[self.value]
        wording = first_that_fits(wordings, self.size.width - len("‹  ›")) or wordings[-1]
        chosen = Content.styled(wording, self.get_visual_style("choice--chosen"))
        text = Content.assemble(_clickable("‹ ", step=-1), chosen, " ›")
        if len(self.options) > FEW:
            text += f" {list(self.options).index(self.value) + 1} of {len(self.options)}"
        return text

    def _option(self, wording: str, value: str) -> Content:
        text, role = f" {wording} ", "choice--other"
        if value == self.value:
            text, role = f"‹{wording}›", "choice--chosen"
        return _clickable(text, option=value).stylize(self.get_visual_style(role))

    def _beside(self, step: int) -> str:
        values = list(self.options)
        return values[(values.index(self.value) + step) % len(values)]

    def _choose(self, value: str) -> None:
        if value != self.value:
            self.value = value
            self.post_message(self.Changed(self))

    def action_step(self, step: int) -> None:
        self._choose(self._beside(step))

    def on_click(self, event: events.Click) -> None:
        clicked = event.style.meta
        if clicked.get("option") in self.options:
            self._choose(clicked["option"])
        else:
            self.action_step(clicked.get("step", 1))


class OptionMenu(OptionList):
    """Textual's list of options. It leaves Enter to its owner, which says what that does."""

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "select"


def _clickable(text: str, **meta: object) -> Content:
    return Content.styled(text, Style.from_meta(meta))
