"""A chart with a row for each base: one multiplier's smallest number, or the count of the marks."""

from collections.abc import Iterator
from itertools import chain

from textual.geometry import Size
from typing_extensions import override

from parasitic import Number, limits
from parasitic.document.fitting import first_that_fits
from parasitic.maths.across import Comparison
from parasitic_tui.state.base_rows import Row, rows_in_view
from parasitic_tui.toolkit.background import BackgroundWork, side_by_side
from parasitic_tui.toolkit.canvas import TITLE_MARGIN, Line
from parasitic_tui.toolkit.cursor_list import CursorList
from parasitic_tui.toolkit.frames import before_next_frame
from parasitic_tui.toolkit.keys import move_key
from parasitic_tui.widgets.across.lines import ChartLines
from parasitic_tui.widgets.topics import Topic

BASES = range(2, limits.BASE + 1)
FIRST_TURN = 0.004  # Seconds. An arrow's frame waits for this, which is enough for a quick row.
SHOWN_EVERY = 0.1  # Seconds between two frames while slow rows are worked out.
MULTIPLIER_KEYS = [
    move_key(
        "right,l",
        "step_multiplier(1)",
        "Multiplier",
        help="Across bases, change the multiplier",
        topic=Topic.LISTS,
        shown_as="←→",
    ),
    move_key("left,h", "step_multiplier(-1)"),
]


class AcrossChart(CursorList):
    """The cursor is a base. Only the rows in view are worked out, and only they are kept."""

    BINDINGS = [*MULTIPLIER_KEYS]

    def __init__(self, comparison: Comparison, base: int) -> None:
        super().__init__(base)
        self.comparison = comparison
        self._rows: dict[int, Row] = {}
        self._background = BackgroundWork(self, self._show_progress, SHOWN_EVERY)
        self._titles = "", ""

    @property
    @override
    def rows(self) -> range:
        return BASES

    @property
    def number(self) -> Number | None:
        row = self._rows.get(self.cursor)
        return row.number.value if row else None

    @property
    def is_searching(self) -> bool:
        """Whether the number at the cursor is still being looked for."""
        row = self._rows.get(self.cursor)
        return row is None or row.number.is_pending

    def compare(self, comparison: Comparison) -> None:
        """Ask another question. The same one keeps its rows."""
        if comparison != self.comparison:
            self.comparison, self._rows = comparison, {}
            self.moved()

    def on_mount(self) -> None:
        self.moved()  # The first frame then has the cursor's number, if that is quick to find.

    @override
    def on_resize(self) -> None:
        self.moved()

    @override
    def moved(self) -> None:
        if self.size:
            self.view = self.in_view(self.size)
        before_next_frame(self._start_work)

    def _start_work(self) -> None:
        bases = self.view or range(self.cursor, self.cursor + 1)
        self._rows = rows_in_view(self.comparison, bases, self._rows)
        self._background.start(self._work_out_rows(), FIRST_TURN)

    def _work_out_rows(self) -> Iterator[object]:
        """The nearest rows come first. A key may be waiting for the cursor's number."""
        nearest_first = sorted(self._rows, key=lambda base: abs(base - self.cursor))
        rows = [self._rows[base] for base in nearest_first]
        counts = [row.total for row in rows] if self.comparison.marks else []
        yield from rows[0].number.work_out()
        yield from side_by_side(
            chain.from_iterable(count.work_out() for count in counts),
            chain.from_iterable(row.number.work_out() for row in rows),
        )

    def _show_progress(self) -> None:
        lines, room = ChartLines(self.comparison, self._rows), self.size.width - TITLE_MARGIN
        wordings = lines.titles()
        title = first_that_fits(wordings, room) or wordings[-1]
        titles = title, first_that_fits(lines.scale_wordings(), room)
        if titles != self._titles:  # Setting them repaints everything.
            self.border_title, self.border_subtitle = self._titles = titles
        self.redraw()
        self.post_message(self.Changed())

    def action_step_multiplier(self, step: int) -> None:
        multiplier = self.comparison.multiplier + step
        if multiplier in range(2, limits.BASE):
            self.compare(self.comparison._replace(multiplier=multiplier))

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "step_multiplier":
            return self.comparison.marks is None
        return action != "choose" or self.number is not None

    @override
    def draw(self, size: Size) -> list[Line]:
        lines = ChartLines(self.comparison, self._rows)
        return lines.draw(self.in_view(size), self.cursor, size.width)
