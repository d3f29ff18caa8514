"""Files: what a name says about the format, and writing one that appears whole or not at all."""

from parasitic.writers.files.causes import write_failure
from parasitic.writers.files.names import PICTURES, SUFFIXES, file_path, format_for
from parasitic.writers.files.whole import discard_drafts, require_room, room_beside, whole_file

__all__ = [
    "PICTURES",
    "SUFFIXES",
    "discard_drafts",
    "file_path",
    "format_for",
    "require_room",
    "room_beside",
    "whole_file",
    "write_failure",
]
