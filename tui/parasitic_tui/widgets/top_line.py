"""The lines at the top: a title that sums up the base, and an introduction."""

from textual.content import Content
from textual.reactive import reactive
from textual.widget import Widget
from typing_extensions import override

import parasitic
from parasitic.digits.wording import counted, scientific
from parasitic.document.fitting import first_that_fits
from parasitic_tui.state.survey import Survey
from parasitic_tui.toolkit.hints import GAP, hint
from parasitic_tui.toolkit.keys import move_key
from parasitic_tui.widgets.topics import Topic

SHORTEST_KEY = move_key(
    "m", "extreme('shortest')", help="Go to the shortest number", topic=Topic.TABLE
)
LONGEST_KEY = move_key(
    "M", "extreme('longest')", help="Go to the longest number", topic=Topic.TABLE
)
_RULE = "Moving P's last digit to the front multiplies it by λ."
INTRODUCTIONS = (
    f"Each cell shows the length, N, of a number P. {_RULE} Walk with the arrow keys.",
    f"{_RULE} Cells show P's length. Arrow keys move.",
    f"{_RULE} Arrow keys move around.",
    f"{_RULE} Arrows move.",
    "Each cell shows a number's length. Arrow keys move.",
    "Cells show lengths. Arrow keys move.",
)


class TopLine(Widget):
    DEFAULT_CSS = """
    TopLine { height: 1; text-wrap: nowrap; padding: 0 1; color: $text-muted; }
    """
    ALLOW_SELECT = False

    survey = reactive(Survey())

    @override
    def render(self) -> Content:
        """Where room is short, the title goes first, then the count, and then the letter N."""
        width = self.size.width
        findings = self._findings("N = ")
        if len(Content(GAP).join(findings)) > width:
            findings = self._findings("")
        summary = Content(GAP).join([Content(self._count()), *findings])
        if len(summary) > width:
            summary = Content(GAP).join(findings)
        title = Content.styled(self.app.title, "bold $text-primary")
        if len(title) + len(GAP) + len(summary) > width:
            title = Content()
        return title + summary.pad_left(max(0, width - len(title) - len(summary)))

    def _count(self) -> str:
        count = parasitic.table(self.survey.base).count
        if count < 10**15:
            return counted(count, "number")
        return f"about {scientific(count, 0)} numbers"

    def _findings(self, lead: str) -> list[Content]:
        survey = self.survey
        findings = []
        if survey.shortest:
            findings.append(hint(SHORTEST_KEY, f"Shortest {lead}{survey.shortest.length:,}"))
        if survey.longest:
            findings.append(hint(LONGEST_KEY, f"Longest {lead}{survey.longest.length:,}"))
        if survey.searching:
            findings.append(Content("searching…"))
        return findings


class Introduction(Widget):
    """One line for a newcomer, in the fullest words that fit."""

    DEFAULT_CSS = """
    Introduction { height: 1; text-wrap: nowrap; padding: 0 1; color: $text-muted; }
    """
    ALLOW_SELECT = False

    @override
    def render(self) -> Content:
        return Content(first_that_fits(INTRODUCTIONS, self.size.width))
