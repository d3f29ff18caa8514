"""Input that a slow link has cut into pieces still gives the keys that were pressed."""

from itertools import combinations

import pytest

from parasitic_tui.toolkit.escapes import Escapes
from parasitic_tui.toolkit.internals import XTermParser

SILENCE = None  # Among the pieces, this is a wait that is long enough to give up.


def keys(*pieces):
    escapes = Escapes()
    text = "".join(escapes.feed(piece) if piece else escapes.give_up() for piece in pieces)
    return [event.key for event in XTermParser().feed(text)] if text else []


@pytest.mark.parametrize(
    ("sequence", "key"),
    [("\x1b[C", "right"), ("\x1bOA", "up"), ("\x1b[1;3C", "alt+right"), ("\x1b[6~", "pagedown")],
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
    ],
)
def test_esc_is_told_from_the_start_of_a_sequence(pieces, expected):
    assert keys(*pieces) == expected


@pytest.mark.parametrize("letter", "qd")
def test_alt_and_a_letter_is_not_esc_and_that_letter(letter):
    assert Escapes().feed(f"\x1b{letter}") == f"\x1b{letter}"
