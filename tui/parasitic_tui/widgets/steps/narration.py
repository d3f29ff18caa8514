"""What is said above and below the working."""

from typing import NamedTuple

from parasitic import Number
from parasitic.digits.wording import compact
from parasitic.maths.pencil import Step
from parasitic.prose.facts import which_number
from parasitic.prose.pencil import digit_with_value, step_in_words, why_it_stops
from parasitic_tui.state.multiplication import TYPED_UP_TO, Multiplication

WRITTEN_OUT = 20  # The closing line repeats a number of up to this many characters.


class Remark(NamedTuple):
    text: str
    role: str = "plain"


def puzzle(number: Number) -> str:
    last = digit_with_value(number.digit, number.base)
    return (
        f"{which_number(number.base)} ends in {last}, and is multiplied by {number.ratio} when "
        "that last digit moves to the front?"
    )


def remarks(state: Multiplication) -> list[Remark]:
    """What was just done, what follows from it, and what to do next."""
    if state.done == 0:
        return [Remark(_opening(state.number)), *_invitation(state)]
    step = Remark(step_in_words(state.step(state.done), state.number.base), "strong")
    if state.is_finished:
        return [step, *_ending(state)]
    return [step, Remark(_consequence(state)), *_invitation(state)]


def _opening(number: Number) -> str:
    text = "Call the number P, and the result Q. Each ? is a digit to find."
    if number.base == 10:
        return text
    return f"{text} In this base, a carry counts lots of {compact(number.base)}, not of ten."


def _consequence(state: Multiplication) -> str:
    number, step = state.number, state.step(state.done)
    written = digit_with_value(step.written, number.base)
    if state.done == 1:
        return (
            f"Q ends in {written}. When P's last digit moves to the front, the one before it "
            f"ends Q. So that digit of P is {written} too."
        )
    text = f"The {written} that you wrote is also the next digit of P."
    if step.written == number.digit:
        return f"{text} You started with that digit, but there is a carry, so go on."
    return text


def _invitation(state: Multiplication) -> list[Remark]:
    """The next step as a task. One wrong digit gets a hint, and a second gets the working."""
    base, step = state.number.base, state.step(state.done + 1)
    task = f"{step.digit} × {step.factor}"
    if step.carry:
        task += f" + {step.carry}"
    if base > TYPED_UP_TO:
        if state.wrong_guesses:
            return [Remark(f"Digits are typed only up to base {TYPED_UP_TO}. Press →.", "warning")]
        return [Remark(f"Next is {task}. Press → to see it done.", "muted")]
    if state.wrong_guesses > 1:
        return [Remark(f"Not quite. {step_in_words(step, base)} Type {step.written}.", "warning")]
    wanted = "its last digit" if base == 10 else f"its last digit in base {base}"
    invitation = Remark(f"Work out {task} and type {wanted}, or press →.", "muted")
    if state.wrong_guesses == 1:
        return [invitation, Remark(f"Not quite. {_hint(step, base)}", "warning")]
    return [invitation]


def _hint(step: Step, base: int) -> str:
    """The method of a step. It names no digit, so it cannot give the answer away."""
    total = "Multiply, and then add the carry." if step.carry else "Multiply, with no carry to add."
    if base == 10:
        return f"{total} Type only the units digit."
    return f"{total} Divide by {base}, and type the remainder."


def _ending(state: Multiplication) -> list[Remark]:
    number = state.number
    last = digit_with_value(number.digit, number.base)
    stop = why_it_stops(f"you have written the {last} that you started with")
    moral = "Move the last digit of P to the front, and you get Q"
    if number.length <= WRITTEN_OUT and len(number.q.text()) <= WRITTEN_OUT:
        moral += f": {number.p} × {number.ratio} = {number.q}"
        if number.base != 10:
            moral += f", with P and Q in base {compact(number.base)}"
    return [Remark(stop), Remark(f"{moral}.", "strong")]
