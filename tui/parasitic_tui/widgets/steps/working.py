"""The working as it stands on paper: the carries, P, the multiplier, a rule, and Q."""

from collections.abc import Callable
from itertools import accumulate
from typing import NamedTuple

from parasitic.digits.notation import write
from parasitic_tui.state.multiplication import Multiplication
from parasitic_tui.toolkit.canvas import Line, Patch, patched
from parasitic_tui.toolkit.font import PLAIN, Font
from parasitic_tui.widgets.steps.layout import CUT, LABEL_WIDTH, Layout, places_in_view


class Mark(NamedTuple):
    """What stands at one place of a row."""

    text: str = ""
    role: str = "plain"


UNKNOWN = Mark("?", "muted")


class Working:
    """One state of the multiplication, drawn. Only the places in view are worked out."""

    def __init__(self, state: Multiplication, layout: Layout) -> None:
        self._state = state
        self._layout = layout
        self._places = places_in_view(state, layout)
        # Among the places, None stands for the "…" of those that are out of view.
        self._digit_places = [place for place in self._places if place is not None]
        self._steps = {place: state.step(place) for place in self._digit_places}
        place_width = layout.gap + layout.digit_width
        widths = [CUT if place is None else place_width for place in self._places]
        edges = list(accumulate(widths, initial=LABEL_WIDTH))
        self._right_edges = dict(zip(self._places, edges[1:], strict=True))
        self.width = edges[-1]

    def lines(self) -> list[Line]:
        state, layout = self._state, self._layout
        lines = self._row("carry", self._carry, layout.small_font)
        lines += self._row("P", self._p, layout.font)
        below_p = len(lines)
        lines += self._row("×", self._multiplier, layout.font)
        rule = "─" * (self.width - LABEL_WIDTH)
        lines.append([(" " * LABEL_WIDTH, "plain"), (rule, "plain")])
        if 0 < state.done < state.number.length:
            lines = patched(lines, self._arrow_from_q_to_p(below_p, len(lines) - 1))
        lines += self._row("Q", self._q, layout.font)
        if state.is_finished:
            lines.append(self._trail())
            label = "P, moved" if state.travelled == 1 else "moving…"
            lines += self._row(label, self._p_moved, layout.font)
        return lines

    # What each row has at a place.

    def _carry(self, place: int) -> Mark:
        carry = self._steps[place].carry
        if carry == 0 or place > self._state.done + 1:
            return Mark()
        return self._digit(carry, "strong" if place == self._state.done + 1 else "muted")

    def _p(self, place: int) -> Mark:
        digit, done = self._steps[place].digit, self._state.done
        if place > done + 1:
            return UNKNOWN
        if place == 1:
            return self._digit(digit, "moved")
        return self._digit(digit, "marked" if place == done + 1 else "plain")

    def _multiplier(self, place: int) -> Mark:
        if place == self._digit_places[-1]:
            return self._digit(self._steps[place].factor, "plain")
        return Mark()

    def _q(self, place: int) -> Mark:
        written, done = self._steps[place].written, self._state.done
        if place > done:
            return UNKNOWN
        if place == self._state.number.length:
            return self._digit(written, "moved")
        return self._digit(written, "marked" if place == done else "plain")

    def _p_moved(self, place: int) -> Mark:
        """The digits that the moving digit has passed have each moved one place to the right."""
        step = self._steps[place]
        if place == self._moving_place:
            return self._digit(self._state.number.digit, "moved")
        return self._digit(step.written if place < self._moving_place else step.digit, "plain")

    @property
    def _moving_place(self) -> int:
        """The place that the last digit of P has reached."""
        passed = round(self._state.travelled * (len(self._digit_places) - 1))
        return self._digit_places[-1 - passed]

    def _digit(self, value: int, role: str) -> Mark:
        text, room = write([value], self._state.number.base), self._layout.digit_width
        if len(text) > room:  # A digit that is too wide keeps only its end.
            kept = room - 1
            text = "…" + text[len(text) - kept :]
        return Mark(text, role)

    # Drawing.

    def _row(self, label: str, mark_at: Callable[[int], Mark], font: Font) -> list[Line]:
        label_role = "muted" if label == "carry" else "strong"
        texts = font.beside(label)
        lines: list[Line] = [[(text.ljust(LABEL_WIDTH), label_role)] for text in texts]
        has_every_place = all(mark_at(place).text for place in self._digit_places)
        for place in self._places:
            if place is None:
                dots = font.beside("…" if has_every_place else "")
                for line, text in zip(lines, dots, strict=True):
                    line.append((text.rjust(CUT), "muted"))
            else:
                for line, pieces in zip(lines, self._place(mark_at(place), font), strict=True):
                    line += pieces
        return lines

    def _place(self, mark: Mark, font: Font) -> list[Line]:
        """One place of a row, with the gap before it. In large type, a mark fills its place."""
        gap, width = self._layout.gap, self._layout.digit_width
        if self._layout.font == PLAIN:
            after = (width - len(mark.text)) // 2
            before = gap + width - len(mark.text) - after
            return [[(" " * before, "plain"), (mark.text, mark.role), (" " * after, "plain")]]
        if mark == UNKNOWN:
            texts, role = font.beside(mark.text), "blank"
        elif mark.text:
            texts, role = font.lines(mark.text), mark.role
        else:
            texts, role = [""] * font.height, "plain"
        return [[(" " * gap, "plain"), (text.center(width), role)] for text in texts]

    def _middle_of(self, place: int) -> int:
        return self._right_edges[place] - (self._layout.digit_width + 1) // 2

    def _arrow_from_q_to_p(self, top: int, rule: int) -> list[Patch]:
        """The digit that was just written in Q takes its place in P, one further left."""
        left_x, right_x = self._middle_of(self._state.done + 1), self._middle_of(self._state.done)
        patches = [
            Patch(left_x, y, [("▲" if y == top else "│", "strong")]) for y in range(top, rule)
        ]
        return [*patches, Patch(left_x, rule, [("╰".ljust(right_x - left_x, "─") + "╮", "strong")])]

    def _trail(self) -> Line:
        left_x, right_x = self._middle_of(self._moving_place), self._middle_of(1)
        if left_x == right_x:
            return []
        return [(" " * left_x, "plain"), ("▼".ljust(right_x - left_x, "─") + "╮", "strong")]
