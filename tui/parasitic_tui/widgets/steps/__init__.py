"""A number that builds itself, as a long multiplication on paper."""

from parasitic_tui.widgets.steps.widget import Steps

__all__ = ["Steps"]
