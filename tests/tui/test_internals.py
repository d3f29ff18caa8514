"""What we use of Textual beyond its documentation stands in one file, and is still there."""

import ast
import inspect
import re
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest
import textual
from textual.app import App
from textual.widgets import Static

from parasitic_tui.toolkit import internals

ROOT = Path(__file__).parents[2]
INTERNALS = ROOT / "tui" / "parasitic_tui" / "toolkit" / "internals.py"
GONE = "Textual no longer has {}, which toolkit/internals.py uses."


def test_windows_still_makes_its_parser_by_the_name_that_we_replace():
    source = Path(textual.__file__).with_name("drivers").joinpath("win32.py").read_text("utf-8")
    assert "parser = XTermParser(debug=" in source, GONE.format("win32.XTermParser")


@pytest.mark.parametrize(
    "name", ["_handle_exception", "_driver.write", "screen._compositor.render_strips"]
)
async def test_a_private_method_of_the_app_is_still_there(name):
    async with App().run_test() as pilot:
        method = reduce(lambda owner, part: getattr(owner, part, None), name.split("."), pilot.app)
        assert callable(method), GONE.format(f"App.{name}")


MODULES = {
    "App": "app",
    "CommandPalette": "command",
    "Input": "widgets",
    "LinuxDriver": "drivers.linux_driver",
    "Message": "message",
    "OptionList": "widgets",
    "Screen": "screen",
    "Strip": "strip",
    "Widget": "widget",
}


@pytest.mark.parametrize(("owner", "name"), re.findall(r"`([A-Z]\w+)\.(\w+)`", internals.__doc__))
def test_an_undocumented_hook_is_still_there(owner, name):
    if owner == "LinuxDriver":
        pytest.importorskip("termios")
    kind = getattr(import_module(f"textual.{MODULES[owner]}"), owner)
    is_there = hasattr(kind, name) or f"self.{name}" in inspect.getsource(kind.__init__)
    assert is_there, GONE.format(f"{owner}.{name}")


async def test_a_click_on_a_widget_of_the_system_class_keeps_the_selection():
    async with App().run_test() as pilot:
        text, footer = Static("102564"), Static("Copy", classes=internals.KEEPS_SELECTION)
        footer.ALLOW_SELECT = False
        await pilot.app.mount(text, footer)
        await pilot.mouse_down(text, (0, 0))
        await pilot.hover(text, (3, 0))
        await pilot.mouse_up(text, (3, 0))
        await pilot.click(footer)
        assert pilot.app.screen.selections, GONE.format(f"the class {internals.KEEPS_SELECTION}")


def private_names(path):
    """The private names that a file uses but does not define."""
    used, defined = set(), set()
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Attribute):
            (used if isinstance(node.ctx, ast.Load) else defined).add(node.attr)
        elif isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
            defined.add(node.name)
        elif isinstance(node, ast.ImportFrom) and node.module.startswith("textual"):
            used.update(node.module.split("."), (alias.name for alias in node.names))
    private = {name for name in used - defined if name[0] == "_" and name[-1] != "_"}
    return private - {"_replace", "_asdict", "_fields", "_exit"}  # These are public in Python.


def test_no_other_file_uses_a_private_name():
    files = [*(ROOT / "tui").rglob("*.py"), *(ROOT / "screenshots").glob("*.py")]
    assert [path for path in files if private_names(path)] == [INTERNALS]
