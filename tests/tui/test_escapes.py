"""Input that a slow link has cut into pieces still gives the keys that were pressed."""

from itertools import combinations

import pytest
from textual import events

from parasitic_tui.toolkit.escapes import Escapes
from parasitic_tui.toolkit.internals import XTermParser

SILENCE = None  # Among the pieces, this is a wait that is long enough to give up.


def keys(*pieces):
    escapes = Escapes()
    text = "".join(escapes.feed(piece) if piece else escapes.give_up() for piece in pieces)
    return list(map(name_of, XTermParser().feed(text))) if text else []


def name_of(event):
    if isinstance(event, events.Paste):
        return f"paste {event.text}"
    return event.key if isinstance(event, events.Key) else type(event).__name__


@pytest.mark.parametrize(
    ("sequence", "key"),
    [
        ("\x1b[C", "right"),
        ("\x1bOA", "up"),
        ("\x1b[1;3C", "alt+right"),
        ("\x1b[6~", "pagedown"),
        ("\x1b[?2026;2$y", "TerminalSupportsSynchronizedOutput"),
        ("\x1b[200~1q\n\x1b2\x1b[201~", "paste 1q\n\ufffd2"),
    ],
)
def test_a_sequence_is_one_key_wherever_it_is_cut(sequence, key):
    text = f"k{sequence}j"
    for first, second in combinations(range(1, len(text)), 2):
        assert keys(text[:first], text[first:second], text[second:]) == ["k", key, "j"]


@pytest.mark.parametrize(
    ("pieces", "expected"),
    [
        (["\x1b", SILENCE], ["escape"]),
        (["k\x1bj"], ["k", "escape", "j"]),
        (["\x1b", "j"], ["escape", "j"]),
        (["\x1b", "[", "k"], ["escape", "left_square_bracket", "k"]),
        (["\x1b", "[", SILENCE], ["escape", "left_square_bracket"]),
        (["\x1b\x1b\x1b[A"], ["escape", "escape", "up"]),
        (["\x1b", "\x1b", SILENCE], ["escape", "escape"]),
        (["\x1b", "b"], ["escape", "b"]),
        (["\x1bb"], ["ctrl+left"]),
        (["\x1b", SILENCE, "["], ["escape", "left_square_bracket"]),
        (["\x1b", SILENCE, "[C"], ["escape", "right"]),
        (["[C"], ["left_square_bracket", "C"]),
        (["\x1b[1;", SILENCE, "k"], ["k"]),
        (["6\nk"], ["6", "enter", "k"]),
    ],
)
def test_esc_is_told_from_the_start_of_a_sequence(pieces, expected):
    assert keys(*pieces) == expected


@pytest.mark.parametrize("letter", "qd")
def test_alt_and_a_letter_is_not_esc_and_that_letter(letter):
    assert Escapes().feed(f"\x1b{letter}") == f"\x1b{letter}"


def test_textual_is_given_no_part_of_a_sequence_that_it_would_time_out_on():
    report = "\x1b[?2026;2$y"
    assert [Escapes().feed(report[:cut]) for cut in range(1, len(report))] == [""] * 10


@pytest.mark.parametrize("cut", range(6))
def test_a_paste_whose_end_stalls_is_whole_and_frees_the_keyboard(cut):
    early, late = "\x1b[200~102564" + "\x1b[201~"[:cut], "\x1b[201~"[cut:]
    assert keys(early, SILENCE, late, "k") == ["paste 102564", "k"]
    assert keys(early, SILENCE, "k", "\x1b[C") == ["paste 102564", "k", "right"]


def test_the_rest_of_a_paste_that_stalls_is_not_keys():
    assert keys("\x1b[200~12", SILENCE, "q4", "q\x1b[201~k") == ["paste 12", "paste q4q", "k"]


def test_esc_waits_a_moment_and_a_sequence_waits_longer():
    escapes = Escapes()
    assert escapes.patience is None
    escapes.feed("\x1b")
    assert escapes.patience <= 0.25
    escapes.feed("[1;")
    assert escapes.patience >= 1
