"""The escape sequences in a terminal's input: where each one ends, and whether it is known."""

import re
from functools import lru_cache

from textual import events, messages

from parasitic_tui.toolkit.internals import ANSI_SEQUENCES_KEYS, XTermParser

ESC = "\x1b"
PASTE_START, PASTE_END = "\x1b[200~", "\x1b[201~"

# The keys that Textual lists. Not all of them have a standard shape. Its parser starts afresh at
# every Esc, so it never reads an entry that has two.
_LISTED = {sequence for sequence in ANSI_SEQUENCES_KEYS if sequence.count(ESC) == 1} - {ESC}
_LISTED_STARTS = {sequence[:end] for sequence in _LISTED for end in range(1, len(sequence))}
_LONGEST_LISTED = max(map(len, _LISTED))
# Every other known sequence starts with numbers: a key's code, a mouse report, or an answer.
_NUMBERED_START = re.compile(r"\x1b\[[<?]?[\d;:]{0,30}\$?")
# A report that the window has lost the focus is left out. Textual would take the focus away from
# its widget, which changes the footer and loses a paste.
_KNOWN_EVENTS = (
    events.Key,
    events.MouseEvent,
    events.CursorPosition,
    messages.TerminalSupportsSynchronizedOutput,
)

# The two shapes of ECMA-48, each without its end. VS Code may put NaN in a mouse report.
_MOUSE = r"\x1b\[<(?:[0-?-]|NaN)*+"
_CONTROL = rf"(?:{_MOUSE}|\x1b[\[O][0-?]*+)[ -/]*+"
_STRING = r"\x1b(?:\]\d|[PX^_])[^\x00-\x1f]*+"
# An old kind of mouse report breaks those rules: after its M come any three bytes.
_WHOLE = re.compile(rf"\x1b\[M...|{_CONTROL}[@-~]|{_STRING}(\x07|\x1b\\)")
_UNFINISHED = re.compile(rf"(\x1b\[M.?.?|\x1b\]|{_MOUSE}Na?|{_CONTROL}|{_STRING}\x1b?)\Z")
# Alt is an Esc in front of a key, if the two come alone. PuTTY sends Alt and an arrow that way too.
_ALT = r"\A\x1b[^\x1b]\Z|\x1b\x1b\[[CD]"
_OTHER_TOKEN = re.compile(rf"{_ALT}|{_CONTROL}|{_STRING}|.", re.DOTALL)


def token_at(text: str, place: int) -> str:
    r"""A whole sequence, one that breaks off, a key with Alt, or a single character.

    >>> [token_at("\x1b[7$\x1b[1;\x1b[?997;1nk", place) for place in (0, 4, 8, 17)]
    ['\x1b[7$', '\x1b[1;', '\x1b[?997;1n', 'k']
    """
    if whole := whole_sequence(text, place):
        return whole
    token = _OTHER_TOKEN.match(text, place)
    assert token
    return token[0]


def whole_sequence(text: str, place: int = 0) -> str:
    """The sequence that starts at a place, or "" if none does or if its end is missing."""
    if listed := _listed_key(text, place):
        return listed
    whole = _WHOLE.match(text, place)
    return whole[0] if whole else ""


def is_unfinished(text: str, place: int = 0) -> bool:
    """Whether the text, from a place to its end, is the start of a sequence."""
    if _listed_key(text, place):
        return False
    rest = text[place : place + _LONGEST_LISTED]
    return rest in _LISTED_STARTS or bool(_UNFINISHED.match(text, place))


def _listed_key(text: str, place: int) -> str:
    starts = (text[place : place + length] for length in range(2, _LONGEST_LISTED + 1))
    return next((start for start in starts if start in _LISTED), "")


@lru_cache(maxsize=256)
def is_known(token: str) -> bool:
    """Whether a token opens a paste, or is one key, mouse report or answer to Textual's parser."""
    try:
        found = list(XTermParser().feed(token))
    except (ValueError, OverflowError):  # It takes any number for the code of a character.
        return False
    return token == PASTE_START or (len(found) == 1 and isinstance(found[0], _KNOWN_EVENTS))


def may_become_known(start: str) -> bool:
    return start in _LISTED_STARTS or bool(_NUMBERED_START.fullmatch(start))
