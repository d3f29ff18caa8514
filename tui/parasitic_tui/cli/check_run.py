"""One run of `check`: from its arguments to verdicts, messages and an exit status."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

import parasitic
from parasitic import Check, InvalidInput
from parasitic.errors import quoted
from parasitic.maths.check import confirms_reading
from parasitic.reading import read_notation
from parasitic.reading.lists import (
    Column,
    Doubt,
    Entry,
    Style,
    doubt_about_entry,
    doubt_about_number,
    read_list,
    with_advice,
)
from parasitic.writers.checks import non_repeating_note
from parasitic_tui.cli import standard_input
from parasitic_tui.cli.other_bases import NEEDS_AN_INDEX, in_its_base, require_no_better_reading
from parasitic_tui.process import BAD_INPUT, warn

# A run exits with the highest status that it has met, among these two and `BAD_INPUT`.
PARASITIC, NOT_PARASITIC = 0, 1
_FILE_NAME = re.compile(r"(?!p=).*\w\.(?:txt|csv|tsv|dat|md|json|log)", re.IGNORECASE)
_NO_NUMBER = "There was no number to check."


class CheckRun:
    """Checks numbers, and keeps the exit status. It is also the `Listener` of the lists."""

    def __init__(self, style: Style, move: str, shift: int) -> None:
        self._style, self._move, self._shift = style, move, shift
        self._statuses: Counter[int] = Counter()
        self._prefix = ""  # Among several arguments, a message about a file opens with its name.
        self._topics: set[str] = set()  # Each of these has had its one note.

    def joined(self, arguments: Sequence[str]) -> Check:
        """The verdict on all the arguments, as the parts of one number."""
        texts = [
            standard_input.text(argument) if self._names_input(argument) else argument
            for argument in arguments
        ]
        doubt = doubt_about_number(texts, self._style)
        no_file_was_read = texts == list(arguments)
        if doubt is None and no_file_was_read:
            doubt = _doubt_about_name(arguments[0])
        try:
            result = self._check(" ".join(texts), self._style)
        except InvalidInput as error:
            if doubt:
                raise InvalidInput(f"{error.template} {doubt.for_the_other}") from None
            raise
        if doubt and not confirms_reading(result):
            raise InvalidInput(doubt.message)
        return self._counted(result)

    def each(
        self, arguments: Sequence[str], column: Column, needs_a_verdict: bool
    ) -> Iterator[Check]:
        """The verdicts, as they come. A file is a list, and so is a run of other arguments."""
        lines_typed = 0
        for are_files, group in groupby(arguments, self._names_input):
            if are_files:
                for name in group:
                    self._prefix = f"{quoted(name)}, " if len(arguments) > 1 else ""
                    entries = read_list(standard_input.lines(name), self._style, column, self)
                    yield from self._verdicts(entries, column)
            else:
                self._prefix = ""
                lines = "\n".join(group).splitlines()
                yield from self._typed_verdicts(lines, column, lines_typed + 1)
                lines_typed += len(lines)
        if needs_a_verdict and set(self._statuses) <= {BAD_INPUT}:
            raise InvalidInput(_NO_NUMBER)

    def status(self) -> int:
        if not self._statuses:
            raise InvalidInput(_NO_NUMBER)
        return max(self._statuses)

    def note(self, text: str) -> None:
        warn(f"Note: {self._prefix}{text}")

    def note_once(self, topic: str, text: str) -> None:
        if topic not in self._topics:
            self.note(text)
        self._topics.add(topic)

    def unreadable(self, line: int, reason: str) -> None:
        self._report_bad_input(f"{self._prefix}line {line}: {reason}")

    def _report_bad_input(self, message: str) -> None:
        warn(message)
        self._statuses[BAD_INPUT] += 1

    def _names_input(self, argument: str) -> bool:
        """Whether an argument is taken for standard input or a file, and not for a number."""
        exists, has_suffix = os.path.exists(argument), bool(_FILE_NAME.fullmatch(argument))
        if argument == standard_input.NAME or (exists and has_suffix):
            return True
        return (exists or has_suffix) and not self._style.is_number(argument)

    def _typed_verdicts(self, lines: list[str], column: Column, first: int) -> Iterator[Check]:
        """The verdicts on arguments. Words with no number after them may be a mistyped file."""
        outcomes = self._statuses.total()
        entries = (
            entry._replace(doubt=entry.doubt or _doubt_about_name(lines[entry.line - first]))
            for entry in read_list(lines, self._style, column, self, first)
        )
        yield from self._verdicts(entries, column)
        if self._statuses.total() == outcomes and any(line.strip() for line in lines):
            self._report_bad_input(
                f"Error: {quoted(' '.join(lines))} is neither a number nor a file."
            )

    def _verdicts(self, entries: Iterable[Entry], column: Column) -> Iterator[Check]:
        """The verdicts on one list. If it is refused as a whole, the next is still read."""
        reported_line = None  # A line gets one message, however many of its fields are at fault.
        # Only one row is tried in other bases, as some row of any long list would match by chance.
        may_try_other_bases = column is None
        try:
            for count, entry in enumerate(entries):
                if count == 0 and entry.style.by_index and entry.n is None:
                    raise InvalidInput(f"{NEEDS_AN_INDEX} Line {entry.line} is no such row.")
                outcome = self._outcome(entry)
                if may_try_other_bases and entry.n is not None and _may_be_misread(outcome):
                    may_try_other_bases = False
                    require_no_better_reading(entry, self._style, self._check)
                if isinstance(outcome, Check):
                    if before := non_repeating_note(outcome, self._style.notation):
                        self.note(f"line {entry.line}: {before}")
                    yield self._counted(outcome)
                elif entry.line != reported_line:
                    self.unreadable(entry.line, outcome)
                    reported_line = entry.line
        except InvalidInput as error:
            self._report_bad_input(f"Error: {self._prefix}{error.template}")

    def _outcome(self, entry: Entry) -> Check | str:
        """An entry's verdict, or the reason that it gets none."""
        try:
            entry = in_its_base(entry)
            result = self._check(entry.text, entry.style)
        except InvalidInput as error:
            return with_advice(error.template, entry)
        doubt = doubt_about_entry(entry)
        if doubt and not confirms_reading(result):
            return doubt.message
        return result

    def _check(self, text: str, style: Style) -> Check:
        result = parasitic.check(style.read(text), move=self._move, shift=self._shift)
        read_notation(self._style.notation, result.base)  # This refuses dozenal in another base.
        return result

    def _counted(self, result: Check) -> Check:
        self._statuses[PARASITIC if result.parasitic else NOT_PARASITIC] += 1
        return result


def _may_be_misread(outcome: Check | str) -> bool:
    """A single digit tells nothing, since it is never parasitic."""
    return isinstance(outcome, str) or (outcome.length > 1 and not outcome.parasitic)


def _doubt_about_name(argument: str) -> Doubt | None:
    """Whether an argument that was read as a number could be meant as a file."""
    if not os.path.isfile(argument) and not _FILE_NAME.fullmatch(argument):
        return None
    return Doubt(
        f"{quoted(argument)} was read as a number, but could name a file.",
        "For the file, put ./ before it.",
        "For the number, put P= before it.",
    )
