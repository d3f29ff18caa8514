"""The footer: the keys that work right now, as many as fit.

Textual's own footer cuts off what does not fit, and mounts a widget for each key whenever the
focus moves, which would take a sixth of this app's start-up.
"""

from textual import events
from textual.binding import Binding
from textual.content import Content
from textual.style import Style
from textual.widget import Widget

from parasitic_tui.toolkit.keys import key_name

# Where room is short, these go first.
_DISPENSABLE = (
    *("zeros", "schema", "travel('back')", "zoom", "periods(1)", "copy('Q')", "copy_menu"),
    *("step_list(1)", "edit_base", "go_to", "to_digits", "export", "across", "quit", "choose"),
    *("step_multiplier(1)", "explain", "copy('P')"),
)


class KeyFooter(Widget):
    ALLOW_SELECT = False

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def render(self) -> Content:
        keys: dict[str, Content] = {}
        active = self.screen.active_bindings.values()
        usable = {binding.action: binding for _, binding, *_ in reversed(active) if binding.show}
        # Textual's order puts inherited keys first. This is the order in which they are declared.
        for node in (self.screen.focused or self.screen).ancestors_with_self:
            for declared in (
                b for kind in type(node).__mro__ for b in vars(kind).get("BINDINGS", ())
            ):
                if isinstance(declared, Binding) and declared.action in usable:
                    keys.setdefault(declared.action, self._entry(usable[declared.action]))
        # Where Esc leads back to the explorer, that can do the offering of Quit.
        for action in ("quit",) * ("back" in keys) + _DISPENSABLE:
            if sum(len(entry) + 2 for entry in keys.values()) - 2 > self.size.width:
                keys.pop(action, None)
        return Content("  ").join(keys.values())

    def _entry(self, binding: Binding) -> Content:
        name = (binding.key_display or key_name(binding.key), "bold $text-primary")
        entry = Content.assemble(name, " ", binding.description)
        return entry.stylize(Style.from_meta({"key": binding.key}))

    def on_click(self, event: events.Click) -> None:
        if "key" in event.style.meta:
            self.app.simulate_key(event.style.meta["key"])
