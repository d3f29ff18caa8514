"""Turning a terminal's input into events. Typed keys arrive, and no unknown sequence acts.

Right is sent as three characters: Esc, `[` and `C`. Textual's parser takes them for three keys if
they come slowly, and does the same with any sequence that it does not know. So the input is cut
into whole sequences here, and Textual is given only those that it knows.

A person can type Esc and `[` too, but one at a time, whereas a terminal writes a sequence in one
burst. So what comes after a pause is taken as keys, unless it quickly spells a known sequence.
"""

import re
import time
from collections.abc import Callable, Iterator
from typing import NamedTuple

from textual import events
from textual.message import Message

from parasitic_tui.toolkit.escape_sequences import (
    ESC,
    PASTE_END,
    PASTE_START,
    is_known,
    is_unfinished,
    may_become_known,
    token_at,
    whole_sequence,
)
from parasitic_tui.toolkit.internals import XTermParser

PAUSE = 0.03  # Seconds. A person leaves such a gap between two keys, and a serial line does not.
TYPED_WAIT = 0.2  # Seconds. What a person may have typed is keys if nothing follows in this time.
BURST_WAIT = 2  # Seconds. A burst or a paste that has not ended by then is given up.

CTRL_C = "\x03"
_OTHER_SPELLINGS = {
    "\n": "\r",  # An Enter that was typed before the app started has become a line feed.
    "\x1b\x1b[C": "\x1b[1;3C",  # These two are Alt and an arrow in PuTTY.
    "\x1b\x1b[D": "\x1b[1;3D",
}
_TOO_LONG_FOR_TYPING = re.compile(r"[^\x1b]{40}")


class _Start(NamedTuple):
    """The start of a sequence, in two parts."""

    burst: str = ""
    """The characters that came together. They are dropped if the sequence is given up."""
    typed: str = ""
    """The characters after those, which a person may have typed. They are then keys."""

    @property
    def text(self) -> str:
        return self.burst + self.typed


_BARE_ESC = _Start(typed=ESC)


class Escapes:
    r"""Takes a terminal's input in pieces, as Textual's parser does, and gives its events.

    >>> escapes = Escapes()
    >>> [event.key for piece in ("k\x1b", "[", "C\x1b[?997;1n") for event in escapes.feed(piece)]
    ['k', 'right']
    """

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._parser = XTermParser()
        self._last_time = clock()
        self._last_piece = ""
        self._held = _Start()
        self._paste: list[str] = []
        """During a paste, its opening marker and the pieces that have come since."""
        self._given_up = _Start()
        """What was last given up. Its rest may still come, and must not be keys."""

    def feed(self, piece: str) -> Iterator[Message]:
        may_be_typed = self._may_be_typed(piece)
        if self._is_ended_by(piece, may_be_typed):
            yield from self._give_up()
        if _is_rest_of(self._given_up, piece):
            self._held = self._given_up
        before = self._held
        self._held = self._given_up = _Start()
        self._last_time, self._last_piece = self._clock(), piece
        yield from self._read(before.text + piece)
        if may_be_typed and before.text and self._held.text == before.text + piece:
            self._held = _Start(before.burst, before.typed + piece)

    def tick(self) -> Iterator[Message]:
        """Call this while nothing comes. In time it gives up what is unfinished."""
        ends_in_a_typed_key = bool(self._held.typed) and len(self._last_piece) == 1
        wait = TYPED_WAIT if ends_in_a_typed_key or self._held == _BARE_ESC else BURST_WAIT
        if self._clock() - self._last_time >= wait and (self._held.text or self._paste):
            yield from self._give_up()

    def _may_be_typed(self, piece: str) -> bool:
        """Whether a person may have typed a piece: it is one character that came after a pause.

        A slow link can join several keys. So a longer piece counts too, unless a burst is held.
        """
        is_after_a_pause = self._clock() - self._last_time >= PAUSE
        return is_after_a_pause and not self._paste and (len(piece) == 1 or not self._held.burst)

    def _is_ended_by(self, piece: str, may_be_typed: bool) -> bool:
        """Whether a piece shows that the wait for a sequence or a paste is in vain."""
        if self._paste:
            return piece == CTRL_C or (piece == ESC and self._held == _BARE_ESC)
        if not self._held.text:
            return False
        text = self._held.text + piece
        if is_unfinished(text):
            return may_be_typed and not may_become_known(text)
        whole = whole_sequence(text)
        # A sequence of two characters is Alt and a key, and those would have come together.
        if len(whole) <= max(len(self._held.text), 2):
            return True
        return may_be_typed and not is_known(whole)

    def _read(self, text: str) -> Iterator[Message]:
        """Give the events of a text, and hold back what is unfinished at its end."""
        place = 0
        while place < len(text):
            if self._paste:
                pasted, end, text = text[place:].partition(PASTE_END)
                place = 0
                if end:
                    self._paste.append(pasted)
                    yield from self._end_paste()
                else:
                    self._add_to_paste(pasted)
            elif is_unfinished(text, place):
                self._held = _BARE_ESC if text[place:] == ESC else _Start(text[place:])
                return
            else:
                token = token_at(text, place)
                place += len(token)
                yield from self._events_of(token)

    def _give_up(self) -> Iterator[Message]:
        """Give what has come of a paste, and what a person could have typed. Drop anything else."""
        held, self._held = self._held, _Start()
        self._given_up = held if held.text else _Start(PASTE_START)
        yield from self._end_paste()
        for character in held.typed:
            yield from self._events_of(character)

    def _events_of(self, token: str) -> Iterator[Message]:
        token = _OTHER_SPELLINGS.get(token, token)
        if token == PASTE_START:
            self._paste.append(token)
        elif token == ESC:
            yield events.Key("escape", ESC)  # Textual would wait for more.
        elif is_known(token):
            for event in self._parser.feed(token):
                if isinstance(event, events.Key) and "ctrl+" in event.key and event.is_printable:
                    event.character = None  # A text box would take Ctrl+C for the letter c.
                yield event

    def _add_to_paste(self, text: str) -> None:
        """Hold back what may be the start of the closing marker. An Esc by itself may be a key."""
        before, esc, after = text.rpartition(ESC)
        if esc and PASTE_END.startswith(esc + after):
            self._held = _BARE_ESC if text == ESC else _Start(esc + after)
            text = before
        self._paste.append(text)

    def _end_paste(self) -> Iterator[Message]:
        text, self._paste = "".join(self._paste[1:]), []
        if text:
            yield events.Paste(text.replace(ESC, "\N{REPLACEMENT CHARACTER}").replace("\0", ""))


def _is_rest_of(given_up: _Start, piece: str) -> bool:
    """A single character is always a key, and so are several that do not complete anything."""
    if given_up.text == PASTE_START:
        return PASTE_END in piece or bool(_TOO_LONG_FOR_TYPING.match(piece))
    whole = whole_sequence(given_up.text + piece)
    if not given_up.text or len(whole) <= len(given_up.text) + 1:
        return False
    return bool(given_up.burst) or is_known(whole)
