import json
import sys

import pytest

from parasitic_tui.services import settings

VERSION_1 = '{"version": 1, "theme": "nord"}'


async def test_the_theme_is_remembered(explore, tmp_path):
    path = tmp_path / "new" / "settings.json"
    async with explore(settings=path) as user:
        assert not path.exists()
        await user.press("t")
    assert json.loads(path.read_text()) == {"version": 1, "theme": "textual-light"}
    async with explore(settings=path) as user:
        assert user.app.theme == "textual-light"


@pytest.mark.parametrize(("flag", "theme"), [(None, "nord"), ("gruvbox", "gruvbox")])
async def test_version_1_opens_and_the_flag_overrides_it_for_one_run(
    explore, tmp_path, flag, theme
):
    path = tmp_path / "settings.json"
    path.write_text(VERSION_1)
    async with explore(theme=flag, settings=path) as user:
        assert user.app.theme == theme
    assert path.read_text() == VERSION_1


@pytest.mark.parametrize("content", [b"", b'{"theme": [1]}', b'{"theme": "gone"}'])
async def test_a_theme_that_is_not_known_is_replaced(explore, tmp_path, content):
    path = tmp_path / "settings.json"
    path.write_bytes(content)
    async with explore(settings=path) as user:
        await user.press("t")
    assert json.loads(path.read_text())["theme"] == "textual-light"


@pytest.mark.parametrize(
    "content", [b'{"theme": "nord",}', b"\xff", b"[1]", b" " * 70_000 + b"{}"], ids=range(4)
)
async def test_a_file_that_cannot_be_read_is_kept_and_the_user_is_told(explore, tmp_path, content):
    path = tmp_path / "settings.json"
    path.write_bytes(content)
    async with explore(settings=path) as user:
        await user.press("t")
        assert user.notice.startswith("The theme is not remembered")
    assert path.read_bytes() == content


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no password database")
def test_with_no_home_folder_there_is_no_file(monkeypatch):
    def unknown(_):
        raise KeyError

    monkeypatch.delenv("HOME")
    monkeypatch.setattr("pwd.getpwuid", unknown)
    assert settings.usual_path() is None


async def test_a_newer_file_is_left_alone_and_an_unwritable_one_stops_nothing(explore, tmp_path):
    path, newer = tmp_path / "settings.json", '{"version": 2, "looks": {"theme": "nord"}}'
    path.write_text(newer)
    for file in (path, path / "below a file"):
        async with explore(settings=file) as user:
            await user.press("t")
            assert user.app.theme == "textual-light"
    assert path.read_text() == newer


async def test_the_theme_picker_sets_and_remembers_a_theme(explore, tmp_path):
    path = tmp_path / "settings.json"
    async with explore(settings=path) as user:
        await user.press("ctrl+p", *"theme")
        await user.until(lambda: "Choose among all the themes" in user.screen)
        await user.press("enter", *"nord")
        await user.until(lambda: "Search for" not in user.screen and user.screen.count("nord") == 2)
        await user.press("enter")
        await user.until(lambda: user.app.theme == "nord")
        await user.wait()
    assert '"nord"' in path.read_text(encoding="utf-8")
