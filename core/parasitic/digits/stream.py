"""Digit text in bulk: plain long division, and two faster ways to the same text."""

from collections.abc import Iterator
from itertools import islice

from parasitic.arithmetic import bigint
from parasitic.digits.long_division import Division
from parasitic.digits.notation import DOZENAL, LETTERS, Notation, alphabet, write

SHORT = 128  # Up to this many digits, nothing is worth setting up.
CHUNK = 1 << 13  # Digits per chunk. Larger arrays are slower to allocate.
BLOCK = 1 << 10  # Digits per division. Converting more at once costs more for each.
VECTOR_LENGTH = 300_000  # Below this, importing numpy costs more than it saves.
VECTOR_MODULUS = 1 << 32  # Up to this, the product of two remainders fits in 64 bits.

_TO_DOZENAL = str.maketrans(LETTERS[: len(DOZENAL)], DOZENAL)


def short(division: Division, notation: Notation) -> str:
    """The text of up to `SHORT` digits."""
    remainder, modulus, base, length = division
    if base == 10 and notation == "auto" and length:
        return str((remainder * 10**length - 1) // modulus).zfill(length)
    return write(division.digits(), base, notation)


def chunks(division: Division, notation: Notation) -> Iterator[str]:
    """Pieces that join into the digit text, by the fastest way that applies."""
    if division.length <= SHORT:
        yield short(division, notation)
        return
    if alphabet(division.base, notation):
        for text in _by_blocks(division):
            yield text.translate(_TO_DOZENAL) if notation == "dozenal" else text
        return
    vectors_pay = (
        division.length >= VECTOR_LENGTH
        and 1 < division.modulus < VECTOR_MODULUS  # Modulo 1 the remainder would be taken for 0.
        and division.base <= VECTOR_MODULUS
    )
    if vectors_pay:
        from parasitic.digits.vectors import by_vectors  # This loads numpy.

        pieces = by_vectors(division, CHUNK)
    else:
        pieces = _one_by_one(division)
    yield next(pieces)[1:]  # Every digit comes with a comma before it.
    yield from pieces


def _one_by_one(division: Division) -> Iterator[str]:
    digits = division.digits()
    while text := write(islice(digits, CHUNK), division.base, "list"):
        yield "," + text


def _by_blocks(division: Division) -> Iterator[str]:
    """Divide in base t^BLOCK, and let FLINT format each quotient."""
    remainder, modulus = bigint.big(division.remainder), bigint.big(division.modulus)
    width = min(BLOCK, division.length)
    scale = bigint.big(division.base) ** width
    for start in range(0, division.length, CHUNK):
        count = min(CHUNK, division.length - start)
        blocks = []
        for _ in range(0, count, BLOCK):
            quotient, remainder = divmod(remainder * scale - 1, modulus)
            remainder += 1
            blocks.append(quotient.str(division.base).zfill(width))
        yield "".join(blocks)[:count].upper()
