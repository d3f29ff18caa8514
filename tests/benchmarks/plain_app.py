"""The least that a Textual app can be: an input, a label and a footer."""

from textual.app import App
from textual.widgets import Footer, Input, Label


class Plain(App):
    BINDINGS = [("up", "count", "Count"), ("ctrl+q", "quit", "Quit")]
    count = 0

    def compose(self):
        box = Input()
        box.cursor_blink = False  # A blink would be taken for the end of a frame.
        yield box
        yield Label("0")
        yield Footer()

    def action_count(self):
        self.count += 1
        self.query_one(Label).update(str(self.count))


if __name__ == "__main__":
    Plain().run()
