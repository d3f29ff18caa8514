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


async def test_the_form_of_find_can_be_filled_in_while_its_answer_is_awaited(explore, may_end):
    async with explore() as user:
        await user.press("/")
        may_end.clear()
        user.send(*"3/x", "backspace", "2", "down", "right", "down", "tab", "6", "up", "ctrl+t")
        await user.until(lambda: "Number" in user.screen and "Multiplier" not in user.screen)
        user.send("ctrl+t", "enter", "/", "end", "0")
        await user.until(lambda: "Multiplier 3/20" in user.prose and "first" in user.prose)
        may_end.set()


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
        user.send("escape")
        await user.until(lambda: not user.notice)
        assert len(user.app.screen_stack) == 2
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


async def start_a_slow_step(user, may_end, *opening):
    """In base 1000, have `n` search for the second number by size, after the first at 181 221."""
    await user.press(*opening, "n")
    may_end.clear()
    user.send("n")
    await user.until(lambda: "Searching…" in user.notice)


@pytest.mark.parametrize(("key", "sign"), [("x", "Lesson"), ("X", "Lesson"), ("enter", "Step 0")])
async def test_a_key_that_acts_on_the_number_waits_for_n(explore, may_end, key, sign):
    async with explore(1000) as user:
        await start_a_slow_step(user, may_end)
        await wait_long(user, key)
        assert len(user.app.screen_stack) == 1
        may_end.set()
        await user.wait()
        assert sign in user.screen
        assert "287" in user.screen


@pytest.mark.parametrize(
    ("keys", "sign"),
    [
        (["up"], "b0 = 222"),
        (["]"], "1001"),
        (["?"], "Help"),
        (["g"], "Go to a cell"),
        ("b1k", "1k"),
    ],
)
async def test_moves_and_the_like_do_not_wait_for_n(explore, may_end, keys, sign):
    async with explore(1000) as user:
        await start_a_slow_step(user, may_end)
        user.send(*keys)
        await user.until(lambda: sign in user.screen)


async def test_typing_in_the_base_box_never_waits(explore, may_end):
    async with explore() as user:
        may_end.clear()
        user.send(*"b1000", "enter", *"b7mM")
        await user.until(lambda: "7mM" in user.screen)


@pytest.mark.parametrize("waiting", [[], ["c"]])
async def test_the_escape_that_stops_a_search_does_nothing_else(explore, may_end, waiting):
    async with explore(1000) as user:
        await start_a_slow_step(user, may_end, "z")
        if waiting:
            await wait_long(user, *waiting)
        await user.press("escape")  # This would not return while the search went on.
        assert "Enter Cells" in user.footer
        assert (user.cell, user.app.clipboard) == ((181, 221), "")


async def test_the_survey_goes_on_when_its_key_is_given_up(explore, may_end):
    async with explore() as user:
        may_end.clear()
        await wait_long(user, *"b1000", "enter", "m")
        user.send("escape")
        await user.until(lambda: not user.notice)
        may_end.set()
        await user.wait()
        assert "Shortest N = 2" in user.screen
        assert user.cell == (2, 2)


async def test_a_click_ends_a_wait(explore, may_end):
    async with explore() as user:
        may_end.clear()
        await wait_long(user, *"b1000", "enter", "m", "c")
        user.send_click(user.place_of("›"))
        await user.until(lambda: "1001" in user.screen)
        assert user.app.clipboard == ""
