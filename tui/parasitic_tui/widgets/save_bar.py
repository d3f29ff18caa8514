"""The files that are being written, a line each."""

from textual.content import Content
from textual.widget import Widget
from typing_extensions import override

from parasitic.digits.wording import size_in_words
from parasitic_tui.services.saves import Save

BAR = 12


class SaveBar(Widget):
    DEFAULT_CSS = """
    SaveBar { height: auto; padding: 0 1; background: $panel; text-wrap: nowrap; }
    """
    ALLOW_SELECT = False

    def __init__(self) -> None:
        super().__init__()
        self._saves: list[Save] = []
        self.display = False

    def show(self, saves: list[Save]) -> None:
        self._saves = list(saves)
        self.display = bool(saves)
        self.refresh(layout=self.display)

    @override
    def render(self) -> Content:
        return Content("\n").join(map(self._line, self._saves))

    def _line(self, save: Save) -> Content:
        state = Content(f"{size_in_words(save.written)}  Esc cancels")
        share = save.output.share_done(save.written)
        if share is not None:
            done = round(BAR * share)
            state = Content.assemble(("━" * done, "$text-primary"), "─" * (BAR - done), " ", state)
        room = max(1, self.size.width - len(state) - 1)
        name = Content(f"Saving {save.path.name}").truncate(room, ellipsis=True, pad=True)
        return Content.assemble(name, " ", state)
