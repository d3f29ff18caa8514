"""What a sequence may list for each n. The formats, the help and the reader of lists read this."""

from dataclasses import dataclass
from enum import Enum, auto


class Kind(Enum):
    """What sort of value a term has. A format looks at this, and never at a term's name."""

    FACT = auto()
    """A whole number or a fraction."""
    BLOCK = auto()
    """What moves. A page writes it as a report does, under b0 or B."""
    DIGITS = auto()
    """P or Q in the digits of its base, of which there may be very many."""
    DECIMAL = auto()
    """The value of P or Q in decimal."""
    COUNT = auto()
    """How many numbers there are. This one is not read from a number."""


@dataclass(frozen=True)
class Term:
    name: str
    """Its name for `--term`, and in CSV and JSON."""
    heading: str
    """Its heading on a page."""
    label: str
    """Its label on an axis."""
    kind: Kind
    attribute: str = ""
    """The attribute of a `Number` that it is read from. A count has none."""
    same_as: str = ""
    """The one of a report's `Facts` that may have the same value. Text then gives it only once."""
    describes_the_number: bool = True
    """False if it is the same for all the numbers that answer a question."""

    @property
    def is_p_or_q(self) -> bool:
        return self.kind in (Kind.DIGITS, Kind.DECIMAL)


_P, _Q = "P, the number", "Q, the result of the move"
TERMS = {
    term.name: term
    for term in (
        Term("p_decimal", "P in decimal", _P, Kind.DECIMAL, "p"),
        Term("q_decimal", "Q in decimal", _Q, Kind.DECIMAL, "q"),
        Term("p", "P", _P, Kind.DIGITS, "p"),
        Term("q", "Q", _Q, Kind.DIGITS, "q"),
        Term("length", "length", "Digits in the number", Kind.FACT, "length", same_as="period"),
        Term("digit", "b0", "What moves", Kind.BLOCK, "digit", same_as="block"),
        Term("ratio", "λ", "λ, the multiplier", Kind.FACT, "ratio", same_as="ratio"),
        Term("base", "base", "The base", Kind.FACT, "base", describes_the_number=False),
        Term(
            "count", "count", "How many numbers there are", Kind.COUNT, describes_the_number=False
        ),
    )
}
USUAL_TERM = TERMS["p_decimal"]
OTHER_BLOCK_HEADING = "B"  # Only a last digit that moves alone is called b0.


def term_under(heading: str) -> Term | None:
    """The term that has a heading on a page, in any letter case.

    >>> term_under("p in decimal").name, term_under("B").name, term_under("t")
    ('p_decimal', 'digit', None)
    """
    for term in TERMS.values():
        if heading.casefold() == term.heading.casefold():
            return term
        if term.kind is Kind.BLOCK and heading.upper() == OTHER_BLOCK_HEADING:
            return term
    return None
