"""What takes the list's place when a puzzle has no number: the verdict, and the ways out."""

from dataclasses import dataclass

from textual import on
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content
from textual.message import Message
from textual.reactive import var
from textual.widgets import Static

from parasitic.maths.ways_out import WayOut
from parasitic.prose.advice import as_instruction, example_in_words
from parasitic.prose.reasons import STOPPED_LOOKING, Reason
from parasitic_tui.toolkit.choice import OptionMenu
from parasitic_tui.toolkit.keys import Rank, key


class NoAnswer(Vertical):
    DEFAULT_CSS = """
    NoAnswer > Static { max-height: 80%; }
    NoAnswer > OptionMenu {
        height: 1fr;
        min-height: 2;
        background: $background;
        scrollbar-size-vertical: 1;
    }
    """
    BORDER_TITLE = "No such number"
    BINDINGS = [key("enter", "take_way", "Try this instead", Rank.VITAL)]

    reason = var[Reason | None](None, init=False)

    @dataclass
    class WayTaken(Message):
        way: WayOut

    def __init__(self) -> None:
        super().__init__()
        self._verdict = Static(markup=False)
        self.ways = OptionMenu(compact=True)

    def compose(self) -> ComposeResult:
        yield self._verdict
        yield self.ways

    def watch_reason(self, reason: Reason | None) -> None:
        self.ways.clear_options()
        if reason is None:
            return
        sentences = [reason.verdict]
        if reason.advice:
            sentences.append("Instead:")
        elif reason.stopped_looking:
            sentences.append(STOPPED_LOOKING)
        self._verdict.update(" ".join(sentences))
        for advice in reason.advice:
            instruction = (f"▸ {as_instruction(advice.way)}:", "bold")
            example = example_in_words(advice.way.example)
            self.ways.add_option(Content.assemble(instruction, f"\n{example}"))
        self.ways.highlighted = 0

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(self.reason and self.reason.advice)

    @on(OptionMenu.OptionSelected)
    def action_take_way(self) -> None:
        """Take the way that is highlighted."""
        if self.reason and self.reason.advice:
            self.post_message(self.WayTaken(self.reason.advice[self.ways.highlighted or 0].way))
