"""Digits on demand. A number is held as the repeating fraction whose period it is."""

import math
import operator
import re
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import SupportsIndex, overload

from typing_extensions import override

from parasitic import limits
from parasitic.arithmetic import bigint
from parasitic.arithmetic.ranges import size
from parasitic.digits import stream
from parasitic.digits.excerpt import excerpt
from parasitic.digits.long_division import Division
from parasitic.digits.wording import scientific
from parasitic.errors import InvalidInput, TooLarge
from parasitic.maths.order import orders
from parasitic.reading import read_notation, whole_or_none


@dataclass(frozen=True, repr=False, eq=False)
class Digits(Sequence[int]):
    """The digits of P, of Q, or of a part of either, worked out as they are asked for.

    An index, a slice, a remainder or a comparison costs a modular power, whatever the length.

    >>> p = Digits(10, 1, 7, 6 * 10**30)
    >>> p[0], p[-1], str(p[10**20 : 10**20 + 6]), p % 1000, p[:3] == 142, 3 in p
    (1, 7, '571428', 857, True, False)

    Attributes:
        base: The base of the digits.
        length: How many there are. Unlike `len`, it has no limit.
    """

    base: int
    _numerator: int
    _denominator: int
    length: int

    # This makes a numpy integer leave == to this class, while an array still compares its items.
    __array_priority__ = -1

    @property
    def _division(self) -> Division:
        return Division(self._numerator, self._denominator, self.base, self.length)

    def window(self, start: SupportsIndex, count: SupportsIndex) -> "Digits":
        """Up to `count` digits from index `start`, which is not negative."""
        start, count = operator.index(start), operator.index(count)
        if start < 0:
            raise InvalidInput("A window's start is 0 or more. To count from the right, slice.")
        count = max(0, min(count, self.length - start))
        return Digits(self.base, self._division.remainder_after(start), self._denominator, count)

    def text(self, notation: str = "auto") -> str:
        """The digit text, whole. `str` gives the default notation."""
        if self.length <= stream.SHORT:
            return stream.short(self._division, read_notation(notation, self.base))
        require_buildable(self)
        return "".join(self.chunks(notation))

    def chunks(self, notation: str = "auto") -> Iterator[str]:
        """The digit text in pieces, at any length and in constant memory."""
        return stream.chunks(self._division, read_notation(notation, self.base))

    @overload
    def __getitem__(self, index: SupportsIndex) -> int: ...
    @overload
    def __getitem__(
        self, index: "slice[SupportsIndex | None, SupportsIndex | None, None]"
    ) -> "Digits": ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[int]: ...
    @override
    def __getitem__(self, index: SupportsIndex | slice) -> int | Sequence[int]:
        if not isinstance(index, slice):
            if not -self.length <= operator.index(index) < self.length:
                raise IndexError("digit index out of range")
            return next(iter(self.window(range(self.length)[index], 1)))
        positions = range(self.length)[index]
        if positions.step == 1:
            return self.window(positions.start, size(positions))
        require_buildable(self.window(0, size(positions)))
        return tuple(self[position] for position in positions)

    @override
    def __reversed__(self) -> Iterator[int]:
        return (self[position] for position in reversed(range(self.length)))

    @override
    def __iter__(self) -> Iterator[int]:
        return self._division.digits()

    @override
    def __len__(self) -> int:
        """Python stops this at 2^63; `length` has no limit."""
        return self.length

    def __bool__(self) -> bool:
        return self.length > 0

    @override
    def __contains__(self, value: object) -> bool:
        return self._place(value) is not None

    @override
    def index(
        self, value: object, start: SupportsIndex = 0, stop: SupportsIndex | None = None
    ) -> int:
        """Where a digit first stands. At most one period is walked."""
        positions = range(self.length)[start:stop]
        place = self.window(positions.start, size(positions))._place(value)
        if place is None:
            raise ValueError(f"{value!r} is not among the digits")
        return positions.start + place

    @override
    def count(self, value: object) -> int:
        """How often a digit occurs. One period is walked, and what is left over."""
        if (digit := self._as_digit(value)) is None or not self:
            return 0
        period = self._one_period()
        if period.length > limits.WALKED_DIGITS:
            raise _too_long_to_walk(period)
        times, rest = divmod(self.length, period.length)
        return times * operator.countOf(period, digit) + operator.countOf(period[:rest], digit)

    def _as_digit(self, value: object) -> int | None:
        digit = whole_or_none(value)
        return digit if digit is not None and 0 <= digit < self.base else None

    def _place(self, value: object) -> int | None:
        if (digit := self._as_digit(value)) is None:
            return None
        period = self._one_period()
        walkable = period.length <= limits.WALKED_DIGITS
        # A digit comes about once in `base` places, so in a huge base a long look is no use.
        early = 10**7 if self.base < 10**7 else 10**5
        try:
            return operator.indexOf(period if walkable else period[:early], digit)
        except ValueError:
            if walkable:
                return None
            raise _too_long_to_walk(period) from None

    def _one_period(self) -> "Digits":
        if self.length <= stream.SHORT:
            return self
        if self._denominator < limits.MODULUS:
            return self[: orders(self.base, self._denominator).period(1)]
        # A denominator this large means that only zeros moved. The period is then short.
        return self[: self._division.period()]

    def _value(self) -> "int | bigint.Big":
        return (self._numerator * bigint.power(self.base, self.length) - 1) // self._denominator

    def __int__(self) -> int:
        require_buildable(self)
        return int(self._value())

    def __mod__(self, divisor: SupportsIndex) -> int:
        # value·m = a·t^length − remainder, so work modulo m·divisor and divide m out.
        wide = self._denominator * operator.index(divisor)
        if not wide:
            raise ZeroDivisionError("modulo by zero")
        shifted = self._numerator * bigint.power_mod(self.base, self.length, abs(wide))
        return (shifted - self._division.remainder_after(self.length)) % wide // self._denominator

    @override
    def __eq__(self, other: object) -> bool:
        """Equal to its value, and to `Digits` with the same base and digits."""
        if isinstance(other, Digits):
            # Two fractions differ by at least 1/(m·m′), so that shows within this many digits.
            enough = (self._denominator * other._denominator).bit_length()
            alike = (self.base, self.length) == (other.base, other.length)
            return alike and list(self[:enough]) == list(other[:enough])
        if (value := whole_or_none(other)) is None:
            return NotImplemented
        # Leading zeros are fewer than the denominator's bits, so a longer number is larger.
        fits = self.length <= value.bit_length() + self._denominator.bit_length()
        return fits and self._value() == value

    @override
    def __hash__(self) -> int:
        return self % sys.hash_info.modulus  # This is how Python hashes an integer.

    @override
    def __str__(self) -> str:
        return self.text()

    @override
    def __format__(self, spec: str) -> str:
        """The digit text, aligned as a number is. A numeric format, such as `,`, gets the value."""
        if spec.endswith(tuple("boxX")):
            return format(int(self), spec)
        if spec.endswith(tuple(",_dn")):
            return _format_in_decimal(int(self), spec)
        is_aligned = re.match(".?[<>^]", spec)
        return format(self.text(), spec if is_aligned else f">{spec}")

    @override
    def __repr__(self) -> str:
        text = excerpt(self, self.base, most=40, ends=10).tight
        return f"<Digits {text}, {self.length} in base {self.base}>"


def _format_in_decimal(value: int, spec: str) -> str:
    """`format`, without Python's limit of 4,300 digits. `Decimal` has none."""
    if value.bit_length() <= bigint.SHORT_BITS:
        return format(value, spec)
    exact, spec = Decimal(bigint.decimal(value)), spec.removesuffix("d")
    if spec.endswith("_"):  # `Decimal` groups only with commas.
        return re.sub(r"(?<=\d),(?=\d)", "_", format(exact, f"{spec[:-1]},"))
    return format(exact, spec)


def _too_long_to_walk(period: Digits) -> TooLarge:
    subject = f"Walking {scientific(period.length, 12)} digits that do not repeat"
    return limits.exceeded(subject, limits.WALKED_DIGITS, advice="Take a slice first.")


def require_buildable(digits: Digits) -> None:
    """Refuse a number too long to be held in memory."""
    if digits.length > limits.BUILT_DIGITS / math.log10(digits.base):
        raise limits.exceeded(
            f"A number of {scientific(digits.length, 12)} digits in base {digits.base}",
            limits.BUILT_DIGITS,
            "decimal digits for one that is built whole",
            "Its digits in its own base can be streamed at any length.",
        )
