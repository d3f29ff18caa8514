"""Digit text in bulk: plain long division, and two faster ways to the same text."""

from collections.abc import Iterator
from itertools import islice

from parasitic.arithmetic import bigint
from parasitic.digits.long_division import Division
from parasitic.digits.notation import DOZENAL, LETTERS, Notation, alphabet, write

SHORT = 128  # Up to this many digits, nothing is worth setting up.
CHUNK = 1 << 13  # Digits to a piece. Larger arrays are slower: each is mapped in afresh.
BLOCK = 1 << 10  # Digits to a division. Converting more at once costs more for each.
VECTOR_LENGTH = 300_000  # Below this, importing numpy costs more than it saves.
VECTOR_MODULUS = 1 << 32  # Up to this, the product of two remainders fits in 64 bits.
LIMB = 10**4  # The text of a value below this fits in a 32-bit word.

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
    pieces = _by_vectors(division) if vectors_pay else _one_by_one(division)
    yield next(pieces)[1:]  # Every digit comes with a comma before it.
    yield from pieces


def _one_by_one(division: Division) -> Iterator[str]:
    digits = division.digits()
    while text := write(islice(digits, CHUNK), division.base, "list"):
        yield "," + text


def _by_blocks(division: Division) -> Iterator[str]:
    """Divide in base t^BLOCK, and let FLINT spell each quotient."""
    remainder, modulus, base = map(bigint.big, division[:3])
    width = min(BLOCK, division.length)
    scale = base**width
    for start in range(0, division.length, CHUNK):
        count = min(CHUNK, division.length - start)
        blocks = []
        for _ in range(0, count, BLOCK):
            quotient, remainder = divmod(remainder * scale - 1, modulus)
            remainder += 1
            blocks.append(quotient.str(division.base).zfill(width))
        yield "".join(blocks)[:count].upper()


def _by_vectors(division: Division) -> Iterator[str]:
    """Advance a chunk of remainders at once, and look each digit's text up, four figures a time."""
    import numpy as np

    first, modulus, base, length = division
    # A text is looked up as a machine word, which is several times faster than as a string. It is
    # padded with a byte that UTF-8 never has, so that decoding drops the padding.
    limbs = -(-len(str(base - 1)) // 4)
    leading = [(b"%d" % value).ljust(4, b"\xff") for value in range(min(base, LIMB))]
    inner = [b"%04d" % value for value in range(LIMB if limbs > 1 else 0)]
    last_texts = np.frombuffer(b"".join(leading + inner), np.uint32)
    upper_texts = np.frombuffer(b"".join([b"\xff" * 4, *leading[1:], *inner]), np.uint32)
    line = np.empty(CHUNK, [("comma", "S1"), *((f"{limb}", np.uint32) for limb in range(limbs))])
    line["comma"] = b","
    remainders, divisor = np.array([first], dtype=np.uint64), np.uint64(modulus)

    def advanced(steps: int) -> "np.typing.NDArray[np.uint64]":
        products = remainders * np.uint64(pow(base, steps, modulus))
        return products - products // divisor * divisor  # Several times faster than numpy's %.

    while len(remainders) < CHUNK:
        remainders = np.concatenate([remainders, advanced(len(remainders))])
    for start in range(0, length, CHUNK):
        values, texts = (remainders * np.uint64(base) // divisor).view(np.int64), last_texts
        for limb in range(limbs - 1, 0, -1):
            above = values // LIMB
            line[f"{limb}"] = texts.take(values - (above - (above > 0)) * LIMB)
            values, texts = above, upper_texts
        line["0"] = texts.take(values)
        yield str(line[: min(CHUNK, length - start)].view(np.uint8).data, "utf-8", "ignore")
        remainders = advanced(CHUNK)
