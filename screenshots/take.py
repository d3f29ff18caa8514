"""Take the manual's pictures from the real app: `make screenshots`."""

import asyncio
import os
import re
from pathlib import Path

from parasitic_tui.app import ParasiticApp
from parasitic_tui.selection import Selection

# Name: where it opens, the keys that follow, the size and the theme.
PICTURES = {
    "base-10": (Selection(10, 5, 7), [], (80, 24), None),
    "base-16": (Selection(16, 12, 13), ["+"], (132, 36), None),
    "overview": (Selection(1000, 40, 140), ["z"], (132, 36), None),
    "light": (Selection(10**18, 7, 63), [], (132, 36), "textual-light"),
    "find": (
        Selection(),
        ["/", *"3/2", "tab", "enter", "down", "enter", "tab", "enter"],
        (80, 24),
        None,
    ),
}


async def take(name, selection, keys, size, theme):
    app = ParasiticApp(selection, theme)
    async with app.run_test(size=size) as pilot:
        await pilot.press(*keys)
        await pilot.pause(1)
        picture = app.export_screenshot(simplify=True)
    # Rich links a web font. Without it the picture stands alone, in the reader's own monospace.
    picture = re.sub(r"@font-face \{.*?\}", "", picture, flags=re.DOTALL)
    picture = picture.replace(
        "Fira Code, monospace", "DejaVu Sans Mono, Menlo, Consolas, monospace"
    )
    picture = re.sub(r"[ \t]+\n", "\n", picture)
    Path(__file__).with_name(f"{name}.svg").write_text(picture, encoding="utf-8")


if __name__ == "__main__":
    os.environ.pop("NO_COLOR", None)
    os.environ["COLORTERM"] = "truecolor"
    for name, scene in PICTURES.items():
        asyncio.run(take(name, *scene))
