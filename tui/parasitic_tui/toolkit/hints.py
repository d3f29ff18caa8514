"""Hints on keys, for a footer or a border. A click on one presses its key."""

from dataclasses import replace

from textual import events
from textual.app import App
from textual.content import Content
from textual.screen import Screen
from textual.style import Style

from parasitic_tui.toolkit.keys import Key, Rank, usable

GAP = "  "
CORNERS = 6  # The characters of a border that a hint cannot use.


def hint(key: Key, label: str = "") -> Content:
    """A key's name, and its own label or another."""
    text = Content.assemble((key.name, "bold $text-primary"), " ", label or key.description)
    return text.stylize(Style.from_meta({"key": key.first_key}))


def offered(screen: Screen[object]) -> list[Key]:
    """The keys that work right now and have a label, each with the rank that it has just now."""
    active, keys = screen.active_bindings, []
    for key in usable(screen):
        if key.needed_if and key.needed_if(active[key.first_key].node):
            keys.append(replace(key, rank=max(key.rank, Rank.COMMON)))
        elif key.description and key.rank > Rank.HIDDEN:
            keys.append(key)
    return keys


def hints(keys: list[Key], width: int, kept_free: int = 0) -> Content:
    """Keys in a line. Those of the lowest rank are left out until the rest fit.

    Keys below the rank COMMON must also leave `kept_free` characters unused.
    """
    keys = list(keys)
    while keys:
        least = min(reversed(keys), key=lambda key: key.rank)
        room = width if least.rank >= Rank.COMMON else width - kept_free
        if len(GAP.join(f"{key.name} {key.description}" for key in keys)) <= room:
            break
        keys.remove(least)
    return Content(GAP).join(map(hint, keys))


def is_on_a_hint(click: events.Click) -> bool:
    return "key" in click.style.meta


def press_clicked_hint(app: App[object], click: events.Click) -> None:
    """Press the key of the hint that was clicked, if one was."""
    pressed = click.style.meta.get("key")
    if pressed in app.screen.active_bindings:  # A text box would take any other key as typing.
        app.simulate_key(pressed)
