"""A message at the foot of one screen.

Textual's own toasts would cover the digits that were just copied, and pile up as keys repeat.
"""

from dataclasses import dataclass

from textual.message import Message
from textual.timer import Timer
from textual.widgets import Static

SECONDS = 5
SECONDS_OF_TROUBLE = 12


class Notice(Static):
    DEFAULT_CSS = """
    Notice {
        layer: notice;
        dock: bottom;
        padding: 0 1;
        color: $text-success;
        background: $success-muted;
        &.-trouble { color: $text-warning; background: $warning-muted; }
    }
    """
    ALLOW_SELECT = False

    @dataclass
    class Resized(Message):
        height: int

    def __init__(self) -> None:
        super().__init__(markup=False)
        self.display = False
        self._expiry: Timer | None = None

    def say(self, message: str, trouble: bool = False) -> None:
        if self._expiry:
            self._expiry.stop()
        self.update(message)
        self.set_class(trouble, "-trouble")
        self.display = True
        self._expiry = self.set_timer(SECONDS_OF_TROUBLE if trouble else SECONDS, self.hide)

    def hide(self) -> None:
        if self._expiry:
            self._expiry.stop()
            self._expiry, self.display = None, False
            self.post_message(self.Resized(0))

    def hide_good_news(self) -> None:
        """A notice hides the footer, so only one about trouble outlasts the next key."""
        if not self.has_class("-trouble"):
            self.hide()

    def on_resize(self) -> None:
        self.post_message(self.Resized(self.size.height))

    def on_show(self) -> None:
        self.on_resize()

    def on_click(self) -> None:
        self.hide()
