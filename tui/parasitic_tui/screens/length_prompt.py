"""Asking for the length whose cells the table is to mark."""

from collections.abc import Callable

from parasitic import Table
from parasitic.api.questions import read_question
from parasitic.maths.puzzle import Question
from parasitic.prose.facts import format_lengths
from parasitic_tui.screens.dialogs import Prompt
from parasitic_tui.toolkit.keys import key

_QUESTION = "Mark the numbers that have this many digits.\nFor example: 6, 4..6, or ..6 for up to 6"
_WAY_TO_CLEAR = "\nTo clear the marks, empty the box."


class LengthPrompt(Prompt):
    BINDINGS = [key("enter", "answer", "OK")]

    def __init__(
        self, table: Table, present: range | None, search: Callable[[Question], None]
    ) -> None:
        """`search` is given the new question, if its lengths are not the `present` ones."""

        def act(text: str) -> None:
            length = None if text.strip().lower() in ("", "any") else text
            question = read_question("any", base=table.base, zeros=table.zeros, length=length)
            if question.length != present:
                search(question)

        if present:
            super().__init__("Mark", _QUESTION + _WAY_TO_CLEAR, act, format_lengths(present))
        else:
            super().__init__("Mark", _QUESTION, act)
