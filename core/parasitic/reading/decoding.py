"""From bytes to lines of text, in whichever form of Unicode it was saved."""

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


def decode_lines(pieces: Iterator[bytes]) -> Iterator[str]:
    """The lines of a stream, as they come. A byte that is not Unicode spoils only its own line."""
    lines = _lines(pieces)
    first = next(lines)
    if re.search("[\x00-\x08]", first):  # No text has these control characters.
        raise InvalidInput("The input cannot be read as text. Save it as UTF-8.")
    yield first
    yield from lines


def _lines(pieces: Iterator[bytes]) -> Iterator[str]:
    opening = b""
    for piece in pieces:
        opening += piece
        if len(opening) >= _MARK:
            break
    if kind := _NOT_PLAIN_TEXT.get(opening[:_MARK]):
        raise InvalidInput(f"The input is {kind}. Save its numbers as CSV or as plain text.")
    characters = codecs.getincrementaldecoder(json.detect_encoding(opening))("replace")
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
