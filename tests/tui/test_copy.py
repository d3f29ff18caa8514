import os

import pytest

from parasitic_tui import clipboard
from parasitic_tui.widgets.detail import Detail
from tests.oracles import schoolbook, spelled

posix = pytest.mark.skipif(os.name != "posix", reason="the stand-in tools are shell scripts")


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("c", "13B"),
        ("C", "B13"),
        ("+ c", "13B13B"),
        ("y enter", "13B"),
        ("y 3", "315"),
        ("y down down down enter", "2835"),
        ("y 5", "3"),
        ("y 6", "(13B)_16 × 9 = (B13)_16"),
        (
            "y 7",
            r"(\mathrm{13B})_{16} \times 9 = (\mathrm{B13})_{16},"
            r"\quad P = 11\cdot (16^{3} - 1)/143",
        ),
    ],
)
async def test_what_each_key_copies(explore, keys, expected):
    async with explore(16, 9, 11) as user:
        await user.press(*keys.split())
        assert user.app.clipboard == expected
        assert user.notice.startswith("Sent to the terminal")


async def test_a_number_too_long_to_show_is_copied_whole(explore):
    async with explore(199, 198, 198) as user:
        await user.press("c")
        assert user.app.clipboard == spelled(schoolbook(199, 198, 198), 199)


async def test_past_the_limit_a_file_is_offered(explore):
    async with explore(10, 4, 4, 166_667) as user:
        await user.press("c")
        assert ("10^6 characters" in user.screen, user.app.clipboard) == (True, "")
        await user.enter("p.txt")
    with open("p.txt") as file:
        assert file.read() == "102564" * 166_667 + "\n"


async def test_ctrl_c_copies_a_selection_and_otherwise_quits(explore):
    async with explore(10, 4, 4) as user:
        await user.pilot.mouse_down(Detail, (6, 3))
        await user.pilot.hover(Detail, (20, 3))
        await user.pilot.mouse_up(Detail, (20, 3))
        await user.press("ctrl+c")
        assert (user.app.clipboard, user.app.return_code) == ("102564", None)
        await user.pilot.press("ctrl+c")
        assert user.app.return_code == 0


@posix
async def test_the_desktop_and_tmux_both_get_it(explore, tool, monkeypatch):
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setenv("TMUX", "1")
    received = tool("xclip"), tool("tmux")
    async with explore(10, 5, 7) as user:
        await user.press("c")
        assert user.notice == "Copied P (6 characters) to the clipboard and tmux's buffer."
    assert [path.read_text() for path in received] == ["142857", "142857"]


@posix
async def test_over_ssh_the_terminal_gets_it(explore, tool, monkeypatch):
    monkeypatch.setenv("SSH_CONNECTION", "1")
    received = tool("pbcopy")
    async with explore(10, 5, 7) as user:
        await user.press("c")
        assert (user.app.clipboard, received.exists()) == ("142857", False)


@posix
@pytest.mark.parametrize(
    ("script", "words"), [("exit 3", "failed with status 3"), ("exec sleep 60", "did not answer")]
)
async def test_a_broken_tool_is_reported_and_freezes_nothing(
    explore, tool, monkeypatch, script, words
):
    monkeypatch.setattr(clipboard, "TIMEOUT", 1)
    tool("pbcopy", script)
    async with explore() as user:
        await user.pilot.press("c", "up")
        assert "b0 = 3" in user.detail
        await user.wait()
        assert user.notice.startswith(f"pbcopy {words}. Sent to the terminal")
