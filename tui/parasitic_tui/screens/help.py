"""Help: what a parasitic number is, and every key, read from the real bindings."""

from collections.abc import Iterable

from rich.table import Table
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Static

from parasitic_tui.screens.dialogs import Dialog
from parasitic_tui.screens.explorer import ExplorerScreen
from parasitic_tui.toolkit.cursor_list import CursorList
from parasitic_tui.toolkit.keys import documented, key_names
from parasitic_tui.widgets.across import AcrossChart
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.document_view import Page
from parasitic_tui.widgets.heatmap import Heatmap

_MOVED = "[b reverse $text-accent]4[/]"
INTRODUCTION = f"""\
Take 10256{_MOVED} and move its last digit to the front: {_MOVED}10256. That is exactly 4 times as \
much. A number that is multiplied like this is called [b]parasitic[/].

Here [b]P[/] is the number and [b]Q[/] the result, [b]λ[/] the multiplier, [b]b0[/] the digit that \
moves, and [b]t[/] the base. Each λ and b0 from λ up give one shortest P. The heatmap shows its \
length, [b]N[/]: the lighter, the longer. Walk it with the arrow keys. Writing P several times \
over gives the longer solutions."""
CREDIT = "After Anatoly A. Grinberg, “Parasitic Numbers at Arbitrary Base”."
_OTHER_TAB = Binding("ctrl+t", "", tooltip="In Find, switch between finding and checking")
_PALETTE = Binding("ctrl+p", "", tooltip="Open the palette: every command, and every theme")


class HelpScreen(Dialog[None]):
    AUTO_FOCUS = "Page"
    DEFAULT_CLASSES = "-large"
    HINT = "↓ scrolls · Esc closes"

    def __init__(self) -> None:
        super().__init__("Help")

    def compose_body(self) -> ComposeResult:
        sections = {
            "Keys": [
                *documented(ExplorerScreen),
                _PALETTE,
                *documented(type(self.app)),
            ],
            "In the heatmap (or click, and turn the wheel)": documented(Heatmap),
            "In the detail pane (a double click selects a number)": documented(Detail),
            "In Find and Across": [_OTHER_TAB, *documented(CursorList), *documented(AcrossChart)],
        }
        with Page():
            yield Static(INTRODUCTION)
            for title, bindings in sections.items():
                yield Static(title, classes="heading")
                yield Static(_key_table(bindings))
            yield Static(CREDIT, classes="credit")


def _key_table(bindings: Iterable[Binding]) -> Table:
    table = Table.grid(padding=(0, 2))
    table.add_column(style="bold", justify="right", min_width=6)
    for binding in bindings:
        table.add_row(Text(key_names(binding)), Text(binding.tooltip))
    return table
