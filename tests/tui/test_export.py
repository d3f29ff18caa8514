import csv
import errno
import json
import os
import threading
from pathlib import Path

import pytest

from parasitic.digits.wording import size_in_words
from parasitic.document.output import Output
from tests.oracles import PAPER, schoolbook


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
        await user.press("tab", "e", "up", *"1..", "down", "enter")
        assert "free on that disk" in user.prose
        await user.press("shift+tab", *"6e20+1..6e20+8", "tab", *"~/part.txt", "enter")
    assert Path("part.txt").read_text() == "10256410\n"


async def test_of_a_vast_number_the_first_million_digits_are_offered(explore):
    async with explore(10, 4, 4, 10**30) as user:
        await user.press("tab", "e")
        await user.enter("part.txt")
    assert Path("part.txt").read_text() == ("102564" * 166_667)[: 10**6] + "\n"


async def test_a_missing_folder_is_explained_in_the_form(explore):
    async with explore() as user:
        await user.enter("eno/t.csv")
        assert "does not exist" in user.prose


async def test_keys_work_during_a_save_and_escape_cancels_it(explore):
    async with explore(10**18) as user:
        await user.press("e", "shift+tab", "shift+tab", *"2..1e6", "tab", *"1e6", "tab")
        user.send("enter", "up")
        await user.until(lambda: "Esc cancels" in user.screen and "b0 = 3" in user.detail)
        user.send("escape", "y")
        await user.until(lambda: user.notice)
        await user.press("up")  # Only a notice of trouble outlasts a key.
        assert user.notice.startswith("Cancelled")
    assert list(Path().iterdir()) == []


async def test_quitting_during_a_save_asks_first(explore):
    async with explore(10**18) as user:
        await user.press("e", "shift+tab", "shift+tab", *"2..1e6", "tab", *"1e6", "tab")
        user.send("enter", "q")
        await user.until(lambda: "Go on saving" in user.screen)
        user.send("enter")
        await user.until(lambda: "Go on saving" not in user.screen)
        assert user.app.return_code is None
        assert "Esc cancels" in user.screen
        user.send("ctrl+c", "y")
        await user.until(lambda: user.app.return_code == 0)


@pytest.mark.parametrize("keys", ["e x", "e", "g 4", "/", "b 1"])
async def test_ctrl_c_closes_a_form_and_not_the_app(explore, keys):
    async with explore() as user:
        await user.press(*keys.split(), "ctrl+c", "up")
        assert user.app.return_code is None
        assert user.cell == (2, 3)


@pytest.mark.parametrize(("name", "words"), [("t.xlsx", "only as csv"), ("new/", "names no file")])
async def test_a_name_that_promises_something_else_is_refused(explore, name, words):
    async with explore() as user:
        await user.enter("e" + name)
        assert words in user.prose
        assert list(Path().iterdir()) == []


@pytest.mark.parametrize(
    ("keys", "name", "opening"),
    [
        ("x", "page.md", b"#"),
        ("s", "page.txt", b"Base t = 10"),
        ("", "table.pdf", b"%PDF"),
        ("a", "rows.csv", b"base,ratio,digit,length,p,q\n3,2,2,4,1012,2101\n"),
    ],
)
async def test_each_view_offers_itself_and_the_notice_counts_bytes(explore, keys, name, opening):
    async with explore() as user:
        await user.enter(f"{keys}e{name}")
        data = Path(name).read_bytes()
        assert data.startswith(opening)
        assert user.notice.startswith(f"Wrote {size_in_words(len(data))} to")


async def test_quitting_right_behind_a_short_save_loses_nothing(explore):
    async with explore(3) as user:
        user.send(*"et.csv", "enter", "q")
        await user.until(lambda: user.app.return_code == 0)
    assert Path("t.csv").read_text() == "multiplier,digit,length\n2,2,4\n"


async def test_an_unforeseen_failure_in_a_save_is_reported_and_the_app_goes_on(
    explore, monkeypatch
):
    monkeypatch.setattr("os.fsync", lambda _: 1 / 0)
    async with explore() as user:
        await user.press("e", "enter")
        assert "ZeroDivisionError" in user.notice
        assert "docs/contributing.md" in user.notice
        await user.press("up")
        assert user.cell == (2, 3)
    assert list(Path().iterdir()) == []


@pytest.mark.parametrize("fails", [False, True])
async def test_the_question_about_quitting_ends_with_the_save(explore, monkeypatch, fails):
    may_end = threading.Event()

    def sync(_):
        may_end.wait(30)
        if fails:
            raise OSError(errno.ENOSPC, "The disk is full")

    monkeypatch.setattr("os.fsync", sync)
    async with explore() as user:
        # A second q opens no second question, so one Enter leads back to the save.
        user.send("e", "enter", "q", "q", "?", "enter", "up")
        await user.until(lambda: "b0 = 3" in user.screen and "Go on saving" not in user.screen)
        user.send("q")
        await user.until(lambda: "Go on saving" in user.screen)
        may_end.set()
        if fails:
            await user.until(lambda: "The disk is full" in user.prose)
        else:
            await user.until(lambda: user.app.return_code == 0)
    assert Path("table-base10.csv").exists() != fails


async def test_arrows_choose_the_format_and_enter_saves_from_there(explore):
    async with explore() as user:
        await user.press("x", "e", "up", "right", "enter")
    assert Path("lesson-base10-x2-d2.txt").read_bytes().startswith(b"Which number")


@pytest.mark.parametrize(("button", "files"), [("Save  ", ["table-base10.json"]), ("Cancel", [])])
async def test_the_mouse_alone_can_export(explore, button, files):
    async with explore() as user:
        for words in ("Export", "JSON", button):
            await user.click(words)
        assert len(user.app.screen_stack) == 1
    assert [path.name for path in Path().iterdir()] == files


async def test_enter_on_the_cancel_button_cancels(explore):
    async with explore() as user:
        await user.press("e", "down", "right", "enter")
        assert len(user.app.screen_stack) == 1
    assert list(Path().iterdir()) == []


async def test_what_changes_the_formats_the_ranges_and_the_name(explore):
    async with explore(10, 4, 4) as user:
        await user.press("e", "up", "up", "up", "up", *["right"] * 5)
        assert "Positions   1..6" in user.screen
        assert "Multipliers" not in user.screen
        await user.press("enter")
    assert Path("Q-base10-x4-d4.txt").read_text().strip() == "410256"


@pytest.fixture
def may_write(monkeypatch):
    """A table is not written until this is set."""
    event = threading.Event()

    def chunks():
        event.wait(30)
        yield "the table"

    monkeypatch.setattr("parasitic.writers.tables.write_table", lambda *_: Output(chunks()))
    yield event
    event.set()


@pytest.mark.parametrize("answer", [[], ["escape"], ["enter"], ["n"], ["q", "n"]])
async def test_escape_alone_never_costs_a_save(explore, may_write, answer):
    async with explore() as user:
        user.send(*"et.csv", "enter", "escape")
        await user.until(lambda: "Cancel the save?" in user.screen)
        if answer:
            user.send(*answer, "up")
            await user.until(lambda: len(user.app.screen_stack) == 1 and user.cell == (2, 3))
        may_write.set()
        await user.wait()
        assert len(user.app.screen_stack) == 1
        assert user.notice.startswith("Wrote")
    assert Path("t.csv").read_text() == "the table"


async def test_the_escape_that_ends_a_wait_leaves_a_save_alone(explore, may_write):
    async with explore(19997) as user:
        user.send(*"et.csv", "enter", "[", "M")
        await user.until(lambda: "Waiting for the answer" in user.notice)
        user.send("escape", "up")
        await user.until(lambda: user.cell == (2, 3))
        may_write.set()
        await user.until(lambda: user.notice.startswith("Wrote"))


async def test_a_name_that_is_being_saved_under_is_refused(explore, may_write):
    async with explore() as user:
        user.send(*"et.csv", "enter", *"e./t.csv", "enter")
        await user.until(lambda: "is still being saved" in user.prose)
        may_write.set()
        await user.until(lambda: not user.app.saver.running)
        await user.press("enter")
        assert "already exists" in user.prose


@pytest.mark.parametrize("answer", ["", "y"])
async def test_a_file_that_is_written_during_a_save_is_kept(explore, may_write, answer):
    if answer:
        Path("t.csv").write_text("agreed to")
        os.utime("t.csv", (0, 0))
    async with explore() as user:
        user.send(*"et.csv", "enter", *answer)
        await user.until(lambda: "Esc cancels" in user.screen)
        Path("t.csv").write_text("another's")
        may_write.set()
        await user.wait()
        assert "Nothing was written to t.csv. Something else has written" in user.notice
    assert [path.read_text() for path in Path().iterdir()] == ["another's"]


async def test_a_file_that_is_written_while_ours_goes_to_the_disk_is_kept(explore, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: Path("t.csv").write_text("another's"))
    async with explore() as user:
        await user.press(*"et.csv", "enter")
        assert "Something else has written" in user.notice
    assert [path.read_text() for path in Path().iterdir()] == ["another's"]


async def test_a_save_outlasts_the_deletion_of_the_file_that_it_replaces(explore, may_write):
    Path("t.csv").write_text("old")
    async with explore() as user:
        user.send(*"et.csv", "enter", "y")
        await user.until(lambda: list(Path().glob(".*.part")))  # The old file has been examined.
        Path("t.csv").unlink()
        may_write.set()
        await user.wait()
    assert Path("t.csv").read_text() == "the table"


@pytest.mark.skipif(os.name == "nt", reason="On Windows, links take a privilege")
async def test_a_link_to_a_file_that_is_being_saved_is_refused(explore, may_write):
    Path("link.csv").symlink_to("t.csv")
    async with explore() as user:
        user.send(*"et.csv", "enter", *"elink.csv", "enter")
        await user.until(lambda: "is still being saved" in user.prose)
        may_write.set()


async def test_the_zero_cells_are_saved_while_they_show(explore):
    async with explore(3) as user:
        await user.enter("0et.csv")
    assert Path("t.csv").read_text().split()[1:] == ["2,1,4", "2,2,4"]


def smallest_by_schoolbook(base, multiplier):
    numbers = [schoolbook(base, multiplier, digit) for digit in range(multiplier, base)]
    return min(numbers, key=lambda digits: (len(digits), digits))


@pytest.mark.parametrize("suffix", ["csv", "json"])
async def test_across_offers_its_rows_first(explore, suffix):
    async with explore() as user:
        await user.press("a", "e", *f"t.{suffix}", "up", *"2..40", "enter")
    with Path(f"t.{suffix}").open() as file:
        rows = json.load(file) if suffix == "json" else list(csv.DictReader(file))
    assert [int(row["base"]) for row in rows] == list(range(3, 41))
    for base, row in enumerate(rows, 3):
        digits = row["p"].split(",") if base > 36 else [int(sign, 36) for sign in row["p"]]
        assert list(map(int, digits)) == list(smallest_by_schoolbook(base, 2))
        assert int(row["length"]) == len(digits)


async def test_across_refuses_bases_with_no_number(explore):
    async with explore(10, 7, 7) as user:
        await user.press("a", "e", "up", *"2..7", "enter")
        assert "None of these bases has a number for λ = 7" in user.prose
    assert list(Path().iterdir()) == []


async def test_the_notice_says_if_a_p_is_left_out(explore, monkeypatch):
    monkeypatch.setattr("parasitic.limits.PRINTED_DIGITS", 10)
    long = sum(len(smallest_by_schoolbook(base, 2)) > 10 for base in range(3, 21))
    async with explore() as user:
        await user.press("a", "e", "up", *"3..20", "enter")
        assert f"P and Q are left out of {long} rows" in user.notice
    assert Path("bases-x2.csv").read_text().count(",,\n") == long


@pytest.mark.parametrize(
    ("opening", "to_what", "label"),
    [(["e", "up", "up"], 2, "Multipliers"), (["a", "e", "up"], 2, "Bases")],
)
async def test_a_typed_range_stays_when_what_changes(explore, opening, to_what, label):
    async with explore() as user:
        await user.press(*opening, *"4..5", *["up"] * to_what, "right")
        assert f"{label} 4..5" in user.prose
        await user.press("left", "left", "right", "down", "left")
        assert f"{label} 4..5" in user.prose


async def test_a_typed_name_keeps_its_format_when_what_changes(explore):
    async with explore() as user:
        await user.press("a", "e", *"mine.json", "up", "up", "up", "right", "enter")
    assert json.loads(Path("mine.json").read_text())


async def test_only_the_field_with_the_focus_has_its_label_lit(explore):
    async with explore() as user:
        seen = []
        for key in ("e", "up", "up", "down", "down", "down"):
            await user.press(key)
            pieces = [piece for line in user.app.screen_lines() for piece in line]
            bold = {piece.text.strip() for piece in pieces if piece.style.bold}
            seen += bold & {"Multipliers", "Last digits", "File"}
        assert seen == ["File", "Last digits", "Multipliers", "Last digits", "File"]


async def test_a_name_that_is_pasted_in_quotes_is_saved_without_them(explore):
    async with explore() as user:
        await user.press("e")
        await user.paste(f'"{Path.cwd() / "my table.json"}"')
        await user.press("enter")
    assert [path.name for path in Path().iterdir()] == ["my table.json"]
    assert len(json.loads(Path("my table.json").read_text())) == 36
