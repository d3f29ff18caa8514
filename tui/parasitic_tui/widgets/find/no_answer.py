"""What takes the list's place when a puzzle has no number: the verdict, and the ways out."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from textual import on
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content
from textual.message import Message
from textual.widgets import Static
from typing_extensions import override

from parasitic.maths.ways_out import WayOut
from parasitic.prose.advice import as_instruction, example_in_words
from parasitic.prose.reasons import STOPPED_LOOKING, Reason
from parasitic_tui.toolkit.choice import OptionMenu
from parasitic_tui.toolkit.keys import Rank, key

LONGEST_QUOTED = 20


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
    BINDINGS = [key("enter", "take_way", "Try this instead", Rank.VITAL)]

    @dataclass
    class WayTaken(Message):
        way: WayOut

    class CheckWanted(Message):
        """The user asks to check what was typed as the multiplier."""

    def __init__(self) -> None:
        super().__init__()
        self._verdict = Static(markup=False)
        self.ways = OptionMenu(compact=True)
        self._shown: tuple[Reason | None, str] = None, ""
        self._messages: list[Callable[[], Message]] = []
        """For each of the ways, what is posted when it is taken."""

    @override
    def compose(self) -> ComposeResult:
        yield self._verdict
        yield self.ways

    @property
    def has_ways(self) -> bool:
        return bool(self._messages)

    def show(self, reason: Reason | None, number_in_hand: str) -> None:
        """Someone with a number in hand most likely wants it checked, so that is offered first."""
        if (reason, number_in_hand) == self._shown:
            return
        self._shown, self._messages = (reason, number_in_hand), []
        self.ways.clear_options()
        if reason is None:
            return
        self.border_title = "Only repeats" if reason.has_only_repeats else "No such number"
        if number_in_hand:
            self.border_title = "Is that a number to check?"
            self._offer(
                offer_to_check(number_in_hand), "as a number, not as a multiplier", self.CheckWanted
            )
        for advice in reason.advice:
            example = example_in_words(advice.way.example)
            self._offer(as_instruction(advice.way), example, partial(self.WayTaken, advice.way))
        self.ways.highlighted = 0

        sentences = [reason.verdict]
        if reason.stopped_looking and not reason.advice:
            sentences.append(STOPPED_LOOKING)
        if self.has_ways:
            sentences.append("Instead:")
        self._verdict.update(" ".join(sentences))

    def _offer(self, instruction: str, detail: str, message: Callable[[], Message]) -> None:
        self.ways.add_option(Content.assemble((f"▸ {instruction}:", "bold"), f"\n{detail}"))
        self._messages.append(message)

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self.has_ways

    @on(OptionMenu.OptionSelected)
    def action_take_way(self) -> None:
        """Take the way that is highlighted."""
        if self.has_ways:
            self.post_message(self._messages[self.ways.highlighted or 0]())


def offer_to_check(number: str) -> str:
    return f"Check whether {number if len(number) <= LONGEST_QUOTED else 'it'} is parasitic"
