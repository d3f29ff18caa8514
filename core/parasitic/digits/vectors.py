"""A long list of digits by numpy, which advances thousands of remainders at once."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from parasitic.digits.long_division import Division

if TYPE_CHECKING:
    from numpy.typing import NDArray

LIMB = 10**4  # A digit is spelled in limbs of four figures, since those fill one 32-bit word.
_PAD = b"\xff"  # UTF-8 never has this byte, so decoding drops it.


def by_vectors(division: Division, count: int) -> Iterator[str]:
    """The digits, `count` to a piece and each after a comma. `count` is a power of two."""
    remainders = np.array([division.remainder], dtype=np.uint64)
    while len(remainders) < count:
        remainders = np.concatenate([remainders, _advanced(remainders, division)])
    formatter = _DigitFormatter(division.base, count)
    for start in range(0, division.length, count):
        digits = remainders * np.uint64(division.base) // np.uint64(division.modulus)
        yield formatter.text(digits[: division.length - start].view(np.int64))
        remainders = _advanced(remainders, division)


def _advanced(remainders: NDArray[np.uint64], division: Division) -> NDArray[np.uint64]:
    """The run of remainders that comes after a run of them, and is as long."""
    products = remainders * np.uint64(pow(division.base, len(remainders), division.modulus))
    modulus = np.uint64(division.modulus)
    return products - products // modulus * modulus  # This is several times faster than numpy's %.


class _DigitFormatter:
    """Looks each limb's text up as a machine word, which is several times faster than a string.

    A table has each limb twice: first without leading zeros, and then from `LIMB` on with them.
    """

    def __init__(self, base: int, count: int) -> None:
        self._limbs = math.ceil(len(str(base - 1)) / 4)
        texts = [(b"%d" % limb).ljust(4, _PAD) for limb in range(min(base, LIMB))]
        if self._limbs > 1:
            texts += [b"%04d" % limb for limb in range(LIMB)]
        self._last_table = np.frombuffer(b"".join(texts), np.uint32)
        texts[0] = _PAD * 4  # A leading limb of 0 is written only if it is also the last.
        self._upper_table = np.frombuffer(b"".join(texts), np.uint32)
        fields = [(str(place), np.uint32) for place in range(self._limbs)]
        self._line = np.empty(count, [("comma", "S1"), *fields])
        self._line["comma"] = b","

    def text(self, digits: NDArray[np.int64]) -> str:
        line = self._line[: len(digits)]
        rest, table = digits, self._last_table
        for place in reversed(range(1, self._limbs)):
            above = rest // LIMB
            # With nothing above it a limb is all of `rest`. Otherwise it needs its leading zeros.
            with_zeros = rest - (above - 1) * LIMB
            line[str(place)] = table.take(np.minimum(rest, with_zeros))
            rest, table = above, self._upper_table
        line["0"] = table.take(rest)
        return str(line.view(np.uint8).data, "utf-8", "ignore")
