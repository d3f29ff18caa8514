"""Declaring keys. The footer, the hints, the help and the palette all read these declarations.

A `Key` is Textual's `Binding`, with a rank for a crowded footer and a topic for the help page.
Unless it says otherwise, it acts on the number, and so waits while that is being looked for.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import partial
from typing import Any

from textual.binding import Binding
from textual.dom import DOMNode
from textual.keys import format_key, key_to_character
from textual.screen import Screen

from parasitic.digits.wording import capitalised

_NAMES = {"pageup": "PgUp", "pagedown": "PgDn", "enter": "Enter", "backspace": "Backspace"}


class Rank(IntEnum):
    """How long a key stays in the footer when room is short."""

    HIDDEN = 0  # Such a key is in the footer only while it is needed.
    SPARE = 1
    HANDY = 2
    COMMON = 3
    VITAL = 4


@dataclass(frozen=True)
class Key(Binding):
    """A binding, with what it takes to list it. `key` makes one."""

    rank: Rank = Rank.COMMON
    topic: str = ""
    waits: bool = True
    needed_if: Callable[[Any], bool] | None = None
    """Asked of the key's owner. While it holds, the key has at least the rank COMMON."""

    @property
    def first_key(self) -> str:
        return self.key.split(",")[0]

    @property
    def name(self) -> str:
        """The first of its keys, as it is printed on a keyboard."""
        return self.key_display or _printed(self.first_key)

    @property
    def all_names(self) -> str:
        """All of its keys, such as `↑ k`."""
        return self.key_display or " ".join(map(_printed, self.key.split(",")))


def key(
    keys: str,
    action: str,
    label: str = "",
    rank: Rank = Rank.COMMON,
    *,
    help: str = "",
    topic: str = "",
    shown_as: str | None = None,
    priority: bool = False,
    waits: bool = True,
    needed_if: Callable[[Any], bool] | None = None,
) -> Key:
    """Declare a key. A `label` puts it in the footer, and `help` on the help page under `topic`."""
    return Key(
        keys,
        action,
        label,
        key_display=shown_as,
        priority=priority,
        tooltip=help,
        rank=rank,
        topic=topic,
        waits=waits,
        needed_if=needed_if,
    )


# A move, in the table or in a form, leaves the number behind and has no need to wait for it.
move_key = partial(key, waits=False)


def declared(owner: type[DOMNode]) -> Iterator[Key]:
    """The keys of a class in the order of their declaration, and then those that it inherits."""
    for ancestor in owner.__mro__:
        for binding in vars(ancestor).get("BINDINGS", ()):
            if isinstance(binding, Key):
                yield binding


def usable(screen: Screen[Any]) -> list[Key]:
    """The keys that work right now, from the focused widget's to the app's."""
    active = screen.active_bindings
    found: dict[str, Key] = {}
    for node in (screen.focused or screen).ancestors_with_self:
        for declaration in declared(type(node)):
            winner = active.get(declaration.first_key)
            if winner and winner.node is node and winner.binding.action == declaration.action:
                found.setdefault(declaration.action, declaration)
    return list(found.values())


def needs_the_number(name: str, screen: Screen[Any]) -> bool:
    """Whether a key must wait while the number is being looked for.

    One that works just now waits unless it is declared as a move. One that is withdrawn waits too,
    since it may work once the number has come.
    """
    if winner := screen.active_bindings.get(name):
        action = winner.binding.action
        return any(each.waits for each in declared(type(winner.node)) if each.action == action)
    focused = screen.focused or screen
    if focused.check_consume_key(name, key_to_character(name)):
        return False
    declarations = (each for node in focused.ancestors_with_self for each in declared(type(node)))
    return any(name in declaration.key.split(",") for declaration in declarations)


def _printed(combination: str) -> str:
    """One key with those that are held down for it, such as `Ctrl+Home`."""
    if combination in _NAMES:
        return _NAMES[combination]
    if len(format_key(combination)) == 1:  # A single character keeps its case.
        return format_key(combination)
    names = [_NAMES.get(part, format_key(part)) for part in combination.split("+")]
    return "+".join(map(capitalised, names))
