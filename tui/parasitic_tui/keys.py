"""Declaring keys. The footer, the help screen and the palette all read these declarations."""

from collections.abc import Iterator

from textual.binding import Binding
from textual.dom import DOMNode
from textual.keys import format_key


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
    names = ["+".join(map(_name, keys.split("+"))) for keys in binding.key.split(",")]
    return " ".join(names)


def _name(part: str) -> str:
    name = {"pageup": "PgUp", "pagedown": "PgDn"}.get(part) or format_key(part)
    return name[0].upper() + name[1:] if len(name) > 1 else name
