"""One multiplier across all bases."""

from parasitic_tui.widgets.bases.chart import BaseChart

__all__ = ["BaseChart"]
