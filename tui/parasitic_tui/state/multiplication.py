"""How far a cell's long multiplication has got. Any step is worked out when it is asked for."""

from typing import NamedTuple

from parasitic import Number
from parasitic.maths.pencil import Step, step_at

TYPED_UP_TO = 10  # Up to this base, every digit has a key.


class Multiplication(NamedTuple):
    """Places count from 1 at the right, so step k writes the digit of Q at place k."""

    number: Number
    done: int = 0
    """How many steps have been taken."""
    travelled: float = 0
    """After the last step, how far the last digit of P has come to the front, from 0 to 1."""
    wrong_guesses: int = 0
    """How many digits were typed for the next step, and were not taken."""

    @property
    def is_finished(self) -> bool:
        return self.done == self.number.length

    def at(self, done: int) -> "Multiplication":
        """The same multiplication after `done` steps, or the nearest count that there is."""
        return Multiplication(self.number, max(0, min(done, self.number.length)))

    def step(self, place: int) -> Step:
        return step_at(self.number, place)

    def after_guess(self, digit: int) -> "Multiplication":
        if self.number.base <= TYPED_UP_TO and digit == self.step(self.done + 1).written:
            return self.at(self.done + 1)
        return self._replace(wrong_guesses=self.wrong_guesses + 1)
