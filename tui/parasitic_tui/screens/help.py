"""Help: what a parasitic number is, and every key by task, read from the real declarations."""

from collections.abc import Iterator
from importlib import import_module
from pkgutil import iter_modules

from rich.table import Table
from rich.text import Text
from textual.app import App, ComposeResult
from textual.dom import DOMNode
from textual.screen import Screen
from textual.widgets import Static
from typing_extensions import override

from parasitic_tui import screens
from parasitic_tui.screens.dialogs import Dialog, Frame
from parasitic_tui.toolkit.keys import Key, declared
from parasitic_tui.widgets.document_view import Page
from parasitic_tui.widgets.topics import Topic

_MOVED = "[b reverse $text-accent]4[/]"
INTRODUCTION = f"""\
Take 10256{_MOVED} and move its last digit to the front: {_MOVED}10256. That is exactly 4 times as \
much, so the number is called [b]parasitic[/]. Here [b]P[/] is the number and [b]Q[/] the result, \
[b]λ[/] the multiplier, [b]b0[/] the digit that moves, and [b]t[/] the base. Each cell \
is one shortest P, and shows its length, [b]N[/]: the lighter, the longer."""
PATTERNS = """\
A column is a stripe because all its numbers come from dividing by the same number, λ × t − 1. \
A cell stands out where b0 cancels a factor of that number, which can make P shorter."""
MOUSE = """\
Click a cell, a base or any hint on a key. The wheel scrolls the cells, and zooms among the spots. \
With Shift it goes sideways. Drag over digits to select them, or double-click for a whole \
number."""
CREDIT = "After Anatoly A. Grinberg, “Parasitic Numbers at Arbitrary Base”."


class HelpScreen(Dialog[None]):
    DEFAULT_CSS = """
    HelpScreen .heading { margin-top: 1; color: $text-primary; text-style: bold; }
    HelpScreen .credit { margin-top: 1; color: $text-muted; }
    """
    AUTO_FOCUS = "Page"
    DEFAULT_CLASSES = "-large"

    @override
    def compose(self) -> ComposeResult:
        keys = _every_key()
        with Frame("Help"), Page():
            yield Static(INTRODUCTION)
            for topic in Topic:
                yield Static(topic, classes="heading")
                yield Static(
                    _key_table([key for key in keys if (key.topic or Topic.OTHER) == topic])
                )
                if topic == Topic.FIRST:
                    yield Static(
                        "Why there are stripes, and cells that stand out", classes="heading"
                    )
                    yield Static(PATTERNS)
            yield Static("With the mouse", classes="heading")
            yield Static(MOUSE)
            yield Static(CREDIT, classes="credit")


def _every_key() -> list[Key]:
    """The keys that have a line of help: the widgets' first, then the screens', then the app's."""
    for module in iter_modules(screens.__path__):  # Some screens may not have been opened yet.
        import_module(f"{screens.__name__}.{module.name}")
    owners = sorted(
        _subclasses(DOMNode),
        key=lambda owner: (issubclass(owner, App), issubclass(owner, Screen), owner.__name__),
    )
    keys = [key for owner in owners for key in declared(owner) if key.tooltip]
    return list({(key.key, key.tooltip): key for key in keys}.values())


def _subclasses(parent: type[DOMNode]) -> Iterator[type[DOMNode]]:
    for child in parent.__subclasses__():
        yield child
        yield from _subclasses(child)


def _key_table(keys: list[Key]) -> Table:
    table = Table.grid(padding=(0, 2))
    table.add_column(style="bold", justify="right", min_width=15)
    for key in keys:
        table.add_row(Text(key.all_names), Text(key.tooltip))
    return table
