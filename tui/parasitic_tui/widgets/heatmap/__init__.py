"""The table of N as a map that one can walk."""

from parasitic_tui.widgets.heatmap.edges import MARKS_KEY
from parasitic_tui.widgets.heatmap.widget import Heatmap

__all__ = ["MARKS_KEY", "Heatmap"]
