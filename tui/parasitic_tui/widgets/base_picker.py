"""The line that picks the base: type one, step through them, or click a common one."""

from dataclasses import dataclass

from textual import events
from textual.app import ComposeResult
from textual.containers import HorizontalGroup, VerticalGroup
from textual.content import Content
from textual.message import Message
from textual.reactive import var
from textual.style import Style
from textual.widgets import Static
from typing_extensions import override

import parasitic
from parasitic.digits.wording import compact
from parasitic_tui.state.selection import Selection
from parasitic_tui.toolkit.box import Box
from parasitic_tui.toolkit.frames import before_next_frame
from parasitic_tui.toolkit.hints import GAP, hint
from parasitic_tui.toolkit.keys import Rank, key, move_key
from parasitic_tui.widgets.refusals import Problem
from parasitic_tui.widgets.topics import Topic

COMMON = (3, 4, 5, 8, 10, 12, 16, 20, 36, 60)
# The screen binds these keys, and this line shows them.
BASE_KEY = move_key("b", "edit_base", help="Type a base, from 3 to 10^18", topic=Topic.FIRST)
ACROSS_KEY = key("a", "across", help="Compare the bases, by λ or by the marks", topic=Topic.LISTS)
CHECK_KEY = move_key(
    "v,ctrl+t", "find(True)", help="Check a number that you have", topic=Topic.FIRST
)


class BasePicker(VerticalGroup):
    DEFAULT_CSS = """
    BasePicker {
        padding: 0 1;
        Static { width: auto; text-wrap: nowrap; }
        Box { width: auto; max-width: 24; text-style: bold; }
        Box:focus { width: 24; }
        Problem { width: 1fr; text-wrap: wrap; }
    }
    """
    BINDINGS = [
        key("enter", "take_entry", "Go to this base", Rank.VITAL),
        key("escape", "screen.leave", "Keep the base", Rank.VITAL),
    ]

    selection = var(Selection(), init=False)

    @dataclass
    class Chosen(Message):
        """The user has typed a base, or clicked one."""

        base: int

    @dataclass
    class Stepped(Message):
        """The user has clicked the arrow to the next base (1) or to the previous (−1)."""

        step: int

    def __init__(self) -> None:
        super().__init__()
        self._base = 0
        self._width = self.app.size.width - 2  # This is right unless the terminal is resized.
        self._before = Static(hint(BASE_KEY, "Base") + _arrow(" ‹ ", -1))
        self._box, self._after = Box(), Static()
        self._problem = Problem()

    @override
    def compose(self) -> ComposeResult:
        yield HorizontalGroup(self._before, self._box, self._after)
        yield self._problem

    def watch_selection(self, selection: Selection) -> None:
        self._problem.hide()
        if selection.base != self._base:
            self._base = selection.base
            self._reset()
            before_next_frame(self._offer_bases)

    def on_resize(self) -> None:
        if self.size.width != self._width:  # New text would cost the launch two more frames.
            self._width = self.size.width
            self._offer_bases()

    def _offer_bases(self) -> None:
        """Show the step to the next base, and as many of the other offers as fit."""
        room = self._width - len(f"b Base ‹ {compact(self._base)} ")
        across = hint(ACROSS_KEY, "Across bases")
        text = _arrow(" › ", 1) + " "
        for base in COMMON:
            if len(f"{text} {base}{GAP}{across}") <= room:
                text += Content(" ") + _link(base, is_current=base == self._base)
        if not self._box.has_focus:  # With the focus, the box is wider and takes the letters.
            text += _keys_within(room - len(text), across)
        self._after.update(text)

    def on_click(self, event: events.Click) -> None:
        self.screen.clear_selection()  # Quick clicks on an arrow are no double click on a word.
        if "base" in event.style.meta:
            self._choose(event.style.meta["base"])
        elif "step" in event.style.meta:
            self.post_message(self.Stepped(event.style.meta["step"]))

    def edit(self, typed: str = "") -> None:
        """Start typing over the base, perhaps with a digit that has been `typed` already."""
        self.screen.set_focus(self._box)
        self._box.offer()
        if typed:  # The box selects its text when it gets the focus, so this must come after that.
            self._box.call_later(self._box.fill, typed)

    def checked(self, base: int | str) -> int | None:
        """A base that has a table. For any other, this shows why not and returns None."""
        with self._problem.reporting():
            return parasitic.table(base).base
        return None

    def _choose(self, base: int | str) -> None:
        if chosen := self.checked(base):
            self._reset()
            self.post_message(self.Chosen(chosen))

    def action_take_entry(self) -> None:
        self._box.offer()  # A bad entry can then be typed over.
        self._choose(self._box.text)

    def on_descendant_focus(self) -> None:
        self._offer_bases()

    def on_descendant_blur(self) -> None:
        self._reset()
        self._offer_bases()

    def _reset(self) -> None:
        self._box.value = compact(self._base)
        self._box.cursor_position = len(self._box.value)
        self._problem.hide()


def _keys_within(room: int, across: Content) -> Content:
    """The hints at the right end of the line, in the fullest words that fit."""
    wordings = [
        hint(CHECK_KEY, "Check a number") + GAP + across,
        hint(CHECK_KEY, "Check") + GAP + across,
        across,
    ]
    for keys in wordings:
        if len(GAP) + len(keys) <= room:
            return keys.pad_left(room - len(keys))
    return Content()


def _link(base: int, is_current: bool) -> Content:
    """A base that is chosen when it is clicked."""
    look = Style(bold=is_current, underline=is_current)
    return Content.styled(str(base), Style.from_meta({"base": base}) + look)


def _arrow(text: str, step: int) -> Content:
    return Content.styled(text, Style.from_meta({"step": step}))
