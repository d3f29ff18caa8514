"""Take the manual's pictures from the real app: `make screenshots`."""

import asyncio
import os
from pathlib import Path

from svg import svg

import parasitic
from parasitic.writers.tables import write_table
from parasitic_tui.app import ParasiticApp
from parasitic_tui.state.selection import Selection

FOLDER = Path(__file__).parent
SMALL, LARGE = (80, 24), (132, 36)
# Name: where it opens, the keys that follow, the size and the theme.
PICTURES = {
    "base-10": (Selection(10, 5, 7), [], SMALL, None),
    "base-16": (Selection(16, 12, 13), ["+"], LARGE, None),
    "overview": (Selection(1000, 40, 140), ["z"], LARGE, None),
    "light": (Selection(10**18, 7, 63), [], LARGE, "textual-light"),
    "digits": (Selection(16, 12, 13, 3), ["tab"], SMALL, None),
    "find": (Selection(), ["/", "enter", "down", "down"], SMALL, None),
    "check": (Selection(), ["/", "ctrl+t", *"1/17", "enter"], SMALL, None),
    "across": (Selection(), ["a"], SMALL, None),
    "lesson": (Selection(10, 4, 4), ["x"], SMALL, None),
    "schema": (Selection(10, 5, 7), ["s"], SMALL, "textual-light"),
    "export": (Selection(), ["e"], SMALL, None),
    "help": (Selection(), ["?"], SMALL, "textual-light"),
}


async def take(name, selection, keys, size, theme):
    app = ParasiticApp(selection, theme)
    async with app.run_test(size=size) as pilot:
        await pilot.press(*keys)
        await pilot.pause(1.5)
        lines = app.screen._compositor.render_strips()
        picture = svg(lines, size[0], app.screen_stack[0].styles.background.hex)
    (FOLDER / f"{name}.svg").write_text(picture, encoding="utf-8")


if __name__ == "__main__":
    os.environ.pop("NO_COLOR", None)
    os.environ["COLORTERM"] = "truecolor"
    for name, scene in PICTURES.items():
        asyncio.run(take(name, *scene))
    table = write_table(parasitic.table(20), "png")
    (FOLDER / "table-20.png").write_bytes(b"".join(table.encoded()))
