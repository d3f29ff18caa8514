"""A document from the library, shown through the same renderer as on the command line."""

from collections.abc import Sequence

from rich.text import Text
from textual.reactive import var
from textual.widgets import Static

from parasitic.formats.document import Block
from parasitic.formats.render import Look, render


class DocumentView(Static):
    COMPONENT_CLASSES = {"document--heading", "document--moved"}

    document = var[Sequence[Block]](())

    def watch_document(self) -> None:
        self._lay_out()

    def on_resize(self) -> None:
        self._lay_out()

    def on_mount(self) -> None:
        self.app.theme_changed_signal.subscribe(self, lambda _: self.call_later(self._lay_out))

    def _lay_out(self) -> None:
        look = Look(
            max(20, self.size.width or 60),
            heading=self.get_component_rich_style("document--heading").copy().render,
            moved=self.get_component_rich_style("document--moved").copy().render,
        )
        self.update(Text.from_ansi(render(self.document, "text", look).text().rstrip()))
