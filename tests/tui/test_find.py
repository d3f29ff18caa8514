from parasitic_tui.widgets.detail import Detail


async def test_solutions_list_as_you_type_and_can_be_copied(explore):
    async with explore() as user:
        await user.press("/", *"3/2")
        assert "285714" in user.detail
        assert "571428" in user.screen
        await user.press("enter", "down", "C")
        assert user.app.clipboard == "857142"


async def test_the_form_sets_direction_and_shift(explore):
    async with explore() as user:
        await user.press("/", "2", "tab", "right")
        assert "It can be done with Move set to right" in user.text_of("Finder Problem")
        await user.press("tab", "tab", "tab", "2")
        assert "P   142857\nQ   285714" in user.detail
        assert user.styled(Detail, "reverse") == ["14", "14"]


async def test_a_pasted_number_is_checked_and_enter_goes_to_its_cell(explore):
    async with explore() as user:
        await user.press("/", "ctrl+t")
        await user.paste("(1, 3,\r\n11, 1, 3, 11)_16\n")
        assert "Parasitic in base 16, with λ = 9." in user.screen
        await user.press("enter")
        assert "Base ‹ 16" in user.screen
        assert "P   13B13B" in user.detail


async def test_a_long_paste_is_read_whole(explore):
    async with explore() as user:
        await user.press("/", "ctrl+t")
        await user.paste("102564\n" * 20_000)
        assert "P has 120,000 digits" in user.text_of("DocumentView")
        assert "check --each" in user.text_of("DocumentView")


async def test_what_is_pasted_stays_text(explore):
    async with explore() as user:
        await user.press("/", "ctrl+t")
        await user.paste("[/x][b]\x1b[31m")
        await user.press("enter")
        assert "'[/x][b]�[31m'" in user.text_of("Checker Problem")


async def test_it_opens_on_the_bases_numbers_in_columns_and_enter_goes_to_a_cell(explore):
    async with explore(1000) as user:
        await user.press("/")
        assert "│   λ   b0  N  P" in user.screen
        assert "│ 181  221  2  1,221" in user.screen
        await user.press("enter", "down", "enter")
        assert (len(user.app.screen_stack), user.cell) == (1, (223, 287))
        await user.press("N")
        assert user.cell == (181, 221)
        await user.press("backspace", "backspace")
        assert user.cell == (2, 2)


async def test_n_walks_the_list_that_find_left_and_says_where_it_ends(explore):
    async with explore() as user:
        await user.press("/", *"5..9", *["tab"] * 3, "7", "tab", "tab", "6", "escape", "n")
        assert user.cell == (5, 7)
        await user.press("n")
        assert (user.cell, "no further cell" in user.notice) == ((5, 7), True)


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
        user.send(*["tab"] * 3, *"1e5")
        await user.until(lambda: "Searching…" in user.screen)
        await user.press("escape", "up")
        assert user.cell == (2, 3)


async def test_both_tabs_share_the_base_and_the_verdict_names_it(explore):
    async with explore(16) as user:
        await user.press("/", "ctrl+t")
        await user.paste("105,263,157,894,736,842")
        assert "Not parasitic in base 16" in user.text_of("DocumentView")
        assert "In base 10 the same digits are parasitic" in user.text_of("DocumentView")
        await user.press("shift+tab", "shift+tab", *"10")
        assert "Parasitic in base 10" in user.screen
        await user.press("ctrl+t")
        assert "P   102564" in user.detail


async def test_enter_leaves_the_box_so_that_any_number_can_be_copied_and_explained(explore):
    async with explore() as user:
        await user.press("/", "ctrl+t", *"1/17")
        assert "Explain" not in user.footer
        await user.press("enter")
        await user.press("c")
        assert user.app.clipboard == "0588235294117647"
        await user.press("x")
        assert "0588235294117647 × 12 = 7058823529411764" in user.screen


async def test_an_impossible_puzzle_can_be_explained_but_not_copied(explore):
    async with explore() as user:
        await user.enter("/half")
        assert ("x Explain" in user.footer, "Copy" in user.footer) == (True, False)
        await user.press("x")
        assert "1. There is no such number" in user.screen


async def test_the_list_and_the_detail_pane_spell_a_block_as_it_is_typed(explore):
    async with explore(16) as user:
        await user.press("/", "2", *["tab"] * 4, "2")
        assert user.screen.count("(49)_16") == 2  # 0x249 × 2 = 0x492
