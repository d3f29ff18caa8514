"""From bytes and exotic characters to plain lower-case text."""

import codecs
import unicodedata
from contextlib import suppress

from parasitic.digits.notation import LETTERS
from parasitic.errors import InvalidInput

LINE_BREAK = "↵"  # Stands for a line break in a box that holds one line.

_PLAIN = {
    **dict.fromkeys("\r\v\f\x85\u2028\u2029" + LINE_BREAK, "\n"),
    **dict.fromkeys("’‘ʼ´`٬", "'"),
    **dict.fromkeys("“”„«»", '"'),
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys("⁄∕÷", "/"),
    **dict.fromkeys("✕✖", "×"),
    **dict.fromkeys("⋅∙・", "·"),
    **dict.fromkeys("、،", ","),
    **dict.fromkeys("χΧᘔ", "↊"),
    **dict.fromkeys("ƐɛεℰᘠƸ", "↋"),
    "∶": ":",
    "…": "...",
}
_DOZENAL_SPELLINGS = {**dict.fromkeys("↊xt*", 10), **dict.fromkeys("↋e#", 11)}


def _plain(character: str) -> str:
    # Not NFKC, which would turn 10⁶ into 106 and 1012₃ into 10123.
    if character in _PLAIN:
        return _PLAIN[character]
    if "！" <= character <= "～":
        character = chr(ord(character) - ord("！") + ord("!"))
    if character.isdecimal():
        return str(int(character))
    if character.isspace():
        return character if character == "\n" else " "
    if unicodedata.category(character) == "Cf":  # Byte-order marks, zero-width joiners and such.
        return ""
    return character.lower() if character.isascii() else character


def plain(text: str) -> str:
    """Text in lower case, with ordinary digits, spaces and signs, and none at its ends.

    >>> plain(" １０２\u202f５６４ ×Ｆ")
    '102 564 ×f'
    """
    table = {ord(character): _plain(character) for character in set(text)}
    return text.replace("\r\n", "\n").translate(table).strip()


def digit_values(base: int) -> dict[str, int]:
    """The value of each plain character that is a digit of a base."""
    values = {letter: value for value, letter in enumerate(LETTERS[:base].lower())}
    return values | _DOZENAL_SPELLINGS if base == 12 else values


def decode(data: bytes) -> str:
    """Text from UTF-8 or UTF-16, with or without a byte-order mark."""
    marked = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    readings: list[tuple[int, str]] = []
    for encoding in ["utf-16"] if marked else ["utf-8-sig", "utf-16-le", "utf-16-be"]:
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding)
            # A wrong guess gives control characters, or those of distant scripts.
            sample = plain(text[:200])
            odd = sum(not (" " <= c <= "~" or c in "\n↊↋") for c in sample)
            if 2 * odd <= len(sample):
                readings.append((odd, text))
    if not readings:
        raise InvalidInput("The input is neither UTF-8 nor UTF-16 text. Save it as UTF-8.")
    return min(readings, key=lambda reading: reading[0])[1]
