"""Take the manual's pictures from the real app: `make screenshots`."""

import asyncio
import os
from pathlib import Path

import svg

import parasitic
from parasitic.writers.tables import write_table
from parasitic_tui.app import ParasiticApp
from parasitic_tui.state.selection import Selection

FOLDER = Path(__file__).parent
SMALL, LARGE, LARGEST, PROJECTOR = (80, 24), (132, 36), (160, 48), (104, 42)
# Each picture is where it opens, the keys that follow, the size and the theme.
PICTURES = {
    "base-10": (Selection(10, 5, 7), [], SMALL, None),
    "whole-table": (Selection(1000, 307, 443), ["z"], LARGEST, None),
    "marks": (Selection(1000, 307, 443), [*"z*..12", "enter"], LARGE, None),
    "light": (Selection(10**18, 7, 63), [], LARGE, "textual-light"),
    "steps": (Selection(10, 4, 4), ["enter", "6", "5", "2"], SMALL, None),
    "digits": (Selection(16, 12, 13, 3), ["tab"], SMALL, None),
    "find": (Selection(), ["/", "enter", "down", "down"], SMALL, None),
    "no-answer": (Selection(), ["/", "2", "down", "right", "enter"], SMALL, None),
    "check": (Selection(), ["v", *"1/17", "enter"], SMALL, None),
    "across": (Selection(25, 5, 5), [*"a*3", "enter"], SMALL, None),
    "lesson": (Selection(10, 4, 4), ["x"], SMALL, None),
    "export": (Selection(), ["e"], SMALL, None),
}


def background_of(app):
    return app.screen_stack[0].styles.background.hex.lower()


async def still(selection, keys, size, theme):
    app = ParasiticApp(selection, theme)
    async with app.run_test(size=size) as pilot:
        await pilot.press(*keys)
        await pilot.pause(1.5)
        return svg.still(app.screen_lines(), background_of(app))


async def building_102564():
    """The six steps, and then each screen that the last digit's journey gives."""
    app = ParasiticApp(Selection(10, 4, 4))
    async with app.run_test(size=PROJECTOR) as pilot:
        frames = []
        for _ in range(7):
            await pilot.press("enter")
            frames.append((app.screen_lines(), 1.8))
        for _ in range(100):
            await pilot.pause(0.03)
            if app.screen_lines() != frames[-1][0]:
                frames.append((app.screen_lines(), 0.3))
        frames[-1] = (frames[-1][0], 4)
        return svg.animated(frames, background_of(app))


if __name__ == "__main__":
    os.environ.pop("NO_COLOR", None)
    os.environ["COLORTERM"] = "truecolor"
    for name, scene in PICTURES.items():
        (FOLDER / f"{name}.svg").write_text(asyncio.run(still(*scene)), encoding="utf-8")
    (FOLDER / "building.svg").write_text(asyncio.run(building_102564()), encoding="utf-8")
    table = write_table(parasitic.table(20), "png")
    (FOLDER / "table-20.png").write_bytes(b"".join(table.encoded()))
