"""An answer belongs to its question. A key that needs one waits for it, and Esc is still free."""

import threading
from itertools import takewhile

import pytest
from textual import events

from parasitic import check
from parasitic.api import questions
from parasitic.streams import PAUSE
from tests.oracles import schoolbook


@pytest.fixture
def may_end(monkeypatch):
    """While this is clear, every check and every search is kept from ending."""
    event = threading.Event()
    event.set()

    def slow_check(number):
        event.wait(30)
        return check(number)

    def slow_listing(question):
        for item in questions.listing(question):
            yield from takewhile(lambda _: not event.is_set(), iter(lambda: PAUSE, None))
            yield item

    monkeypatch.setattr("parasitic.check", slow_check)
    monkeypatch.setattr("parasitic_tui.state.listing.listing", slow_listing)
    yield event
    event.set()


async def ask_again(user, may_end, opening, first, second):
    """Get an answer to one question, and then paste another, which takes its time."""
    await user.press(opening, *first)
    assert "P   102564" in user.detail
    may_end.clear()
    user.send(*["backspace"] * len(first))
    user.app.post_message(events.Paste(second))


async def wait_long(user, *keys):
    user.send(*keys)
    await user.until(lambda: "Waiting for the answer" in user.notice)


@pytest.mark.parametrize(
    ("opening", "first", "second", "word"),
    [("ctrl+t", "102564", "142857", "Checking…"), ("/", "4", "5", "Searching…")],
)
@pytest.mark.parametrize("keys", [["enter", "c"], ["enter", "enter", "c"]])
async def test_no_key_acts_on_the_old_answer(explore, may_end, opening, first, second, word, keys):
    async with explore() as user:
        await ask_again(user, may_end, opening, first, second)
        await wait_long(user, *keys)
        await user.until(lambda: word in user.screen and "102564" not in user.screen)
        assert user.app.clipboard == ""
        may_end.set()
        await user.wait()
        assert user.app.clipboard == "142857"
        assert len(user.app.screen_stack) == 4 - len(keys)


async def test_a_way_out_is_taken_once_it_is_offered(explore, may_end):
    async with explore() as user:
        await user.press("/", "down", "right", "up")
        may_end.clear()
        await wait_long(user, "2", "ctrl+o", "c")
        may_end.set()
        await user.wait()
        assert user.app.clipboard == "105263157894736842"


@pytest.mark.parametrize(("opening", "first"), [("ctrl+t", "102564"), ("/", "4")])
async def test_escape_and_quitting_give_up_the_keys_that_wait(explore, may_end, opening, first):
    async with explore() as user:
        await ask_again(user, may_end, opening, first, "7")
        await wait_long(user, "enter", "c")
        user.send("escape", "up")
        await user.until(lambda: len(user.app.screen_stack) == 1 and user.cell == (2, 3))
        await wait_long(user, opening, "8", "enter", "c")
        user.send("q")
        await user.until(lambda: user.app.return_code == 0)
        assert user.app.clipboard == ""


@pytest.mark.parametrize(("keys", "cell"), [("m", (181, 221)), ("nn", (223, 287))])
async def test_the_tables_keys_wait_for_a_new_bases_search(explore, may_end, keys, cell):
    async with explore() as user:
        may_end.clear()
        await wait_long(user, *"b1000", "enter", *keys, "c")
        assert "Shortest" not in user.screen
        may_end.set()
        await user.wait()
        assert user.app.clipboard == ",".join(map(str, schoolbook(1000, *cell)))


async def test_the_longest_number_is_waited_for(explore):
    longest = max(range(2, 120), key=lambda m: len(schoolbook(120, m, m)))
    async with explore() as user:
        await user.press(*"b120", "enter", "M")
        assert user.cell == (longest, longest)


async def test_across_acts_on_the_row_that_its_keys_have_reached(explore):
    async with explore() as user:
        await user.press("a", "right", "right", "right", "c", "left", "enter")
        assert (user.app.clipboard, user.cell) == ("142857", (4, 4))


async def test_n_does_not_walk_the_list_of_a_question_that_was_half_typed(explore):
    async with explore() as user:
        await user.press("/", *"45", "escape", "n")
        assert user.cell == (2, 2)
        assert "No number in Find's list" in user.notice
