"""One question across all bases."""

from parasitic_tui.widgets.across.chart import MULTIPLIER_KEYS, AcrossChart

__all__ = ["MULTIPLIER_KEYS", "AcrossChart"]
