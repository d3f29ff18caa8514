"""The footer: the keys that work right now, as many as fit.

Textual's own footer cuts off what does not fit, and mounts a widget for each key whenever the
focus moves, which would take a sixth of this app's start-up.
"""

from textual import events
from textual.binding import Binding
from textual.content import Content
from textual.style import Style
from textual.widget import Widget

# Where room is short, these go first.
_DISPENSABLE = (
    *("zeros", "schema", "export", "zoom", "explain", "periods(1)"),
    *("copy('Q')", "copy_menu", "go_to", "find", "copy('P')"),
)


class KeyBar(Widget):
    ALLOW_SELECT = False

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def render(self) -> Content:
        keys: dict[str, Content] = {}
        for _, binding, *_ in self.screen.active_bindings.values():
            if binding.show:
                keys.setdefault(binding.action, self._entry(binding))
        for action in _DISPENSABLE:
            if sum(len(entry) + 2 for entry in keys.values()) - 2 > self.size.width:
                keys.pop(action, None)
        return Content("  ").join(keys.values())

    def _entry(self, binding: Binding) -> Content:
        name = (self.app.get_key_display(binding), "bold $footer-key-foreground")
        entry = Content.assemble(name, " ", binding.description)
        return entry.stylize(Style.from_meta({"key": binding.key}))

    def on_click(self, event: events.Click) -> None:
        if "key" in event.style.meta:
            self.app.simulate_key(event.style.meta["key"])
