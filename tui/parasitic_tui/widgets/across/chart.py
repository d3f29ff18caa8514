"""A chart with a row for each base: its smallest number for one multiplier."""

from collections.abc import Iterator

from textual.geometry import Size
from typing_extensions import override

from parasitic import Number, limits
from parasitic.digits.excerpt import fitted
from parasitic.digits.wording import compact
from parasitic.document.fitting import first_that_fits
from parasitic.maths.puzzle import Puzzle
from parasitic.maths.solve import smallest
from parasitic.prose.facts import short_facts
from parasitic_tui.toolkit.background import BackgroundWork
from parasitic_tui.toolkit.canvas import TITLE_MARGIN, Line
from parasitic_tui.toolkit.cursor_list import CursorList, aligned
from parasitic_tui.toolkit.frames import before_next_frame
from parasitic_tui.toolkit.keys import move_key
from parasitic_tui.widgets.across.scale import BarScale
from parasitic_tui.widgets.topics import Topic

BASES = range(2, limits.BASE + 1)
ROOMY = 64  # From this width on, a base is written whole.


class AcrossChart(CursorList):
    """The cursor is a base. Only the rows in view are solved, and only they are kept."""

    BINDINGS = [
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

    def __init__(self, multiplier: int, base: int) -> None:
        super().__init__(base)
        self.multiplier = multiplier
        self._solved: dict[int, Number | None] = {}
        self._background = BackgroundWork(self, self._show_solved)

    @property
    @override
    def rows(self) -> range:
        return BASES

    @property
    def number(self) -> Number | None:
        return self._number(self.cursor)

    def _number(self, base: int) -> Number | None:
        if base not in self._solved:
            possible = self.multiplier < base
            self._solved[base] = smallest(Puzzle.of(self.multiplier, base)) if possible else None
        return self._solved[base]

    @override
    def on_resize(self) -> None:
        self.moved()

    @override
    def moved(self) -> None:
        self.view = self.in_view(self.size)
        before_next_frame(self._show_rows)

    def _show_rows(self) -> None:
        multiplier = f"λ = {compact(self.multiplier)}"
        titles = [
            f"The smallest number for {multiplier}, by base",
            f"Smallest for {multiplier}",
            multiplier,
        ]
        self.border_title = first_that_fits(titles, self.size.width - TITLE_MARGIN)
        self._background.start(self._solve(self.view))
        self.post_message(self.Changed())

    def _solve(self, view: range) -> Iterator[object]:
        """Solve the rows in view, those nearest to the cursor first."""
        self._solved = {base: number for base, number in self._solved.items() if base in view}
        for base in sorted(view, key=lambda base: abs(base - self.cursor)):
            yield self._number(base)

    @property
    def _lengths(self) -> list[int]:
        return [number.length for number in self._solved.values() if number]

    def _show_solved(self) -> None:
        wordings = BarScale.around(self._lengths).wordings() if self._lengths else []
        self.border_subtitle = first_that_fits(wordings, self.size.width - TITLE_MARGIN)
        self.redraw()

    def action_step_multiplier(self, step: int) -> None:
        if self.multiplier + step in range(2, limits.BASE):
            self.multiplier += step
            self._solved = {}
            self.moved()

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "choose" or self.number is not None

    @override
    def draw(self, size: Size) -> list[Line]:
        view = self.in_view(size)
        numbers = [self._solved.get(base) for base in view]
        rows = [_row(base, number, size.width) for base, number in zip(view, numbers, strict=True)]
        header, *facts = aligned([("base", "b0", "N"), *rows])
        room = max(0, size.width - len(header))
        bar_width = min(size.width // 5, room // 2)
        bar_title = first_that_fits(["as a bar", "as bar", "bar"], bar_width - 1)
        scale = BarScale.around(self._lengths)
        lines: list[Line] = [[(f"{header}{bar_title.ljust(bar_width)} P", "strong")]]
        for base, text, number in zip(view, facts, numbers, strict=True):
            role = "marked" if base == self.cursor else "plain"
            if number is None:
                lines.append(self._without_number(base, text.rstrip(), role, size.width))
                continue
            bar = scale.bar(number.length, bar_width)
            digits = fitted(number.p, base, max(2, room - bar_width - 1))
            lines.append([(text, role), (f"{bar} ", "strong"), (digits, role)])
        return lines

    def _without_number(self, base: int, label: str, role: str, width: int) -> Line:
        if base in self._solved:
            notes = ["none: λ must be below the base", "no number", "none"]
        else:
            notes = ["working…", "…"]
        note = first_that_fits(notes, width - len(label) - 2)
        return [(f"{label} ", role), (f" {note}", "muted")]


def _row(base: int, number: Number | None, width: int) -> tuple[str, str, str]:
    """Neighbouring bases differ in their last digits, so where room is short those are kept."""
    name = compact(base)
    if width < ROOMY and len(name) > 7:
        name = "…" + str(base)[-5:]
    if number is None:
        return name, "", ""
    facts = short_facts(number, 6)
    return name, facts.block, facts.period
