"""Asking for the length whose cells the table is to mark."""

from collections.abc import Callable

from parasitic import Table
from parasitic.api.questions import read_marks
from parasitic.maths.puzzle import Question
from parasitic.prose.facts import format_lengths
from parasitic_tui.screens.dialogs import Prompt
from parasitic_tui.toolkit.keys import key

_EXAMPLES = "For example: 6, 4..6, or ..6 for up to 6"


class LengthPrompt(Prompt):
    BINDINGS = [key("enter", "answer", "OK")]

    def __init__(
        self, purpose: str, table: Table, latest: Question, search: Callable[[Question], None]
    ) -> None:
        """The box opens on the length of the `latest` search. `search` is given the new one."""
        text = format_lengths(latest.length) if latest.length else ""
        question = f"{purpose}\n{_EXAMPLES}"
        super().__init__("Mark", question, lambda typed: search(read_marks(typed, table)), text)
