"""The widget that shows the multiplication, and takes its keys."""

from textual import events
from textual.geometry import Size
from textual.timer import Timer
from typing_extensions import override

from parasitic import Number
from parasitic.document.fitting import cut_to, first_that_fits, wrapped
from parasitic.prose.pencil import step_in_words
from parasitic_tui.state.multiplication import Multiplication
from parasitic_tui.toolkit.canvas import TITLE_MARGIN, Canvas, Line
from parasitic_tui.toolkit.hints import is_on_a_hint
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.widgets.steps import narration
from parasitic_tui.widgets.steps.layout import choose_layout
from parasitic_tui.widgets.steps.working import Working
from parasitic_tui.widgets.topics import Topic

STEP_EVERY = 1.0  # Seconds between the steps that `p` plays.
JOURNEY_FRAMES = 16
FRAME_EVERY = 0.1  # Seconds.
WORDS_HEIGHT = 9  # This many lines are kept for the words above and below the working.
SLACK = 12  # A centred line may be this much longer than the average.


class Steps(Canvas):
    """A long multiplication, shown one step at a time.

    Nothing moves by itself, except after `p` and while P's last digit goes to the front.
    """

    ALLOW_SELECT = False
    COMPONENT_CLASSES = {"canvas--blank"}  # In large type, this is the place of an unknown digit.
    DEFAULT_CSS = """
    Steps > .canvas--blank { color: $foreground 70%; background: $foreground 8%; }
    """
    # In ASCII the arrows are drawn as > and <, so those keys work too.
    BINDINGS = [
        key(
            "right,space,enter,greater_than_sign",
            "move(1)",
            "Step",
            Rank.VITAL,
            help="A step on",
            topic=Topic.STEPS,
        ),
        key("left,less_than_sign", "move(-1)", "Undo", help="A step back", topic=Topic.STEPS),
        key("p", "play", "Play", help="Play, or pause", topic=Topic.STEPS),
        key("p", "pause", "Pause"),
        key("home", "first", "Start", Rank.SPARE, help="The start", topic=Topic.STEPS),
        key("end", "last", "Finish", Rank.HANDY, help="The last step", topic=Topic.STEPS),
        key(
            "0",
            "guess(0)",
            help="Up to base 10, type the next digit yourself",
            topic=Topic.STEPS,
            shown_as="0 to 9",
        ),
        *(key(str(digit), f"guess({digit})") for digit in range(1, 10)),
    ]

    def __init__(self, number: Number) -> None:
        super().__init__()
        self.state = Multiplication(number)
        self._playing: Timer | None = None
        self._travelling: Timer | None = None

    def on_resize(self) -> None:
        self._set_state(self.state)

    def _set_state(self, state: Multiplication) -> None:
        self.state = state
        titles = [f"Step {state.done:,} of {state.number.length:,}", f"Step {state.done}"]
        self.border_title = first_that_fits(titles, self.size.width - TITLE_MARGIN)
        self.redraw()
        self.refresh_bindings()

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "play":
            return self._playing is None
        if action == "pause":
            return self._playing is not None
        if action == "first" or (action == "move" and parameters == (-1,)):
            return self.state.done > 0
        return not self.state.is_finished

    def go_to(self, done: int) -> None:
        self._arrive_at(self.state.at(done))

    def _arrive_at(self, state: Multiplication) -> None:
        self.stop_travelling()
        self._set_state(state)
        if state.is_finished:
            self.action_pause()
            self._travelling = self.set_interval(FRAME_EVERY, self._travel)

    def action_move(self, steps: int) -> None:
        self.go_to(self.state.done + steps)

    def action_first(self) -> None:
        self.go_to(0)

    def action_last(self) -> None:
        self.go_to(self.state.number.length)

    def action_guess(self, digit: int) -> None:
        self._arrive_at(self.state.after_guess(digit))

    def action_play(self) -> None:
        """Play from here or, once it is finished, from the start."""
        self._playing = self.set_interval(STEP_EVERY, lambda: self.action_move(1))
        self.go_to(0 if self.state.is_finished else self.state.done + 1)

    def action_pause(self) -> None:
        if self._playing:
            self._playing.stop()
            self._playing = None
            self.refresh_bindings()

    def _travel(self) -> None:
        self._set_state(self.state._replace(travelled=self.state.travelled + 1 / JOURNEY_FRAMES))
        if self.state.travelled >= 1:
            self.stop_travelling()

    def stop_travelling(self) -> None:
        """Put the travelling digit down at the front at once."""
        if self._travelling:
            self._travelling.stop()
            self._travelling = None
            self._set_state(self.state._replace(travelled=1))

    def on_click(self, event: events.Click) -> None:
        self.action_pause()
        if not self.state.is_finished and not is_on_a_hint(event):
            self.action_move(1)

    @override
    def draw(self, size: Size) -> list[Line]:
        number = self.state.number
        room = Size(size.width, size.height - WORDS_HEIGHT)
        layout = choose_layout(number.base, number.length, room, not self.is_ascii)
        working = Working(self.state, layout)
        indent = " " * max(0, (size.width - working.width) // 2)
        drawn: list[Line] = [[(indent, "plain"), *line] for line in working.lines()]
        words = []
        for text, role in narration.remarks(self.state):
            words += _centred(text, role, size.width)

        puzzle = _centred(narration.puzzle(number), "plain", size.width)
        lines = [*puzzle, [], *drawn, [], *words]
        if len(lines) > size.height:
            lines = [*drawn, *words]
        else:
            # The margin centres the finished working, so nothing jumps from one step to the next.
            margin = min(1 + max(0, room.height - layout.height) // 2, size.height - len(lines))
            lines = [Line() for _ in range(margin)] + lines
        return lines + self._earlier_steps(size.width, size.height - len(lines))

    def _earlier_steps(self, width: int, height: int) -> list[Line]:
        """The steps before the latest, for as long as each fits on a line."""
        state = self.state
        places = range(state.done - 1, 0, -1)[: max(0, height - 1)]
        digits = len(str(state.done))
        texts = [
            f"Step {place:>{digits}}:  {step_in_words(state.step(place), state.number.base)}"
            for place in places
        ]
        widest = max(map(len, texts), default=0)
        if not texts or widest > width:
            return []
        lines: list[Line] = [[(text.ljust(widest).center(width), "muted")] for text in texts]
        return [[], *lines]


def _centred(text: str, role: str, width: int) -> list[Line]:
    """Text in centred lines of about one length."""
    height = len(wrapped(text, width))
    even_width = min(width, len(text) // height + SLACK)
    return [[(line.center(width), role)] for line in cut_to(wrapped(text, even_width), width)]
