"""One number: a summary, and a viewer for all its digits."""

from parasitic_tui.widgets.detail.widget import Detail

__all__ = ["Detail"]
