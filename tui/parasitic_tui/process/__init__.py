"""What both commands share: friendly failures, and output that any terminal can show."""

from parasitic_tui.process.command import Command
from parasitic_tui.process.failures import (
    BAD_INPUT,
    HOW_TO_DEBUG,
    INTERNAL_ERROR,
    as_flag,
    is_debugging,
    warn,
)
from parasitic_tui.process.streams import is_in_background, is_terminal, writing_output
from parasitic_tui.process.surroundings import ENDING_SIGNALS, clean_up_and_exit

__all__ = [
    "BAD_INPUT",
    "ENDING_SIGNALS",
    "HOW_TO_DEBUG",
    "INTERNAL_ERROR",
    "Command",
    "as_flag",
    "clean_up_and_exit",
    "is_debugging",
    "is_in_background",
    "is_terminal",
    "warn",
    "writing_output",
]
