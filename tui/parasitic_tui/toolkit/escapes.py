"""Keeping a sequence or a paste whole, when a slow link splits it.

Right is sent as three characters: Esc, `[` and `C`. Textual waits a tenth of a second for each,
and then takes them for three keys. It also takes Esc and a quick `j` for Alt+J.
"""

import re

ESC_WAIT = 0.2  # Seconds. Esc is a key if nothing follows it in this time.
SEQUENCE_WAIT = 2  # Seconds. A sequence or a paste that has not ended by then is given up.

ESC = "\x1b"
ESC_KEY = "\x1b[27u"  # Textual reads this as the Esc key at once, whatever follows it.
PASTE_START, PASTE_END = "\x1b[200~", "\x1b[201~"

# In ECMA-48, a control sequence is Esc and [, parameters, intermediate bytes and one final byte.
_START = r"\x1b(\[[0-?]*[ -/]*|O)"
_UNFINISHED = re.compile(rf"({_START}|\x1b)\Z")
_ONE_KEY = re.compile(rf"{_START}[@-~]|.", re.DOTALL)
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
        self._given_up = ""
        """The start of what was last given up. Its rest may still come, and must not be keys."""

    @property
    def patience(self) -> float | None:
        """How many seconds of silence call for `give_up`, or None if nothing is held back."""
        if not self._held:
            return None
        return ESC_WAIT if self._held == ESC else SEQUENCE_WAIT

    def feed(self, piece: str) -> str:
        if _is_rest_of(self._given_up, piece):
            piece = self._given_up + piece
        ready = ""
        if self._held in _GOES_ON and not _GOES_ON[self._held].match(piece):
            ready = self.give_up()
        text, self._held, self._given_up = self._held + piece, "", ""
        if _ALT_AND_A_KEY.fullmatch(text):
            return ready + text
        while PASTE_START in text:
            keys, _, paste = text.partition(PASTE_START)
            paste, end, text = paste.partition(PASTE_END)
            ready += _as_keys(keys)
            if not end:
                self._held = PASTE_START + paste
                return ready
            ready += _as_paste(paste)
        keys, self._held = _split_unfinished(text)
        return ready + _as_keys(keys)

    def give_up(self) -> str:
        """Stop waiting, and give what has come of a paste, or what a person could have typed.

        Any other unfinished sequence is dropped.
        """
        held, self._held = self._held, ""
        if held.startswith(PASTE_START):
            paste, marker = _split_unfinished(held.removeprefix(PASTE_START))
            self._given_up = PASTE_START + marker
            return _as_paste(paste)
        self._given_up = held
        return held.replace(ESC, ESC_KEY) if held in _GOES_ON else ""


def _is_rest_of(given_up: str, piece: str) -> bool:
    if given_up.startswith(PASTE_START):
        marker = given_up.removeprefix(PASTE_START) + piece
        return PASTE_END.startswith(marker) or not _ONE_KEY.fullmatch(piece)
    return given_up == ESC and bool(_REST_OF_A_SEQUENCE.match(piece))


def _split_unfinished(text: str) -> tuple[str, str]:
    unfinished = _UNFINISHED.search(text)
    return (text[: unfinished.start()], unfinished[0]) if unfinished else (text, "")


def _as_keys(text: str) -> str:
    """An Enter that was typed before the app started has been turned into a line feed."""
    return _PLAIN_ESC.sub(ESC_KEY, text).replace("\n", "\r")


def _as_paste(text: str) -> str:
    """Textual would read what follows an Esc in a paste as keys."""
    if not text:
        return ""
    return PASTE_START + text.replace(ESC, "\N{REPLACEMENT CHARACTER}") + PASTE_END
