import json
import re
from base64 import b64encode

import pytest

from parasitic_tui.services import clipboard
from parasitic_tui.widgets.detail import Detail
from tests.oracles import schoolbook, spelled


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("c", "13B"),
        ("C", "B13"),
        ("r c", "13B13B"),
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
        assert "10^6 characters" in user.screen
        assert user.app.clipboard == ""
        await user.enter("p.txt")
    with open("p.txt") as file:
        assert file.read() == "102564" * 166_667 + "\n"


async def test_ctrl_c_copies_a_selection_and_otherwise_quits(explore):
    async with explore(10, 4, 4) as user:
        x, y = user.place_of("102564")
        await user.drag((x, y), (x + 14, y))
        await user.press("ctrl+c")
        assert user.app.clipboard == "102564"
        assert user.app.return_code is None
        user.send("ctrl+c")
        await user.until(lambda: user.app.return_code == 0)


async def test_the_desktop_and_tmux_both_get_it(explore, tool, monkeypatch):
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setenv("TMUX", "1")
    received = tool("xclip"), tool("tmux")
    async with explore(10, 5, 7) as user:
        await user.press("c")
        assert user.notice == "Copied P (6 characters) to the clipboard and tmux's buffer."
    assert [path.read_text() for path in received] == ["142857", "142857"]


async def test_over_ssh_the_terminal_gets_it(explore, tool, monkeypatch):
    monkeypatch.setenv("SSH_CONNECTION", "1")
    received = tool("pbcopy")
    async with explore(10, 5, 7) as user:
        await user.press("c")
        assert user.notice[:20] == "Sent to the terminal"
        assert received.exists() is False


@pytest.mark.parametrize(
    ("body", "timeout", "words"),
    [("sys.exit(3)", 30, "failed with status 3"), ("time.sleep(60)", 1, "did not answer")],
)
async def test_a_broken_tool_is_reported_and_freezes_nothing(
    explore, tool, monkeypatch, body, timeout, words
):
    monkeypatch.setattr(clipboard, "TIMEOUT", timeout)
    tool("pbcopy", body)
    async with explore() as user:
        await user.pilot.press("c", "up")
        assert "b0 = 3" in user.detail
        await user.wait()
        assert user.notice.startswith(f"pbcopy {words}. Sent to the terminal")


@pytest.mark.parametrize("keys", ["", "tab", "x"])
async def test_a_selection_across_a_wrapped_number_is_its_digits_alone(explore, keys):
    p = spelled(schoolbook(16, 12, 12), 16)
    async with explore(16, 12, 12, size=(80, 40)) as user:
        await user.press(*keys.split())
        (x, y), end = user.place_of(p[:12]), user.place_of(p[-3:] + (")" if keys == "x" else " "))
        await user.drag((x + 2, y), (min(end[0] + 9, 77), end[1]))
        await user.press("ctrl+c")
        assert user.app.clipboard == p[2:]


async def test_a_double_click_selects_the_whole_number_though_only_its_ends_show(explore):
    p = spelled(schoolbook(36, 31, 31), 36)
    async with explore(36, 31, 31, 3) as user:
        x, y = user.place_of(p[:12]) - user.app.screen.query_one(Detail).region.offset
        await user.pilot.double_click(Detail, (x, y))
        await user.press("ctrl+c")
        assert user.app.clipboard == p * 3


async def test_what_a_tool_took_can_be_pasted_in_a_box(explore, tool):
    tool("pbcopy")
    async with explore(10, 5, 7) as user:
        await user.press("c")
        await user.press("/", "ctrl+t", "ctrl+v")
        assert "Cyclic. Parasitic" in user.screen


@pytest.mark.parametrize(
    ("name", "env", "kept", "expected"),
    [
        ("wl-copy", {"WAYLAND_DISPLAY": "w"}, "' '.join(sys.argv[1:])", "--type text/plain"),
        ("xclip", {"DISPLAY": "host:10", "SSH_TTY": "1"}, "sys.stdin.buffer.read().decode()", "×λ"),
        ("pbcopy", {"LC_ALL": "C"}, "os.environ['LC_ALL']", "en_US.UTF-8"),
    ],
)
async def test_each_tool_is_fed_as_it_needs(tool, monkeypatch, name, env, kept, expected):
    for variable, setting in env.items():
        monkeypatch.setenv(variable, setting)
    received = tool(name, f"return {kept}.encode()")
    receipt = await clipboard.copy("×λ", "it", lambda _: None)
    assert (receipt.message[:9], received.read_bytes().decode()) == ("Copied it", expected)


@pytest.mark.parametrize(
    "text",
    ["102564", "0" * 10**6, "λ = 4\n102564 × 4", "↊↋", r'"; $(exit 1) \mathrm{B}'],
    ids=["digits", "a million", "lines", "dozenal", "code"],
)
async def test_windows_gets_the_same_text_in_every_code_page(tool, text):
    unused, received = tool("clip.exe"), tool("powershell.exe")
    receipt = await clipboard.copy(text, "it", lambda _: None)
    assert receipt.message == "Copied it to the clipboard."
    assert not unused.exists()
    for code_page in ("cp437", "cp866", "cp1252", "cp932", "utf-8"):
        (line,) = received.read_bytes().decode(code_page).splitlines()
        assert json.loads(line) == text


async def test_a_desktop_without_a_tool_is_told_what_to_install(monkeypatch):
    monkeypatch.setenv("WAYLAND_DISPLAY", "w")
    assert "install wl-clipboard" in (await clipboard.copy("1", "it", lambda _: None)).message


def test_gnu_screen_gets_the_sequence_wrapped_in_short_pieces(monkeypatch):
    monkeypatch.setenv("STY", "1.pts")
    pieces = re.findall(r"\x1bP(.*?)\x1b\\", clipboard.terminal_sequence("142857" * 500))
    assert "".join(pieces) == f"\x1b]52;c;{b64encode(b'142857' * 500).decode()}\a"
    assert max(map(len, pieces)) < 768


async def test_a_notice_stays_on_its_own_screen_and_off_the_digits(explore):
    async with explore(36, 31, 31, size=(56, 16)) as user:
        before = user.detail
        await user.press("c")
        assert all(line in user.screen for line in before.split("\n"))
        assert "Sent to the terminal" in user.screen
        await user.pilot.click(offset=(0, 0))
        await user.app.run_action("help")
        await user.wait()
        assert "Sent to the terminal" not in user.screen


@pytest.mark.parametrize(("base", "size"), [(16, (80, 24)), (10**18, (80, 24)), (17, (160, 48))])
async def test_c_and_y_are_on_the_screen_wherever_a_number_is(explore, base, size):
    ways_there = ["r", "R * 2 enter up", "z", "z tab", "escape a g 9 enter", "escape enter"]
    ways_there += ["escape / ctrl+t 1 / 7 enter", "escape / 2 down down down backspace enter"]
    async with explore(base, size=size) as user:
        for keys in ways_there:
            await user.press(*keys.split())
            assert "c Copy P  y Copy…" in user.screen.split("\n")[-2], keys


@pytest.mark.parametrize(("base", "opening"), [(10, "/"), (16, "b")])
async def test_a_text_box_says_how_to_get_to_copying(explore, base, opening):
    async with explore(base) as user:
        await user.press(opening)
        assert re.search("Enter, then c .*y ", user.screen)
        await user.press("enter", "c")
        assert user.app.clipboard == {10: "102564", 16: "10842"}[base]


@pytest.mark.parametrize(("opening", "sign"), [("up", "P and Q"), ("enter", "Step 0")])
async def test_a_click_on_the_borders_hint_copies_and_does_nothing_else(explore, opening, sign):
    async with explore(10, 4, 3, 1, "any") as user:
        await user.press(opening)
        await user.click("Copy P")
        assert user.app.clipboard == {"up": "102564", "enter": "076923"}[opening]
        assert sign in user.screen


async def test_the_mouse_alone_copies_part_of_a_number(explore):
    async with explore() as user:
        x, y = user.place_of("105263157894736842")
        await user.drag((x + 2, y), (x + 6, y))
        assert "Copy P" not in user.screen
        await user.click("Copy selection")
        assert user.app.clipboard == "52631"


@pytest.mark.parametrize(
    ("env", "has_tool", "sent"),
    [
        ({}, False, "\x1b]52;c;MQ==\a"),
        ({"STY": "1", "TMUX": "1"}, False, "\x1b]52;c;MQ==\a"),
        ({"DISPLAY": ":0"}, True, ""),
        ({"DISPLAY": ":0", "SSH_CLIENT": "1"}, True, "\x1b]52;c;MQ==\a"),
    ],
)
async def test_the_terminal_is_asked_unless_a_local_tool_took_it(
    tool, monkeypatch, env, has_tool, sent
):
    for variable, setting in env.items():
        monkeypatch.setenv(variable, setting)
    if has_tool:
        tool("xclip")
    written = []
    receipt = await clipboard.copy("1", "it", written.append)
    assert ("".join(written), receipt.trouble) == (sent, "TMUX" in env)


@pytest.mark.parametrize(("length", "may_be_cut"), [(3000, False), (3001, True)])
async def test_a_long_copy_through_the_terminal_gets_a_warning(length, may_be_cut):
    receipt = await clipboard.copy("1" * length, "it", lambda _: None)
    assert ("cut text this long" in receipt.message) == may_be_cut
