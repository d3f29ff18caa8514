"""From exotic characters to plain lower-case text, and from characters to digits."""

import unicodedata
from collections.abc import Mapping
from functools import lru_cache

from parasitic.digits.notation import LETTERS

LINE_BREAK = "↵"  # This sign stands for a line break in a box that holds one line.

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
    """One character, made plain. Unicode's NFKC would not do: it turns 10⁶ into 106."""
    if character in _PLAIN:
        return _PLAIN[character]
    if "！" <= character <= "～":  # These are the full-width forms of ASCII.
        character = chr(ord(character) - ord("！") + ord("!"))
    if character.isdecimal():
        return str(int(character))
    if character.isspace():
        return character if character == "\n" else " "
    if unicodedata.category(character) == "Cf":  # These are invisible, as a byte-order mark is.
        return ""
    return character.lower() if character.isascii() else character


def plain(text: str) -> str:
    """Text in lower case, with ordinary digits, spaces and signs, and none at its ends.

    >>> plain(" １０２\u202f５６４ ×Ｆ")
    '102 564 ×f'
    """
    if text.isascii() and text.isprintable():
        return text.lower().replace("`", "'").strip()
    table = {ord(character): _plain(character) for character in set(text)}
    return text.replace("\r\n", "\n").translate(table).strip()


@lru_cache
def digit_values(base: int) -> Mapping[str, int]:
    """The value of each plain character that is a digit of a base."""
    values = {letter: value for value, letter in enumerate(LETTERS[:base].lower())}
    if base == 12:
        values.update(_DOZENAL_SPELLINGS)
    return values
