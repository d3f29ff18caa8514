"""Input that waits for no frame and no worker. Any order of it is a legal one.

For a long run, ask for more seeds: HASTE_SEEDS=400 make test ARGS=tests/tui/test_haste.py
"""

import asyncio
import os
import random
import time
from contextlib import suppress
from itertools import islice

import pytest
from textual import events
from textual.geometry import Size

from parasitic import InvalidInput
from parasitic.maths import table
from parasitic_tui.services.receipt import Receipt
from parasitic_tui.services.saves import Save
from parasitic_tui.toolkit import typeahead
from parasitic_tui.widgets.heatmap import Heatmap
from tests.oracles import schoolbook

SEEDS = range(int(os.environ.get("HASTE_SEEDS", "6")))
EVENTS = 150  # For each seed.

FAR = 10**18 - 50
CELLS = [(10**18, FAR, FAR), (10, 2, 2), (1000, 40, 140), (3, 2, 2), (10**18, 2, 2), (37, 9, 30)]
SIZES = [(1, 1), (4, 30), (9, 3), (39, 20), (40, 30), (56, 16), (60, 40), (160, 48), (200, 50)]
PASTES = ["1e18", "60", "3/2", "[/b]", "4 9", "102564\n102564", "\x00", "𝟜界", "1/10", "any"]
MOVES = ["up", "down", "left", "right", "pageup", "pagedown", "H", "L", "home", "end"]
KEYS = [
    *"abgmMnNpcCrRvyxsezt0*/?[]+-hjklqQй1234569.^",
    *MOVES,
    *["ctrl+home", "ctrl+end", "tab", "shift+tab", "backspace", "alt+right", "space"],
    *["ctrl+t", "ctrl+p", "ctrl+o", "ctrl+c", "ctrl+v"],
    *["enter", "escape"] * 4,
]
# Single keys seldom get far into a screen, or keep ahead of the factoring. These do.
PHRASES = [
    "escape escape " + phrase
    for phrase in (
        "H right right right " * 6,
        "z + right up + + pageup L - down z",
        "z 0 ] + [ m - end",
        "/ down down down 2 escape z + n - 0 enter",
        "z * . . 6 enter + n ] [ * backspace enter",
        "b 2 0 0 enter",
        "b 1 e 1 8 enter ctrl+home end H",
        "e up up up up right right left enter",
        "/ enter r r R tab g 7 enter",
        "/ 2 down right enter down enter",
        "/ 2 3 0 7 6 9 ctrl+t enter enter",
        "a pagedown right end enter",
        "enter p 5 end home g 3 enter",
        "ctrl+p t h e m e enter down down enter",
        "x n n e up right enter",
        "s end C",
        "y down enter",
    )
]
WHEEL = [events.MouseScrollUp, events.MouseScrollDown] * 3
WHEEL += [events.MouseScrollLeft, events.MouseScrollRight]


@pytest.fixture
def slow_factoring(monkeypatch):
    """Each column takes most of a turn, as it does near λ = 10^18."""
    orders = table.orders

    def slowly(base, modulus):
        if base > 100:
            time.sleep(0.006)
        return orders(base, modulus)

    monkeypatch.setattr(table, "orders", slowly)


@pytest.fixture
def saves_that_write_nothing(monkeypatch):
    """Random keys could name any path, and any size."""

    def run(save):
        with suppress(InvalidInput):
            save.written = sum(map(len, islice(save.output.texts(), 3)))
        time.sleep(0.3)
        return Receipt("Wrote nothing")

    monkeypatch.setattr(Save, "run", run)


def keep_open(app):
    """Let the keys that quit do all but that. An app that ends with an error still ends."""
    leave = app.exit
    app.exit = lambda error=None: leave(error) if error else None


def send_something(user, chance):
    """Send one random gesture, and count its events."""
    width, height = user.app.size
    point = chance.randrange(width), chance.randrange(height)
    kind = chance.choice(["key"] * 9 + ["phrase", "click", "click", "wheel", "drag", "other"])
    if kind in ("key", "phrase"):
        keys = chance.choice(KEYS if kind == "key" else PHRASES).split()
        user.send(*keys)
        return len(keys)
    count = chance.choice([1, 1, 2, 5])
    if kind == "click":
        for _ in range(count):
            user.send_click(point)
    elif kind == "wheel":
        turn, shift = chance.choice(WHEEL), chance.random() < 0.2
        for _ in range(count):
            user.send_mouse(turn, point, shift)
    elif kind == "drag":
        end = chance.randrange(width), chance.randrange(height)
        user.send_mouse(events.MouseDown, point)
        user.send_mouse(events.MouseMove, end)
        user.send_mouse(events.MouseUp, end)
        return 3
    else:
        size = Size(*chance.choice(SIZES + [(80, 24)] * 6))
        paste = events.Paste(chance.choice(PASTES))
        user.app.post_message(chance.choice([events.Resize(size, size), paste]))
        return 1
    return count


async def let_the_input_in(user):
    """Wait until all that was sent has been delivered, though its work may go on."""
    await asyncio.sleep(0.01)
    await user.until(lambda: not any(w.group == "input" and w.is_running for w in user.app.workers))


@pytest.mark.usefixtures("slow_factoring", "saves_that_write_nothing")
@pytest.mark.parametrize("seed", SEEDS)
async def test_no_order_of_input_breaks_it(explore, seed):
    chance = random.Random(seed)
    size = chance.choice([(200, 50), (80, 24)]) if seed else (200, 50)
    async with explore(*CELLS[seed % len(CELLS)], size=size) as user:
        keep_open(user.app)
        # The cursor first runs ahead of the columns that are known.
        for key in ["H", "right", "right", "right"] * 5:
            user.send(key)
            await asyncio.sleep(chance.random() / 30)
        sent = 0
        while sent < EVENTS and user.app.return_code is None:
            sent += send_something(user, chance)
            await asyncio.sleep(chance.choice([0, 0, 0.003, 0.03]))
            if chance.random() < 0.15:
                await let_the_input_in(user)
        await let_the_input_in(user)
        assert user.app.return_code is None, user.app.return_value
        assert user.app.screen.is_running


@pytest.mark.parametrize("seed", SEEDS[:3])
async def test_a_burst_ends_where_the_same_input_does_slowly(explore, seed):
    ends = []
    for is_slow in (True, False):
        chance = random.Random(seed)
        async with explore(1000, 300, 600) as user:
            for _ in range(25):
                if chance.random() < 0.6:
                    user.send_mouse(chance.choice(WHEEL), (20, 10))
                else:
                    user.send(chance.choice([*MOVES, "[", "]", "z"]))
                if is_slow:
                    await user.wait()
            await user.wait()
            ends.append(user.detail)
    assert ends[0] == ends[1]


async def test_ten_notches_of_the_wheel_that_arrive_together_all_count(explore):
    async with explore(1000) as user:
        for _ in range(10):
            user.send_mouse(events.MouseScrollUp, (20, 10))
        await user.wait()
        assert user.cell == (2, 2 + 10 * 3)


async def test_clicks_on_an_arrow_that_arrive_together_all_count(explore):
    async with explore() as user:
        arrow = user.place_of("›")
        for _ in range(5):
            user.send_click(arrow)
        await user.wait()
        assert "Base ‹ 15" in user.screen


@pytest.fixture
def bases_drawn(monkeypatch):
    drawn, draw = [], Heatmap.draw
    monkeypatch.setattr(
        Heatmap, "draw", lambda self, size: drawn.append(self.selection.base) or draw(self, size)
    )
    return drawn


async def test_a_backlog_of_any_mixture_is_applied_and_drawn_once(
    explore, monkeypatch, bases_drawn
):
    monkeypatch.setattr(typeahead, "LONGEST_RUN", 60)
    async with explore(100, 30, 60) as user:
        bases_drawn.clear()
        for _ in range(10):
            user.send("]", "up")
            user.send_mouse(events.MouseScrollRight, (20, 10))
            user.send_mouse(events.MouseMove, (20, 11))
        await user.press("c")
        assert user.app.clipboard == ",".join(map(str, schoolbook(110, 40, 70)))
        assert set(bases_drawn) == {110}


async def test_a_long_backlog_is_drawn_on_the_way(explore, monkeypatch, bases_drawn):
    monkeypatch.setattr(typeahead, "LONGEST_RUN", 0.001)
    async with explore(100) as user:
        await user.press(*"]" * 20)
        assert len(set(bases_drawn)) > 5


@pytest.mark.parametrize("size", [(80, 24), (160, 48)])
@pytest.mark.parametrize("keys", ["]" * 10, "]k" * 5, "]]]]]]L"])
async def test_a_click_in_a_burst_meets_the_layout_that_the_keys_made(explore, keys, size):
    ends = []
    for burst in (list(keys), [keys]):
        async with explore(size=size) as user:
            for some in burst:
                await user.wait()
                user.send(*some)
            if len(burst) > 1:
                await user.wait()
            user.send_click((30, 9))
            await user.wait()
            ends.append(user.cell)
    assert ends[0] == ends[1] != (2, 2)


async def test_a_key_right_behind_the_one_that_shows_a_widget_finds_it_laid_out(explore):
    async with explore() as user:
        await user.press("/")
        box, widths = user.app.screen.query_one("Checker Box"), []
        user.app.screen.before_key = lambda _: widths.append(box.size.width)
        await user.press("ctrl+t", "1")
        assert widths == [0, box.size.width]


async def test_a_backlog_of_changes_of_theme_restyles_once(explore, monkeypatch):
    monkeypatch.setattr(typeahead, "LONGEST_RUN", 60)
    async with explore() as user:
        restyled, reparse = [], user.app.stylesheet.reparse
        user.app.stylesheet.reparse = lambda: restyled.append(user.app.theme) or reparse()
        await user.press(*"ttttt")
        assert restyled == ["textual-light"]
        assert user.app.screen.styles.background.brightness > 0.8
