import json
from pathlib import Path

from tests.oracles import PAPER


async def test_the_table_is_saved_and_its_path_shown(explore):
    async with explore() as user:
        await user.press("e", "enter")
        path = Path("table-base10.csv").absolute()
        assert user.notice.endswith(f"to {path}")
    assert path.read_text().split()[1:] == [f"{m},{d},{n}" for (m, d), n in PAPER[10].items()]


async def test_it_asks_before_it_overwrites(explore):
    path = Path("[b]x.json")
    path.write_text("old")
    async with explore(3) as user:
        await user.enter("e[b]x.json")
        assert "Overwrite?" in user.screen
        await user.press("enter")
        assert path.read_text() == "old"
        await user.press("enter", "y")
    assert json.loads(path.read_text()) == [{"multiplier": "2", "digit": "2", "length": "4"}]


async def test_a_stretch_of_digits_is_saved_from_the_viewer(explore):
    async with explore(10, 4, 4, 10**30) as user:
        await user.press("tab", "e", "enter")
        assert "free on that disk" in " ".join(user.screen.replace("│", "").split())
        await user.press("shift+tab", *"6e20+1..6e20+8", "tab", *"~/part.txt", "enter")
    assert Path("part.txt").read_text() == "10256410\n"


async def test_a_missing_folder_is_explained_in_the_form(explore):
    async with explore() as user:
        await user.enter("eno/t.csv")
        assert "does not exist" in " ".join(user.screen.replace("│", "").split())


async def test_keys_work_during_a_save_and_escape_cancels_it(explore):
    async with explore(10**18) as user:
        await user.press("e", "shift+tab", "shift+tab", *"2..1e6", "tab", *"1e6", "tab")
        await user.pilot.press("enter", "up")
        await user.until(lambda: "Esc cancels" in user.screen and "b0 = 3" in user.detail)
        await user.pilot.press("escape")
        await user.until(lambda: list(user.app._notifications))
        assert user.notice.startswith("Cancelled")
    assert list(Path().iterdir()) == []
