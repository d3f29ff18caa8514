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
        await user.press("/", "2", "tab", "enter", "down", "enter")
        assert "periodic" in user.screen
        await user.press("tab", "2")
        assert "P   142857\nQ   285714" in user.detail
        assert user.styled(Detail, "reverse") == ["14", "14"]


async def test_a_pasted_number_is_checked_and_enter_goes_to_its_cell(explore):
    async with explore() as user:
        await user.press("/", "ctrl+t")
        await user.paste("(1, 3,\r\n11, 1, 3, 11)_16\n")
        assert "Parasitic, with λ = 9." in user.screen
        await user.press("enter")
        assert "Base ‹ 16" in user.screen
        assert "P   13B13B" in user.detail


async def test_a_long_paste_is_read_whole(explore):
    async with explore() as user:
        await user.press("/", "ctrl+t")
        await user.paste("102564\n" * 20_000)
        assert "P has 120,000 digits" in user.screen


async def test_what_is_pasted_stays_text(explore):
    async with explore() as user:
        await user.press("/", "ctrl+t")
        await user.paste("[/x][b]\x1b[31m")
        await user.press("enter")
        assert "'[/x][b]�[31m'" in user.screen
