"""Asking for the length whose cells the table is to mark."""

from collections.abc import Callable

from parasitic import Table
from parasitic.api.questions import read_marks
from parasitic.maths.marks import Marks
from parasitic.maths.puzzle import Question
from parasitic.prose.facts import format_lengths
from parasitic_tui.screens.dialogs import Prompt
from parasitic_tui.toolkit.keys import key

_QUESTION = "Mark the numbers that have this many digits.\nFor example: 6, 4..6, or ..6 for up to 6"
_WAY_TO_CLEAR = "\nTo clear the marks, empty the box."


class LengthPrompt(Prompt):
    BINDINGS = [key("enter", "answer", "OK")]

    def __init__(self, table: Table, marks: Marks, search: Callable[[Question], None]) -> None:
        """`search` is given the question in the box, unless that was empty and stays so."""
        present = marks.question.length

        def act(text: str) -> None:
            asked = read_marks(text, table)
            if asked.length or present:
                search(asked)

        question = _QUESTION + _WAY_TO_CLEAR if marks.count_in(table) else _QUESTION
        super().__init__("Mark", question, act, format_lengths(present) if present else "")
