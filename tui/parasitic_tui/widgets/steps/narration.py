"""What is said above and below the sum."""

from typing import NamedTuple

from parasitic import Number
from parasitic.digits.wording import compact
from parasitic.prose.facts import with_base
from parasitic.prose.pencil import digit_with_value, step_in_words, why_it_stops
from parasitic_tui.state.multiplication import Multiplication

TYPED_UP_TO = 10  # Up to this base, every digit has a key.
WRITTEN_OUT = 20  # The closing line repeats a number of up to this many characters.


class Remark(NamedTuple):
    text: str
    role: str = "plain"


def puzzle(number: Number) -> str:
    last = digit_with_value(number.digit, number.base)
    opening = "Which" if number.base == 10 else f"In base {compact(number.base)}, which"
    return (
        f"{opening} number ends in {last}, and is multiplied by {number.ratio} when that last "
        "digit moves to the front?"
    )


def remarks(state: Multiplication) -> list[Remark]:
    """What was just done, what follows from it, and what to do next."""
    if state.done == 0:
        opening = "Call the number P, and the result Q. Only the last digit of P is known."
        return [Remark(opening), _invitation(state)]
    step = Remark(step_in_words(state.step(state.done), state.number.base), "strong")
    if state.is_finished:
        return [step, *_ending(state)]
    return [step, Remark(_consequence(state)), _invitation(state)]


def _consequence(state: Multiplication) -> str:
    step = state.step(state.done)
    written = digit_with_value(step.written, state.number.base)
    text = f"The {written} that you wrote is also the next digit of P"
    if state.done == 1:
        return f"{text}, because the move slides P's other digits one place to the right."
    if step.written == state.number.digit:
        return f"{text}. You started with that digit, but there is a carry, so go on."
    return f"{text}."


def _invitation(state: Multiplication) -> Remark:
    base, step = state.number.base, state.step(state.done + 1)
    if state.wrong_guess is not None:
        return Remark(f"Not {state.wrong_guess}. {step_in_words(step, base)}", "warning")
    digit = digit_with_value(step.digit, base)
    task = f"multiply {digit} by {step.factor}"
    if step.carry:
        task += ", and add the carry"
    if base > TYPED_UP_TO:
        return Remark(f"Next: {task}. Press → to see it done.", "muted")
    return Remark(f"Next: {task}. Type the digit to write, or press →.", "muted")


def _ending(state: Multiplication) -> list[Remark]:
    number = state.number
    last = digit_with_value(number.digit, number.base)
    stop = why_it_stops(f"you have written the {last} that you started with")
    moral = "Move the last digit of P to the front, and you get Q"
    if number.length <= WRITTEN_OUT and len(number.q.text()) <= WRITTEN_OUT:
        p, q = with_base(number.p.text(), number.base), with_base(number.q.text(), number.base)
        moral += f": {p} × {number.ratio} = {q}"
    return [Remark(stop), Remark(f"{moral}.", "strong")]
