"""Turning a terminal's input into events. A sequence acts only if it is known.

Right is sent as three characters: Esc, `[` and `C`. Textual's parser takes them for three keys if
they come slowly, and does the same with any sequence that it does not know. So the input is cut
into whole sequences here, and Textual is given only those that it knows.
"""

import re
import time
from collections.abc import Callable, Iterator

from textual import events
from textual.message import Message

from parasitic_tui.toolkit.internals import ANSI_SEQUENCES_KEYS, XTermParser

ESC_WAIT = 0.2  # Seconds. Esc is a key if nothing follows it in this time.
SEQUENCE_WAIT = 2  # Seconds. A sequence or a paste that has not ended by then is given up.

ESC, CTRL_C = "\x1b", "\x03"
PASTE_START, PASTE_END = "\x1b[200~", "\x1b[201~"

# The two shapes of ECMA-48, each without its end. VS Code may put NaN in a mouse report.
_MOUSE = r"\x1b\[<(?:[0-?-]|NaN)*+"
_CONTROL = rf"(?:{_MOUSE}|\x1b[\[O][0-?]*+)[ -/]*+"
_STRING = r"\x1b(?:\]\d|[PX^_])[^\x00-\x1f]*+"
# Two older shapes break those rules: a mouse report of three bytes, and the Linux console's F1.
_WHOLE = re.compile(rf"\x1b\[M...|\x1b\[\[[A-E]|{_CONTROL}[@-~]|{_STRING}(\x07|\x1b\\)")
_UNFINISHED = re.compile(rf"(\x1b(\[M.?.?|\[\[|\])?|{_MOUSE}Na?|{_CONTROL}|{_STRING}\x1b?)\Z")
# Alt is an Esc in front of a key. It counts if the two come alone, or if the key goes by words.
_ALT = r"\A\x1b[^\x1b]\Z|\x1b[bf\x7f]|\x1b\x1b\[[CD]"
# A token may also be a sequence that breaks off, or one character.
_TOKEN = re.compile(rf"{_WHOLE.pattern}|{_ALT}|{_CONTROL}|{_STRING}|.", re.DOTALL)

# Besides the keys that Textual lists, we know a key by its code, the mouse, and two answers.
_N = r"[0-9]{1,5}"
_KNOWN = re.compile(rf"\x1b\[({_N}(;{_N})?u|<{_N};{_N};{_N}[Mm]|{_N};{_N}R|\?2026;[0-4]\$y)")
_OTHER_SPELLINGS = {
    "\n": "\r",  # An Enter that was typed before the app started has become a line feed.
    "\x1b\x1b[C": "\x1b[1;3C",  # These two are Alt and an arrow in PuTTY.
    "\x1b\x1b[D": "\x1b[1;3D",
}
_TOO_LONG_FOR_TYPING = re.compile(r"[^\x1b]{40}")


class Escapes:
    r"""Takes a terminal's input in pieces, as Textual's parser does, and gives its events.

    >>> escapes = Escapes()
    >>> [event.key for piece in ("k\x1b", "[", "C\x1b[?997;1n") for event in escapes.feed(piece)]
    ['k', 'right']
    """

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._parser = XTermParser()
        self._last_piece, self._last_time = "", clock()
        self._held = ""
        """The start of a sequence."""
        self._paste: list[str] = []
        """During a paste, its opening marker and the pieces that have come since."""
        self._given_up = ""
        """The start of what was last given up. Its rest may still come, and must not be keys."""

    def feed(self, piece: str) -> Iterator[Message]:
        if self._is_ended_by(piece):
            yield from self._give_up()
        if _is_rest_of(self._given_up, piece):
            self._held = self._given_up
        text, self._held, self._given_up = self._held + piece, "", ""
        self._last_piece, self._last_time = piece, self._clock()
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
            elif _UNFINISHED.match(text, place):
                self._held = text[place:]
                return
            elif token := _TOKEN.match(text, place):
                place = token.end()
                yield from self._events_of(token[0])

    def tick(self) -> Iterator[Message]:
        """Call this while nothing comes. In time it gives up what is unfinished."""
        is_esc = self._held == ESC and self._could_be_typed
        is_late = self._clock() - self._last_time >= (ESC_WAIT if is_esc else SEQUENCE_WAIT)
        if is_late and (self._held or self._paste):
            yield from self._give_up()

    @property
    def _could_be_typed(self) -> bool:
        """Whether what is held may be the Esc key, and perhaps one more key after it."""
        if self._paste:
            return self._held == self._last_piece == ESC
        return self._held == ESC or (len(self._held) == 2 and len(self._last_piece) == 1)

    def _is_ended_by(self, piece: str) -> bool:
        """Whether a piece shows that the wait for a sequence or a paste is in vain."""
        if self._paste:
            return piece == CTRL_C or (piece == ESC and self._could_be_typed)
        text = self._held + piece
        return self._could_be_typed and not (_WHOLE.match(text) or _UNFINISHED.match(text))

    def _give_up(self) -> Iterator[Message]:
        """Give what has come of a paste, and what a person could have typed. Drop anything else."""
        typed = self._held if self._could_be_typed else ""
        self._given_up, self._held = self._held or PASTE_START, ""
        yield from self._end_paste()
        for character in typed:
            yield from self._events_of(character)

    def _events_of(self, token: str) -> Iterator[Message]:
        token = _OTHER_SPELLINGS.get(token, token)
        if token == PASTE_START:
            self._paste.append(token)
        elif token == ESC:
            yield events.Key("escape", ESC)  # Textual would wait for more.
        elif len(token) == 1 or token in ANSI_SEQUENCES_KEYS or _KNOWN.fullmatch(token):
            yield from self._parser.feed(token)

    def _add_to_paste(self, text: str) -> None:
        """Hold back what may be the start of the closing marker."""
        before, esc, after = text.rpartition(ESC)
        if esc and PASTE_END.startswith(esc + after):
            text, self._held = before, esc + after
        self._paste.append(text)

    def _end_paste(self) -> Iterator[Message]:
        text, self._paste = "".join(self._paste[1:]), []
        if text:
            yield events.Paste(text.replace(ESC, "\N{REPLACEMENT CHARACTER}").replace("\0", ""))


def _is_rest_of(given_up: str, piece: str) -> bool:
    """A single character is always a key, and so are several that do not complete anything."""
    if given_up == PASTE_START:
        return PASTE_END in piece or bool(_TOO_LONG_FOR_TYPING.match(piece))
    whole = _WHOLE.match(given_up + piece)
    return bool(given_up and whole and whole.end() > len(given_up) + 1)
