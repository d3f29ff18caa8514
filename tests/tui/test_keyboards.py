"""Caps Lock, other alphabets, and quitting where little can be seen."""

import threading

import pytest
from textual import events

from parasitic_tui.toolkit.escapes import Escapes


@pytest.mark.parametrize(
    ("keys", "cell"),
    [("K K J", (4, 7)), ("G 5 space 7 enter", (5, 7)), ("B 5 enter", (4, 4)), ("M", (6, 6))],
)
async def test_a_capital_with_no_meaning_of_its_own_is_its_small_letter(explore, keys, cell):
    async with explore(10, 4, 6) as user:
        await user.press(*keys.split())
        assert user.cell == cell


async def test_caps_lock_can_quit(explore):
    async with explore() as user:
        await user.press("Q")
        assert user.app.return_code == 0


async def test_a_box_keeps_capitals_and_other_alphabets(explore):
    async with explore() as user:
        await user.press(*"eQйT.csv")
        assert "QйT.csv" in user.screen


@pytest.mark.parametrize(
    ("opening", "letter"), [([], "й"), (["enter"], "Й"), (["?"], "λ"), (["y"], "й")]
)
async def test_a_letter_of_another_alphabet_gets_a_notice(explore, opening, letter):
    async with explore() as user:
        await user.press(*opening, letter)
        assert "The keys are Latin letters" in user.prose


@pytest.mark.parametrize(("answer", "quits"), [("y", True), ("Y", True), ("n", False)])
async def test_a_terminal_that_is_too_small_can_be_quit_during_a_save(
    explore, monkeypatch, answer, quits
):
    may_end = threading.Event()
    monkeypatch.setattr("os.fsync", lambda _: may_end.wait(30))
    async with explore() as user:
        user.send("e", "enter")
        await user.until(lambda: "Saving" in user.screen)
        await user.pilot.resize_terminal(38, 12)
        await user.until(lambda: "Too small" in user.screen)
        user.send("q")
        await user.until(lambda: "Press y to quit and drop it" in user.prose)
        user.send(answer)
        await user.until(lambda: user.app.return_code == 0 if quits else "Too small" in user.screen)
        assert (user.app.return_code == 0) == quits
        may_end.set()


async def test_another_window_in_front_changes_nothing_and_loses_no_paste(explore):
    async with explore() as user:
        await user.press("/")
        before = user.screen
        for event in Escapes().feed("\x1b[O"):  # The terminal reports that it has lost the focus.
            user.app.post_message(event)
        await user.wait()
        assert user.screen == before
        await user.paste("3/2")
        assert "285714" in user.detail


async def test_a_drag_that_ends_outside_the_window_leaves_the_keys_working(explore):
    async with explore() as user:
        user.send_mouse(events.MouseDown, (60, 9))
        user.send_mouse(events.MouseUp, (86, 9))
        await user.press("x")
        assert "Lesson" in user.screen
