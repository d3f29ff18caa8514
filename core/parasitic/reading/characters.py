"""From bytes and exotic characters to plain lower-case text."""

import codecs
import io
import unicodedata
from collections.abc import Iterator
from itertools import chain

from parasitic import limits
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
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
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
    if text.isascii() and text.isprintable():
        return text.lower().replace("`", "'").strip()
    table = {ord(character): _plain(character) for character in set(text)}
    return text.replace("\r\n", "\n").translate(table).strip()


def digit_values(base: int) -> dict[str, int]:
    """The value of each plain character that is a digit of a base."""
    values = {letter: value for value, letter in enumerate(LETTERS[:base].lower())}
    return values | _DOZENAL_SPELLINGS if base == 12 else values


def _encoding(opening: bytes) -> str:
    """The encoding of text that opens with these bytes."""
    for mark, encoding in _MARKS:
        if opening.startswith(mark):
            return encoding
    if opening.isascii() and 0 not in opening:
        return "utf-8"

    def oddness(encoding: str) -> float:
        """A wrong guess gives control characters, or those of distant scripts."""
        sample = plain(opening[:400].decode(encoding, "replace"))
        return sum(not (" " <= c <= "~" or c in "\n↊↋") for c in sample) / max(1, len(sample))

    return min(("utf-8", "utf-16-le", "utf-16-be"), key=oddness)


def decode(data: bytes) -> str:
    """Text from UTF-8, UTF-16 or UTF-32. Only the last needs its byte-order mark."""
    try:
        return data.decode(_encoding(data[:400]))
    except UnicodeDecodeError:
        raise InvalidInput(
            "The input is neither UTF-8 nor UTF-16 text. Save it as UTF-8."
        ) from None


def decode_lines(pieces: Iterator[bytes]) -> Iterator[str]:
    """The lines of a stream, as they come. A byte that is not Unicode spoils only its own line."""
    opening = b""
    while len(opening) < 4 and (piece := next(pieces, b"")):
        opening += piece
    decoder = codecs.getincrementaldecoder(_encoding(opening[:400]))("parasitic-legacy")
    breaks, count = io.IncrementalNewlineDecoder(decoder, translate=True), 0
    held: list[str] = []
    for piece in chain([opening], pieces, [b""]):
        *ends, rest = breaks.decode(piece, final=not piece).split("\n")
        for end in ends:
            yield "".join([*held, end])
            held, count = [], 0
        if count <= limits.CHECKED_CHARACTERS:  # A longer line is refused, so no more is kept.
            held.append(rest)
            count += len(rest)
    yield "".join(held)


def _legacy(error: UnicodeError) -> tuple[str, int]:
    """In the usual code pages, this one byte is a no-break space. Any other is unknown."""
    assert isinstance(error, UnicodeDecodeError)
    return " " if error.object[error.start : error.end] == b"\xa0" else "�", error.end


codecs.register_error("parasitic-legacy", _legacy)
