"""The form in which any puzzle can be asked."""

import re
from collections.abc import Sequence

from textual import events, on
from textual.app import ComposeResult
from textual.widgets import Static
from typing_extensions import override

from parasitic.api.questions import read_question, why_repeats_stay
from parasitic.digits.wording import compact
from parasitic.errors import InvalidInput, Refusal
from parasitic.maths.puzzle import Question
from parasitic.maths.ways_out import WayOut
from parasitic.prose.facts import format_block, format_lengths, format_range
from parasitic.reading.pairs import is_range
from parasitic_tui.toolkit.box import LONGEST_SHOWN, Box
from parasitic_tui.toolkit.choice import Choice, Options
from parasitic_tui.toolkit.form import Field, Form
from parasitic_tui.widgets.find.in_hand import check_in_hand

# A number in hand has three digits or more, perhaps in groups, and is no word such as "any".
_LIKE_A_NUMBER = re.compile(r"(?=.*\d)[\w, ]{3,}")
_ONE_BASE = (
    "Find takes one base. To compare bases, press Esc and then a. There * counts the numbers of a "
    "length in each base."
)
# What a box may hold depends only on the boxes before it here.
_READING_ORDER = ("base", "ratio", "shift", "length", "digit")
_ZEROS = {
    "none": ["no leading 0"],
    "result": ["Q may start with 0", "0 may lead Q"],
    "any": ["P and Q may start with 0", "0 may lead both"],
}
_REPEATS = {"kept": ["kept"], "out": ["left out"]}
_HINTS = {
    "ratio": "4, 3/2, 50% larger, 5..9 or any",
    "move": "Which way the digits move",
    "base": "From 2 to 10^18, or a name such as hex",
    "length": "6 digits, 4..6, or ..6 for up to 6",
    "digit": "The digit that moves",
    "shift": "How many digits move",
    "zeros": "Whether P or Q may start with 0",
    "repeats": "A shorter number written several times",
}


class RepeatsMustStay(Refusal):
    """The form leaves repeats out, and the rest of its question does not allow that."""


class QuestionForm(Form):
    """Each field's id is the argument of `read_question` that it gives."""

    DEFAULT_CSS = """
    QuestionForm > #hint {
        height: 1;
        color: $text-muted;
        text-style: italic;
        text-wrap: nowrap;
        text-overflow: ellipsis;
    }
    """

    def __init__(self, question: Question) -> None:
        super().__init__()
        self._opening = question
        self._hint = Static(id="hint")

    @override
    def compose(self) -> ComposeResult:
        question, texts = self._opening, _texts(self._opening)
        yield Field("Multiplier", Box(texts["ratio"], "any", id="ratio"))
        yield Field("Move", Choice(_moves(question.shift), question.move, id="move"))
        yield Field("Base", Box(texts["base"], "10", id="base"))
        yield Field("Length", Box(texts["length"], "any", id="length"))
        yield Field("Digit", Box(texts["digit"], "any", id="digit"))
        yield Field("Shift", Box(texts["shift"], "1", id="shift"))
        yield Field("Zeros", Choice(_ZEROS, question.zeros, id="zeros"))
        yield Field("Repeats", Choice(_REPEATS, _repeats(question), id="repeats"))
        yield self._hint

    def read(self) -> Question:
        """The question that the fields ask."""
        question = self._read(_READING_ORDER)
        self.query_one("#move", Choice).options = _moves(question.shift)
        if self.query_one("#repeats", Choice).value == "kept":
            return question
        if not question.can_leave_out_repeats:
            raise RepeatsMustStay(f"{why_repeats_stay(question)}, so repeats cannot be left out.")
        return question._replace(no_repeats=True)

    def keep_repeats(self) -> None:
        self.query_one("#repeats", Choice).value = "kept"

    def _read(self, boxes: Sequence[str]) -> Question:
        """The question of some of the boxes, with its repeats. An empty box leaves its default."""
        arguments = {"ratio": "any"}
        for name in boxes:
            text = self.query_one(f"#{name}", Box).text
            if text.strip().lower() not in ("", "any"):
                arguments[name] = text
        for name in ("move", "zeros"):
            arguments[name] = self.query_one(f"#{name}", Choice).value
        if is_range(arguments.get("base")):
            raise InvalidInput(_ONE_BASE)
        return read_question(**arguments)

    @property
    def box_to_edit(self) -> Box:
        """The box that has a mistake, or else the first."""
        for count, name in enumerate(_READING_ORDER, 1):
            try:
                self._read(_READING_ORDER[:count])
            except Refusal:
                return self.query_one(f"#{name}", Box)
        return self.query(Box).first()

    @property
    def number_in_hand(self) -> str:
        """The multiplier's text, if it may be a number that the user wants checked."""
        text = self.query_one("#ratio", Box).text.strip()
        if not _LIKE_A_NUMBER.fullmatch(text):
            return ""
        if len(text) > LONGEST_SHOWN:  # It is no multiplier, and would take a while to read.
            return text
        try:
            check_in_hand(text, self.query_one("#base", Box).text)
        except Refusal:
            return ""
        return text

    def take(self, way: WayOut) -> None:
        """Fill in a changed question. Its multiplier and its base stay as they were typed."""
        texts = _texts(way.question)
        for name in ("length", "digit", "shift"):
            self.query_one(f"#{name}", Box).value = texts[name]
        self.query_one("#move", Choice).value = way.question.move
        self.query_one("#zeros", Choice).value = way.question.zeros
        self.query_one("#repeats", Choice).value = _repeats(way.question)

    @on(events.DescendantFocus)
    def _show_hint(self, event: events.DescendantFocus) -> None:
        self._hint.update(_HINTS[str(event.widget.id)], layout=False)

    @on(events.DescendantBlur)
    def _clear_hint(self) -> None:
        if not self.has_focus_within:
            self._hint.update("", layout=False)


def _moves(shift: int) -> Options:
    digits = "digit" if shift == 1 else "digits"
    return {
        "right": [f"last {digits} to the front", "last to front"],
        "left": [f"first {digits} to the end", "first to end"],
    }


def _repeats(question: Question) -> str:
    return "out" if question.no_repeats else "kept"


def _texts(question: Question) -> dict[str, str]:
    """What would be typed in each box to ask a question."""
    texts = {
        "base": compact(question.base),
        "shift": str(question.shift),
        "digit": "",
        "length": "",
    }
    if question.ratios == range(2, question.base):
        texts["ratio"] = "any"
    elif isinstance(question.ratios, range):
        texts["ratio"] = format_range(question.ratios)
    else:
        texts["ratio"] = str(question.ratios)
    if question.block is not None:
        texts["digit"] = format_block(question.block, question.base, question.shift)
    if question.length:
        texts["length"] = format_lengths(question.length)
    return texts
