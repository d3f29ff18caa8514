"""The base selector: type a base, step through them, or click a common one."""

from dataclasses import dataclass

from textual import events, on
from textual.app import ComposeResult
from textual.containers import HorizontalGroup, VerticalGroup
from textual.content import Content
from textual.message import Message
from textual.reactive import var
from textual.style import Style
from textual.widgets import Static

import parasitic
from parasitic.digits.wording import compact
from parasitic_tui.toolkit.form import Box
from parasitic_tui.toolkit.keys import key
from parasitic_tui.widgets.refusals import Problem

COMMON = (3, 4, 5, 8, 10, 12, 16, 20, 36, 60)


def _link(text: str, base: int, bold: bool = False) -> Content:
    """Text that chooses a base when it is clicked."""
    return Content.styled(text, Style.from_meta({"base": base}) + Style(bold=bold, underline=bold))


class BasePicker(VerticalGroup):
    BINDINGS = [key("escape", "back", "", "Keep the base")]

    base = var(10)

    @dataclass
    class Chosen(Message):
        """The entry is over. After a cancelled one, `base` is as it was."""

        base: int
        stepped: bool = False

    def compose(self) -> ComposeResult:
        with HorizontalGroup():
            yield Static(id="before")
            yield Box()
            yield Static(id="after")
        yield Problem()

    def watch_base(self, base: int) -> None:
        self._reset()
        label = Content.assemble(("b", "bold $text-primary"), " Base")
        self.query_one("#before", Static).update(label + _link(" ‹ ", base - 1))
        self._offer_bases()

    def on_resize(self) -> None:
        self._offer_bases()

    def _offer_bases(self) -> None:
        """The step to the next base, and as many of the common ones as fit."""
        text = _link(" › ", self.base + 1) + " "
        room = (self.size.width or 80) - len(f"b Base ‹ {compact(self.base)} ")
        for common in COMMON:
            if len(text) + len(f" {common}") <= room:
                text += Content(" ") + _link(str(common), common, bold=common == self.base)
        self.query_one("#after", Static).update(text)

    def on_click(self, event: events.Click) -> None:
        self.screen.clear_selection()  # Quick clicks on an arrow are no double click on a word.
        if "base" in event.style.meta:
            self.action_choose(event.style.meta["base"])

    def edit(self) -> None:
        """Start typing over the base."""
        box = self.query_one(Box)
        self.screen.set_focus(box)
        box.offer()

    def action_step(self, step: int) -> None:
        self.action_choose(self.base + step, stepped=True)

    def action_choose(self, base: int | str, stepped: bool = False) -> None:
        with self.query_one(Problem).reporting():
            chosen = parasitic.table(base).base
            self._reset()
            self.post_message(self.Chosen(chosen, stepped))

    def action_back(self) -> None:
        self.action_choose(self.base)

    @on(Box.Submitted)
    def _take_entry(self) -> None:
        box = self.query_one(Box)
        box.offer()  # A bad entry can then be typed over.
        self.action_choose(box.text)

    def on_descendant_blur(self) -> None:
        if self.app.app_focus:
            self._reset()

    def forget_problem(self) -> None:
        self.query_one(Problem).say()

    def _reset(self) -> None:
        box = self.query_one(Box)
        box.value = compact(self.base)
        box.cursor_position = len(box.value)
        self.forget_problem()
