"""The tasks by which the help page groups its keys, in the page's order."""

from enum import StrEnum


class Topic(StrEnum):
    FIRST = "The commonest keys"
    TABLE = "Getting about the table"
    WHOLE = "Zooming, and marks"
    NUMBER = "Looking at a number"
    DIGITS = "Reading every digit, after Tab"
    STEPS = "Watching the multiplication"
    PAGES = "Reading a lesson or a schema"
    LISTS = "Finding, checking and comparing"
    APP = "The app"
    OTHER = "Other keys"
    """A key that names no topic is listed here."""
