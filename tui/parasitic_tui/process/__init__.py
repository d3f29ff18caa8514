"""What both commands share: friendly failures, and output that any terminal can show."""

from parasitic_tui.process.command import Command
from parasitic_tui.process.failures import BAD_INPUT, INTERNAL_ERROR, abandon_output, as_flag, warn
from parasitic_tui.process.surroundings import stop_tidily

__all__ = [
    "BAD_INPUT",
    "INTERNAL_ERROR",
    "Command",
    "abandon_output",
    "as_flag",
    "stop_tidily",
    "warn",
]
