"""The form that chooses what to save, and where."""

import os
from collections.abc import Mapping
from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.widgets import Label, Select, Static

from parasitic import InvalidInput
from parasitic.formats.output import SUFFIXES, Output, require_room, write_failure
from parasitic_tui.exports import Export
from parasitic_tui.screens.dialogs import Dialog, Menu
from parasitic_tui.widgets.form import Box, Field, Problem

_FORMAT_NAMES = {
    "text": "Text",
    "csv": "CSV",
    "json": "JSON",
    "markdown": "Markdown",
    "latex": "LaTeX",
}


class ExportScreen(Dialog[tuple[Path, Output]]):
    """The result is ready to be written: it fits on the disk, and may replace what is there."""

    AUTO_FOCUS = "#file"
    HINT = "Tab moves · Enter on the file saves · Esc closes"

    def __init__(self, exports: Mapping[str, Export], first: str, note: str = "") -> None:
        super().__init__("Export")
        self._exports, self._export, self._first, self._note = exports, exports[first], first, note

    def compose_body(self) -> ComposeResult:
        if self._note:
            yield Static(self._note, markup=False)
        names = [(name[0].upper() + name[1:], name) for name in self._exports]
        yield Field(
            "What", Select(names, value=self._first, allow_blank=False, compact=True, id="what")
        )
        yield Field("Format", Select(self._formats(), allow_blank=False, compact=True, id="format"))
        yield from (Field("", Box()).add_class("range") for _ in range(2))
        yield Field("File", Box(self._export.stem + SUFFIXES[self._export.formats[0]], id="file"))
        yield Problem()

    def on_mount(self) -> None:
        self._show_ranges()

    def _formats(self) -> list[tuple[str, str]]:
        return [(_FORMAT_NAMES[format], format) for format in self._export.formats]

    def _show_ranges(self) -> None:
        ranges = iter(self._export.ranges.items())
        for field in self.query(".range"):
            label, field.query_one(Box).value = next(ranges, ("", ""))
            field.query_one(Label).update(label)
            field.display = bool(label)

    @on(Select.Changed, "#what")
    def _change_export(self, event: Select.Changed) -> None:
        old, self._export = self._export, self._exports[str(event.value)]
        if old is not self._export:
            box = self.query_one("#file", Box)
            box.value = box.value.replace(old.stem, self._export.stem)
            self.query_one("#format", Select).set_options(self._formats())
            self._show_ranges()
            self._match_suffix_to_format()

    @on(Select.Changed, "#format")
    def _match_suffix_to_format(self) -> None:
        box, format = self.query_one("#file", Box), str(self.query_one("#format", Select).value)
        stem, suffix = os.path.splitext(box.value)
        if suffix in SUFFIXES.values() and format in SUFFIXES:
            box.value = stem + SUFFIXES[format]

    @on(Box.Changed, "#file")
    def _match_format_to_suffix(self) -> None:
        select, name = self.query_one("#format", Select), self.query_one("#file", Box).value
        for format in self._export.formats:
            if name.strip().lower().endswith(SUFFIXES[format]):
                with select.prevent(Select.Changed):
                    select.value = format

    @on(Box.Submitted)
    def _save(self) -> None:
        ranges = [box.text for box in self.query(".range Box").results(Box)][
            : len(self._export.ranges)
        ]
        with self.query_one(Problem).reporting():
            output = self._export.write(self.query_one("#format", Select).value, *ranges)
            path = _checked_path(self.query_one("#file", Box).text, output.size)
            if not path.exists():
                self.dismiss((path, output))
            elif self.is_active:
                self._ask_to_overwrite(path, output)

    def _ask_to_overwrite(self, path: Path, output: Output) -> None:
        choices = {"n": "Keep it", "y": "Overwrite it"}

        def answered(choice: str | None) -> None:
            if choice == choices["y"]:
                self.dismiss((path, output))

        self.app.push_screen(Menu("Overwrite?", choices, f"{path} already exists."), answered)


def _checked_path(typed: str, size: int) -> Path:
    if not typed.strip():
        raise InvalidInput("Give the file a name.")
    path = Path(os.path.abspath(os.path.expanduser(typed.strip())))
    try:
        if path.exists() and not path.is_file():
            raise InvalidInput(f"{path} is a folder or a device. Give a file's name.")
        require_room(path, size)
    except OSError as error:
        raise InvalidInput(write_failure(path, error)) from None
    return path
