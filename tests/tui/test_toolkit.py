"""The general parts, each by itself."""

import random
from itertools import product

import pytest
from textual.app import App
from textual.geometry import Region

from parasitic_tui.toolkit.background import BackgroundWork, Turn
from parasitic_tui.toolkit.box import LONGEST_SHOWN, Box
from parasitic_tui.toolkit.canvas import Canvas, overlaid
from parasitic_tui.toolkit.choice import Choice
from parasitic_tui.toolkit.cursor_list import CursorList, aligned
from parasitic_tui.toolkit.font import CHARACTERS, Font
from parasitic_tui.toolkit.hints import hints
from parasitic_tui.toolkit.keys import Rank, key
from parasitic_tui.toolkit.scrolling import follow


def characters(line, width=0):
    found = [(sign, style) for text, style in line for sign in text]
    return found + [(" ", "plain")] * (width - len(found))


def random_line(chance):
    pieces = range(chance.randrange(4))
    return [(chance.choice(["a", "bc", "def"]), chance.choice(["plain", "muted"])) for _ in pieces]


def test_pieces_that_are_laid_over_a_line_replace_just_their_own_places():
    chance = random.Random(1)
    for _ in range(300):
        line, x, pieces = random_line(chance), chance.randrange(9), random_line(chance)
        expected = characters(line, x)
        expected[x : x + len(characters(pieces))] = characters(pieces)
        assert characters(overlaid(line, x, pieces)) == expected


class Holder(App):
    def __init__(self, widget):
        super().__init__()
        self.widget = widget

    def compose(self):
        yield self.widget


async def test_a_canvas_repaints_all_that_changes_and_little_else():
    chance, canvas, repainted = random.Random(1), Canvas(), []
    canvas.draw = lambda size: [line]
    line = [("ab", "plain"), ("c", "plain"), ("de", "plain")]
    async with Holder(canvas).run_test(size=(8, 1)) as pilot:
        await pilot.pause()
        canvas.refresh = lambda *regions, **_: repainted.extend(regions)
        line = [("ab", "plain"), ("x", "plain"), ("de", "plain")]
        canvas.redraw()
        canvas.redraw()
        assert repainted == [Region(2, 0, 1, 1)]
        for _ in range(300):
            repainted.clear()
            old, line = characters(line, 8), random_line(chance)
            canvas.redraw()
            changed = [x for x in range(8) if old[x] != characters(line, 8)[x]]
            assert all(repainted[0].contains(x, 0) for x in changed)


def test_a_view_scrolls_as_little_as_it_can_after_a_step_and_centres_after_a_jump():
    whole, views = range(2, 30), [range(start, start + 5) for start in range(2, 26)]
    for before, cursor in product(views, whole):
        is_step = before.start - 5 <= cursor < before.stop + 5
        aim = before.start if is_step else cursor - 2
        expected = min((v for v in views if cursor in v), key=lambda v: abs(v.start - aim))
        assert follow(cursor, before, 5, whole) == expected
    assert (follow(9, None, 0, whole), follow(9, None, 99, whole)) == (range(9, 10), whole)


def test_hints_of_the_lowest_rank_go_first_and_from_the_right():
    keys = [key("a", "", "A", Rank.SPARE), key("b", "", "B"), key("c", "", "C", Rank.SPARE)]
    lines = [str(hints(keys, width)) for width in (13, 12, 8, 7, 2)]
    assert lines == ["a A  b B  c C", "a A  b B", "a A  b B", "b B", ""]


@pytest.mark.parametrize("scale", [1, 2])
def test_no_two_large_digits_are_alike(scale):
    assert len({tuple(Font(scale).lines(digit)) for digit in CHARACTERS}) == 16


def test_wide_columns_stand_closer_together():
    assert [aligned([("x" * width, "y")])[0][-4:] for width in (11, 12)] == ["  y ", "x y "]


async def test_a_box_stands_a_label_in_for_each_long_paste_and_loses_none():
    box, first, second = Box(), "1" * (LONGEST_SHOWN + 1), "2" * (LONGEST_SHOWN + 1)
    async with Holder(box).run_test() as pilot:
        box.fill(first[1:])
        assert box.value == first[1:]
        box.fill("a\tb\u200bc\x07")
        assert box.value == "a bc\ufffd"
        box.fill(first)
        pilot.app._clipboard = second
        box.action_paste()
        assert (box.text, len(box.value) < 60) == (first + second, True)


async def test_a_choice_shows_what_fits_and_takes_clicks():
    choice = Choice({name: [name * 4, name] for name in "abcd"}, "a", id="choice")

    async def narrow_to(width):
        await pilot.resize_terminal(width, 1)
        while choice.size.width != width:
            await pilot.pause()
        await pilot.pause()

    async with Holder(choice).run_test(size=(24, 1)) as pilot:
        await pilot.click(offset=(13, 0))
        assert str(choice.render()) == " aaaa  bbbb ‹cccc› dddd "
        await narrow_to(23)
        await pilot.click(offset=(0, 0))
        assert str(choice.render()) == "‹ bbbb › 2 of 4"
        await pilot.click(offset=(3, 0))
        await narrow_to(7)
        assert str(choice.render()) == "‹ c › 3 of 4"


class Rows(CursorList):
    rows = range(10, 30)

    def draw(self, size):
        return []


async def test_a_list_takes_keys_clicks_and_the_wheel():
    rows, seen = Rows(10), []
    async with Holder(rows).run_test(size=(9, 5)) as pilot:
        for pressed in ("up", "pagedown", "j", "end", "down", "pageup", "k", "home"):
            await pilot.press(pressed)
            seen.append(rows.cursor)
        for y in (0, 4, 1):
            await pilot.click(offset=(1, y))
            seen.append(rows.cursor)
        for turn in (rows.on_mouse_scroll_down, rows.on_mouse_scroll_down, rows.on_mouse_scroll_up):
            turn()
            seen.append(rows.cursor)
    assert seen == [10, 14, 15, 29, 29, 25, 24, 10, 10, 13, 10, 11, 12, 11]


async def test_background_work_starts_at_once_is_shown_at_its_end_and_can_be_replaced():
    done, shown = [], []

    def work(name):
        for step in range(3):
            done.append(f"{name}{step}")
            yield Turn.END

    async with Holder(Box()).run_test() as pilot:
        background = BackgroundWork(pilot.app.widget, lambda: shown.append(len(done)), every=99)
        background.start(work("a"))
        background.start(work("b"))
        assert (done, background.busy) == (["a0", "b0"], True)
        await pilot.app.workers.wait_for_complete()
        assert (done, shown, background.busy) == (["a0", "b0", "b1", "b2"], [1, 2, 4], False)
