"""The form that chooses what to save, and where."""

import os
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from itertools import zip_longest
from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.containers import HorizontalGroup
from textual.widgets import Static
from typing_extensions import override

from parasitic import InvalidInput
from parasitic.digits.wording import capitalised
from parasitic.errors import Refusal
from parasitic.writers.files import SUFFIXES, file_path, format_for, require_room, write_failure
from parasitic_tui.screens.dialogs import Dialog, Frame, Menu
from parasitic_tui.services.exports import Export
from parasitic_tui.services.saves import Save
from parasitic_tui.toolkit.box import Box
from parasitic_tui.toolkit.choice import Choice, Options
from parasitic_tui.toolkit.form import Field, Form, FormButton
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.widgets.refusals import Problem

MOST_RANGES = 2
_FORMAT_NAMES = {"text": "Text", "bfile": "b-file", "markdown": "Markdown", "latex": "LaTeX"}


class ExportScreen(Dialog[Save]):
    """The result is a save that fits on the disk, and may replace what is there."""

    DEFAULT_CSS = """
    ExportScreen #extent { min-height: 1; margin: 0 0 0 12; color: $text-muted; }
    ExportScreen .buttons { margin-top: 1; align-horizontal: right; }
    ExportScreen FormButton { min-width: 10; margin-left: 2; background: $panel; }
    """
    AUTO_FOCUS = "#file"
    BINDINGS = [key("enter", "save", "Save", Rank.VITAL)]

    def __init__(
        self,
        exports: Mapping[str, Export],
        first: str,
        note: str,
        is_saving_to: Callable[[Path], bool],
    ) -> None:
        super().__init__()
        first = first or next(iter(exports))
        self._exports = exports
        self._export = exports[first]
        self._note = note
        self._is_saving_to = is_saving_to
        names = {name: [capitalised(name)] for name in exports}
        usual_format = self._export.formats[0]
        self._what = Choice(names, first, id="what")
        self._format = Choice(_formats(self._export), usual_format, id="format")
        self._ranges = [Field("", Box()) for _ in range(MOST_RANGES)]
        self._shown: dict[str, str] = {}
        """Each range's label, and the text that was last put in its box."""
        self._typed: dict[str, str] = {}
        """The ranges as the user has left them, once one of them has been typed over."""
        self._file = Box(self._export.stem + SUFFIXES[usual_format], id="file")
        self._extent = Static(id="extent")
        self._problem = Problem()

    @override
    def compose(self) -> ComposeResult:
        with Frame("Export"):
            if self._note:
                yield Static(self._note, markup=False)
            with Form():
                yield Field("What", self._what)
                yield Field("Format", self._format)
                yield from self._ranges
                yield Field("File", self._file)
            yield self._extent
            yield self._problem
            with HorizontalGroup(classes="buttons"):
                yield FormButton("Save", "screen.save")
                yield FormButton("Cancel", "screen.dismiss")

    def on_mount(self) -> None:
        self._show_ranges()
        self._show_extent()

    @property
    def _spans(self) -> list[str]:
        return [field.query_one(Box).text for field in self._ranges if field.display]

    @on(Choice.Changed, "#format")
    def _follow_the_format(self) -> None:
        """A picture may suggest other ranges."""
        self._show_ranges()
        self._show_extent()

    @on(Box.Changed)
    def _show_extent(self) -> None:
        """Say how large the file will be. A range that is half typed is no fault yet."""
        words = ""
        if self._export.extent:
            with suppress(Refusal):
                words = self._export.extent(self._format.value, *self._spans)
        self._extent.update(words)

    def _show_ranges(self) -> None:
        """Suggest the ranges for this export and format, but keep any that the user has typed."""
        if self._shown and self._spans != list(self._shown.values()):
            self._typed.update(zip(self._shown, self._spans, strict=True))
        suggested = self._export.ranges_for(self._format.value)
        self._shown = {label: self._typed.get(label, text) for label, text in suggested.items()}
        for field, name in zip_longest(self._ranges, self._shown):
            field.display = name is not None
            if name:
                field.label.update(name)
                field.query_one(Box).fill(self._shown[name])

    @on(Choice.Changed, "#what")
    def _change_export(self) -> None:
        old, self._export = self._export, self._exports[self._what.value]
        self._file.value = self._file.value.replace(old.stem, self._export.stem)
        self._format.options = _formats(self._export)
        was_chosen = self._format.value != old.formats[0]
        if not was_chosen or self._format.value not in self._export.formats:
            self._format.value = self._export.formats[0]
        self._show_ranges()
        self._match_suffix_to_format()
        self._show_extent()

    @on(Choice.Changed, "#format")
    def _match_suffix_to_format(self) -> None:
        stem, suffix = os.path.splitext(self._file.value)
        if suffix in SUFFIXES.values():
            self._file.value = stem + SUFFIXES[self._format.value]

    @on(Box.Changed)
    def _forget_the_problem(self) -> None:
        self._problem.hide()

    @on(Box.Changed, "#file")
    def _match_format_to_suffix(self) -> None:
        if in_quotes := re.fullmatch('"(.+)"', self._file.text):  # Windows copies a path so.
            self._file.fill(in_quotes[1])
        with suppress(InvalidInput):
            named = format_for(self._file.value.strip(), self._export.formats)
            is_b_file_as_txt = named == "text" and self._format.value == "bfile"
            if named and named != self._format.value and not is_b_file_as_txt:
                self._format.value = named
                self._follow_the_format()

    async def action_save(self) -> None:
        name = self._file.text.strip()
        with self._problem.reporting():
            format_for(name, self._export.formats)  # This refuses a name such as table.xlsx.
            output = self._export.write(self._format.value, *self._spans)
            save = Save(_checked_path(name, output.size), output)
            if self._is_saving_to(save.path):
                raise InvalidInput(f"{save.path} is still being saved. Choose another name.")
            if save.path.exists():
                choices = {"n": "Keep it", "y": "Overwrite it"}
                menu = Menu("Overwrite?", choices, f"{save.path} already exists.")
                await self.app.push_screen(menu, partial(self._overwrite, save))
            else:
                self.dismiss(save)

    def _overwrite(self, save: Save, answer: str | None) -> None:
        if answer == "y":
            self.dismiss(save)


def _formats(export: Export) -> Options:
    return {format: [_FORMAT_NAMES.get(format, format.upper())] for format in export.formats}


def _checked_path(typed: str, size: int) -> Path:
    if not typed:
        raise InvalidInput("Give the file a name.")
    path = Path(os.path.abspath(file_path(typed)))
    try:
        if path.exists() and not path.is_file():
            raise InvalidInput(f"{path} is a folder or a device. Give a file's name.")
        require_room(path, size)
    except OSError as error:
        raise InvalidInput(write_failure(path, error)) from None
    return path
