import re
from pathlib import Path

import pytest
from textual import events

from parasitic_tui.toolkit.canvas import Canvas, text_of
from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.heatmap import Heatmap
from tests.oracles import PAPER, long_division, schoolbook, spelled

# The first b for which the digits b, 1 are a multiple of the digits 1, b.
SHORTEST_IN_100000 = next(
    ((b * 10**5 + 1) // (10**5 + b), b)
    for b in range(2, 10**5)
    if (b * 10**5 + 1) % (10**5 + b) == 0
)


async def test_it_opens_on_dysons_puzzle_with_the_whole_table(explore):
    async with explore() as user:
        assert "λ = 2   b0 = 2   N = 18" in user.detail
        assert "P   105263157894736842\nQ   210526315789473684" in user.detail
        rows = [
            list(map(int, re.findall(r"\b\d+", line)))
            for line in user.heatmap.strip().split("\n")[1:-1]
        ]
        assert [row for row in rows if row] == [
            [d, *(PAPER[10][m, d] for m in range(2, d + 1))] for d in range(9, 1, -1)
        ]
        assert "36 numbers  m Shortest N = 6  M Longest N = 58" in user.screen
        assert "x Explain  e Export  / Find" in user.footer
        assert "c Copy P  y Copy…  r Repeat" in user.screen


async def test_the_first_screen_explains_itself(explore):
    async with explore() as user:
        sentence = (
            "Move the last digit of P, b0 = 2, to the front: you get Q, exactly λ = 2 times P."
        )
        assert sentence in " ".join(user.detail.split())
        for words in ("b0, the digit that moves", "λ, the multiplier", "N, the length of P"):
            assert words in user.screen
        assert re.search("Why a triangle. Q starts\n.*with b0 and is λ times\n", user.heatmap)


async def test_a_large_terminal_has_p_and_q_in_large_type_and_the_congruence(explore):
    async with explore(10, 5, 7, size=(160, 48)) as user:
        assert "column's 42.\n10^6 ≡ 5^6 ≡ 1 (mod 7)\n10^6 ÷ 7 leaves" in user.detail
        seven = ["╺━━━┓", "┃", "┃", "┃", "╹"]
        assert user.styled(Detail, "reverse")[:12] == [*seven, *seven, "7", "7"]


@pytest.mark.parametrize(
    ("cell", "is_large"),
    [((10, 2, 2), True), ((16, 9, 11), True), ((10, 3, 3), False), ((17, 2, 11), False)],
)
async def test_large_type_is_for_a_whole_number_up_to_base_16(explore, cell, is_large):
    async with explore(*cell, size=(160, 48)) as user:
        assert ("┃" in user.detail) == is_large
        detail = user.app.screen.query_one(Detail)
        assert max(len(text_of(line).rstrip()) for line in detail.lines) <= detail.size.width
        assert len(detail.lines) <= detail.size.height


@pytest.mark.parametrize(("base", "times"), [(36, 0), (37, 1)])
async def test_above_base_36_it_says_once_that_commas_part_the_digits(explore, base, times):
    async with explore(base) as user:
        assert user.screen.count("Commas separate the digits") == times


@pytest.mark.parametrize(
    ("keys", "opener"), [([], "Tab"), (["/", *"990"], "a click"), (["/", *"990", "enter"], "Tab")]
)
async def test_the_line_for_digits_left_out_says_what_shows_them(explore, keys, opener):
    async with explore(1000, 990, 990) as user:
        await user.press(*keys)
        assert f": {opener} " in user.detail
        if opener == "Tab":
            await user.press("tab")
            assert "Every digit" in user.screen
            await user.press("escape")
        await user.click(f": {opener} ")
        assert "Every digit" in user.screen


@pytest.mark.parametrize("cell", [(10, 6, 6, 2), (16, 12, 13), (10**18, 10**18 - 50, 10**18 - 7)])
async def test_nothing_is_clipped_in_the_smallest_terminal(explore, cell):
    async with explore(*cell, size=(56, 16)) as user:
        for keys in ([], ["a"], ["escape", "/"]):
            await user.press(*keys)
            for canvas in user.app.screen.query(Canvas).exclude("DocumentView"):
                assert len(canvas.lines) <= canvas.size.height
                assert (
                    max(len(text_of(line).rstrip()) for line in canvas.lines) <= canvas.size.width
                )


async def test_walking_to_142857_marks_its_digit_and_its_axes(explore):
    async with explore() as user:
        await user.press(*["up"] * 5, *["right"] * 3)
        assert "P   142857\nQ   714285" in user.detail
        assert (
            "/49\n49 is 5 × 10 − 1, the same all down\nthis column. That makes the stripe."
            in user.detail
        )
        assert "mod" not in user.detail
        p, q = ([s.text for s in strip if s.text.isdigit()] for strip in user.strips(Detail)[7:9])
        assert (p, q) == (["14285", "7"], ["7", "14285"])
        assert user.styled(Detail, "reverse") == ["7", "7"]
        assert user.styled(Heatmap, "underline") == ["7", "5"]
        assert "7 ▐18▌▐28▌▐ 6▌▸ 6◂▐58▌" in user.heatmap


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("k k l h j", (4, 7)),
        ("home", (2, 6)),
        ("end", (6, 6)),
        ("ctrl+home", (4, 9)),
        ("ctrl+end", (4, 4)),
        ("pageup up", (4, 9)),
        ("pagedown left", (2, 2)),
        ("0 ctrl+end 0", (4, 4)),
        ("g 5 space 7 enter", (5, 7)),
        ("g 5 escape", (4, 6)),
        ("] ]", (4, 6)),
        ("b 5 enter", (4, 4)),
        ("b 5 escape up", (4, 7)),
        ("g 8 space 9 enter [ [ [ ] ] ]", (8, 9)),
        ("g 8 space 9 enter [ [ [ left ] ] ]", (5, 6)),
        ("m", (4, 4)),
        ("M", (6, 6)),
        ("b 1 6 enter M", (15, 15)),
        ("M backspace", (4, 6)),
        ("n", (4, 4)),
        ("n n n", (5, 7)),
        ("n n up up n N", (4, 5)),
        ("g 8 space 9 enter backspace", (4, 6)),
        ("g 8 space 9 enter b 5 enter n alt+left backspace", (8, 9)),
        ("g 8 space 9 enter up left backspace alt+right", (7, 9)),
        ("n backspace g 7 enter alt+right", (7, 7)),
        ("n b 1 2 backspace 1 enter backspace", (4, 4)),
    ],
)
async def test_keys_move_the_cursor(explore, keys, expected):
    async with explore(10, 4, 6) as user:
        await user.press(*keys.split())
        assert user.cell == expected


async def test_the_mouse_picks_cells_and_bases(explore):
    async with explore() as user:

        async def click(text):
            x, y = user.place_of(text)
            await user.pilot.click(offset=(x + 1, y))
            await user.wait()

        await click("▐44▌")
        assert user.cell == (9, 9)
        user.app.post_message(events.MouseScrollDown(None, 5, 5, 0, 0, 0, False, False, False))
        await user.wait()
        assert user.cell == (8, 8)
        await click(" 16 ")
        assert "P   1020408" in user.detail
        assert f"P₁₀ {0x1020408}" in user.detail
        await click(" › ")
        assert "Base ‹ 17" in user.screen
        await click("? Help")
        assert "is called parasitic" in user.screen


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("[b]x", "'[b]x'"),
        ("2", "no parasitic number"),
        ("10^10^10", "limit of 10^18"),
        ("1/+2", "'1/+2'"),
    ],
)
async def test_a_bad_base_is_explained_in_place(explore, entry, words):
    async with explore() as user:
        await user.enter("b" + entry)
        assert words in user.screen
        await user.press("escape")
        assert words not in user.screen
        assert "Base ‹ 10 " in user.screen
        assert "N = 18" in user.detail


async def test_a_click_on_a_scroll_bar_jumps(explore):
    async with explore(10**18) as user:
        await user.pilot.click(Heatmap, offset=(38, 3))
        await user.wait()
        assert "λ = 2   b0 = 10^18 − 1" in user.detail


async def test_periods_repeat_the_number_and_show_the_joins(explore):
    async with explore(10, 4, 4) as user:
        await user.press(*"rrrR")
        assert f"P   {'102564' * 3}\nQ   {'410256' * 3}" in user.detail
        assert user.styled(Detail, "underline")[-2:] == ["102564", "410256"]
        await user.press("escape")
        assert "P   102564\n" in user.detail


async def test_a_long_number_shows_head_count_and_tail(explore):
    p = spelled(schoolbook(36, 31, 31), 36)
    async with explore(36, 31, 31, 3) as user:
        head, between, tail = re.search(
            r"^P +([\w\n]+)\n… ([\d,]+) more.*: Tab shows all\n([\w\n]+)\n\nQ",
            user.detail,
            re.MULTILINE,
        ).groups()
        head, tail = head.replace("\n", ""), tail.replace("\n", "")
        assert (p * 3).startswith(head)
        assert (p * 3).endswith(tail)
        assert len(head + tail) + int(between.replace(",", "")) == 3 * len(p)
        assert user.styled(Detail, "reverse") == ["V", "V"]


async def test_the_viewer_reaches_every_digit(explore):
    p = spelled(schoolbook(10, 6, 6), 10)
    async with explore(10, 6, 6, 10**20) as user:
        await user.press("tab", "down")
        assert f"╷31       ╷41       ╷51\nP   {(p * 2)[30:60]}" in user.detail
        await user.enter("g1e20")
        start = (10**20 - 1) % 58
        assert f"╷100,000,000,000,000,000,000\nP   {(p * 2)[start : start + 30]}" in user.detail
        await user.press("end")
        assert user.styled(Detail, "reverse") == ["6"]
        await user.press("escape")
        assert "more: Tab" in user.detail


async def test_the_far_corner_of_base_10_to_the_18(explore):
    top = 10**18 - 1
    async with explore() as user:
        await user.enter("b1e18")
        await user.press("ctrl+home", "end")
        assert "λ = 10^18 − 1   b0 = 10^18 − 1" in user.detail
        (first,) = long_division(top, top * 10**18 - 1, 10**18, 1)
        assert f"P   {first}," in user.detail
        assert re.search(r"▸ \d\.\de\d\d", user.heatmap)
        assert "Shortest N = 2" in user.screen
        assert "Base ‹ 10^18 " in user.screen


async def test_cells_with_a_leading_zero_look_different(explore):
    async with explore(10, 4, 4) as user:
        await user.press("0", "down")
        assert "P   076923" in user.detail
        assert "P starts with 0" in user.detail
        assert len(user.styled(Heatmap, "italic")) >= 35


@pytest.mark.parametrize(
    ("base", "word", "cell"), [(10, "longest", (6, 6)), (10**5, "shortest", SHORTEST_IN_100000)]
)
async def test_the_palette_goes_to_the_extremes(explore, base, word, cell):
    async with explore(base) as user:
        await user.press("ctrl+p", *word)
        await user.until(lambda: f"to the {word} number" in user.screen)
        await user.press("enter")
        await user.until(lambda: len(user.app.screen_stack) == 1 and user.cell == cell)


async def test_help_explanation_and_schema(explore):
    async with explore(10, 5, 7, size=(100, 70)) as user:
        for key, words in (
            ("?", "See the whole table"),
            ("x", "142857 × 5 = 714285"),
            ("s", "λ = 5 | b0 = 5, 6, 8, 9 | N = 42"),
        ):
            await user.press(key)
            assert words in user.screen
            await user.press("escape")
        assert user.cell == (5, 7)


async def test_a_small_terminal_gets_a_notice(explore):
    async with explore(size=(30, 10)) as user:
        assert "Too small" in user.screen
        await user.pilot.resize_terminal(50, 40)
        await user.wait()
        assert "105263157894736842" in user.screen


async def test_the_top_lines_extremes_can_be_clicked(explore):
    async with explore(16) as user:
        await user.click("Longest")
        assert "N = 119" in user.detail
        await user.click("Shortest")
        assert "N = 3" in user.detail


@pytest.mark.parametrize("opening", ["?", "x", "s", "y", "g", "e"])
async def test_a_click_on_a_borders_hint_presses_its_key(explore, opening):
    async with explore() as user:
        await user.press(opening)
        await user.click("Esc Close")
        assert len(user.app.screen_stack) == 1


async def test_helps_first_page_has_the_commonest_keys(explore):
    async with explore() as user:
        await user.press("?")
        for words in ("Walk the table", "Copy P", "Back to where the last jump began", "Quit"):
            assert words in user.screen


async def test_going_to_a_digit_marks_it(explore):
    async with explore() as user:
        await user.press("tab")
        await user.enter("g4")
        assert user.styled(Detail, "reverse")[0] == "2"  # 105263157894736842
        await user.press("left")
        assert re.search("P   5263", user.detail)
        assert user.styled(Detail, "reverse")[0] == "2"


async def test_a_list_that_is_cut_says_how_much_is_left_out(explore):
    async with explore(100, 10, 50, size=(160, 48)) as user:
        listed = re.findall(r"(?m)^\d+ \d+,", user.detail.partition("P for each b0")[2])
        assert f"… and {90 - len(listed)} more numbers" in user.detail


async def test_a_key_jumps_between_the_lessons_parts(explore):
    async with explore() as user:
        await user.press("x", "n", "n", "n", "n", "N")
        assert "3. Which digits can move" in user.screen.split("\n")[1]


@pytest.mark.parametrize(
    ("key", "words"), [("M", "only up to base 20,000"), ("]", "limit of 10^18")]
)
async def test_a_key_that_cannot_work_in_the_largest_base_says_why(explore, key, words):
    async with explore(10**18) as user:
        await user.press(key)
        assert words in user.screen


async def test_a_double_click_on_a_cell_opens_its_steps(explore):
    async with explore() as user:
        place = user.place_of("44")
        user.send_click(place)
        user.send_click(place)
        await user.wait()
        assert "Step 0 of 44" in user.screen


async def test_a_click_on_the_bar_across_jumps_along_it(explore):
    async with explore(1000, 2, 999) as user:
        bar = user.place_of("━")
        user.send_click((bar.x + 32, bar.y))  # This is the far end of a bar of 33.
        await user.wait()
        assert user.cell == (999, 999)


async def test_the_top_line_never_cuts_a_number_short(explore):
    async with explore(20_000, size=(40, 30)) as user:
        shown = re.search(r"Longest ([\d,]+)", user.screen)[1]
        await user.press("M")
        assert f"N = {shown.replace(',', '')}\n" in user.detail


async def test_help_lists_every_key_that_has_a_line_of_help_wherever_it_is_declared(explore):
    sources = (Path(__file__).parents[2] / "tui" / "parasitic_tui").rglob("*.py")
    texts = [path.read_text(encoding="utf-8") for path in sources]
    lines = {
        line
        for text in texts
        if "toolkit.keys" in text
        for line in re.findall(r'help="(.+?)"', text)
    }
    async with explore(size=(110, 150)) as user:
        await user.press("?")
        assert [line for line in lines if line not in user.screen] == []
        assert re.search("(?s)F1 .*Ctrl.V ", user.screen)


@pytest.mark.parametrize("size", [(80, 24), (56, 16), (40, 30)])
async def test_copying_help_and_quitting_stay_on_the_screen(explore, size):
    async with explore(1000, size=size) as user:
        for key in ("up", "z", "+", "z", "tab"):
            await user.press(key)
            assert "c Copy P  y Copy…" in user.screen
            assert "? Help  q Quit" in user.footer or size == (40, 30)


@pytest.mark.parametrize("size", [(80, 24), (160, 48), (72, 24), (56, 30), (40, 30)])
async def test_the_first_screen_says_that_the_arrows_move(explore, size):
    async with explore(size=size) as user:
        assert "arrow" in user.screen.lower()


async def test_a_hint_leads_to_more_periods_and_back_wherever_the_keys_work(explore):
    async with explore(10, 4, 4) as user:
        await user.click("r Repeat")
        assert "P   102564102564" in user.detail
        await user.click("R Fewer")
        assert "102564102564" not in user.detail
        for opening in "/a":
            await user.press(opening)
            assert "r Repeat" not in user.screen
            await user.press("escape")


async def test_a_low_pane_gives_the_reason_in_fewer_words(explore):
    async with explore(16, 12, 13, size=(56, 17)) as user:
        assert "N is 95." in " ".join(user.detail.split())


@pytest.mark.parametrize("jump", ["M", "m", "g5\r", "/\r\r", "a\r"])
async def test_the_first_jump_names_the_way_back(explore, jump):
    async with explore(9, 2, 5) as user:
        await user.press(*"b16\r")
        assert not user.notice
        await user.press(*jump)
        assert user.notice.startswith("Backspace goes back")
        await user.press("backspace")
        assert user.cell == (2, 5)
        await user.press(*jump)
        assert not user.notice


@pytest.mark.parametrize("in_a_burst", [True, False])
@pytest.mark.parametrize(
    ("keys", "base"),
    [("1 6 enter", 16), ("7 enter", 7), ("z 1 0 0 enter", 100), ("1 6 enter 2 0 enter", 20)],
)
async def test_a_base_can_just_be_typed(explore, keys, base, in_a_burst):
    async with explore() as user:
        for some in [keys.split()] if in_a_burst else [[key] for key in keys.split()]:
            await user.press(*some)
        assert f"Base ‹ {base} " in user.screen
        await user.press("up")
        assert user.cell != (2, 2)


@pytest.mark.parametrize("keys", ["0", "tab 5", "5 escape"])
async def test_zero_the_digit_viewer_and_escape_leave_the_base_alone(explore, keys):
    async with explore() as user:
        await user.press(*keys.split())
        assert "Base ‹ 10 " in user.screen
        assert "Go to this base" not in user.footer
