"""The owner of the saves. It starts them, shows them, asks before it drops one, and reports.

A save outlasts the screen that asked for it. The dialogs are imported when they are first needed,
to keep the launch short.
"""

import asyncio
import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from textual.app import App
from textual.screen import Screen

from parasitic_tui.screens.app_screen import ExportRequested, screen_of
from parasitic_tui.services.receipt import Receipt
from parasitic_tui.services.saves import Save
from parasitic_tui.widgets.refusals import sentence
from parasitic_tui.widgets.save_bar import SaveBar

if TYPE_CHECKING:
    from parasitic_tui.screens.dialogs import SaveDialog

SHOW_EVERY = 0.2  # Seconds.


class Saver:
    def __init__(self, app: App[Any]) -> None:
        self._app = app
        self.running: list[Save] = []
        """The saves that may still give a file, from the oldest. A cancelled one is not here."""
        self._question: SaveDialog | None = None
        self._receipts: dict[Path, Receipt] = {}
        """What the next notice says. A failure stays for as long as other saves are running."""
        self._has_news = False

    def mount(self) -> None:
        self._ticker = self._app.set_interval(SHOW_EVERY, self._show, pause=True)
        self._app.screen_change_signal.subscribe(self._app, self._show_on)

    @property
    def is_asking(self) -> bool:
        return self._question is not None and self._question.is_active

    # Starting and ending.

    async def open_form(self, request: ExportRequested) -> None:
        from parasitic_tui.screens.export import ExportScreen

        form = ExportScreen(request.exports, request.first, request.note, self._is_saving_to)
        await self._app.push_screen(form, self._start)

    def _is_saving_to(self, path: Path) -> bool:
        return any(_real(save.path) == _real(path) for save in self.running)

    def _start(self, save: Save | None) -> None:
        if save:
            self.running.append(save)
            self._app.run_worker(self._write(save), group="saves")
            self._show()
            self._ticker.resume()

    async def _write(self, save: Save) -> None:
        try:
            receipt = await asyncio.to_thread(save.run)
        finally:
            save.cancel()  # This ends the thread, if it is the app that is ending.
        if save in self.running:
            self._end(save, receipt)

    def _end(self, save: Save, receipt: Receipt) -> None:
        self.running.remove(save)
        self._receipts[save.path] = receipt
        self._has_news = True
        self._show()
        if self._question:
            self._question.close_if_settled(self.running, receipt.trouble)
        else:
            self._report()

    # Showing.

    def _show(self) -> None:
        for screen in self._app.screen_stack:
            for bar in screen.query(SaveBar):
                bar.show(self.running)
            screen.refresh_bindings()
        if not self.running:
            self._ticker.pause()

    def _show_on(self, screen: Screen[Any]) -> None:
        """A screen that has just opened shows the saves as soon as it has a bar."""
        if self.running:
            screen.call_later(self._show)

    def _report(self) -> None:
        """A notice replaces the one before it, so it repeats the failures of the other saves."""
        if not self._has_news or not self._app.is_running:
            return
        failures = {path: receipt for path, receipt in self._receipts.items() if receipt.trouble}
        lines = [sentence(receipt.message) for receipt in self._receipts.values()]
        screen_of(self._app).say("\n".join(lines), trouble=bool(failures))
        self._receipts = failures if self.running else {}
        self._has_news = False

    # The two questions.

    async def ask_to_cancel(self) -> None:
        """Ask first, since Esc has many uses and may have been meant for something else."""
        latest = self.running[-1]
        await self._ask("Cancel the save?", "Cancel it", [latest], partial(self._cancel, latest))

    def _cancel(self, save: Save) -> None:
        if save in self.running and save.cancel():
            self._end(save, save.cancellation)

    async def ask_to_quit(self) -> None:
        await self._ask("Quit?", "Quit and drop it", list(self.running), self._app.exit)

    async def _ask(
        self, title: str, drop: str, saves: list[Save], go_ahead: Callable[[], object]
    ) -> None:
        from parasitic_tui.screens.dialogs import SaveDialog

        if self._question:
            self._question.dismiss()
        question = self._question = SaveDialog(title, drop, saves)

        def take_answer(answer: str | None) -> None:
            if self._question is question:  # Otherwise the other question has taken its place.
                self._question = None
                if answer == "y":
                    go_ahead()
                self._report()

        await self._app.push_screen(question, take_answer)


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))
