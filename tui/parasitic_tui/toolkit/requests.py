"""What any widget may ask for by posting a message. Its screen or the app carries that out."""

from dataclasses import dataclass

from textual.message import Message


@dataclass
class CopyRequested(Message):
    text: str
    what: str
    """What the receipt calls the text, such as "the row"."""


@dataclass
class NoticeRequested(Message):
    text: str
    trouble: bool = False
