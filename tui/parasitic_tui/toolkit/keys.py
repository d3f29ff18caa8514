"""Declaring keys. The footer, the help screen and the palette all read these declarations."""

from collections.abc import Iterator

from textual.binding import Binding
from textual.dom import DOMNode
from textual.keys import format_key

_NAMES = {"pageup": "PgUp", "pagedown": "PgDn", "enter": "Enter", "backspace": "Backspace"}


def key(keys: str, action: str, help: str, footer: str = "") -> Binding:
    """A binding with a line of help and, if it belongs in the footer, a label there.

    It has priority, so its action runs at once, before the app looks at the next key. A text box
    that has the focus still takes the characters that it can use.
    """
    return Binding(keys, action, footer, show=bool(footer), priority=True, tooltip=help)


def documented(owner: type[DOMNode]) -> Iterator[Binding]:
    """The bindings of a class that have a line of help."""
    return (b for b in owner.BINDINGS if isinstance(b, Binding) and b.tooltip)


def key_names(binding: Binding) -> str:
    """A binding's keys as they are printed on a keyboard, such as `↑ k` or `Ctrl+Home`."""
    return " ".join(map(key_name, binding.key.split(",")))


def key_name(keys: str) -> str:
    """One key, with those that are held down for it."""
    names = (_NAMES.get(part) or format_key(part) for part in keys.split("+"))
    return "+".join(
        name[0].upper() + name[1:] if len(name) > 1 or "+" in keys else name for name in names
    )
