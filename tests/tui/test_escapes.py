"""Of all that a terminal sends, in whatever pieces, only the keys that were pressed arrive."""

import random
import string
from itertools import combinations, pairwise

import pytest
from textual import events

from parasitic_tui.toolkit.escapes import Escapes
from parasitic_tui.toolkit.internals import ANSI_SEQUENCES_KEYS, XTermParser

# Among the pieces, a number is a silence of so many seconds.
SERIAL_GAP, MOMENT, PAUSE, SILENCE = 0.01, 0.1, 0.3, 2.5


def keys(*pieces):
    now, arrived = 0, []
    escapes = Escapes(lambda: now)
    for piece in pieces:
        if isinstance(piece, str):
            arrived += escapes.feed(piece)
        else:
            now += piece
            arrived += escapes.tick()
    return list(map(name_of, arrived))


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
        ("\x1b[[A", "f1"),
        ("\x1b[13;2u", "shift+enter"),
        ("\x1b[<0;5;7M", "MouseDown"),
        ("\x1b[2;6R", "CursorPosition"),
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
        (["\x1b", PAUSE], ["escape"]),
        (["k\x1bj"], ["k", "escape", "j"]),
        (["\x1b", "j"], ["escape", "j"]),
        (["\x1b", MOMENT, "[", "\x1b[C"], ["escape", "left_square_bracket", "right"]),
        (["\x1b", MOMENT, "]", "]"], ["escape", "right_square_bracket", "right_square_bracket"]),
        (["\x1b[", SILENCE, "k"], ["k"]),
        (["\x1b[1;", "\x03"], ["ctrl+c"]),
        (["\x1b[1;", SILENCE, "12"], ["1", "2"]),
        (["\x1b", MOMENT, "[1;", 1.5, "3C"], ["alt+right"]),
        (["\x1b\x1b[C\x1b\x1b[D"], ["alt+right", "alt+left"]),
        (["\x1b", "\x1b[C"], ["escape", "right"]),
        (["\x1b", MOMENT, "[", SILENCE], ["escape", "left_square_bracket"]),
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


@pytest.mark.parametrize(
    ("pieces", "expected"),
    [
        (["\x1b", MOMENT, "[", 0.6, "k"], "escape left_square_bracket k"),
        (["\x1b", MOMENT, "[", PAUSE, "M"], "escape left_square_bracket M"),
        (["\x1b", MOMENT, "[", PAUSE, "0", PAUSE, "k"], "escape left_square_bracket 0 k"),
        (["\x1b", MOMENT, "]", PAUSE, "0", PAUSE, "q"], "escape right_square_bracket 0 q"),
        (["\x1b", MOMENT, "X"], "escape X"),
        (["\x1b", MOMENT, "[k"], "escape left_square_bracket k"),
        (["\x1b", SILENCE, "[k"], "escape left_square_bracket k"),
        (["\x1b", MOMENT, "[", SILENCE, "0k"], "escape left_square_bracket 0 k"),
        (["\x1bP", PAUSE, "k", MOMENT, "q"], "k q"),
        (["\x1b[", PAUSE, "0", PAUSE, "k"], "0 k"),
        (["\x1b[", PAUSE, "0", SILENCE], "0"),
        (["\x1b", MOMENT, "[", MOMENT, "A"], "up"),
        (["\x1b[", 1.5, "A"], "up"),
        (["\x1b", MOMENT, "[", MOMENT, "7", MOMENT, "$", MOMENT, "k"], "shift+home k"),
        (["\x1b[?997", PAUSE, ";1n", PAUSE, "k"], "k"),
    ],
)
def test_what_comes_after_a_pause_is_keys_unless_it_spells_a_known_sequence(pieces, expected):
    assert keys(*pieces) == expected.split()


@pytest.mark.parametrize("typed", ["[", "[[", "[1", "]", "O"])
def test_what_a_person_types_after_esc_waits_no_longer_than_esc(typed):
    pieces = [piece for character in typed for piece in (MOMENT, character)]
    expected = ["escape", *(name_of(*XTermParser().feed(character)) for character in typed)]
    assert keys("\x1b", *pieces, PAUSE) == expected
    for letter in "abcdA~":  # After Esc and [ each of these would end a known sequence.
        assert keys("\x1b", *pieces, PAUSE, letter) == [*expected, *keys(letter)]


@pytest.mark.parametrize("letter", "qd[]PXO^_")
@pytest.mark.parametrize("gap", [MOMENT, SILENCE])
def test_alt_and_a_key_is_not_esc_and_that_key(letter, gap):
    assert keys(f"\x1b{letter}", gap, "\x1bq", gap, f"\x1b{letter}", gap, "z") == ["z"]


def read_by_textual(sequence):
    """The key that Textual's own parser takes a sequence for, if it takes it for exactly one."""
    found = list(XTermParser().feed(sequence))
    if len(found) == 1 and isinstance(found[0], events.Key) and sequence.count("\x1b") == 1:
        return found[0].key
    return None


def test_every_sequence_that_textual_reads_as_one_key_is_that_key():
    sequences = list(ANSI_SEQUENCES_KEYS)
    for modifiers in range(2, 9):
        for code in (9, 13, 42, 77, 99, 113, 955):
            sequences += [f"\x1b[27;{modifiers};{code}~", f"\x1b[{code};{modifiers}u"]
    known = {sequence: key for sequence in sequences if (key := read_by_textual(sequence))}
    assert len(known) > 300
    for sequence, key in known.items():
        assert keys(sequence + "k") == keys(sequence, MOMENT, "k") == [key, "k"], repr(sequence)
        if len(sequence) > 2:
            slowly = [piece for character in sequence for piece in (character, MOMENT)]
            assert keys(*slowly, "k") == keys(*sequence, "k") == [key, "k"], repr(sequence)


def test_ctrl_and_a_letter_is_no_letter_for_a_text_box():
    control_c, capital = Escapes().feed("\x1b[27;5;99~\x1b[27;2;77~")
    assert (control_c.key, control_c.is_printable) == ("ctrl+c", False)
    assert (capital.key, capital.character) == ("M", "M")


PLAIN_KEYS = string.ascii_letters + string.digits + "[]*/?+-=;.<$^_ \r\t\x7f"
# These open a sequence or go on with one, so they are typed more often than the others.
RISKY_KEYS = ["\x1b"] * 6 + [*"[[[]]OPXM^_01;?", "\x1b[", "\x1b]", "\x1bO", "\x1bP"]


def spells_a_known_sequence(pressed):
    starts = (start for start, key in enumerate(pressed) if key in ("\x1b", "\x1b[", "\x1bO"))
    for start in starts:
        for stop in range(start + 2, len(pressed) + 1):
            text = "".join(pressed[start:stop])
            if len(text) > 2 and text.count("\x1b") == 1 and list(XTermParser().feed(text)):
                return True
    return False


@pytest.mark.parametrize("seed", range(5))
def test_at_a_persons_pace_every_plain_key_arrives_in_order(seed):
    chance = random.Random(seed)
    names = {key: name_of(*XTermParser().feed(key)) for key in PLAIN_KEYS}
    names |= {"\x1b": "escape", "\x1b[A": "up", "\x1bb": "ctrl+left", "\x1bf": "ctrl+right"}
    others = [*names, *(f"\x1b{letter}" for letter in string.ascii_letters)]
    tried = 0
    for _ in range(400):
        pressed = [chance.choice(chance.choice([RISKY_KEYS, others])) for _ in range(8)]
        if not spells_a_known_sequence(pressed):
            tried += 1
            gaps = chance.choices([0.04, MOMENT, MOMENT, PAUSE, 1, SILENCE], k=len(pressed))
            pieces = [piece for pair in zip(pressed, gaps, strict=True) for piece in pair]
            expected = [names[key] for key in pressed if key in names]
            assert keys(*pieces, SILENCE) == expected, pieces
    assert tried > 300


@pytest.mark.parametrize(
    "stray",
    [
        "\x1b[?997;1n",
        "\x1b[<32;NaN;NaNM",
        "\x1b[<0;-3;7m",
        "\x1b[M [q",
        "\x1b[1;1:3A",
        "\x1b[99999999u",
        "\x1b[48;24;80;0;0t",
        "\x1b[?2048;1$y",
        "\x1b[201~",
        "\x1b[O",
        "\x1b]11;rgb:0000/0000/0000\x07",
        "\x1bP>|kitty(0.26)\x1b\\",
    ],
)
def test_a_sequence_that_is_no_key_does_nothing_wherever_it_is_cut(stray):
    text = f"k{stray}j"
    assert keys(*text) == ["k", "j"]
    for first, second in combinations(range(1, len(text)), 2):
        assert keys(text[:first], text[first:second], text[second:]) == ["k", "j"]


@pytest.mark.parametrize("report", ["\x1b[<35;12;7M", "\x1b[<32;NaN;NaNM"])
def test_the_late_half_of_a_mouse_report_is_not_keys(report):
    for cut in range(2, len(report) - 1):
        assert set(keys(report[:cut], SILENCE, report[cut:], "k")) - {"MouseMove"} == {"k"}


REAL_KEYS = {
    "k": "k",
    "M": "M",
    "7": "7",
    "λ": "λ",
    "[": "left_square_bracket",
    "]": "right_square_bracket",
    "\r": "enter",
    "\x1b[A": "up",
    "\x1bOD": "left",
    "\x1b[1;5H": "ctrl+home",
    "\x1b[5~": "pageup",
}


def stray_sequence(chance):
    """A well-formed sequence that is no key, in one of the shapes that a terminal may send."""

    def some(characters, most):
        return "".join(chance.choices(characters, k=chance.randint(0, most)))

    final, text = chr(chance.randint(0x40, 0x7E)), some("[]q1;:/ λ", 60)
    return chance.choice(
        [
            f"\x1b[{chance.choice('>=?')}{some('0123456789;:', 40)}{some(' !$+', 2)}{final}",
            f"\x1b[7;7;7;7;{some('0123456789;:', 9)}{final}",
            f"\x1b[<{chance.randint(0, 99)};NaN;{chance.choice(['NaN', '4'])}{chance.choice('Mm')}",
            f"\x1bO{chance.randint(2, 8)}{final}",
            f"\x1b]{chance.randint(0, 99)};{text}\x07",
            f"\x1b{chance.choice([']52;', 'P', 'X', '^', '_'])}{text}\x1b\\",
        ]
    )


@pytest.mark.parametrize("seed", range(5))
def test_among_stray_sequences_exactly_the_real_keys_arrive(seed):
    chance = random.Random(seed)
    for _ in range(200):
        pressed = chance.choices(list(REAL_KEYS), k=8)
        text = "".join(stray_sequence(chance) * chance.randint(0, 2) + key for key in pressed)
        cuts = sorted(chance.sample(range(1, len(text)), chance.randrange(len(text))))
        pieces = [text[start:stop] for start, stop in pairwise([0, *cuts, len(text)])]
        with_gaps = [each for piece in pieces for each in (piece, SERIAL_GAP)]
        assert keys(*with_gaps, SILENCE) == [REAL_KEYS[key] for key in pressed], pieces


@pytest.mark.parametrize("gap", [MOMENT, SILENCE])
def test_a_stray_sequence_that_stalls_halfway_does_nothing(gap):
    chance = random.Random(0)
    for stray in (stray_sequence(chance) for _ in range(300)):
        for cut in range(2, len(stray) - 1):
            assert keys(stray[:cut], gap, stray[cut:], gap, "k") == ["k"], (stray, cut)


@pytest.mark.parametrize("cut", range(5))
def test_a_paste_whose_end_stalls_is_whole_and_frees_the_keyboard(cut):
    early, late = "\x1b[200~102564" + "\x1b[201~"[:cut], "\x1b[201~"[cut:]
    assert keys(early, SILENCE, late, "k") == ["paste 102564", "k"]
    assert keys(early, SILENCE, "k", "\x1b[C") == ["paste 102564", "k", "right"]


def test_the_rest_of_a_paste_that_stalls_is_not_keys():
    assert keys("\x1b[200~12", SILENCE, "q\x1b[201~k") == ["paste 12", "paste q", "k"]
    long = "q" * 100
    assert keys("\x1b[200~1", SILENCE, long, "q", "\x1b[201~") == ["paste 1", f"paste {long}q"]


@pytest.mark.parametrize("gap", [MOMENT, SILENCE])
@pytest.mark.parametrize(("key", "name"), [("\x1b", "escape"), ("\x03", "ctrl+c")])
def test_esc_and_ctrl_c_work_after_a_paste_whose_end_never_comes(gap, key, name):
    assert keys("\x1b[200~12", gap, key, PAUSE, "k") == ["paste 12", name, "k"]
    assert keys("\x1b[200~", gap, key, key, PAUSE) == [name, name]
