import csv
from pathlib import Path

import pytest
from textual import events

from parasitic_tui.widgets.detail import Detail
from parasitic_tui.widgets.heatmap import Heatmap

FIELDS = ("multiplier", "move", "base", "length", "digit", "shift", "zeros")


async def ask(user, **entries):
    """Open Find, and go down its fields, typing in some. A choice takes the key "right"."""
    user.send("/")
    for field in FIELDS:
        entry = entries.pop(field, "")
        user.send(*([entry] if entry == "right" else entry))
        if not entries:
            break
        user.send("down")
    await user.wait()


async def check(user, text):
    await user.press("/", "ctrl+t")
    await user.paste(text)


async def test_solutions_list_as_you_type_and_can_be_copied(explore):
    async with explore() as user:
        await ask(user, multiplier="3/2")
        assert "285714" in user.detail
        await user.press("enter", "down", "C")
        assert user.app.clipboard == "857142"


async def test_enter_on_a_choice_goes_to_the_results_and_changes_nothing(explore):
    async with explore() as user:
        await user.press("/", *"1.5", "tab", "right", "enter", "c")
        assert user.app.clipboard == "1176470588235294"


async def test_up_and_down_lead_through_the_fields_into_the_list_and_back(explore):
    async with explore() as user:
        await user.press("/", *["down"] * 9)
        assert "Number 2 of 36" in user.screen
        await user.press("up", "up", "up")
        assert "Whether P or Q may start with 0" in user.screen


async def test_the_form_sets_direction_and_shift(explore):
    async with explore() as user:
        await ask(user, multiplier="2", move="right", shift="2")
        assert "P   142857\nQ   285714" in user.detail
        assert user.styled(Detail, "reverse") == ["14", "14"]
        assert "first digits to the end" in user.screen


async def test_the_list_and_the_detail_pane_spell_a_block_as_it_is_typed(explore):
    async with explore(16) as user:
        await ask(user, multiplier="2", shift="2")
        assert user.screen.count("(49)_16") >= 2  # 0x249 × 2 = 0x492


async def test_enter_on_a_row_goes_to_its_cell(explore):
    async with explore(1000) as user:
        await user.press("/")
        assert "│ 181  221  2  1,221" in user.screen
        await user.press("enter", "down", "enter")
        assert user.cell == (223, 287)
        await user.press("N")
        assert user.cell == (181, 221)
        await user.press("backspace", "backspace")
        assert user.cell == (2, 2)


async def test_n_walks_the_list_that_find_left_and_says_where_it_ends(explore):
    async with explore() as user:
        await ask(user, multiplier="5..9", length="6")
        await user.press("escape", "n")
        assert user.cell == (5, 7)
        await user.press("n")
        assert user.cell == (5, 7)
        assert "* 1 of 1 cell" in user.screen


async def test_a_finite_list_is_counted_walked_to_its_end_and_exported(explore):
    async with explore() as user:
        await ask(user, base="1000", length="..6")
        assert "Number 1 of 2,158" in user.screen
        await user.press("enter", "end")
        assert "Number 2,158 of 2,158" in user.screen
        await user.press("e", "enter")
    rows = list(csv.DictReader(Path("list-base1000.csv").read_text().splitlines()))
    assert len(rows) == 2158
    assert rows[-1]["p"] == "142,857,142,857,142,857"


@pytest.mark.parametrize(
    ("entries", "count", "words"),
    [
        ({"length": "7.."}, "infinitely many", "has no end"),
        ({"multiplier": "2", "base": "1e9"}, "999,999,998", "limit of 10^6 rows"),
    ],
)
async def test_end_says_why_it_cannot_go_there(explore, entries, count, words):
    async with explore() as user:
        await ask(user, **entries)
        assert f"Number 1 of {count}" in user.screen
        await user.press("enter", "end")
        assert words in user.notice


async def test_a_search_that_can_go_no_further_says_so(explore):
    async with explore(999999999402880980) as user:
        assert "Shortest" not in user.screen
        await user.press("n")
        assert "complete up to 4 digits" in user.notice
        await user.press("/")
        assert "complete up to 4 digits" in user.text_of("Finder Problem")


async def test_a_long_search_shows_that_it_works_and_holds_no_key_up(explore):
    async with explore(10**18) as user:
        await user.press("/")
        user.send(*["down"] * 4, *"1e5")
        await user.until(lambda: "Searching…" in user.screen)
        await user.press("escape", "up")
        assert user.cell == (2, 3)


async def test_with_no_answer_the_verdict_and_the_proof_take_the_two_panes(explore):
    async with explore() as user:
        await ask(user, multiplier="2", move="right")
        assert "never multiplies a number by 2" in user.text_of("NoAnswer > Static")
        assert "8·P = B·(10^N − 1)" in user.text_of("#proof DocumentView")
        assert "Copy" not in user.screen
        await user.press("x")
        assert "There is no such number" in user.screen


@pytest.mark.parametrize(
    ("keys", "p"), [("ctrl+o", "105263157894736842"), ("enter down enter", "142857")]
)
async def test_a_key_takes_a_way_out(explore, keys, p):
    async with explore() as user:
        await ask(user, multiplier="2", move="right")
        await user.press(*keys.split())
        await user.press("c")
        assert user.app.clipboard == p


@pytest.mark.parametrize(("entry", "is_red"), [("x4x", True), ("1e40", False)])
async def test_red_is_for_input_that_cannot_be_read(explore, entry, is_red):
    async with explore() as user:
        await ask(user, multiplier=entry)
        assert "multiplier" in user.text_of("Finder Problem")
        assert user.app.screen.query_one("Finder Problem").has_class("-unreadable") == is_red


async def test_a_pasted_number_is_checked_and_leads_to_its_cell(explore):
    async with explore() as user:
        await check(user, "(1, 3,\r\n11, 1, 3, 11)_16\n")
        assert "Parasitic in base 16, with λ = 9." in user.screen
        await user.press("enter", "enter")
        assert "Base ‹ 16" in user.screen
        assert "P   13B13B" in user.detail


async def test_a_long_paste_is_read_whole(explore):
    async with explore() as user:
        await check(user, "102564\n" * 20_000)
        assert "P has 120,000 digits" in user.text_of("Checker DocumentView")


async def test_a_pasted_list_gets_no_verdict_on_its_numbers_joined(explore):
    async with explore() as user:
        await check(user, "102564\n142857\n")
        assert "run parasitic check --each" in user.text_of("Checker Problem")
        assert "arasitic in base" not in user.screen


async def test_what_is_pasted_stays_text(explore):
    async with explore() as user:
        await check(user, "[/x][b]\x1b[31m")
        assert "'[/x][b]�[31m'" in user.text_of("Checker Problem")


async def test_both_sides_share_the_base(explore):
    async with explore(16) as user:
        await check(user, "105,263,157,894,736,842")
        assert "Not parasitic in base 16" in user.text_of("Checker DocumentView")
        await user.press("down", *"10")
        assert "Parasitic in base 10" in user.screen
        await user.click("Find numbers")
        assert "P   102564" in user.detail


async def test_any_checked_number_can_be_copied_and_explained(explore):
    async with explore() as user:
        await check(user, "1/17")
        await user.press("enter", "c")
        assert user.app.clipboard == "0588235294117647"
        await user.press("x")
        assert "0588235294117647 × 12 = 7058823529411764" in user.screen


async def test_the_lesson_in_check_is_not_on_finds_question(explore):
    async with explore() as user:
        await check(user, "102564")
        await user.press("enter", "x", "c")
        assert "102564 × 4" in user.app.clipboard
        assert "wins" not in user.app.clipboard


@pytest.mark.parametrize("keys", ["ctrl+t", "ctrl+o", "enter enter"])
async def test_a_number_typed_as_the_multiplier_is_offered_for_checking(explore, keys):
    async with explore() as user:
        await ask(user, multiplier="230769")
        assert user.text_of("NoAnswer OptionMenu").startswith("▸ Check whether 230769 is parasitic")
        await user.press(*keys.split())
        assert "Parasitic in base 10, with λ = 4" in user.text_of("Checker DocumentView")


@pytest.mark.parametrize("number", ["102,564", "102564" * 10, "102564" * 1000, "0x13B"])
async def test_a_number_that_is_no_multiplier_at_all_is_offered_too(explore, number):
    async with explore() as user:
        await user.press("/")
        await user.paste(number)
        await user.click("Ctrl+T Check whether")
        assert "Parasitic in base 1" in user.text_of("Checker DocumentView")


async def test_the_number_that_is_offered_is_the_one_that_is_checked(explore):
    async with explore() as user:
        await user.press("/", *"230769", "ctrl+t", *"142857", "ctrl+t", "ctrl+t")
        assert "with λ = 4" in user.text_of("Checker DocumentView")


@pytest.mark.parametrize(
    ("base", "text", "is_offered"), [(16, "A3D7", True), (16, "1b7", True), (10, "1E9", False)]
)
async def test_what_is_offered_for_checking_depends_on_the_base(explore, base, text, is_offered):
    async with explore(base) as user:
        await ask(user, multiplier=text)
        assert (f"Check whether {text}" in user.screen) == is_offered


@pytest.mark.parametrize("base", [8, 200])
@pytest.mark.parametrize("text", ["230769", "230,769"])
async def test_what_is_no_number_in_the_tables_base_is_checked_in_base_10(explore, base, text):
    async with explore(base) as user:
        await ask(user, multiplier=text)
        await user.click(f"Check whether {text}")
        report = user.text_of("Checker DocumentView")
        assert report.startswith("Parasitic in base 10, with λ = 4")
        await user.press("ctrl+t", "escape")
        assert user.app.screen.selection.base == base


@pytest.mark.parametrize("text", ["12A", "123459"])
async def test_what_base_10_does_not_confirm_is_refused_in_the_forms_base(explore, text):
    async with explore(8) as user:
        await check(user, text)
        assert "not a digit of base 8" in user.prose


@pytest.mark.parametrize("base", [10, 200])
async def test_the_first_screen_offers_to_check_a_number(explore, base):
    async with explore(base) as user:
        await user.click("v Check")
        assert f"Base {base}" in user.prose
        await user.press(*"230769", "enter", "enter")
        assert user.app.screen.selection.base == 10
        assert user.cell == (4, 9)


async def test_a_click_on_a_label_goes_to_its_field(explore):
    async with explore() as user:
        await user.press("/")
        await user.click("Length")
        await user.press(*"13")
        assert "Number 1 of 2" in user.screen


async def test_r_repeats_the_lists_number(explore):
    async with explore() as user:
        await user.press("/", "enter", *"rrRc")
        assert user.app.clipboard == "102564102564"
        await user.press(*"RRc")
        assert user.app.clipboard == "102564"


@pytest.mark.parametrize(
    ("opening", "row", "cell"), [("/", "142857", (5, 7)), ("a", "1031345242", (2, 2))]
)
async def test_the_mouse_opens_a_row_and_the_zeros_stay_shown(explore, opening, row, cell):
    async with explore() as user:
        await user.press("0", opening)
        place = user.place_of(row)
        user.send_mouse(events.MouseScrollDown, place)
        await user.click(row[1:])
        assert f"P   {row}" in user.detail
        user.send_click(place)
        user.send_click(place)
        await user.until(lambda: len(user.app.screen_stack) == 1)
        await user.wait()
        assert user.cell == cell
        assert user.styled(Heatmap, "italic")


async def test_a_range_of_bases_is_pointed_to_across(explore):
    async with explore() as user:
        await user.press("/", "down", "down", *"3..40")
        assert "press Esc and then a" in user.text_of("Finder Problem")
        await user.press("escape", "a")
        assert "The smallest number for λ = 2, by base" in user.screen


@pytest.mark.parametrize("base", [16, 10**6, 10**9, 10**18])
async def test_check_says_that_a_number_is_parasitic_in_base_ten(explore, base):
    async with explore(base, size=(160, 48)) as user:
        await user.press("v", *"230769")
        assert "In base 10 the same" in user.prose


async def test_a_slash_goes_from_the_list_back_to_the_form(explore):
    async with explore() as user:
        await user.press("/", "4", "enter")
        assert "/ Form" in user.footer
        await user.press("/", "5")
        assert "P   142857" in user.detail


async def test_going_to_a_number_in_another_base_shows_its_cell(explore):
    async with explore(1000) as user:
        await user.press("z", "v", *"102564", "enter", "enter")
        assert user.cell == (4, 4)
        assert "▸ 6◂" in user.heatmap
        await user.press("z", "/", "5", "enter", "enter")
        assert "Enter Cells" in user.footer


@pytest.mark.parametrize(
    ("opening", "downs", "mistake", "mended", "sign"),
    [
        ("/", 0, "x/", "5", "Multiplier 5"),
        ("/", 2, "1", "16", "Base 16"),
        ("/", 3, "9..4", "13", "Length 13"),
        ("/", 4, "77", "7", "Digit 7"),
        ("/", 5, "0", "2", "Shift 2"),
        ("v", 1, "1", "16", "Base 16"),
    ],
)
async def test_a_slash_returns_to_the_field_with_the_mistake(
    explore, opening, downs, mistake, mended, sign
):
    async with explore() as user:
        await user.press(opening, *["down"] * downs, *mistake, "enter", "/", *mended)
        assert sign in user.prose
