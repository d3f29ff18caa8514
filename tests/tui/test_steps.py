"""The multiplication that builds a number, step by step."""

import re
import unicodedata
from itertools import combinations_with_replacement, pairwise

import pytest

import parasitic
from parasitic_tui.state.multiplication import Multiplication
from parasitic_tui.toolkit.canvas import text_of
from parasitic_tui.toolkit.font import Font
from parasitic_tui.widgets.steps import Steps, narration, widget
from tests.oracles import schoolbook


def row(user, label):
    """What a row of the sum holds after its label."""
    return re.search(rf"(?m)^│ +{label}  +(.*?) *│", user.screen)[1].split()


async def test_six_steps_build_a_number_that_was_not_on_the_screen(explore):
    async with explore() as user:
        await user.enter("g4 4")
        await user.press("enter")
        for _ in range(6):
            assert not re.search("102564|410256", user.screen)
            await user.press("enter")
        assert "102564 × 4 = 410256" in user.screen
        assert row(user, "P") == list("102564")
        assert row(user, "Q") == list("410256")


async def test_a_step_writes_a_digit_of_q_and_puts_it_in_p(explore):
    async with explore(10, 4, 4) as user:
        await user.press("enter", "right", "space", "right", "right", "left")
        assert row(user, "carry") == list("221")
        assert row(user, "P") == list("??2564")
        assert row(user, "Q") == list("???256")
        assert "5 × 4 + 2 = 22: write 2, carry 2." in user.screen
        assert user.styled(Steps, "reverse") == ["2", "4", "2"]


async def test_a_wrong_digit_gets_a_hint_and_a_second_gets_the_working(explore):
    async with explore(10, 4, 4) as user:
        await user.press("enter", "6", "3")
        assert "Work out 6 × 4 + 1" in user.prose
        assert "add the carry" in user.prose
        assert "25" not in user.screen
        await user.press("4")
        assert "6 × 4 + 1 = 25: write 5, carry 2. Type 5." in user.screen
        assert "Step 1 of 6" in user.screen
        await user.press("5", "9")  # The count starts again at each step.
        assert "add the carry" in user.prose
        await user.press(*"2014")
        assert "Stop here" in user.screen


@pytest.mark.parametrize("base", range(3, 11))
def test_every_hint_is_true_and_names_no_digit(base):
    for multiplier, last in combinations_with_replacement(range(2, base), 2):
        state, carry = Multiplication(parasitic.find(multiplier, last, base=base)), 0
        for done, digit in enumerate(reversed(schoolbook(base, multiplier, last))):
            carried, written = divmod(digit * multiplier + carry, base)
            hint = narration.remarks(state.at(done).after_guess((written + 1) % 10))[-1].text
            assert hint.startswith("Not quite.")
            assert re.findall(r"\d+", hint) == ([] if base == 10 else [str(base)])
            assert ("no carry" in hint) == (carry == 0)
            carry = carried


async def test_above_base_ten_digits_are_not_typed(explore):
    async with explore(16, 9, 11) as user:
        await user.press("enter", "3")
        assert "Step 0 of 3" in user.screen
        assert "only up to base 10" in user.screen
        await user.press("right")
        assert "11 × 9 + 0 = 99 = 6 × 16 + 3: write 3, carry 6." in user.screen


async def test_the_last_digit_travels_to_the_front_and_a_key_ends_that(explore, monkeypatch):
    monkeypatch.setattr(widget, "FRAME_EVERY", 1000)
    async with explore(10, 4, 4) as user:
        await user.press("enter", "end")
        assert row(user, "moving…") == list("102564")
        await user.press("f5")
        assert row(user, "P, moved") == list("410256")


async def test_it_plays_to_the_end_by_itself(explore, monkeypatch):
    monkeypatch.setattr(widget, "STEP_EVERY", 0.01)
    monkeypatch.setattr(widget, "FRAME_EVERY", 0.01)
    async with explore(10, 4, 4) as user:
        await user.press("enter", "p")
        await user.until(lambda: re.search("P, moved +4 1 0 2 5 6", user.screen))
        assert "p Play" in user.footer


@pytest.mark.parametrize("key", ["p", "f5"])
async def test_any_key_pauses(explore, monkeypatch, key):
    monkeypatch.setattr(widget, "STEP_EVERY", 1000)
    async with explore(10, 4, 4) as user:
        await user.press("enter", "p")
        assert "p Pause" in user.footer
        await user.press(key)
        assert "p Play" in user.footer


async def test_a_long_sum_scrolls_to_any_step(explore):
    digits = schoolbook(10, 6, 6)
    async with explore(10, 6, 6) as user:
        await user.press("enter")
        await user.enter("g45")
        known = "".join(row(user, "P")).strip("…?")
        assert "".join(map(str, digits[-46:])).startswith(known)
        assert len(known) > 20


async def test_a_far_step_of_the_largest_base_is_one_like_any_other(explore):
    base = 10**18
    async with explore(base, size=(100, 24)) as user:
        await user.press("enter")
        await user.enter("g1e12")
        # Each step doubles the number that the carry and the digit make, modulo 2t − 1.
        carry, digit = divmod(pow(2, 10**12 + 1, 2 * base - 1), base)
        assert f"write {digit}, carry {carry}." in user.prose
        await user.press("end")
        assert "1 × 2 + 0 = 2: write 2, carry 0. Stop here" in user.prose


@pytest.mark.parametrize("size", [(56, 16), (40, 30), (100, 30), (160, 48)])
@pytest.mark.parametrize("cell", [(3, 2, 2), (36, 31, 35), (1000, 181, 221), (10**18, 7, 10**17)])
async def test_the_sum_fits_every_terminal(explore, cell, size):
    async with explore(*cell, size=size) as user:
        for keys in (["enter", "right"], ["end"]):
            await user.press(*keys)
            steps = user.app.screen.query_one(Steps)
            assert max(len(text_of(line).rstrip()) for line in steps.lines) <= steps.size.width
            assert "write" in user.screen


@pytest.mark.parametrize("size", [(56, 16), (40, 30), (80, 24), (80, 27), (100, 30)])
@pytest.mark.parametrize("cell", [(10, 4, 4), (7, 3, 5)])
async def test_the_hint_and_the_ending_are_never_cut_off(explore, cell, size):
    async with explore(*cell, size=size) as user:
        await user.press("enter", "right", "9")
        assert re.search("the units digit.|type the remainder.", user.prose)
        await user.press("end")
        assert re.search(r"you get Q: \d+ × \d = \d+", user.prose)


async def test_at_100_by_30_the_digits_are_large_and_the_unknown_ones_are_not(explore):
    async with explore(10, 4, 4, size=(100, 30)) as user:
        await user.press("enter", "right")
        six_and_four = [r"┏━╸ +╻ ╻", r"P( +\?){4} +┣━┓ +┗━┫", r"┗━┛ +╹"]
        assert re.search(r" +│\n│ +".join(six_and_four), user.screen)


@pytest.mark.parametrize("scale", [2, 3])
@pytest.mark.parametrize("digit", "0123456789ABD")  # Textual itself leaves ends open in C, E, F.
def test_an_enlarged_digit_has_no_broken_line(digit, scale):
    lines = [f"{line} " for line in Font(scale).lines(digit)]
    columns = ["".join(column) + " " for column in zip(*lines, strict=True)]
    for texts, onward, along in ((lines, "RIGHT", "HORIZONTAL"), (columns, "DOWN", "VERTICAL")):
        for here, beyond in (pair for text in texts for pair in pairwise(text)):
            if {onward, along} & set(unicodedata.name(here).split()):
                assert beyond != " "


async def test_a_base_with_letters_beyond_f_is_all_in_ordinary_type(explore):
    async with explore(17, 16, 16, size=(160, 48)) as user:
        await user.press("enter", "right")
        assert row(user, "P")[-2:] == ["1", "G"]  # 16 × 16 = 15 × 17 + 1.


async def test_a_double_click_opens_it_and_its_keys_copy_and_explain(explore):
    async with explore() as user:
        await user.pilot.double_click(offset=user.place_of("42▌"))
        await user.wait()
        await user.press("c")
        assert user.app.clipboard == "".join(map(str, schoolbook(10, 5, 9)))
        await user.press("x")
        assert "1. The number" in user.screen
