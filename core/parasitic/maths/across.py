"""One question, asked of the table of each base."""

from fractions import Fraction
from typing import NamedTuple

from parasitic.arithmetic.ranges import overlap
from parasitic.maths.counting import exact_count
from parasitic.maths.number import Number
from parasitic.maths.puzzle import Question, Zeros
from parasitic.maths.search import search
from parasitic.streams import Work, first_result


class Comparison(NamedTuple):
    """With no `marks`, a multiplier's smallest number in each base. With them, the marked numbers.

    >>> from parasitic.streams import finish
    >>> three_digits = Comparison(2, Question(range(2, 10), length=range(3, 4)))
    >>> finish(three_digits.count_in(16)), str(finish(three_digits.smallest_in(16)).p)
    (14, '104')
    """

    multiplier: int
    marks: Question | None = None
    """A question that makes marks, in the base where it was asked."""
    zeros: Zeros = "none"
    """The tables' rule on zeros. Marks on cells that it hides do not count."""

    def question_in(self, base: int) -> Question:
        """The question whose answers are just the cells that count in a base."""
        if self.marks is None:
            question = Question(Fraction(self.multiplier), base)
        else:
            question = self.marks.in_base(base)
        ratios = question.ratios
        if isinstance(ratios, Fraction):
            ratios = range(int(ratios), int(ratios) + 1)
        zeros: Zeros = "any" if question.zeros == self.zeros == "any" else "none"
        return question._replace(
            ratios=overlap(ratios, range(2, base)), zeros=zeros, no_repeats=True
        )

    def smallest_in(self, base: int) -> Work[Number | None]:
        return (yield from first_result(search(self.question_in(base))))

    def count_in(self, base: int) -> Work[int]:
        return (yield from exact_count(self.question_in(base)))
