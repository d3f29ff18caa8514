import re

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
        assert not re.search("Copy|Explain|Open", user.footer)


async def test_the_largest_base_opens_like_any_other(explore):
    async with explore(10**18, size=(160, 48)) as user:
        await user.press("a")
        # In a base t = 3j − 1, the digits j − 1, 2j − 1 double when they change places.
        assert re.search(r"10\^18 − 2 +6.7e17 +2 .* 333333333333333332,", user.screen)


async def test_a_bar_is_the_same_on_every_page(explore):
    async with explore() as user:
        await user.press("a")
        before = rows(user)
        await user.press(*["down"] * 25)
        after = rows(user)
        assert list(before) != list(after)
        assert all(before[base] == after[base] for base in before.keys() & after.keys())
