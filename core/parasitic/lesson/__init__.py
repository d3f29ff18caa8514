"""The lesson on a number, or on a puzzle that has none. It is written for a pupil of 14.

A step comes with this number's values first, and a letter or a term only once it has been named.
No step costs more for a longer number. `outline` holds their order.
"""

from parasitic.lesson.outline import lesson, lesson_on_none

__all__ = ["lesson", "lesson_on_none"]
