"""The explorer's one search. `n` walks it, Find shows it, and the table marks its cells."""

from parasitic.maths.marks import makes_marks
from parasitic.maths.puzzle import Question
from parasitic_tui.state.listing import Listing


class Search:
    """A search that marks is asked again in each base. Any other ends with its base."""

    def __init__(self, base: int) -> None:
        self.by_size = Listing.by_size(base)
        """The present base's numbers, from the smallest."""
        self.latest = self.by_size
        """The search in the present base. Find and `*` open on it, even once it is cleared."""
        self._asked = self.latest.question
        """The question in the base where it was asked."""
        self._is_cleared = False

    @property
    def current(self) -> Listing:
        """The list that the table marks and that `n` walks."""
        return self.by_size if self._is_cleared else self.latest

    @property
    def marking(self) -> Question | None:
        """The question that makes the marks, as it was asked, if there are any."""
        return self._asked if makes_marks(self._asked) and not self._is_cleared else None

    def take(self, listing: Listing) -> None:
        """Make a list of the present base the search."""
        if listing is not self.latest:
            self.latest, self._asked = listing, listing.question
        self._is_cleared = False

    def ask(self, question: Question) -> None:
        """Search for a question of the present base. The same one keeps its place in its list."""
        if question != self.latest.question:
            self.latest = Listing(question)
        self._asked, self._is_cleared = question, False

    def clear_marks(self) -> None:
        if makes_marks(self._asked):
            self.latest, self._is_cleared = Listing(self.latest.question), True

    def go_to_base(self, base: int) -> None:
        self.latest = self.by_size = Listing.by_size(base)
        if makes_marks(self._asked):
            self.latest = Listing(self._asked.in_base(base))
