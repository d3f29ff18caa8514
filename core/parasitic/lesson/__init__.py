"""The lesson on a number, or on a puzzle that has none. It is written for a pupil of 14.

Each part has a module, and `outline` holds their order. A part gives this number's values first,
and a letter or a term only once it has been named. No part costs more for a longer number.
"""

from parasitic.lesson.outline import lesson, lesson_on_none

__all__ = ["lesson", "lesson_on_none"]
