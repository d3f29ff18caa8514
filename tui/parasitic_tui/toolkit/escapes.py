"""Telling the Esc key from the start of a sequence, when a slow link splits the sequence.

Right is sent as three characters: Esc, `[` and `C`. Textual waits a tenth of a second for each,
and then takes them for three keys. It also takes Esc and a quick `j` for Alt+J.
"""

import re

ESC_WAIT = 0.2  # Seconds. Esc is a key if nothing follows it in this time.
SEQUENCE_WAIT = 2  # Seconds. A sequence that has not ended by then is dropped.

ESC = "\x1b"
ESC_KEY = "\x1b[27u"  # Textual reads this as the Esc key at once, whatever follows it.

_UNFINISHED = re.compile(r"\x1b(\[[0-?]*|O)?\Z")
# Besides sequences, Esc starts the keys that move or delete by a word: Alt+B, Alt+F, Alt+Backspace.
_PLAIN_ESC = re.compile(r"\x1b(?![\[Obf\x7f])")
# No person types the rest of an arrow, a page key or a mouse report in one instant.
_LATE_REST = re.compile(r"\[([\d;]*[A-D]|\d[\d;]*[~FH]|<[\d;]+[Mm])")


class Escapes:
    r"""Takes a terminal's input in pieces, and gives it back with every sequence whole.

    >>> escapes = Escapes()
    >>> escapes.feed("k\x1b"), escapes.feed("["), escapes.feed("C")
    ('k', '', '\x1b[C')
    """

    def __init__(self) -> None:
        self._held = ""
        self._gave_esc = False

    @property
    def patience(self) -> float | None:
        """How many seconds of silence call for `give_up`, or None if nothing is held back."""
        if not self._held:
            return None
        return ESC_WAIT if self._held == ESC else SEQUENCE_WAIT

    def feed(self, piece: str) -> str:
        if self._gave_esc and _LATE_REST.match(piece):
            piece = ESC + piece
        elif self._held == ESC and not piece.startswith(("[", "O")):
            self._held = ESC_KEY  # Alt and a key would have arrived together.
        text, self._held, self._gave_esc = self._held + piece, "", False
        if unfinished := _UNFINISHED.search(text):
            text, self._held = text[: unfinished.start()], unfinished[0]
        return _PLAIN_ESC.sub(ESC_KEY, text)

    def give_up(self) -> str:
        """Stop waiting. A lone Esc is then the key."""
        self._gave_esc, self._held = self._held == ESC, ""
        return ESC_KEY if self._gave_esc else ""
