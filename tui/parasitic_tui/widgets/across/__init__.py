"""One multiplier across all bases."""

from parasitic_tui.widgets.across.chart import AcrossChart

__all__ = ["AcrossChart"]
