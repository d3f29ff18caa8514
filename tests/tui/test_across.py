import re
from math import log10

import pytest

from tests.oracles import PAPER


def rows(user):
    lines = user._text("AcrossChart").split("\n")[1:]
    return {int(line.split()[0]): line.split()[1:] for line in lines}


async def test_each_base_has_a_row_with_its_smallest_number(explore):
    async with explore(12, 3, 3) as user:
        await user.press("a")
        assert list(rows(user)) == list(range(2, 22))
        for base in range(4, 21):
            length, digit = min((n, d) for (m, d), n in PAPER[base].items() if m == 3)
            assert rows(user)[base][:2] == [str(digit), str(length)]
        assert rows(user)[3][0] == "none:"


async def test_it_can_be_walked_and_enter_opens_the_cell(explore):
    async with explore() as user:
        await user.press("a", "right", "right", "right", "c")
        assert user.app.clipboard == "142857"
        await user.press(*"g16", "enter", "left", "down", "up", "enter")
        assert "Base ‹ 16" in user.screen
        assert user.cell == (4, 4)
        await user.press("backspace")
        assert "Base ‹ 10" in user.screen
        assert user.cell == (2, 2)


async def test_a_row_without_a_number_offers_nothing_that_needs_one(explore):
    async with explore() as user:
        await user.press("a", "home", "enter", "c", "x")
        assert "No number to show" in user.detail
        assert not re.search("Copy|Explain|Open", user.screen)


async def test_the_largest_base_opens_like_any_other(explore):
    async with explore(10**18, size=(160, 48)) as user:
        await user.press("a")
        # In a base t = 3j − 1, the digits j − 1, 2j − 1 double when they change places.
        assert re.search(r"10\^18 − 2 +6.7e17 +2 .* 333333333333333332,", user.screen)


def bars(user):
    """The length of each row's bar, in half cells."""
    lines = user._text("AcrossChart").split("\n")
    found = [re.search("[━╸]+", line) for line in lines]
    return [sum(" ╸━".index(sign) for sign in bar[0]) for bar in found if bar]


async def test_the_bars_keep_to_the_scale_that_is_named(explore):
    async with explore(12, 3, 3) as user:
        await user.press("a")
        assert "Bars: N from 1 to 100, on a log scale" in user.screen
        lengths = [min(n for (m, _), n in PAPER[base].items() if m == 3) for base in range(4, 21)]
        full = 2 * 8  # At this size, a full bar has eight cells.
        assert bars(user)[:17] == [pytest.approx(full * log10(n) / 2, abs=1) for n in lengths]


@pytest.mark.parametrize("multiplier", [2, 10**6, 10**9 - 100])
async def test_the_bars_tell_the_rows_of_a_large_base_apart(explore, multiplier):
    async with explore(10**9, multiplier, multiplier) as user:
        await user.press("a")
        await user.until(lambda: len(bars(user)) == 20)
        assert max(bars(user)) > 2 * min(bars(user))
        assert re.search(r"\d to \S+.*log", user.screen)


async def test_a_page_without_a_number_names_no_scale(explore):
    async with explore(100, 90, 90) as user:
        await user.press("a", "home")
        assert "Bars" not in user.screen


async def test_a_length_can_be_marked_from_here_however_fast_it_is_typed(explore):
    async with explore(11) as user:
        await user.press("a", "home")  # This row has no number.
        assert "* Mark length" in user.footer
        user.send(*"*2", "enter")
        await user.wait()
        assert rows(user)[11][0] == "4"


async def test_find_points_a_search_in_many_bases_to_the_marks(explore):
    async with explore(11) as user:
        await user.press("/", "down", "down", *"5..20")
        assert "press Esc and then a. There * counts" in user.text_of("Finder Problem")
        await user.press("escape", *"a*2", "enter")
        assert rows(user)[11][0] == "4"
