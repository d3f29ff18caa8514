"""Each base's search. `n` walks it, Find shows it, and the table marks its cells."""

from parasitic.maths.puzzle import Question
from parasitic_tui.state.listing import Listing, Place


class Searches:
    """Only the present base keeps its rows, which can take 20 MB."""

    def __init__(self, base: int) -> None:
        self.by_size = Listing.by_size(base)
        """The present base's numbers. This is its search until the user makes another."""
        self.current = self.by_size
        self._left_off: dict[int, tuple[Question, Place]] = {}

    def go_to_base(self, base: int) -> None:
        left, self.by_size = self.current, Listing.by_size(base)
        left_off = self._left_off.pop(base, None)
        self.current = Listing(*left_off) if left_off else self.by_size
        self.keep(left)

    def keep(self, listing: Listing) -> None:
        """Make a list the search of its base."""
        question = listing.question
        if question.base == self.current.question.base:
            self.current = listing
        else:
            self._left_off[question.base] = question, listing.place

    def mark(self, question: Question) -> None:
        """Take a question about the present base. One with no length ends the search."""
        if not question.length:
            self.current = self.by_size
        elif question != self.current.question:
            self.current = Listing(question)
