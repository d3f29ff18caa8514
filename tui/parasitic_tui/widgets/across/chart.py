"""A chart with a row for each base: its smallest number for one multiplier."""

from collections.abc import Iterator
from functools import partial
from math import log

from rich.style import Style
from textual.geometry import Size

from parasitic import Number, limits
from parasitic.digits.excerpt import fitted
from parasitic.digits.wording import compact, scientific
from parasitic.maths.puzzle import Puzzle
from parasitic.maths.solve import smallest
from parasitic.writers.heat_scale import Scale
from parasitic_tui import heat
from parasitic_tui.toolkit.background import BackgroundWork
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.toolkit.cursor_list import CursorList, aligned
from parasitic_tui.toolkit.keys import key
from parasitic_tui.widgets.topics import Topic

BASES = range(2, limits.BASE + 1)


class AcrossChart(CursorList):
    """The cursor is a base. Only the rows in view are solved, and only they are kept."""

    BINDINGS = [
        key(
            "right,l",
            "step_multiplier(1)",
            "Multiplier",
            help="Across bases, change the multiplier",
            topic=Topic.LISTS,
            shown_as="←→",
        ),
        key("left,h", "step_multiplier(-1)"),
    ]

    def __init__(self, multiplier: int, base: int) -> None:
        super().__init__(base)
        self.multiplier = multiplier
        self._solved: dict[int, Number | None] = {}
        self._background = BackgroundWork(self, self.redraw)

    @property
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

    def on_resize(self) -> None:
        self.moved()

    def moved(self) -> None:
        titles = "The smallest number for λ = {}, by base", "Smallest for λ = {}", "λ = {}"
        named = (title.format(compact(self.multiplier)) for title in titles)
        self.border_title = next(
            (title for title in named if len(title) + 4 <= self.size.width), ""
        )
        self._background.start(self._solve(self.in_view(self.size)))
        self.post_message(self.Changed())

    def _solve(self, view: range) -> Iterator[object]:
        self._solved = {base: number for base, number in self._solved.items() if base in view}
        return map(self._number, sorted(view, key=lambda base: abs(base - self.cursor)))

    def action_step_multiplier(self, step: int) -> None:
        if self.multiplier + step in range(2, limits.BASE):
            self.multiplier += step
            self._solved = {}
            self.moved()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "choose" or self.number is not None

    def draw(self, size: Size) -> list[Line]:
        view = self.in_view(size)
        numbers = [self._solved.get(base) for base in view]
        wide = size.width >= 64
        header, *facts = aligned([("base", "b0", "N"), *map(partial(_facts, wide), view, numbers)])
        room = max(0, size.width - len(header))
        bar = room // 3 if room >= 18 else min(4, room // 3)
        lengths = {number.length for number in numbers if number}
        scale, ramp = Scale.of(lengths), heat.ramp(self.app.console.color_system)
        lines: list[Line] = [[(header + ("log N" * (bar > 5)).ljust(bar + 1) + "P", "strong")]]
        for base, text, number in zip(view, facts, numbers, strict=True):
            role = "marked" if base == self.cursor else "plain"
            if not number:
                lines.append(self._without_number(base, text.rstrip(), role, size.width))
                continue
            shade = ramp[heat.step_for(scale.place(number.length), len(ramp))].bgcolor
            share = log(number.length) / log(scale.longest)
            lines.append(
                [
                    (text, role),
                    (_bar(share, bar) + " ", Style(color=shade)),
                    (fitted(number.p, number.base, max(2, room - bar - 1)), role),
                ]
            )
        return lines

    def _without_number(self, base: int, label: str, role: str, width: int) -> Line:
        notes = ["none: λ must be below the base", "no number", "none"]
        notes = notes if base in self._solved else ["working…", "…"]
        note = next((note for note in notes if len(f"{label}  {note}") <= width), "")
        return [(label + " ", role), (" " + note, "muted")]


def _facts(wide: bool, base: int, number: Number | None) -> tuple[str, str, str]:
    """Neighbouring bases differ in their last digits, so where room is short those are kept."""
    name = compact(base)
    name = name if wide or len(name) <= 7 else "…" + str(base)[-5:]
    if not number:
        return name, "", ""
    return name, scientific(number.digit, 6), scientific(number.length, 6)


def _bar(share: float, width: int) -> str:
    return ("▆" * max(1, round(share * width)))[:width].ljust(width)
