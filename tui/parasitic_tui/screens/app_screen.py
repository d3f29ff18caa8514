"""The base class of every screen, and what a screen may ask of the app."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar

from textual import events, on
from textual.await_complete import AwaitComplete
from textual.dom import DOMNode
from textual.message import Message
from textual.screen import Screen
from textual.widget import Widget
from textual.widgets import Input, Static
from typing_extensions import override

from parasitic_tui.toolkit.box import Box
from parasitic_tui.toolkit.footer import KeyFooter
from parasitic_tui.toolkit.hints import press_clicked_hint
from parasitic_tui.toolkit.internals import free_drawn_lines
from parasitic_tui.toolkit.keys import key, needs_the_number
from parasitic_tui.toolkit.notice import Notice
from parasitic_tui.toolkit.requests import CopyRequested, NoticeRequested
from parasitic_tui.widgets.topics import Topic

if TYPE_CHECKING:
    from parasitic_tui.services.exports import Export

Result = TypeVar("Result")

TOO_SMALL = "Too small: parasitic needs 56×16, or 40×30."


@dataclass
class ExportRequested(Message):
    """Asks the app for the Export form."""

    exports: "dict[str, Export]"
    first: str = ""
    """The export to begin with, unless that is the first of them."""
    note: str = ""


class AppScreen(Screen[Result]):
    """A screen that can show a notice, copy its selection, and say that it is too small."""

    BINDINGS = [
        key("ctrl+c", "interrupt", help="Copy the selection, or close or quit", topic=Topic.APP)
    ]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.notice = Notice()
        # The stylesheet lays this over everything else while the terminal is too small.
        self.size_warning = Static(TOO_SMALL, id="too-small", markup=False)

    @override
    async def mount_composed_widgets(self, widgets: list[Widget]) -> None:
        """Add the notice and the warning to whatever a subclass has composed."""
        self._add_size_classes()
        await super().mount_composed_widgets([*widgets, self.notice, self.size_warning])

    def _add_size_classes(self) -> None:
        """Textual adds these only after the first layout, so a new screen would jump once."""
        axes = self.app.HORIZONTAL_BREAKPOINTS, self.app.VERTICAL_BREAKPOINTS
        for breakpoints, extent in zip(axes, self.app.size, strict=True):
            reached = [name for least, name in breakpoints or () if least <= extent]
            self.add_class(reached[-1], update=False)  # There is no widget to restyle yet.

    @property
    def too_small(self) -> bool:
        return self.size_warning.is_mounted and self.size_warning.display

    @override
    def dismiss(self, result: Result | None = None) -> AwaitComplete:
        """Close this screen, but only if it is on top. This is the one guard on closing.

        A second Enter, Esc or click may already be on its way, and would close the screen below.
        """
        return super().dismiss(result) if self.is_active else AwaitComplete()

    def action_leave(self) -> None:
        """Do what Esc and Ctrl+C do."""
        self.dismiss()

    async def action_interrupt(self) -> None:
        if self.action_copy_selection():
            return
        if len(self.app.screen_stack) > 1 or isinstance(self.focused, Input):
            self.action_leave()
        else:
            await self.app.action_quit()

    @property
    def needs_escape(self) -> bool:
        """Whether Esc has something to close or undo here. If not, it may cancel a save."""
        return True

    def must_wait(self, key: str) -> bool:
        """Whether a key needs an answer that is still being worked out. It acts when that comes."""
        return False

    def stop_searching(self) -> bool:
        """Stop the search for the next number, and say whether there was one."""
        return False

    def before_key(self, key: str) -> None:
        """The app calls this for every key, ahead of the key's own action."""
        self.notice.hide_good_news()
        if needs_the_number(key, self):  # The moves before it may not have had a frame.
            self.show_number()

    def show_number(self) -> None:
        """Hand the panes the number at the cursor, on a screen that leaves that to its frames."""

    def on_click(self, event: events.Click) -> None:
        press_clicked_hint(self.app, event)

    def on_screen_suspend(self) -> None:
        self.notice.hide()
        self.refresh_bindings()

    def on_screen_resume(self) -> None:
        self.refresh_bindings()

    def on_unmount(self) -> None:
        free_drawn_lines()

    def say(self, message: str, trouble: bool = False) -> None:
        if self.notice.is_attached:
            self.notice.say(message, trouble)

    def on_notice_requested(self, request: NoticeRequested) -> None:
        self.say(request.text, request.trouble)

    @on(Notice.Resized)
    def _keep_the_notice_off_the_digits(self, event: Notice.Resized) -> None:
        """A notice may cover the footer and the panes' border. For any more, the panes give way."""
        for footer in self.query(KeyFooter):
            footer.styles.margin = (max(0, event.height - 2), 0, 0, 0)

    def watch_selections(self) -> None:
        self.refresh_bindings()

    @override
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "copy_selection":
            return bool(self.selections)
        return True

    def action_copy_selection(self) -> bool:
        """Copy what is selected, and say whether anything was."""
        text = self.get_selected_text()
        self.clear_selection()  # A second Ctrl+C then closes or quits.
        if not text and isinstance(self.focused, Box):
            text = self.focused.take_chosen_text()
        if text:
            self.post_message(CopyRequested(text, "the selected text"))
        return bool(text)


def screen_of(node: DOMNode) -> AppScreen[Any]:
    """A widget's screen or, for the app, the screen that the user is on."""
    screen = node.screen
    assert isinstance(screen, AppScreen)
    return screen
