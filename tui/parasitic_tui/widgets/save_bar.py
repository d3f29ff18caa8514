"""The files that are being written, a line each."""

from textual.content import Content
from textual.widget import Widget
from typing_extensions import override

from parasitic.digits.wording import size_in_words
from parasitic_tui.services.saves import Save
from parasitic_tui.toolkit.keys import Rank, key, usable

BAR = 12
# The app binds this key, and the line of the latest save offers it.
CANCEL_KEY = key("escape", "cancel_save", "Cancel the save", Rank.VITAL, priority=True)


class SaveBar(Widget):
    DEFAULT_CSS = """
    SaveBar { height: auto; padding: 0 1; background: $panel; text-wrap: nowrap; }
    """
    ALLOW_SELECT = False

    def __init__(self) -> None:
        super().__init__()
        self._saves: list[Save] = []
        self.display = False

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def show(self, saves: list[Save]) -> None:
        self._saves = list(saves)
        self.display = bool(saves)
        self.refresh(layout=self.display)

    @override
    def render(self) -> Content:
        return Content("\n").join(map(self._line, self._saves))

    def _line(self, save: Save) -> Content:
        parts = []
        share = save.output.share_done(save.written)
        if share is not None:
            done = round(BAR * share)
            parts.append(Content.assemble(("━" * done, "$text-primary"), "─" * (BAR - done)))
        if save.written:  # A picture has no bytes until it is complete.
            parts.append(Content(size_in_words(save.written)))
        if save is self._saves[-1] and self.screen.is_active and CANCEL_KEY in usable(self.screen):
            parts.append(Content("Esc cancels"))
        state = Content("  ").join(parts)
        room = max(1, self.size.width - len(state) - 1)
        name = Content(f"Saving {save.path.name}").truncate(room, ellipsis=True, pad=True)
        return Content.assemble(name, " ", state)
