import json

import pytest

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


@pytest.mark.parametrize(
    "content", [b"{", b"\xff", b"[1]", b'{"theme": [1]}', b'{"theme": "gone"}']
)
async def test_a_damaged_file_stops_nothing(explore, tmp_path, content):
    path = tmp_path / "settings.json"
    path.write_bytes(content)
    async with explore(settings=path) as user:
        await user.press("t")
    assert json.loads(path.read_text())["theme"] == "textual-light"


async def test_a_newer_file_is_left_alone_and_an_unwritable_one_stops_nothing(explore, tmp_path):
    path, newer = tmp_path / "settings.json", '{"version": 2, "looks": {"theme": "nord"}}'
    path.write_text(newer)
    for settings in (path, path / "below a file"):
        async with explore(settings=settings) as user:
            await user.press("t")
            assert user.app.theme == "textual-light"
    assert path.read_text() == newer
