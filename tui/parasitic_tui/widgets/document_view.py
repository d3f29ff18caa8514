"""A document from the library, shown through the same renderer as on the command line."""

import re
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
        width = max(20, self.size.width or 60)
        look = Look(
            width,
            heading=self.get_component_rich_style("document--heading").copy().render,
            moved=self.get_component_rich_style("document--moved").copy().render,
        )
        lines = render(self.document, "text", look).text().rstrip().split("\n")
        self.update(Text.from_ansi("\n".join(_folded(line, width) for line in lines)))


def _folded(line: str, width: int) -> str:
    """Break a list of digits after commas. Cut anywhere else, one digit would read as two."""
    if len(line) <= width or not re.match(r"[^=]{6}= .*\d,\d", line):
        return line
    return "\n        ".join(re.findall(rf".{{1,{width - 9}}}(?:$|[, ])|[^, ]+[, ]?", line))
