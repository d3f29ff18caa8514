"""The table of N as a map that one can walk."""

from parasitic_tui.widgets.heatmap.edges import MARKS_KEY
from parasitic_tui.widgets.heatmap.widget import FILL_IN_EVERY, Heatmap

__all__ = ["FILL_IN_EVERY", "MARKS_KEY", "Heatmap"]
