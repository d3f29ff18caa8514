"""The tasks by which the help page groups its keys, in the page's order."""

from enum import StrEnum


class Topic(StrEnum):
    FIRST = "The commonest keys"
    TABLE = "Getting about the table"
    WHOLE = "Zooming, and marks"
    NUMBER = "Looking at a number"
    DIGITS = "Reading every digit"
    STEPS = "Watching the multiplication"
    PAGES = "Reading a lesson or a schema"
    LISTS = "Finding, checking and comparing"
    APP = "The app"
