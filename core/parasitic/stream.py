"""Digit text in bulk: plain long division, and two faster ways to the same text."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from parasitic import bigint
from parasitic.notation import DOZENAL, LETTERS, Notation, alphabet, write

CHUNK = 1 << 15  # Digits to a piece of text: small enough to stay in the processor's cache.
BLOCK = 1 << 10  # Digits to a division. Converting more at once costs more for each.
VECTOR_LENGTH = 300_000  # Below this, importing numpy costs more than it saves.
VECTOR_MODULUS = 1 << 32  # Up to this, the product of two remainders fits in 64 bits.
VECTOR_BASE = 1 << 17  # Up to this, a table of every digit's text is cheap.

_TO_DOZENAL = str.maketrans(LETTERS[: len(DOZENAL)], DOZENAL)


class Division(NamedTuple):
    """A long division of `length` steps, with remainders taken in 1..modulus."""

    remainder: int
    modulus: int
    base: int
    length: int

    def digits(self) -> Iterator[int]:
        remainder, modulus, base, length = self
        for _ in range(length):
            digit, remainder = divmod(remainder * base - 1, modulus)
            remainder += 1
            yield digit


def chunks(division: Division, notation: Notation) -> Iterator[str]:
    """Pieces that join into the digit text, by the fastest way that applies."""
    if alphabet(division.base, notation):
        for text in _by_blocks(division):
            yield text.translate(_TO_DOZENAL) if notation == "dozenal" else text
        return
    vectors_pay = (
        division.length >= VECTOR_LENGTH
        and division.modulus < VECTOR_MODULUS
        and division.base <= VECTOR_BASE
    )
    pieces = _by_vectors(division) if vectors_pay else _one_by_one(division)
    yield next(pieces, "")[1:]  # Every digit comes with a comma before it.
    yield from pieces


def _one_by_one(division: Division) -> Iterator[str]:
    digits = division.digits()
    while text := write(islice(digits, CHUNK), division.base, "list"):
        yield "," + text


def _by_blocks(division: Division) -> Iterator[str]:
    """Divide in base t^BLOCK, and let FLINT spell each quotient."""
    remainder, modulus, base = map(bigint.Big, division[:3])
    scale = base ** min(BLOCK, division.length)
    for start in range(0, division.length, CHUNK):
        count = min(CHUNK, division.length - start)
        width = min(BLOCK, division.length)
        blocks = []
        for _ in range(0, count, BLOCK):
            quotient, remainder = divmod(remainder * scale - 1, modulus)
            remainder += 1
            blocks.append(quotient.str(division.base).zfill(width))
        yield "".join(blocks)[:count].upper()


def _by_vectors(division: Division) -> Iterator[str]:
    """Advance a chunk of remainders at once, and look each digit's text up in a table."""
    import numpy as np

    first, modulus, base, length = division
    texts = np.array([f",{digit}" for digit in range(base)], dtype="S")  # Padded with NULs.
    remainders = np.array([first], dtype=np.uint64)

    def advanced(steps: int) -> "np.typing.NDArray[np.uint64]":
        products = remainders * np.uint64(pow(base, steps, modulus) or 1)
        # numpy divides by a scalar much faster than it takes a remainder.
        return products - (products - np.uint64(1)) // np.uint64(modulus) * np.uint64(modulus)

    while len(remainders) < CHUNK:
        remainders = np.concatenate([remainders, advanced(len(remainders))])
    for start in range(0, length, CHUNK):
        shifted = remainders[: min(CHUNK, length - start)] * np.uint64(base) - np.uint64(1)
        digits = (shifted // np.uint64(modulus)).view(np.int64)
        yield texts.take(digits).tobytes().replace(b"\0", b"").decode("ascii")
        remainders = advanced(CHUNK)
