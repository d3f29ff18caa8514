"""Forms that all behave alike: Up and Down move through the fields, and Enter goes ahead."""

from textual import events
from textual.containers import HorizontalGroup, VerticalGroup
from textual.widget import Widget
from textual.widgets import Button, Label

from parasitic_tui.toolkit.keys import Rank, key, move_key


class Form(VerticalGroup):
    """Its owner declares Enter, with a label that says where it leads."""

    BINDINGS = [
        move_key(
            "down",
            "step(1)",
            "Field",
            help="In a form, go to another field. So does Tab",
            shown_as="↑↓",
        ),
        move_key("up", "step(-1)"),
    ]

    def action_step(self, step: int) -> None:
        """Move the focus. After the last field it goes on to what follows the form."""
        chain, focused = self.screen.focus_chain, self.screen.focused
        if focused in chain and 0 <= chain.index(focused) + step < len(chain):
            self.screen.set_focus(chain[chain.index(focused) + step])


class Field(HorizontalGroup):
    """A label and its widget, on one line. A click on the label goes to the widget."""

    DEFAULT_CSS = """
    /* Textual restyles a label on a change of focus only if its field has a rule on that too. */
    Field { color: $text-muted; }
    Field:focus-within { color: $text-primary; }
    Field > Label { width: 12; }
    Field:focus-within > Label { text-style: bold; }
    Field > Box { width: 1fr; }
    """

    def __init__(self, label: str, widget: Widget) -> None:
        self.label = Label(label)
        self._widget = widget
        super().__init__(self.label, widget)

    def on_click(self, event: events.Click) -> None:
        if event.widget is self.label:
            self.screen.set_focus(self._widget)


class FormButton(Button):
    """A one-line button that follows a form's fields. The arrows lead to its neighbours."""

    BINDINGS = [
        key("enter,space", "press", "Press", Rank.VITAL),
        move_key("up,left", "app.focus_previous"),
        move_key("down,right", "app.focus_next"),
    ]

    def __init__(self, label: str, action: str) -> None:
        super().__init__(label, action=action, compact=True)
