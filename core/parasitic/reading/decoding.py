"""From bytes to text, whole or line by line, in whichever form of Unicode it was saved."""

import codecs
import io
from collections.abc import Iterator
from itertools import chain

from parasitic import limits
from parasitic.errors import InvalidInput
from parasitic.reading.characters import plain

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",  # This mark opens with UTF-16's, so it is tried before that.
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_PLAIN_TEXT = {
    b"PK\x03\x04": "a workbook (.xlsx or .ods), or another ZIP file",
    b"\xd0\xcf\x11\xe0": "a workbook (.xls), or another Office file",
    b"{\\rt": "an RTF file",
}
_LONGEST_MARK = 4  # Bytes, in either of the tables above.
_SAMPLE = 400  # An encoding is guessed from this many bytes.


def decode(data: bytes) -> str:
    """Text from UTF-8, UTF-16 or UTF-32. Only the last needs its byte-order mark."""
    try:
        return data.decode(_encoding(data[:_SAMPLE]))
    except UnicodeDecodeError:
        raise InvalidInput(
            "The input is neither UTF-8 nor UTF-16 text. Save it as UTF-8."
        ) from None


def decode_lines(pieces: Iterator[bytes]) -> Iterator[str]:
    """The lines of a stream, as they come. A byte that is not Unicode spoils only its own line."""
    opening = b""
    for piece in pieces:
        opening += piece
        if len(opening) >= _LONGEST_MARK:
            break
    characters = codecs.getincrementaldecoder(_encoding(opening[:_SAMPLE]))("parasitic-legacy")
    decoder = io.IncrementalNewlineDecoder(characters, translate=True)
    unfinished: list[str] = []
    unfinished_length = 0
    for piece in chain([opening], pieces, [b""]):
        *line_ends, rest = decoder.decode(piece, final=not piece).split("\n")
        for line_end in line_ends:
            yield "".join([*unfinished, line_end])
            unfinished, unfinished_length = [], 0
        # A line that is past the limit will be refused, so no more of it is kept.
        if unfinished_length <= limits.CHECKED_CHARACTERS:
            unfinished.append(rest)
            unfinished_length += len(rest)
    yield "".join(unfinished)


def _encoding(opening: bytes) -> str:
    """The encoding of text that opens with these bytes. A workbook or RTF is refused."""
    for mark, kind in _NOT_PLAIN_TEXT.items():
        if opening.startswith(mark):
            raise InvalidInput(f"The input is {kind}. Save its numbers as CSV or as plain text.")
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if opening.startswith(mark):
            return encoding
    if opening.isascii() and 0 not in opening:
        return "utf-8"
    return min(("utf-8", "utf-16-le", "utf-16-be"), key=lambda guess: _odd_share(opening, guess))


def _odd_share(opening: bytes, encoding: str) -> float:
    """The share of control characters and of distant scripts, which a wrong guess makes large."""
    sample = plain(opening.decode(encoding, "replace"))
    usual = [character for character in sample if " " <= character <= "~" or character in "\n↊↋"]
    return (len(sample) - len(usual)) / max(1, len(sample))


def _stand_in_for_byte(error: UnicodeError) -> tuple[str, int]:
    """In the usual code pages the byte A0 is a no-break space. Any other stray byte is unknown."""
    assert isinstance(error, UnicodeDecodeError)
    if error.object[error.start : error.end] == b"\xa0":
        return " ", error.end
    return "�", error.end


codecs.register_error("parasitic-legacy", _stand_in_for_byte)
