"""The words and lines of the chart: for one multiplier, or for the marks."""

from collections.abc import Mapping

import parasitic
from parasitic.digits.excerpt import fitted
from parasitic.digits.wording import compact, scientific
from parasitic.document.fitting import first_that_fits
from parasitic.maths.across import Comparison
from parasitic.prose.facts import short_facts
from parasitic.prose.marks import condition, condition_in_words
from parasitic_tui.state.base_rows import Row
from parasitic_tui.toolkit.canvas import Line
from parasitic_tui.toolkit.cursor_list import aligned
from parasitic_tui.widgets.across.scale import CountScale, LengthScale, bar

ROOMY = 64  # From this width on, a base is written whole.
WIDEST_FACT = 6  # A longer value is rounded.
WIDEST_COUNT = 10

_WORKING = ["working…", "…"]
_OUT_OF_REACH = ["out of reach", "too hard", "?"]


class ChartLines:
    """Each row has some facts, a bar for the last of them, and its number."""

    def __init__(self, comparison: Comparison, rows: Mapping[int, Row]) -> None:
        self._comparison, self._rows = comparison, rows
        self._has_marks = comparison.marks is not None
        self._values = {base: value for base in rows if (value := self._value(rows[base]))}
        kind = CountScale if self._has_marks else LengthScale
        self._scale = kind.around(list(self._values.values()))

    def _value(self, row: Row) -> int | None:
        """What a row's bar shows."""
        if self._has_marks:
            return row.total.value
        return row.number.value.length if row.number.value else None

    def titles(self) -> list[str]:
        """What is compared, from the fullest words to the shortest."""
        if marks := self._comparison.marks:
            table = parasitic.table(marks.base, zeros=self._comparison.zeros)
            words, which = condition_in_words(marks, table), condition(marks, table)
            if marks.zeros == table.zeros == "any":
                words, which = f"{words}, if 0 may lead", f"{which}, if 0 may lead"
            return [
                f"How many numbers have {words}, by base",
                f"How many numbers have {words}",
                f"How many have {words}",
                which,
            ]
        which = f"λ = {compact(self._comparison.multiplier)}"
        return [f"The smallest number for {which}, by base", f"Smallest for {which}", which]

    def scale_wordings(self) -> list[str]:
        return self._scale.wordings() if self._values else []

    def draw(self, bases: range, cursor: int, width: int) -> list[Line]:
        headings = ("base", "count") if self._has_marks else ("base", "b0", "N")
        table = [(_name(base, width), *self._facts(base)) for base in bases]
        header, *facts = aligned([headings, *table])
        room = max(0, width - len(header))
        bar_width = min(width // 5, room // 2)
        bar_title = first_that_fits(["as a bar", "as bar", "bar"], bar_width - 1)
        number_title, *numbers = self._numbers(bases, max(2, room - bar_width - 1))
        lines: list[Line] = [[(f"{header}{bar_title.ljust(bar_width)} {number_title}", "strong")]]
        for base, text, number in zip(bases, facts, numbers, strict=True):
            value, notes = self._values.get(base), self._notes(base)
            role = "muted" if self._has_marks and not (value or number or notes) else "plain"
            if base == cursor:
                role = "marked"
            if not number and not value:
                label = text if self._has_marks else f"{text.rstrip()} "
                note = first_that_fits(notes, width - len(label) - 1)
                lines.append([(label, role), (f" {note}", "muted")])
                continue
            # The count and the number are found apart, so either may still have only a note.
            middle = (first_that_fits(notes, bar_width).ljust(bar_width + 1), "muted")
            if value:
                middle = (f"{bar(self._scale.share(value), bar_width)} ", "strong")
            end = (number, role) if number else (_WORKING[-1], "muted")
            lines.append([(text, role), middle, end])
        return lines

    def _facts(self, base: int) -> tuple[str, ...]:
        row = self._rows.get(base)
        if self._has_marks:
            count = row.total.value if row else None
            return ("" if count is None else scientific(count, WIDEST_COUNT),)
        if row is None or row.number.value is None:
            return "", ""
        facts = short_facts(row.number.value, WIDEST_FACT)
        return facts.block, facts.period

    def _numbers(self, bases: range, width: int) -> list[str]:
        """A heading, and then each row's P, or "". Among marks, each P has its own λ after it."""
        numbers = [self._rows[base].number.value if base in self._rows else None for base in bases]
        if not self._has_marks:
            return ["P", *(fitted(each.p, each.base, width) if each else "" for each in numbers)]
        ratios = [short_facts(each, WIDEST_FACT).ratio if each else "" for each in numbers]
        ratio_width = max(map(len, ["λ", *ratios]))
        room = max(2, width - ratio_width - 2)
        texts = [fitted(each.p, each.base, room) if each else "" for each in numbers]
        texts = [first_that_fits(["smallest P"], room) or "P", *texts]
        p_width = max(map(len, texts))
        return [
            f"{text:{p_width}}  {ratio:>{ratio_width}}" if text else ""
            for text, ratio in zip(texts, ["λ", *ratios], strict=True)
        ]

    def _notes(self, base: int) -> list[str]:
        """Why a row has no bar, from the fullest words to the shortest. A count of 0 needs none."""
        if base not in self._rows:
            return _WORKING
        answer = self._rows[base].total if self._has_marks else self._rows[base].number
        if answer.is_pending:
            return _WORKING
        if answer.is_out_of_reach:
            return _OUT_OF_REACH
        return [] if self._has_marks else ["none: λ must be below the base", "no number", "none"]


def _name(base: int, width: int) -> str:
    """Neighbouring bases differ in their last digits, so where room is short those are kept."""
    name = compact(base)
    return "…" + str(base)[-5:] if width < ROOMY and len(name) > 7 else name
