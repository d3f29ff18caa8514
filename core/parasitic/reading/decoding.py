"""From bytes to text, whole or line by line, in whichever form of Unicode it was saved."""

import codecs
import io
import json
import re
from collections.abc import Iterator
from itertools import chain

from parasitic import limits
from parasitic.errors import InvalidInput

_NOT_PLAIN_TEXT = {
    b"PK\x03\x04": "a workbook (.xlsx or .ods), or another ZIP file",
    b"\xd0\xcf\x11\xe0": "a workbook (.xls), or another Office file",
    b"{\\rt": "an RTF file",
}
_MARK = 4  # Bytes, of a byte-order mark or of an opening in the table above.
# UTF-16 with no mark that starts beyond Latin-1 is a released answer. It shows by a zero byte, or
# by a full-width digit, that comes before any two figures side by side.
_CLUE = re.compile(rb"(?P<high_byte>\x00|\xff(?=[\x10-\x19]))|\d\d")
_SAMPLE = 400  # A clue is looked for in this many bytes.
_NOT_TEXT = "The input is neither UTF-8 nor UTF-16 text. Save it as UTF-8."


def decode(data: bytes) -> str:
    """Text from UTF-8, UTF-16 or UTF-32."""
    try:
        return _require_text(data.decode(_encoding(data)))
    except UnicodeDecodeError:
        raise InvalidInput(_NOT_TEXT) from None


def decode_lines(pieces: Iterator[bytes]) -> Iterator[str]:
    """The lines of a stream, as they come. A byte that is not Unicode spoils only its own line."""
    lines = _lines(pieces)
    yield _require_text(next(lines))
    yield from lines


def _require_text(text: str) -> str:
    if re.search("[\x00-\x08]", text):  # No text has these control characters.
        raise InvalidInput(_NOT_TEXT)
    return text


def _lines(pieces: Iterator[bytes]) -> Iterator[str]:
    opening = b""
    for piece in pieces:
        opening += piece
        if len(opening) >= _SAMPLE or (len(opening) >= _MARK and _CLUE.search(opening)):
            break
    characters = codecs.getincrementaldecoder(_encoding(opening))("parasitic-legacy")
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
    encoding, clue = json.detect_encoding(opening[:_MARK]), _CLUE.search(opening[:_SAMPLE])
    if encoding == "utf-8" and clue and clue["high_byte"]:
        return "utf-16-le" if clue.start() % 2 else "utf-16-be"
    return encoding


def _stand_in_for_byte(error: UnicodeError) -> tuple[str, int]:
    """The no-break space of cp1252 is a released answer. Any other stray byte is unknown."""
    assert isinstance(error, UnicodeDecodeError)
    return " " if error.object[error.start : error.end] == b"\xa0" else "�", error.end


codecs.register_error("parasitic-legacy", _stand_in_for_byte)
