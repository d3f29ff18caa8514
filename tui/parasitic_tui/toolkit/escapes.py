"""Telling the Esc key from the start of a sequence, when a slow link splits the sequence.

Right is sent as three characters: Esc, `[` and `C`. Textual waits a tenth of a second for each,
and then takes them for three keys. It also takes Esc and a quick `j` for Alt+J.
"""

import re

ESC_WAIT = 0.2  # Seconds. Esc is a key if nothing follows it in this time.
SEQUENCE_WAIT = 2  # Seconds. A sequence that has not ended by then is given up.

ESC = "\x1b"
ESC_KEY = "\x1b[27u"  # Textual reads this as the Esc key at once, whatever follows it.

_UNFINISHED = re.compile(r"\x1b(\[[0-?]*|O)?\Z")
# Besides sequences, Esc starts the keys that move or delete by a word: Alt+B, Alt+F, Alt+Backspace.
_PLAIN_ESC = re.compile(r"\x1b(?![\[Obf\x7f])")
# Alt and a key arrive together, and with nothing else.
_ALT_AND_A_KEY = re.compile(r"\x1b[^\[O\x1b]")
# How a sequence can go on, after each of the starts that a person could also have typed.
_GOES_ON = {ESC: re.compile(r"[\[O]"), ESC + "[": re.compile(r"[0-9<?A-Z\[]")}
# No person types the rest of an arrow, a page key or a mouse report in one instant.
_REST_OF_A_SEQUENCE = re.compile(r"\[([\d;]*[A-D]|\d[\d;]*[~FH]|<[\d;]+[Mm])")


class Escapes:
    r"""Takes a terminal's input in pieces, and gives it back with every sequence whole.

    >>> escapes = Escapes()
    >>> escapes.feed("k\x1b"), escapes.feed("["), escapes.feed("C")
    ('k', '', '\x1b[C')
    """

    def __init__(self) -> None:
        self._held = ""
        self._gave_esc = False
        """Whether the last input was an Esc that nothing followed in time."""

    @property
    def patience(self) -> float | None:
        """How many seconds of silence call for `give_up`, or None if nothing is held back."""
        if not self._held:
            return None
        return ESC_WAIT if self._held == ESC else SEQUENCE_WAIT

    def feed(self, piece: str) -> str:
        if self._gave_esc and _REST_OF_A_SEQUENCE.match(piece):
            piece = ESC + piece  # Its Esc has gone as a key, but the rest must not be keys too.
        typed = ""
        if self._held in _GOES_ON and not _GOES_ON[self._held].match(piece):
            typed = self.give_up()
        text = self._held + piece
        self._held = ""
        self._gave_esc = False
        if _ALT_AND_A_KEY.fullmatch(text):
            return typed + text
        if unfinished := _UNFINISHED.search(text):
            text, self._held = text[: unfinished.start()], unfinished[0]
        return typed + _PLAIN_ESC.sub(ESC_KEY, text)

    def give_up(self) -> str:
        """Stop waiting. What a person could have typed is given as keys, and the rest dropped."""
        held, self._held = self._held, ""
        self._gave_esc = held == ESC
        return held.replace(ESC, ESC_KEY) if held in _GOES_ON else ""
