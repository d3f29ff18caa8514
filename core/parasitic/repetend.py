"""Digits on demand. A number is held as the repeating fraction whose period it is."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import overload

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.arithmetic.ranges import size
from parasitic.digits import stream
from parasitic.digits.notation import Notation
from parasitic.digits.wording import scientific
from parasitic.reading import read_notation


@dataclass(frozen=True, repr=False)
class Digits(Sequence[int]):
    """The first `length` digits of numerator/denominator in `base`: P, Q, or a part of either.

    An index, a slice or a remainder costs a modular power, whatever the length.

    >>> p = Digits(10, 1, 7, 6 * 10**30)
    >>> p[0], p[-1], str(p[10**20 : 10**20 + 6]), p % 1000
    (1, 7, '571428', 857)
    """

    base: int
    # In 1..denominator, as all remainders here are, so that 1/1 comes out as 0.999…
    _numerator: int
    _denominator: int
    length: int

    def _remainder(self, position: int) -> int:
        """The remainder in the long division after `position` digits."""
        shifted = self._numerator * bigint.power_mod(self.base, position, self._denominator)
        return (shifted - 1) % self._denominator + 1

    def window(self, start: int, count: int) -> "Digits":
        """Up to `count` digits from index `start`, which is not negative."""
        count = max(0, min(count, self.length - start))
        return Digits(self.base, self._remainder(start), self._denominator, count)

    def text(self, notation: Notation = "auto") -> str:
        """The digit text, whole. `str` gives the default notation."""
        require_buildable(self)
        return "".join(self.chunks(notation))

    def chunks(self, notation: Notation = "auto") -> Iterator[str]:
        """The digit text in pieces, at any length and in constant memory."""
        division = stream.Division(self._numerator, self._denominator, self.base, self.length)
        return stream.chunks(division, read_notation(notation, self.base))

    @overload
    def __getitem__(self, index: int) -> int: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[int]: ...
    def __getitem__(self, index: int | slice) -> int | Sequence[int]:
        if not isinstance(index, slice):
            if not -self.length <= index < self.length:
                raise IndexError("digit index out of range")
            return next(iter(self.window(range(self.length)[index], 1)))
        positions = range(self.length)[index]
        if positions.step == 1:
            return self.window(positions.start, size(positions))
        require_buildable(self.window(0, size(positions)))
        return tuple(self[position] for position in positions)

    def __reversed__(self) -> Iterator[int]:
        return (self[position] for position in reversed(range(self.length)))

    def __iter__(self) -> Iterator[int]:
        return stream.Division(self._numerator, self._denominator, self.base, self.length).digits()

    def __len__(self) -> int:
        """Python stops this at 2^63; `length` has no limit."""
        return self.length

    def __bool__(self) -> bool:
        return self.length > 0

    def __int__(self) -> int:
        require_buildable(self)
        shifted = self._numerator * bigint.big(self.base) ** self.length
        return int((shifted - 1) // self._denominator)

    def __mod__(self, divisor: int) -> int:
        # value·m = a·t^length − remainder, so work modulo m·divisor and divide m out.
        wide = self._denominator * divisor
        if not wide:
            raise ZeroDivisionError("modulo by zero")
        shifted = self._numerator * bigint.power_mod(self.base, self.length, abs(wide))
        return (shifted - self._remainder(self.length)) % wide // self._denominator

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        text = self if self.length <= 40 else f"{self[:10]}…{self[-10:]}"
        return f"<Digits {text}, {self.length} in base {self.base}>"


def require_buildable(digits: Digits) -> None:
    """Refuse a number too long to be held in memory."""
    if digits.length > limits.BUILT_DIGITS / math.log10(digits.base):
        raise limits.exceeded(
            f"A number of {scientific(digits.length, 12)} digits in base {digits.base}",
            limits.BUILT_DIGITS,
            "decimal digits for one that is built whole",
            "Its digits in its own base can be streamed at any length.",
        )
