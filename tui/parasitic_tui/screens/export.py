"""The form that chooses what to save, and where."""

import os
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.widgets import Label, Select, Static

from parasitic import InvalidInput
from parasitic.writers.files import SUFFIXES, file_path, format_for, require_room, write_failure
from parasitic_tui.screens.dialogs import Dialog, Menu
from parasitic_tui.services.exports import Export
from parasitic_tui.services.saves import Save
from parasitic_tui.toolkit.box import Box
from parasitic_tui.toolkit.form import Field
from parasitic_tui.widgets.refusals import Problem

_FORMAT_NAMES = {
    "text": "Text",
    "bfile": "OEIS b-file",
    "markdown": "Markdown",
    "latex": "LaTeX",
}


class ExportScreen(Dialog[Save]):
    """Asks the app for a save that fits on the disk, and may replace what is there."""

    AUTO_FOCUS = "#file"

    def __init__(self, exports: Mapping[str, Export], first: str = "", note: str = "") -> None:
        super().__init__("Export")
        first = first or next(iter(exports))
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
        return [
            (_FORMAT_NAMES.get(format, format.upper()), format) for format in self._export.formats
        ]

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
        with suppress(InvalidInput), select.prevent(Select.Changed):
            format = format_for(name.strip(), self._export.formats)
            if format and (format, select.value) != ("text", "bfile"):  # They share a suffix.
                select.value = format

    @on(Box.Submitted)
    def _save(self) -> None:
        boxes = list(self.query(".range Box").results(Box))[: len(self._export.ranges)]
        name, format = self.query_one("#file", Box).text, self.query_one("#format", Select).value
        with self.query_one(Problem).reporting():
            format_for(name.strip(), self._export.formats)  # Refuses a name such as table.xlsx.
            output = self._export.write(format, *(box.text for box in boxes))
            save = Save(_checked_path(name.strip(), output.size), output)
            if save.path.exists():
                choices = {"n": "Keep it", "y": "Overwrite it"}
                menu = Menu("Overwrite?", choices, f"{save.path} already exists.")
                self.app.push_screen(menu, partial(self._overwrite, save))
            else:
                self.dismiss(save)

    def _overwrite(self, save: Save, answer: str | None) -> None:
        if answer == "y":
            self.dismiss(save)


def _checked_path(typed: str, size: int) -> Path:
    if not typed:
        raise InvalidInput("Give the file a name.")
    path = Path(os.path.abspath(file_path(os.path.expanduser(typed))))
    try:
        if path.exists() and not path.is_file():
            raise InvalidInput(f"{path} is a folder or a device. Give a file's name.")
        require_room(path, size)
    except OSError as error:
        raise InvalidInput(write_failure(path, error)) from None
    return path
